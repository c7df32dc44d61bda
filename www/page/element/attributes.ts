// The element's attributes, and the values of the state that they stand for.

import { kebab, OPTIONS } from "../../options/index.js";

/** The keys of `State.values`: every option, then the data and what is looked at. */
export const KEYS = [
  ...OPTIONS.filter(({ group }) => group !== "write").map(({ key }) => key),
  "data",
  "view",
  "date",
];

export const attributeFor = (key: string): string => (key === "diffuse" ? "monthly-diffuse" : kebab(key));

/** Attribute to key. */
export const ATTRIBUTES = new Map([
  ...KEYS.map((key) => [attributeFor(key), key] as const),
  ["monthly", "data"],
]);

/** A switch is on by being there, as HTML's own are. */
export function attributeValue(key: string, attribute: string | null): string | undefined {
  const isSwitch = OPTIONS.some((option) => option.key === key && option.kind === "switch");
  return attribute === "" && isSwitch ? "true" : (attribute ?? undefined);
}
