// The package's entry. Each verb takes one object, and throws a `SuncurveError` for input it refuses.

import { refusal } from "./errors.js";
import type {
  CalibrateOptions,
  CalibrationProgress,
  EstimateOptions,
  Fit,
  FitOptions,
  Metrics,
  ProfileForm,
  ProfileOptions,
  Score,
  ScoreOptions,
  StationScores,
  TotalsBy,
  TotalsForm,
  WriteOptions,
  Written,
} from "./generated/engine.js";
import * as engine from "./generated/engine.js";
import type {
  Calibration,
  Estimate,
  Network,
  OtherSource,
  Profile,
  Reading,
  ReadRequest,
  Source,
  Values,
} from "./types.js";
import { compile, inPackage, once, type WasmSource } from "./wasm.js";
import { withZoneMap } from "./zone.js";

export type {
  CalibrateOptions,
  CalibrationProgress,
  EstimateOptions,
  Fit,
  FitOptions,
  Message,
  Metrics,
  Place,
  ProfileOptions,
  ReadOptions,
  Score,
  ScoreOptions,
  StationScores,
  Unit,
  WriteOptions,
  Written,
} from "./generated/engine.js";
export type {
  Calibration,
  DataRecord,
  Estimate,
  Network,
  OtherSource,
  Profile,
  Reading,
  Source,
  SuncurveError,
} from "./types.js";

let isLoaded = false;

/**
 * Loads the wasm module: from beside this file, unless `wasm` is its path or URL, a `Response`, its bytes or a
 * compiled module. (The type names none of those, so that a project needs no DOM types.)
 * Await it before any verb. Calling it again does nothing.
 */
export const init: (wasm?: string | object) => Promise<void> = once(async (wasm?: WasmSource) => {
  await engine.default({
    module_or_path: await compile(wasm ?? inPackage(new URL("./suncurve.wasm", import.meta.url))),
  });
  isLoaded = true;
});

function loaded(): typeof engine {
  if (!isLoaded) throw refusal("not-loaded", "Call `await init()` first.");
  return engine;
}

/** An option that is `undefined` or `null` is one left out. */
function given(request: object): object {
  return Object.fromEntries(
    Object.entries(request ?? {}).filter(([, value]) => value !== undefined && value !== null),
  );
}

type Noted = Pick<Written, "notes" | "messages">;

/** Calls `verb`, and puts what is to be said of the request's keys before the result's own notes. */
function run<Result extends object>(
  name: string,
  request: object,
  verb: (options: object) => Result,
): Result {
  const options = given(request);
  const ofKeys = loaded().keyMessages(name, options);
  const result: Result & Partial<Noted> = verb(options);
  if (ofKeys.messages.length === 0) return result;
  const { notes = [], messages = [] } = result;
  return { ...result, notes: [...ofKeys.notes, ...notes], messages: [...ofKeys.messages, ...messages] };
}

/** Says what a file holds, and gives its record. */
export function read(request: ReadRequest): Reading {
  return run("read", request, engine.read);
}

/** Monthly means to a curve over the year, in Wh/m²/day. */
export function fit(request: Source & FitOptions): Fit {
  return run("fit", request, engine.fit);
}

/** Months or days to hours. Hourly input keeps its `ghi` and gains the other columns. */
export function profile(request: Source & ProfileOptions): ProfileForm {
  return run("profile", request, (options) => engine.profile(withZoneMap(options)));
}

/** A profile's total for each day or month. */
export function totals(request: { profile: Profile; by: TotalsBy }): TotalsForm & Partial<Noted> {
  return run("totals", request, engine.totals);
}

/**
 * Rebuilds measured hours or days from their totals with every model, and compares. With `from`, the
 * monthly means are those of another source.
 */
export function score(request: Source & ScoreOptions & OtherSource): Score {
  return run("score", request, engine.score);
}

/** Scores each station of a table, and averages their coefficients of correction. */
export function scoreStations(request: ReadRequest & ScoreOptions): StationScores {
  return run("scoreStations", request, engine.scoreStations);
}

type Calibrating = CalibrateOptions & { onProgress?: (progress: CalibrationProgress) => void };

/**
 * Fits the weather models to measured radiation, and ranks them on rows they have not seen.
 * A table of several stations gives a `Network`, which has `stations`.
 */
export function calibrate(request: Exclude<Source, ReadRequest> & Calibrating): Calibration;
export function calibrate(request: Source & Calibrating): Calibration | Network;
export function calibrate(request: Source & Calibrating): Calibration | Network {
  return run("calibrate", request, (options) => engine.calibrate(options, request?.onProgress));
}

/** Radiation from weather. `model` is what `calibrate` gave, or a published model's name. */
export function estimate(request: Source & EstimateOptions & { model?: string }): Estimate {
  return run("estimate", request, engine.estimate);
}

/** A profile as the text of a file, or with `summary` its figures as JSON. */
export function write(request: { profile: Profile } & WriteOptions): Written {
  return run("write", request, engine.write);
}

/** Every error metric, for any two series of one length. Pairs with a gap are left out. */
export function compare(estimated: Values, observed: Values): Metrics {
  return loaded().compare(estimated, observed);
}
