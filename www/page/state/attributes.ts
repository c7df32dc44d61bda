// The element's attributes, and the state that they stand for.

import type { Typed } from "../../options/index.js";
import { kebab } from "../../options/index.js";
import type { Example } from "./examples.js";
import { exampleWith, FIRST_EXAMPLE } from "./examples.js";
import { DECLINED, isSiteKey, isSwitchKey, KEYS } from "./keys.js";
import { MOST_CHARACTERS, SAVED_MODEL } from "./link.js";
import { reduce } from "./reduce.js";
import type { Sorted } from "./source.js";
import type { Context, State } from "./state.js";
import { asContent, EMPTY, exampleOf, presentExample } from "./state.js";

export const attributeFor = (key: string): string => (key === "diffuse" ? "monthly-diffuse" : kebab(key));

/** Attribute to key. */
export const ATTRIBUTES = new Map([
  ...KEYS.map((key) => [attributeFor(key), key] as const),
  ["monthly", "data"],
]);

/** A switch is on by being there, as HTML's own are. Any other attribute that is empty is one left out. */
export function attributeValue(key: string, attribute: string | null): string | undefined {
  if (attribute === DECLINED && isSiteKey(key)) return "";
  return attribute === "" && isSwitchKey(key) ? "true" : attribute || undefined;
}

/** The values are laid over the example's. With no site and no data, that is the first example. */
export function stateOfAttributes(values: Typed, example: string | null, context: Context): State {
  const id = values.data === undefined && (example || (!values.latitude && FIRST_EXAMPLE));
  const base = id ? reduce(EMPTY, { type: "example", id }, context) : EMPTY;
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
  return reduce(base, { type: "configure", values: given }, context);
}

export interface Embed {
  attributes: [name: string, value: string][];
  /** The keys whose values did not fit. */
  omitted: string[];
}

/** The attributes that show what `state` does. `used` and `files` are what its result is worked out from. */
export function attributesOf(state: State, { used, files }: Pick<Sorted, "used" | "files">): Embed {
  const example = embeddedExample(state);
  const { text: model } = state.models[used.model ?? ""] ?? {};
  const values: Typed = { ...used, ...(model && { model }) };
  // What the example would fill in, but the state does not have, must be declined.
  for (const key of Object.keys(example?.values ?? {})) values[key] ??= "";
  if (example?.view && !values.chart) values.view ??= "profile";

  const embed: Embed = { attributes: example ? [["example", example.id]] : [], omitted: [...state.omitted] };
  for (const key of KEYS) {
    const file = files[key];
    const content = file ? asContent(file.name, file.bytes) : values[key];
    const isImplied = example ? exampleOf(state, key) : key !== "model" && state.filledBy[key]?.by === "data";
    if (content === undefined || isImplied) continue;
    if (typeof content === "string" && content.length <= MOST_CHARACTERS)
      embed.attributes.push([attributeFor(key), content || DECLINED]);
    else embed.omitted.push(key === "model" ? SAVED_MODEL : key);
  }
  return embed;
}

/** An example goes by its name, which labels it as one, unless its values or their unit have changed or been taken out. */
export function embeddedExample(state: State): Example | undefined {
  const example = exampleWith(presentExample(state));
  const isKept = (key: string): boolean => isSiteKey(key) || key in state.values;
  return Object.keys(example?.values ?? {}).every(isKept) ? example : undefined;
}
