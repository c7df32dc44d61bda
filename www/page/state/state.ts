// What the user has given, and the rules for changing it. Results are never part of it.

import type { Place } from "../../generated/page.js";
import { OPTIONS, type Typed } from "../../options/index.js";

export interface DataFile {
  name: string;
  bytes: Uint8Array;
}

/** A weather model's text, and whether it is for days. A file's is not known. */
export interface SavedModel {
  label: string;
  text: string;
  isDaily?: boolean;
}

/** Values of the `model` option that stand for a saved model: the last one calibrated, and one opened. */
export const [EARLIER_MODEL, OPENED_MODEL] = ["earlier", "file"];

export interface State {
  /** Each field as it stands, by the keys in attributes.ts. */
  readonly values: Typed;
  /** Data that is too long or not text, and so stands in for `values.data`. */
  readonly file?: DataFile;
  /** The keys that were filled in for the user, and so may be replaced without asking. */
  readonly borrowed: readonly string[];
  /** Where those came from: an example's id, or `FROM_DATA`. */
  readonly lender?: string;
  /** Differs whenever the data has been replaced as a whole, as against edited. */
  readonly edition?: number;
  /** Whether the site was typed for earlier data, and has not been touched since. */
  readonly isSiteOld?: boolean;
  /** By the value of the `model` option that picks each. No link carries them. */
  readonly models?: Readonly<Record<string, SavedModel>>;
  /** While the data is an estimate: the state with the weather that it came from. No link carries it. */
  readonly weather?: State;
}

export const FROM_DATA = "data";

const keysOf = (group: string): string[] =>
  OPTIONS.filter((option) => option.group === group).map(({ key }) => key);
export const SITE_KEYS = keysOf("site") as (keyof Place)[];

export const emptyState = (): State => ({ values: {}, borrowed: [] });

function without(state: State, keys: readonly string[]): State {
  const values = Object.fromEntries(Object.entries(state.values).filter(([key]) => !keys.includes(key)));
  return { ...state, values, borrowed: state.borrowed.filter((key) => !keys.includes(key)) };
}

/** Sets values as the user's own. What an example lent for another place or other data goes. */
export function withValues(state: State, changes: Typed): State {
  const isExample = state.lender !== FROM_DATA;
  const outdates = (key: string): boolean =>
    SITE_KEYS.some((siteKey) => siteKey === key)
      ? isExample && ("latitude" in changes || (key === "utcOffset" && "longitude" in changes))
      : "data" in changes;
  const rest = without(state, [...Object.keys(changes), ...state.borrowed.filter(outdates)]);
  return {
    ...rest,
    values: { ...rest.values, ...changes },
    ...(SITE_KEYS.some((key) => key in changes) && { isSiteOld: false }),
    ...("data" in changes && { file: undefined, weather: undefined }),
  };
}

export function withModel(state: State, key: string, model: SavedModel): State {
  const held = state.models?.[key];
  if (held?.text === model.text && held.label === model.label) return state;
  return { ...state, models: { ...state.models, [key]: model } };
}

/** Takes on a saved model's file, as the one to estimate with. */
export function withOpenedModel(state: State, label: string, text: string): State {
  const values = { model: OPENED_MODEL, transmittance: "", view: "weather" };
  return withValues(withModel(state, OPENED_MODEL, { label, text }), values);
}

/** Replaces the data as a whole. Corrections to how the old data was read do not carry over, nor does its year. */
export function withData(state: State, data: string | DataFile): State {
  const hadOwnData = Boolean(state.file ?? state.values.data?.trim()) && !state.borrowed.includes("data");
  const kept = hadOwnData ? { ...without(state, [...keysOf("read"), "year"]), isSiteOld: true } : state;
  const rest = { ...kept, edition: (state.edition ?? 0) + 1 };
  return typeof data === "string"
    ? withValues(rest, { data })
    : { ...withValues(rest, { data: undefined }), file: data };
}

/** Replaces the site and the data with an example's. The choice of models stays. */
export function withExample(state: State, id: string, lent: Typed, file?: DataFile): State {
  const rest = without(state, [...SITE_KEYS, ...keysOf("read"), "year", "data"]);
  const borrowed = [...Object.keys(lent), "data"];
  return {
    values: { ...rest.values, ...lent },
    file,
    borrowed,
    lender: id,
    models: state.models,
    edition: (state.edition ?? 0) + 1,
  };
}

/**
 * Takes on the site that the data states. With `overrule`, as for a file just dropped, it replaces
 * the user's own if that is another place; otherwise it only fills in the rest.
 */
export function withSiteOf(state: State, stated: Place, overrule: boolean): State {
  const lent = state.borrowed.filter((key) => SITE_KEYS.some((siteKey) => siteKey === key));
  if (stated.latitude === null || stated.latitude === undefined) {
    return state.lender === FROM_DATA ? without(state, lent) : state;
  }
  // An example whose data gives its own site has nothing to correct.
  if (state.lender !== FROM_DATA && state.borrowed.includes("data")) return state;
  const isElsewhere = overrule && !(Math.abs(Number(state.values.latitude) - stated.latitude) < 0.05);
  const rest = without(state, isElsewhere && state.values.latitude ? SITE_KEYS : lent);
  const open = SITE_KEYS.filter((key) => typeof stated[key] === "number" && !rest.values[key]);
  const values = {
    ...rest.values,
    ...Object.fromEntries(open.map((key) => [key, String(Number(stated[key]?.toFixed(5)))])),
  };
  return { ...rest, values, borrowed: [...rest.borrowed, ...open], lender: FROM_DATA, isSiteOld: false };
}

/** Text goes in the Data box where it can be edited, unless it is long enough to slow the box down. */
export function asData(name: string, bytes: Uint8Array): string | DataFile {
  try {
    if (bytes.length <= MOST_EDITABLE && !bytes.includes(0))
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Another encoding, which the reader detects from the bytes.
  }
  return { name, bytes };
}

export const MOST_EDITABLE = 60_000;
