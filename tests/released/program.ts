// A program written against the first release's API. It must compile and run as it stands: never edit it.

import {
  type CalibrateOptions,
  type Calibration,
  type CalibrationProgress,
  calibrate,
  compare,
  type DataRecord,
  type Estimate,
  type EstimateOptions,
  estimate,
  type Fit,
  type FitOptions,
  fit,
  init,
  type Metrics,
  type Network,
  type Place,
  type Profile,
  type ProfileOptions,
  profile,
  type Reading,
  type ReadOptions,
  read,
  type Score,
  type ScoreOptions,
  type Source,
  type SuncurveError,
  score,
  type Unit,
  type WriteOptions,
  type Written,
  write,
} from "suncurve";

await init();

const site: Place = { latitude: 48.25, longitude: 16.35 };
const unit: Unit = "kWh/m2/day";
const source: Source = {
  site,
  unit,
  monthly: { ghi: [1, 1.6, 3.4, 4.6, 5.5, 5.6, 6, 4.9, 3.6, 2.3, 1.1, 0.9] },
};

const fitting: FitOptions = { fit: "cosine", clearSky: "hottel" };
const curves: Fit = fit({ ...source, ...fitting });

const options: ProfileOptions = {
  seed: 1,
  band: true,
  tilt: 35,
  azimuth: 180,
  albedo: 0.2,
  skyModel: "perez",
};
const hours: Profile = profile({ ...source, ...options });
const optional: (Float64Array | undefined)[] = [hours.poa, hours.ghiP10, hours.ghiP90];
const bestTilt: number | undefined = hours.bestTilt;
const notes: string[] = hours.notes;

const { start, stepMinutes, ghi, dhi, dni } = hours;
const byHand: Profile = { site, start, stepMinutes, ghi, dhi, dni, notes: [] };
const writing: WriteOptions = { format: "csv" };
const file: Written = write({ profile: byHand, ...writing });

const reading: ReadOptions = { site, unit: "W/m2" };
const understood: Reading = read({ data: file.text, ...reading });
const scoring: ScoreOptions = { cutoff: 5 };
const scores: Score = score({ site, record: understood.record, ...scoring });

const sunshine = Float64Array.from({ length: 200 }, (_, day) => (day * 7) % 10);
const weather: DataRecord = {
  timeline: { days: { start: "2023-03-01" } },
  givenUnit: null,
  columns: { sunshine_h: sunshine },
};
const estimating: EstimateOptions = { keepMeasured: false };
const estimated: Estimate = estimate({ site, record: weather, model: "fao", ...estimating });
const station: DataRecord = { ...weather, columns: { ...weather.columns, ...estimated.record.columns } };
const calibrating: CalibrateOptions = { only: "angstrom-prescott", validation: "split" };
let done = 0;
const onProgress = (progress: CalibrationProgress): void => {
  done = progress.done;
};
const calibration: Calibration = calibrate({ site, record: station, ...calibrating, onProgress });
const either: Calibration | Network = calibration;
const again: Estimate = estimate({ site, record: weather, model: calibration.model });
const metrics: Metrics = compare(calibration.estimated, calibration.measured);

let refusal: Pick<SuncurveError, "code" | "option"> | undefined;
try {
  profile({ ...source, tilt: 100 });
} catch (error) {
  const { code, option } = error as SuncurveError;
  refusal = { code, option };
}

console.log(
  JSON.stringify({
    coefficients: curves.beam.coefficients.length,
    optional: optional.map((column) => column?.length),
    hasBestTilt: bestTilt !== undefined,
    hasNotes: notes.some((note) => note.includes("seed 1")),
    heading: file.text.split("\n")[0],
    mean: understood.meanDailyGhi?.toFixed(3),
    days: scores.days,
    isNetwork: "stations" in either,
    model: again.models[0],
    isExact: metrics.rmse < 0.01,
    done,
    refusal,
  }),
);
