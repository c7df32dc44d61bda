// The forms that hold typed arrays, which src/wasm/data.rs reads and makes. Every other type is
// generated from its Rust definition.

import type {
  ErrorCode,
  Metrics,
  Place,
  Calibration as Ranked,
  Network as RankedNetwork,
  ReadOptions,
  Report,
  Timeline,
  Unit,
  Variable,
} from "./generated/engine.js";

/** A column of numbers. NaN and `null` are gaps. */
export type Values = ArrayLike<number | null>;

/** Columns by name. Radiation is in the request's `unit`; each other name says its own. */
export type Columns = { [Name in Variable]?: Values };

/** Measurements on a regular timeline. Radiation is in Wh/m²/day for months and days, else in W/m². */
export interface DataRecord {
  timeline: Timeline;
  /** The unit that global radiation came in. */
  givenUnit: Unit | null;
  columns: { [Name in Variable]?: Float64Array };
}

/** A file's text or bytes, and how to read it. */
export interface ReadRequest extends ReadOptions {
  data: string | Uint8Array | ArrayBuffer;
}

/** What was understood of a file. */
export interface Reading extends Report {
  record: DataRecord;
}

/** What a verb works on: a file, or numbers and the site they are from. */
export type Source =
  | ReadRequest
  | { site: Place; record: DataRecord }
  | { site: Place; unit: Unit; monthly: Columns }
  | { site: Place; unit?: Unit; daily: Columns & { start: string } }
  | { site: Place; unit?: Unit; hourly: Columns & { start: string; stepMinutes?: number } };

/** Irradiance in W/m², each value the mean over its interval. NaN is a gap. */
export interface Profile {
  site: Place;
  /** The start of the first interval: `2023-01-01T00:00+01:00`, or with no offset for solar time. */
  start: string;
  stepMinutes: number;
  /** Global horizontal. */
  ghi: Float64Array;
  /** Diffuse horizontal. */
  dhi: Float64Array;
  /** Direct normal. */
  dni: Float64Array;
  /** Global on the tilted plane, if `tilt` was given. */
  poa?: Float64Array;
  /** The tilt that would gather most over the year at that azimuth, if `tilt` was given and every month has values. */
  bestTilt?: number;
  /** What the real `ghi` stays below one time in ten, if `band` was asked for. */
  ghiP10?: Float64Array;
  /** What the real `ghi` stays below nine times in ten, if `band` was asked for. */
  ghiP90?: Float64Array;
  /** What was assumed, changed or left out. */
  notes: string[];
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
}
