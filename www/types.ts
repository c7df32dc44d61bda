// What a request can hold, and the names under which the package exports the types that Rust generates.

import type {
  DataRecord,
  ErrorCode,
  Message,
  Metrics,
  Place,
  ProfileForm,
  Calibration as Ranked,
  Network as RankedNetwork,
  ReadingForm,
  ReadOptions,
  Unit,
  Variable,
} from "./generated/engine.js";

export type { DataRecord, ReadingForm as Reading };

/** A column of numbers. NaN and `null` are gaps. */
export type Values = ArrayLike<number | null>;

/** Columns by name. Radiation is in the request's `unit`; each other name says its own. */
export type Columns = { [Name in Variable]?: Values };

/** A file's text or bytes, and how to read it. */
export interface ReadRequest extends ReadOptions {
  data: string | Uint8Array | ArrayBuffer;
}

/** What a verb works on: a file, or numbers and the site they are from. */
export type Source =
  | ReadRequest
  | { site: Place; record: DataRecord }
  | { site: Place; unit: Unit; monthly: Columns }
  | { site: Place; unit?: Unit; daily: Columns & { start: string } }
  | { site: Place; unit?: Unit; hourly: Columns & { start: string; stepMinutes?: number } };

/** Irradiance in W/m², each value the mean over its interval. NaN is a gap. */
export interface Profile extends Omit<ProfileForm, "messages"> {
  /** The notes with their codes and parameters. A profile that was stored as JSON has none. */
  messages?: Message[];
}

/** How well each model gives a station's radiation from its weather. */
export interface Calibration extends Ranked {
  /** The best model and its fallbacks, as the text of a file. `estimate` takes it. */
  model: string;
  /** The measured radiation in each row that was tested. */
  measured: Float64Array;
  /** The best model's out-of-sample estimate for each of those rows. */
  estimated: Float64Array;
}

/** The same for a table of several stations. */
export interface Network extends RankedNetwork {
  /** Every station's model, as the text of one file. `estimate` uses the nearest. */
  model: string;
}

/** Radiation estimated from weather. `profile` takes it as it is. */
export interface Estimate {
  site: Place;
  record: DataRecord;
  /** For each row, the name of the model that served it; `null` at night and in a gap. */
  models: (string | null)[];
  /** How it compares with the data's own radiation, if it has any. */
  metrics: Metrics | null;
  /** Which models were used, and what was assumed, changed or left out. */
  notes: string[];
}

/** What is thrown for refused input. */
export interface SuncurveError extends Error {
  /** The kind of fault. Codes are stable; messages may be reworded. */
  code: ErrorCode | "not-loaded";
  /** The option that would mend it. */
  option: string | null;
  /** Which message it is, the facts in it and the ways out. Absent where JavaScript refused the input. */
  detail?: Message;
}
