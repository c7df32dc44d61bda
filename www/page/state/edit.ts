// Setting values one by one: by the user in the fields, or by the page around the element in attributes.

import type { Typed } from "../../options/index.js";
import { exampleWith } from "./examples.js";
import { isSiteKey, POSITION_KEYS } from "./keys.js";
import { leavingSite, partingFromData, settledPosition, withData, withoutData } from "./replace.js";
import type { Context, SavedModel, State } from "./state.js";
import {
  exampleOf,
  isSameWords,
  keysFilledBy,
  OPENED_MODEL,
  omit,
  without,
  withValues,
  wordsOf,
} from "./state.js";

/** With fewer values or rows than this, the text is still being typed. */
const LEAST_PARTS = 3;

const linesOf = (text: string): string[] => text.split(/\s*\n\s*/).filter(Boolean);

/** Whether less than half of the rows or values of `before` are left in `after`. */
function isReplacement(before: string, after: string): boolean {
  const partsOf = linesOf(before).length >= LEAST_PARTS ? linesOf : wordsOf;
  const [parts, left] = [partsOf(before), new Set(partsOf(after))];
  if (parts.length < LEAST_PARTS) return parts.length === 0 || left.size === 0;
  return 2 * parts.filter((part) => left.has(part)).length < parts.length;
}

/** An example's values stay the example's until most of them have been typed over. */
function withText(state: State, key: "data" | "diffuse", text: string, context: Context): State {
  const [filler, before = ""] = [state.filledBy[key], state.values[key]];
  const present = exampleWith(exampleOf(state, key))?.values[key];
  // A link may have brought other values than the example has now.
  const original = present && !isReplacement(present, before) ? present : before;
  if (isReplacement(original, text))
    return key === "data" ? withData(state, text, context) : withValues(state, { [key]: text });
  const edited = { ...state, values: { ...state.values, [key]: text } };
  if (key === "diffuse" && !filler) return withValues(state, { diffuse: text });
  if (key === "diffuse") return withEditedExample(edited);
  if (filler?.by !== "example" || isSameWords(text, before)) return edited;
  // The example's diffuse values were parts of the values that it had.
  return withEditedExample(without(edited, exampleOf(state, "diffuse") ? ["diffuse"] : []));
}

function withEditedExample(state: State): State {
  const { data } = state.filledBy;
  return data?.by === "example"
    ? { ...state, filledBy: { ...state.filledBy, data: { ...data, isEdited: true } } }
    : state;
}

/** Takes out what an example filled in for a site that is no longer its own. */
function withoutExampleSite(state: State, changes: Typed): State {
  const causes = (key: string): string[] =>
    key === "utcOffset" ? ["latitude", "longitude", "timeZone"] : ["latitude"];
  const isOutdated = (key: string): boolean =>
    isSiteKey(key) && causes(key).some((cause) => cause in changes);
  return without(state, keysFilledBy(state, "example").filter(isOutdated));
}

/** A place's name and height do not hold at another position, nor its zone beside a typed offset. */
function withoutPlace(state: State, changes: Typed): State {
  const keys = keysFilledBy(state, "place");
  const hasZone = keys.includes("timeZone");
  if (!isMove(changes)) return without(state, hasZone && "utcOffset" in changes ? ["timeZone"] : []);
  if (keys.length === 0) return state;
  const { latitude, longitude } = state.values;
  return withValues(without(state, keys), { latitude, longitude, ...(hasZone && { timeZone: "auto" }) });
}

const isMove = (changes: Typed): boolean => "latitude" in changes || "longitude" in changes;

/** What the user typed or chose. A site that leaves its data behind does so until the two are confirmed. */
export function edited(state: State, { ...changes }: Typed, context: Context): State {
  let next = state;
  for (const key of ["data", "diffuse"] as const) {
    if (key in changes) next = withText(next, key, changes[key] ?? "", context);
    delete changes[key];
  }
  if (isMove(changes)) {
    // A position that the user typed may be corrected, and takes its data, horizon and temperatures along.
    const isFilledIn = "latitude" in changes ? next.filledBy.latitude : next.filledBy.longitude;
    next = isFilledIn
      ? partingFromData(leavingSite(next, context), settledPosition(next, context))
      : partingFromData(next);
  }
  return withValues(withoutPlace(withoutExampleSite(next, changes), changes), changes);
}

export const withOpenedModel = (state: State, model: SavedModel): State => ({
  ...withValues(state, { model: OPENED_MODEL }),
  models: { ...state.models, [OPENED_MODEL]: model },
});

/** What attributes set. The site that they give outranks the one that their data states. */
export function configured(state: State, given: Typed, context: Context): State {
  // To remove an attribute does not take out what has since been filled in for it.
  const changes = omit(
    given,
    Object.keys(given).filter((key) => given[key] === undefined && state.filledBy[key]),
  );
  const hasData = "data" in changes;
  const rest = withoutExampleSite(hasData ? withoutData(state, context) : state, changes);
  let next = withValues(isMove(changes) ? withoutPlace(rest, changes) : rest, changes);
  if (hasData || Object.keys(changes).some((key) => POSITION_KEYS.includes(key))) {
    const isBorrowed = exampleOf(next, "latitude") && !exampleOf(next, "data");
    const { givenFor } = without(next, hasData || isMove(changes) ? ["data"] : []);
    next = { ...next, givenFor, newData: isBorrowed ? "later" : undefined };
  }
  const { model = "" } = changes;
  return model.trimStart().startsWith("{")
    ? withOpenedModel(next, { label: "A saved model", text: model })
    : next;
}
