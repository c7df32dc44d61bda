// What a request can hold, and the names under which the package exports the types that Rust generates.

import type {
  CalibrationForm,
  DataRecord,
  ErrorCode,
  EstimateForm,
  Message,
  NetworkForm,
  Place,
  ProfileForm,
  ReadingForm,
  ReadOptions,
  Unit,
  Variable,
} from "./generated/engine.js";

export type {
  CalibrationForm as Calibration,
  DataRecord,
  EstimateForm as Estimate,
  NetworkForm as Network,
  ReadingForm as Reading,
};

/** A column of numbers. NaN and `null` are gaps. */
export type Values = ArrayLike<number | null>;

/** Columns by name. Radiation is in the request's `unit`; each other name says its own. */
export type Columns = { [Name in Variable]?: Values };

/** A file's text or bytes, and how to read it. */
export interface ReadRequest extends Omit<ReadOptions, "unit"> {
  /** The unit of the radiation, perhaps with a multiple: `0.01 MJ/m2`. */
  unit?: ReadOptions["unit"] | `${number} ${string}`;
  data: string | Uint8Array | ArrayBuffer;
}

/** The plane of a `poa` column. */
type Tilted = Pick<ReadOptions, "inputTilt" | "inputAzimuth">;

/** What a verb works on: a file, or numbers and the site they are from. */
export type Source =
  | ReadRequest
  | { site: Place; record: DataRecord }
  | ({ site: Place; unit: Unit; monthly: Columns } & Tilted)
  | ({ site: Place; unit?: Unit; daily: Columns & { start: string } } & Tilted)
  | ({ site: Place; unit?: Unit; hourly: Columns & { start: string; stepMinutes?: number } } & Tilted);

/** Another source for the site of the measurements, such as a satellite's monthly means. */
export interface OtherSource {
  /** Twelve values as text, a file's text or bytes, or the record that `read` gave. */
  from?: ReadRequest["data"] | DataRecord;
  /** The unit of its values, if it states none. */
  fromUnit?: Unit | `${number} ${string}`;
  /** Twelve diffuse values to go with typed ones. */
  fromDiffuse?: string;
  /** The tilt in degrees of the plane that its values lie on, if its file states none. */
  fromTilt?: number;
  /** Where that plane faces, in degrees clockwise from north. */
  fromAzimuth?: number;
}

/** Irradiance in W/m², each value the mean over its interval. NaN is a gap. */
export interface Profile extends Omit<ProfileForm, "messages"> {
  /** The notes with their codes and parameters. A profile that was stored as JSON has none. */
  messages?: Message[];
}

/** What is thrown for refused input. */
export interface SuncurveError extends Error {
  /** The kind of error. Codes are stable; messages may be reworded. */
  code: ErrorCode | "not-loaded";
  /** The option that would mend it. */
  option: string | null;
  /** Which message it is, the facts in it and the ways out. Absent where JavaScript refused the input. */
  detail?: Message;
}
