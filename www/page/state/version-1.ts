// Links and stored data of version 1, brought to the present form.

import type { Typed } from "../../options/index.js";
import type { Content, DataFile, SavedModel } from "./state.js";

/** The keys of a link that have another name now. */
const RENAMED = { otherSource: "from", packed: "packed.data", file: "file.data" };

/** The fields of a link of version 2 that opens the same. */
export function fromVersion1(old: URLSearchParams): URLSearchParams {
  const fields = new URLSearchParams(old);
  for (const key of ["from", "missing", ...Object.keys(RENAMED)]) fields.delete(key);
  for (const [key, name] of Object.entries(RENAMED)) if (old.has(key)) fields.set(name, old.get(key) ?? "");
  fields.set("v", "2");

  const [source, ...filledIn] = old.get("from")?.split(".") ?? [];
  const example = source === "data" ? undefined : source;
  if (example) fields.set("example", example);
  if (source) fields.set(example ? "by.example" : "by.data", filledIn.join("."));
  const placed = ["latitude", "longitude", "elevation", "timeZone"].filter((key) => old.get(key));
  if (old.get("place")) fields.set("by.place", placed.join("."));

  const hasExampleData = example && filledIn.includes("data");
  if (hasExampleData) fields.delete("omitted");
  if (old.get("missing") === "data") fields.set("for.data", "another");
  if (example && filledIn.includes("latitude") && !hasExampleData)
    fields.set("newData", old.get("missing") === "site" ? "first" : "later");
  return fields;
}

/** What was stored beside a link. `weather` was a whole state. */
export interface HeldVersion1 {
  data?: Content;
  models?: Record<string, SavedModel>;
  weather?: { values: Typed; file?: DataFile; filledIn: string[]; source?: string; place?: { name: string } };
}

/** A stored state of version 1 as the fragment of a link, but for its data. */
export function fragmentOf({
  values,
  filledIn,
  source,
  place,
}: NonNullable<HeldVersion1["weather"]>): string {
  const { data, from, ...rest } = values;
  const all = { ...rest, v: "1", from: source && [source, ...filledIn].join("."), place: place?.name };
  return String(
    new URLSearchParams(Object.entries(all).flatMap(([key, value]) => (value ? [[key, value]] : []))),
  );
}
