// Runs calibrations in the worker, and remembers them while nothing that bears on them changes.

import type {
  Calibration,
  CalibrationProgress,
  ChartedCalibrations,
  Figure,
  FigureSet,
  RankedModel,
} from "../../../generated/engine.js";
import type { Job } from "../../work/job.js";

/** The data, as the reader took it or as its record, and the options of `calibrate`. */
export type Request = { data?: unknown; record?: unknown } & Record<string, unknown>;

export class Calibrator {
  /** The latest leaderboard, and the latest calibration of the one model that was picked from it. */
  readonly #known = new Map<boolean, { input: unknown; options: string; outcome: ChartedCalibrations }>();

  /** For a leaderboard, `onModels` is given the models that have finished, best first. */
  async run(
    job: Job,
    request: Request,
    onModels?: (models: RankedModel[]) => void,
  ): Promise<ChartedCalibrations> {
    const { data, record, ...rest } = request;
    const [input, options, isOne] = [data ?? record, JSON.stringify(rest), !onModels];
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
    const outcome = await job.call<ChartedCalibrations, CalibrationProgress>(
      "calibrationView",
      request,
      onProgress,
    );
    this.#known.set(isOne, { input, options, outcome });
    return outcome;
  }
}

/** The calibration of the station called `name`, or of the first or only one. */
export function stationOf(
  { result, figures, folded }: ChartedCalibrations,
  name: string,
): { name: string; calibration: Calibration; figures: Figure[]; folded?: FigureSet[] } {
  const stations = "stations" in result ? result.stations : [{ name: "", calibration: result }];
  const place = Math.max(
    stations.findIndex((station) => station.name === name),
    0,
  );
  return {
    ...(stations[place] as (typeof stations)[number]),
    figures: figures[place] ?? [],
    folded: folded[place],
  };
}
