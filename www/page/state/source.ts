// What follows from a state once its data has been read: the site, what is set aside, and what is still missing.
//
// These rules keep one result to one source. A site and data that do not belong together are never combined
// until the user says so.

import type { Typed } from "../../options/index.js";
import { optionOf } from "../../options/index.js";
import type { DataKind } from "../../options/scope.js";
import { POSITION_KEYS, SITE_KEYS, scopeOf } from "./keys.js";
import type { Context, Position, SavedModel, State } from "./state.js";
import {
  EARLIER_MODEL,
  exampleOf,
  hasData,
  isGiven,
  keysFilledBy,
  omit,
  untouchedExample,
  without,
  withValues,
} from "./state.js";

/** Within so many degrees, two positions are one site written in two ways. */
const SAME_SITE = 0.05;

/** Within so many degrees, about the cell of a satellite data set, the data of one site serves another. */
const SAME_CLIMATE = 0.5;

/** A coordinate that only one of the two has does not count. */
function areApart(degrees: number, one: Position, other: Position): boolean {
  const distance = (key: keyof Position): number => Math.abs((one[key] ?? NaN) - (other[key] ?? NaN));
  return distance("latitude") >= degrees || distance("longitude") >= degrees;
}

function statedPosition({ facts: { stated } }: Context): Position | undefined {
  const { latitude, longitude } = stated ?? {};
  return typeof latitude === "number" ? { latitude, longitude: longitude ?? undefined } : undefined;
}

/** Whether the value with this key was given for another site or other data, and so is not used. */
export function isForAnother(state: State, key: string, context: Context): boolean {
  const givenFor = state.givenFor[key];
  if (!givenFor) return false;
  const home = (key === "data" && !exampleOf(state, key) && statedPosition(context)) || givenFor;
  if (home === "another" || areApart(SAME_CLIMATE, home, context.positionOf(state.values))) return true;
  const columns = context.facts.kind?.columns ?? [];
  return scopeOf(key).replaces?.some((name) => columns.includes(name)) ?? false;
}

export const usesData = (state: State, context: Context): boolean =>
  hasData(state) && !isForAnother(state, "data", context);

/** The state with what its data fills in. It is what the page shows, and what an edit of the site starts from. */
export function completed(state: State, context: Context): State {
  const { exampleData, stated } = context.facts;
  const example = untouchedExample(state);
  if (example && exampleData && !isGiven(state, "data"))
    return { ...withValues(state, { data: exampleData }, state.filledBy.data), givenFor: state.givenFor };
  if (!stated || exampleOf(state, "data") || !hasData(state)) return state;
  // Of the site that the user is moving away from, only the position that is being edited stays.
  if (!usesData(state, context))
    return without(
      state,
      keysFilledBy(state, "data").filter((key) => key !== "latitude" && key !== "longitude"),
    );
  return withEarlierModel(withStatedSite(state, context), context);
}

/** The site that new data states replaces another. Otherwise it only fills in what was left open. */
function withStatedSite(state: State, context: Context): State {
  const [stated, position] = [context.facts.stated ?? {}, statedPosition(context)];
  const own = without(state, keysFilledBy(state, "data"));
  if (!position) return own;
  const present = context.positionOf(state.values);
  const isOther = present.latitude === undefined || areApart(SAME_SITE, position, present);
  const isReplaced = state.newData && state.values.latitude && (isOther || exampleOf(state, "latitude"));
  const rest = isReplaced ? without(own, POSITION_KEYS) : own;
  const open = SITE_KEYS.filter((key) => typeof stated[key] === "number" && rest.values[key] === undefined);
  const values = Object.fromEntries(open.map((key) => [key, String(Number(stated[key]?.toFixed(5)))]));
  return { ...withValues(rest, values, { by: "data" }), newData: undefined };
}

/** What a model that is calibrated on such rows is for. Months are neither days nor shorter rows. */
export const isForDays = ({ rows }: DataKind): boolean | undefined =>
  rows === "days" || rows === "hours" ? rows === "days" : undefined;

/** Whether a model that was calibrated earlier can estimate from the data's rows, which have no radiation. */
export function canEstimate(model: SavedModel, { facts: { kind } }: Pick<Context, "facts">): boolean {
  if (!kind || kind.columns.includes("ghi")) return false;
  return model.isDaily === isForDays(kind);
}

/** A model is the default for later records of its own site, and of no other. */
function withEarlierModel(state: State, context: Context): State {
  const model = state.models[EARLIER_MODEL];
  if (state.values.model || !model?.position || !canEstimate(model, context)) return state;
  if (areApart(SAME_CLIMATE, model.position, context.positionOf(state.values))) return state;
  return withValues(state, { model: EARLIER_MODEL }, { by: "data" });
}

export type Missing = "site" | "data" | undefined;

/** Which half the user must still give or confirm. With "data", the site's clear-sky year is shown. */
export function missingIn(state: State, context: Context): Missing {
  if (!usesData(state, context)) return "data";
  const isExampleSite =
    exampleOf(state, "latitude") && !exampleOf(state, "data") && state.newData !== "later";
  return isExampleSite || state.values.latitude === undefined ? "site" : undefined;
}

/** A value that is kept but not used. */
export interface Aside {
  key: string;
  /** What it lacks. With none, it was given for another site or other data, and can be taken over. */
  objection?: string;
}

export interface Sorted {
  /** What the fields show: all but what was given for another site or other data. */
  typed: Typed;
  /** What the result is worked out from. */
  used: Typed;
  files: State["files"];
  aside: Aside[];
}

/** Sorts the values of a `completed` state. Whether its data is used is for `missingIn` to say. */
export function sorted(state: State, context: Context): Sorted {
  const others = Object.keys(state.givenFor).filter(
    (key) => key !== "data" && isForAnother(state, key, context),
  );
  const [typed, { kind }] = [omit(state.values, others), context.facts];
  const unsuited = Object.entries(typed).flatMap(([key, text = ""]) => {
    const objection = kind && text.trim() && optionOf(key)?.scope.objection?.(text.trim(), kind, typed);
    return objection ? [{ key, objection }] : [];
  });
  const used = omit(
    typed,
    unsuited.map(({ key }) => key),
  );
  return {
    typed,
    used,
    files: omit(state.files, others),
    aside: [...others.map((key) => ({ key })), ...unsuited],
  };
}
