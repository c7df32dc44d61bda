// Runs calibrations in the worker, and remembers them while nothing that bears on them changes.

import type {
  Calibration,
  CalibrationProgress,
  Figure,
  Network,
  RankedModel,
} from "../../../generated/engine.js";
import type { Job } from "../view.js";

/** A station's calibration, with its charts. */
export type Charted = Calibration & { figures: Figure[] };

/** What the engine gives for one station or for several. */
export type Outcome = (Charted | Network) & { model: string };

/** The data, as the reader took it or as its record, and the options of `calibrate`. */
export type Request = { data?: unknown; record?: unknown } & Record<string, unknown>;

export class Calibrator {
  /** The latest of every model, and the latest of only one. */
  readonly #known = new Map<boolean, { input: unknown; options: string; outcome: Outcome }>();

  /** `onModels` is given the models that have finished, best first. */
  async run(job: Job, request: Request, onModels?: (models: RankedModel[]) => void): Promise<Outcome> {
    const { data, record, ...rest } = request;
    const [input, options, isOne] = [data ?? record, JSON.stringify(rest), "only" in rest];
    const known = this.#known.get(isOne);
    if (known && known.input === input && known.options === options) return known.outcome;

    job.progress("Calibrating");
    const models = new Map<string, RankedModel>();
    const onProgress = ({ done, task, finished }: CalibrationProgress): void => {
      job.progress(task, done);
      if (!finished) return;
      // A name comes a second time when the next station begins.
      if (models.has(finished.name)) models.clear();
      models.set(finished.name, finished);
      onModels?.([...models.values()].sort((a, b) => a.metrics.rmse - b.metrics.rmse));
    };
    const outcome = await job.call<Outcome, CalibrationProgress>(
      "calibrate",
      { ...request, figures: true },
      onProgress,
    );
    this.#known.set(isOne, { input, options, outcome });
    return outcome;
  }
}

/** The calibration of the station called `name`, or of the first or only one. */
export function stationOf(outcome: Outcome, name: string): { name: string; calibration: Charted } {
  if (!("stations" in outcome)) return { name: "", calibration: outcome };
  const station = outcome.stations.find((station) => station.name === name) ?? outcome.stations[0];
  return station as Network["stations"][number] & { calibration: Charted };
}
