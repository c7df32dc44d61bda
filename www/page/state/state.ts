// All that the user has given and chosen, as one immutable value. Results are never part of it.

import type { Typed } from "../../options/index.js";
import type { DataKind } from "../../options/scope.js";
import { exampleWith } from "./examples.js";
import { isSiteKey } from "./keys.js";

export interface DataFile {
  name: string;
  bytes: Uint8Array;
}

/** What a box holds: text that can be edited, or a file that is too long for that or is not text. */
export type Content = string | DataFile;

export interface Position {
  latitude?: number;
  longitude?: number;
}

/** A weather model's text. Of one that was calibrated here, it is known what it suits. */
export interface SavedModel {
  label: string;
  text: string;
  /** Absent for months, which are neither days nor shorter rows. */
  isDaily?: boolean;
  position?: Position;
}

/** Values of the `model` option that stand for a saved model: the last one calibrated, and one opened. */
export const [EARLIER_MODEL, OPENED_MODEL] = ["earlier", "file"];

/** What filled in a value for the user. */
export type Filler =
  { by: "example"; name: string; isEdited?: true } | { by: "place"; name: string } | { by: "data" };

type ByKey<Value> = Readonly<Partial<Record<string, Value>>>;

/** Values, and where each came from. */
export interface Inputs {
  /** Each field as it was typed. Only a part of the site can be "", which declines the one that the data states. */
  readonly values: Typed;
  /** Each stands in for the value with the same key. */
  readonly files: ByKey<DataFile>;
  /** A value with no entry is the user's own. */
  readonly filledBy: ByKey<Filler>;
  /**
   * The values that date from before the site or the data changed, each with the position that it was given for.
   * One is set aside while the site is far from that, and always if it was given for "another" site or data.
   */
  readonly givenFor: ByKey<Position | "another">;
  /**
   * Set while the data is newer than the site, so that a site which the data states takes its place.
   * It is "later" data if the site has served other data, and the user is then reminded to check it.
   */
  readonly newData?: "first" | "later";
}

export interface State extends Inputs {
  /** By the value of the `model` option that picks each. */
  readonly models: ByKey<SavedModel>;
  /** While the data is an estimate: the site and the weather that it came from. */
  readonly weather?: Inputs;
  /** The keys whose values were too large for the link that this state came in. */
  readonly omitted: readonly string[];
}

/** What the work has found out about the state's data. It follows from the state, and so is no part of it. */
export interface Facts {
  /** The data of an example that is generated or loaded. */
  exampleData?: Content;
  /** The site that the data itself states. */
  stated?: Partial<Record<string, number | null>>;
  kind?: DataKind;
  /** The model that was calibrated on it. */
  calibrated?: SavedModel;
}

/** What the rules need besides the state. */
export interface Context {
  facts: Facts;
  /** The typed latitude and longitude, each if it can be read. */
  positionOf(values: Typed): Position;
}

export const EMPTY: State = { values: {}, files: {}, filledBy: {}, givenFor: {}, models: {}, omitted: [] };

export const contentOf = ({ files, values }: Inputs, key: string): Content | undefined =>
  files[key] ?? values[key];

export const isGiven = (state: Inputs, key: string): boolean =>
  Boolean(state.files[key] ?? state.values[key]?.trim());

/** The id of the example that filled in the value with this key. */
export function exampleOf({ filledBy }: Inputs, key: string): string | undefined {
  const filler = filledBy[key];
  return filler?.by === "example" ? filler.name : undefined;
}

/** The id of the example whose data `state` holds untouched. */
export function untouchedExample(state: Inputs): string | undefined {
  const filler = state.filledBy.data;
  return filler?.by === "example" && !filler.isEdited ? filler.name : undefined;
}

export const wordsOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

export const isSameWords = (one: string, other: string): boolean =>
  String(wordsOf(one)) === String(wordsOf(other));

/** As `untouchedExample`, unless a link has brought values that the example had before it was corrected. */
export function presentExample(state: Inputs): string | undefined {
  const id = untouchedExample(state);
  const [present, { data }] = [exampleWith(id)?.values.data, state.values];
  return present && data && !isSameWords(present, data) ? undefined : id;
}

/** An example has data even while that is still to be generated or loaded. */
export const hasData = (state: Inputs): boolean => isGiven(state, "data") || Boolean(untouchedExample(state));

/** It changes whenever the data does. */
export function dataIdentity(state: Inputs): unknown {
  const example = presentExample(state);
  return example ? `example\0${example}` : contentOf(state, "data");
}

export const keysFilledBy = ({ filledBy }: Inputs, by: Filler["by"]): string[] =>
  Object.keys(filledBy).filter((key) => filledBy[key]?.by === by);

export const omit = <Value>(record: ByKey<Value>, keys: readonly string[]): ByKey<Value> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

export const each = <Value>(keys: readonly string[], value: Value): ByKey<Value> =>
  Object.fromEntries(keys.map((key) => [key, value]));

/** Without these values, and all that is known of them. */
export function without(state: State, keys: readonly string[]): State {
  return {
    ...state,
    values: omit(state.values, keys),
    files: omit(state.files, keys),
    filledBy: omit(state.filledBy, keys),
    givenFor: omit(state.givenFor, keys),
    omitted: state.omitted.filter((key) => !keys.includes(key)),
  };
}

/** Sets values as the user's own, or as those of `filler`. An empty one is taken out. */
export function withValues(state: State, changes: ByKey<Content>, filler?: Filler): State {
  const rest = without(state, Object.keys(changes));
  const [values, files, filledBy] = [{ ...rest.values }, { ...rest.files }, { ...rest.filledBy }];
  for (const [key, content] of Object.entries(changes)) {
    if (content === undefined || (content === "" && !isSiteKey(key))) continue;
    if (typeof content === "string") values[key] = content;
    else files[key] = content;
    if (filler) filledBy[key] = filler;
  }
  return { ...rest, values, files, filledBy };
}

/** Longer text slows a box down. */
export const MOST_EDITABLE = 60_000;

/** Text where it can be edited, and otherwise a file. */
export function asContent(name: string, bytes: Uint8Array): Content {
  try {
    if (bytes.length <= MOST_EDITABLE && !bytes.includes(0))
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Another encoding, which the reader detects from the bytes.
  }
  return { name, bytes };
}

export const textAsContent = (name: string, text: string): Content =>
  asContent(name, new TextEncoder().encode(text));
