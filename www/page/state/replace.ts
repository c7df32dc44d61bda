// Replacing the site or the data, and what then becomes of the values that were given for them.

import type { Typed } from "../../options/index.js";
import { optionOf } from "../../options/index.js";
import { exampleWith } from "./examples.js";
import { isSiteKey, keysBoundTo, POSITION_KEYS } from "./keys.js";
import { missingIn, usesData } from "./source.js";
import type { Content, Context, Position, State } from "./state.js";
import {
  EARLIER_MODEL,
  each,
  exampleOf,
  hasData,
  isGiven,
  keysFilledBy,
  OPENED_MODEL,
  without,
  withValues,
} from "./state.js";

/** The position, unless it is still in question. */
export function settledPosition(state: State, context: Context): Position | undefined {
  const position = context.positionOf(state.values);
  const isInDoubt = state.newData === "later" || missingIn(state, context) === "site";
  return isInDoubt || position.latitude === undefined ? undefined : position;
}

/** Ties what is true of one site to the present position, before that changes. */
export function leavingSite(state: State, context: Context): State {
  const position = settledPosition(state, context);
  const keys = keysBoundTo("site").filter((key) => isGiven(state, key));
  return position ? { ...state, givenFor: { ...each(keys, position), ...state.givenFor } } : state;
}

/** Ties the data to its site, before the site moves. With no `position`, only one that the data states counts. */
export function partingFromData(state: State, position: Position = {}): State {
  if (!hasData(state)) return state;
  const data = exampleOf(state, "data") ? "another" : position;
  const isTied = state.givenFor.data === "another" || state.givenFor.data?.latitude !== undefined;
  return { ...state, givenFor: isTied ? state.givenFor : { ...state.givenFor, data }, newData: undefined };
}

/** Without the data and what came with it. The model that was calibrated on it is kept for later records. */
export function withoutData(state: State, context: Context): State {
  const { calibrated } = context.facts;
  const labels = keysBoundTo("data").filter((key) => !optionOf(key));
  const filled = Object.keys(state.filledBy).filter((key) => !POSITION_KEYS.includes(key));
  const model = state.values.model === EARLIER_MODEL ? ["model"] : [];
  const isReal = calibrated && !exampleOf(state, "data") && !state.values.estimatedFrom;
  return {
    ...without(state, ["data", ...labels, ...filled, ...model]),
    models: isReal ? { ...state.models, [EARLIER_MODEL]: calibrated } : state.models,
    weather: undefined,
  };
}

/**
 * Sets aside what was chosen for the data, but for `kept`, and drops what was set aside with the data before.
 * A model that was opened from a file is meant for data to come.
 */
function leavingData(state: State, kept: (key: string) => boolean = () => false): State {
  const isLeft = (key: string): boolean =>
    isGiven(state, key) && !kept(key) && !(key === "model" && state.values.model === OPENED_MODEL);
  const keys = keysBoundTo("data").filter(isLeft);
  const rest = without(
    state,
    keys.filter((key) => state.givenFor[key]),
  );
  const own = keys.filter((key) => isGiven(rest, key));
  return { ...rest, givenFor: { ...rest.givenFor, ...each(own, "another" as const) } };
}

const hasOwnData = (state: State): boolean => hasData(state) && !exampleOf(state, "data");

/** A unit or a column that was chosen beside an example, or with no data, is meant for the data to come. */
export function withData(state: State, content: Content, context: Context): State {
  const wasInUse = hasOwnData(state) && usesData(state, context);
  const rest = withoutData(leavingSite(state, context), context);
  const declined = Object.keys(rest.values).filter((key) => isSiteKey(key) && !isGiven(rest, key));
  const isForNewData = (key: string): boolean =>
    !hasData(state) || (!hasOwnData(state) && optionOf(key)?.group === "read");
  const isLater = (wasInUse || state.newData === "later") && !exampleOf(state, "latitude");
  return {
    ...withValues(without(leavingData(rest, isForNewData), declined), { data: content }),
    newData: isLater ? "later" : "first",
  };
}

/** Replaces the site and the data. The planes and the choice of models stay. */
export function withExample(state: State, id: string, context: Context): State {
  const example = exampleWith(id);
  const rest = without(leavingData(withoutData(leavingSite(state, context), context)), POSITION_KEYS);
  const filler = { by: "example", name: id } as const;
  const filled = withValues(
    withValues(rest, example?.values ?? {}, filler),
    example?.view ? { view: example.view } : {},
  );
  return { ...filled, filledBy: { ...filled.filledBy, data: filler }, newData: undefined };
}

/** Replaces the site. Data that was given for a site far from it is not used until the user says so. */
export function withPlace(state: State, name: string, site: Typed, context: Context): State {
  const parted = partingFromData(leavingSite(state, context), settledPosition(state, context));
  const known = Object.fromEntries(Object.entries(site).filter(([, value]) => value));
  return { ...withValues(without(parted, POSITION_KEYS), known, { by: "place", name }), newData: undefined };
}

/** Takes the site and the data as they stand, as belonging together. */
export function confirmed(state: State): State {
  const borrowed = exampleOf(state, "data") ? [] : keysFilledBy(state, "example");
  const { filledBy } = without(state, borrowed);
  return { ...state, filledBy, givenFor: without(state, ["data"]).givenFor, newData: undefined };
}
