// The state as a URL fragment. docs/embedding.md describes the format; tests/fixtures/links keeps one of each version.

import { refusal } from "../../errors.js";
import { KEYS } from "../element/attributes.js";
import { PLACE_KEYS } from "./site.js";
import type { State } from "./state.js";

const VERSION = "1";

/** Browsers take longer links, but mail and chat programs cut them. */
export const MOST_CHARACTERS = 32_000;

/** Shorter data stays readable in the link. */
const MOST_PLAIN = 300;

/** Data that is not worth trying to pack, and the most that a link may unpack to. */
const MOST_BYTES = 2_000_000;

/** In a link, `from` says what filled in the fields, so the option of that name goes by another. */
const linkKey = (key: string): string => (key === "from" ? "otherSource" : key);

async function pipe(
  bytes: Uint8Array,
  through: CompressionStream | DecompressionStream,
): Promise<Uint8Array> {
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough<Uint8Array>(through).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) throw new RangeError("too long");
    chunks.push(next.value as BlobPart);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

async function pack(bytes: Uint8Array): Promise<string | undefined> {
  if (bytes.length > 0.9 * MOST_BYTES) return undefined;
  const packed = await pipe(bytes, new CompressionStream("deflate"));
  if (packed.length > 0.75 * MOST_CHARACTERS) return undefined;
  return btoa(String.fromCharCode(...packed))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

function unpack(text: string): Promise<Uint8Array> {
  const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
    byte.charCodeAt(0),
  );
  return pipe(packed, new DecompressionStream("deflate"));
}

/** A fragment without its `#`. If the data does not fit, it has all but that, and `isWhole` is false. */
export async function toFragment(state: State): Promise<{ fragment: string; isWhole: boolean }> {
  const { values, file, filledIn, source, place, missing } = state;
  const fields = new URLSearchParams({ v: VERSION });
  const text = values.data ?? "";
  const isPlain = !file && text.length <= MOST_PLAIN;
  for (const key of KEYS) {
    const value = values[key];
    if (value && (key !== "data" || isPlain)) fields.set(linkKey(key), value);
  }
  if (source && filledIn.length > 0) fields.set("from", [source, ...filledIn].join("."));
  if (place) fields.set("place", place.name);
  if (missing) fields.set("missing", missing);
  if (file) fields.set("file", file.name);
  if (!isPlain) {
    const packed = await pack(file?.bytes ?? new TextEncoder().encode(text));
    fields.set(packed ? "packed" : "omitted", packed ?? "data");
  }
  return { fragment: String(fields), isWhole: !fields.has("omitted") };
}

/** All but packed data. */
function stateOf(fields: URLSearchParams): State {
  const values = Object.fromEntries(
    KEYS.filter((key) => fields.has(linkKey(key))).map((key) => [key, fields.get(linkKey(key)) ?? ""]),
  );
  const [source, ...filledIn] = fields.get("from")?.split(".") ?? [];
  const [name, missing] = [fields.get("place"), fields.get("missing")];
  return {
    values,
    filledIn,
    source,
    place: name ? { name, keys: PLACE_KEYS.filter((key) => values[key]) } : undefined,
    missing: missing === "site" || missing === "data" ? missing : undefined,
  };
}

/** `undefined` for a fragment that is not ours. Throws for one that is ours but cannot be opened. */
export async function fromFragment(
  fragment: string,
): Promise<{ state: State; isWhole: boolean } | undefined> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!fields.has("v")) return undefined;
  if (fields.get("v") !== VERSION) {
    throw refusal("invalid-data", "This link is from a newer suncurve. Open it in the latest release.");
  }
  const [state, packed, name] = [stateOf(fields), fields.get("packed"), fields.get("file")];
  if (packed === null) return { state, isWhole: !fields.has("omitted") };
  try {
    const bytes = await unpack(packed);
    if (name !== null) return { state: { ...state, file: { name, bytes } }, isWhole: true };
    return {
      state: { ...state, values: { ...state.values, data: new TextDecoder().decode(bytes) } },
      isWhole: true,
    };
  } catch {
    throw refusal(
      "invalid-data",
      "The data in this link is damaged; the link was probably cut short. Ask for it again.",
    );
  }
}
