// The state as a URL fragment. docs/embedding.md describes the format; tests/fixtures/links keeps each version.

import { isRefusal, refusal } from "../../errors.js";
import { DECLINED, isSiteKey, KEYS } from "./keys.js";
import { pack, unpack } from "./packing.js";
import type { Content, Filler, Position, SavedModel, State } from "./state.js";
import { contentOf, EMPTY, keysFilledBy, untouchedExample, withValues } from "./state.js";
import { fromVersion1 } from "./version-1.js";

const VERSION = "2";

/** Browsers take longer links, but mail and chat programs cut them. */
export const MOST_CHARACTERS = 32_000;

/** Shorter values stay readable in the link. */
const MOST_PLAIN = 300;

/** Stands among the keys of long values for the saved model that the option `model` picks. */
export const SAVED_MODEL = "savedModel";

export interface Link {
  /** Without its `#`. */
  fragment: string;
  /** The keys whose values did not fit. */
  omitted: string[];
}

export async function toLink(state: State): Promise<Link> {
  const fields = new URLSearchParams({ v: VERSION });
  const long = new Map<string, Content>();
  // The data has the first claim on the room.
  for (const key of new Set(["data", ...KEYS])) {
    const content = contentOf(state, key);
    if (typeof content === "string" && content.length <= MOST_PLAIN) fields.set(key, content || DECLINED);
    else if (content) long.set(key, content);
  }
  writeOrigins(state, fields);
  const model = state.models[state.values.model ?? ""];
  if (model) long.set(SAVED_MODEL, JSON.stringify(model));

  const omitted: string[] = [];
  for (const [key, content] of long) {
    const isText = typeof content === "string";
    if (!isText) fields.set(`file.${key}`, content.name);
    const room = MOST_CHARACTERS - String(fields).length;
    const packed = await pack(isText ? new TextEncoder().encode(content) : content.bytes, room);
    if (packed) fields.set(`packed.${key}`, packed);
    else omitted.push(key);
  }
  // An example is made or loaded again where the link is opened.
  const lacking = [...state.omitted, ...omitted].filter((key) => key !== "data" || !untouchedExample(state));
  if (lacking.length > 0) fields.set("omitted", lacking.join("."));
  return { fragment: String(fields), omitted: lacking };
}

function writeOrigins(state: State, fields: URLSearchParams): void {
  for (const by of ["example", "place", "data"] as const) {
    const keys = keysFilledBy(state, by);
    const filler = state.filledBy[keys[0] ?? ""];
    if (filler && "name" in filler) fields.set(by, filler.name);
    if (filler) fields.set(`by.${by}`, keys.join("."));
  }
  if (state.filledBy.data?.by === "example" && !untouchedExample(state)) fields.set("edited", "data");
  for (const [key, home] of Object.entries(state.givenFor))
    fields.set(`for.${key}`, home === "another" ? home : `${home?.latitude ?? ""}_${home?.longitude ?? ""}`);
  if (state.newData) fields.set("newData", state.newData);
}

const keysIn = (text: string | null, known: readonly string[] = KEYS): string[] =>
  (text ?? "").split(".").filter((key) => known.includes(key));

function readOrigins(fields: URLSearchParams): Pick<State, "filledBy" | "givenFor" | "newData"> {
  const filledBy: Record<string, Filler> = {};
  for (const by of ["example", "place", "data"] as const)
    for (const key of keysIn(fields.get(`by.${by}`)))
      filledBy[key] = by === "data" ? { by } : { by, name: fields.get(by) ?? "" };
  if (fields.has("edited") && filledBy.data?.by === "example") filledBy.data.isEdited = true;

  const givenFor: Record<string, Position | "another"> = {};
  for (const key of KEYS) {
    const home = fields.get(`for.${key}`);
    const [latitude, longitude] = (home ?? "").split("_").map((text) => (text ? Number(text) : undefined));
    if (home !== null) givenFor[key] = home === "another" ? home : { latitude, longitude };
  }
  const newData = (["first", "later"] as const).find((kind) => kind === fields.get("newData"));
  return { filledBy, givenFor, newData };
}

async function readContent(fields: URLSearchParams, key: string): Promise<Content | undefined> {
  const [plain, packed, name] = [fields.get(key), fields.get(`packed.${key}`), fields.get(`file.${key}`)];
  if (packed === null) return plain === DECLINED && isSiteKey(key) ? "" : plain || undefined;
  const bytes = await unpack(packed);
  return name === null ? new TextDecoder().decode(bytes) : { name, bytes };
}

async function readModel(fields: URLSearchParams): Promise<SavedModel | undefined> {
  const json = await readContent(fields, SAVED_MODEL);
  if (typeof json !== "string") return undefined;
  const { label, text, ...suits } = JSON.parse(json);
  return { ...suits, label: String(label), text: String(text) };
}

/** `undefined` for a fragment that is not ours. Throws for one that is ours but cannot be opened. */
export async function fromLink(fragment: string): Promise<State | undefined> {
  const given = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!given.has("v")) return undefined;
  const fields = given.get("v") === "1" ? fromVersion1(given) : given;
  try {
    if (fields.get("v") !== VERSION)
      throw refusal("invalid-data", "This link is from a newer suncurve. Open it in the latest release.");
    return await stateOf(fields);
  } catch (error) {
    if (isRefusal(error)) throw error;
    throw refusal(
      "invalid-data",
      "The data in this link is damaged; the link was probably cut short. Ask for it again.",
    );
  }
}

async function stateOf(fields: URLSearchParams): Promise<State> {
  const contents = await Promise.all(KEYS.map(async (key) => [key, await readContent(fields, key)] as const));
  const [state, model] = [withValues(EMPTY, Object.fromEntries(contents)), await readModel(fields)];
  return {
    ...state,
    ...readOrigins(fields),
    models: model && state.values.model ? { [state.values.model]: model } : {},
    omitted: keysIn(fields.get("omitted"), [...KEYS, SAVED_MODEL]),
  };
}
