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
  readonly filledIn: readonly string[];
  /** Where those came from: an example's id, or `FROM_DATA`. */
  readonly source?: string;
  /** The place that was chosen by name, and the keys that still hold what it filled in. */
  readonly place?: { name: string; keys: readonly string[] };
  /** What the user must still give or confirm, because the site and the data have different sources. */
  readonly missing?: "site" | "data";
  /** Changes whenever the data or the site is replaced as a whole. Undo and Back go to the edition before. */
  readonly edition?: number;
  /** Whether the data has just come, so that a site that it states is still to be taken on. */
  readonly isDataNew?: boolean;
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

export const isSiteKey = (key: string): boolean => (SITE_KEYS as string[]).includes(key);

/** Where the site is, and its clock. */
export const POSITION_KEYS = [...SITE_KEYS, "timeZone"];

/** All that is true of one site only. */
export const LOCAL_KEYS = [
  ...POSITION_KEYS,
  "summerTime",
  "horizon",
  "monthlyTemp",
  "monthlyTmin",
  "monthlyTmax",
  "monthlyWind",
];

/** What describes one set of data, and goes with it. */
const DATA_KEYS = [...keysOf("read"), "year", "from", "fromUnit", "fromDiffuse"];

export const emptyState = (): State => ({ values: {}, filledIn: [] });

export const hasData = ({ file, values }: State): boolean => Boolean(file ?? values.data?.trim());

/** Whether an example filled in the value with this key. */
export const isFromExample = ({ source, filledIn }: State, key: string): boolean =>
  source !== FROM_DATA && filledIn.includes(key);

export const nextEdition = (state: State): State => ({ ...state, edition: (state.edition ?? 0) + 1 });

export function without(state: State, keys: readonly string[]): State {
  const values = Object.fromEntries(Object.entries(state.values).filter(([key]) => !keys.includes(key)));
  return { ...state, values, filledIn: state.filledIn.filter((key) => !keys.includes(key)) };
}

/** Sets values as the user's own. What an example filled in for another site or other data goes. */
export function withValues(state: State, changes: Typed): State {
  const changesAny = (...keys: string[]): boolean => keys.some((key) => key in changes);
  const isOutdated = (key: string): boolean => {
    if (!isSiteKey(key)) return changesAny("data");
    const causes = key === "utcOffset" ? ["latitude", "longitude", "timeZone"] : ["latitude"];
    return isFromExample(state, key) && changesAny(...causes);
  };
  const rest = without(state, [...Object.keys(changes), ...state.filledIn.filter(isOutdated)]);
  return {
    ...rest,
    values: { ...rest.values, ...changes },
    ...(changesAny(...SITE_KEYS) && { isSiteOld: false }),
    ...(changesAny("latitude", "longitude") && { place: undefined }),
    ...(changesAny("data") && { file: undefined, weather: undefined }),
    ...(changesAny(state.missing === "site" ? "latitude" : "data") && { missing: undefined }),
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

/** Asks for the site of the user's data, if the site is still an example's. */
export const askingForSite = (state: State): State =>
  isFromExample(state, "latitude") ? { ...state, missing: "site" } : state;

/** Replaces the data as a whole. What was set for the user's earlier data does not carry over. */
export function withData(state: State, data: string | DataFile): State {
  const hadOwnData = hasData(state) && !state.filledIn.includes("data");
  const isSiteOld = hadOwnData && state.missing !== "data";
  const kept = hadOwnData ? { ...without(state, DATA_KEYS), isSiteOld } : state;
  const rest = { ...nextEdition(kept), isDataNew: true };
  return askingForSite(
    typeof data === "string"
      ? withValues(rest, { data })
      : { ...withValues(rest, { data: undefined }), file: data },
  );
}

/** Replaces the site and the data with an example's. The choice of models stays. */
export function withExample(state: State, id: string, values: Typed, file?: DataFile): State {
  const {
    values: kept,
    models,
    edition,
  } = nextEdition(without(state, [...LOCAL_KEYS, ...DATA_KEYS, "data"]));
  const filledIn = [...Object.keys(values), "data"];
  return { values: { ...kept, ...values }, file, filledIn, source: id, models, edition };
}

/** Goes back to the site, the data and the view of `earlier`. The planes and the models stay as they are now. */
export function withSourceOf(state: State, earlier: State): State {
  const keys = [...LOCAL_KEYS, ...DATA_KEYS, "data", "view"];
  const { values, models, edition } = nextEdition(without(state, keys));
  const restored = Object.entries(earlier.values).filter(([key]) => keys.includes(key));
  return { ...earlier, values: { ...values, ...Object.fromEntries(restored) }, models, edition };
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
