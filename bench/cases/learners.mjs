// Each learner beside its peers, in time and in held-out error, and a whole calibration beside kernlab.
// The data is a made-up station: 7000 days to fit on 9 inputs, and the 3000 after them to predict.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { aptInstall, ensurePython } from "../../scripts/setup.mjs";
import { ask, root } from "../../scripts/shell.mjs";
import { BENCH, buildWasm } from "../../scripts/wasm.mjs";
import * as engine from "../../www/generated/engine.js";
import { figuresFrom, medianTime, SITE } from "../measure.mjs";

const [TRAIN, TEST] = [7000, 3000];

/** The peers' scripts use the same settings. `python` and `r` name the peers. */
const LEARNERS = {
  svr: {
    settings: { svr: { cost: 1, gamma: 0.3, epsilon: 0.1, rows: TRAIN } },
    python: "scikit-learn SVR",
    r: "kernlab",
  },
  gbdt: {
    settings: { trees: { count: 300, depth: 3, rate: 0.05 } },
    python: "scikit-learn HistGradientBoosting",
    r: "gbm",
  },
  mars: { settings: { mars: 2 }, python: undefined, r: "earth" },
  elm: { settings: { elm: 8 }, python: "NumPy with scikit-learn's Ridge", r: undefined },
  mlr: { settings: { linear: 0 }, python: "scikit-learn LinearRegression", r: undefined },
};

/**
 * @param {number} days
 * @returns {import("../../www/types.js").DataRecord}
 */
function station(days) {
  return engine.read({
    site: SITE,
    data: engine.weatherExample({ site: SITE, days, measured: days, seed: 1 }),
  }).record;
}

/** @returns {Float64Array[]} The radiation, then the inputs of He et al. (2020) and cloud cover. */
function columns() {
  const record = station(TRAIN + TEST);
  const { ghi, sunshine_h, tmax, temp, tmin, rh, precip_mm, wind_ms, cloud_tenths } = record.columns;
  // FAO-56 gives a day without sunshine a quarter of the extraterrestrial.
  const sunless = { ...record, columns: { sunshine_h: sunshine_h?.map(() => 0) } };
  const quarters = engine.estimate({ site: SITE, record: sunless, model: "fao" }).record.columns.ghi;
  const rain = precip_mm?.map((mm) => Number(mm > 0));
  return [
    ghi,
    sunshine_h,
    quarters?.map((quarter) => 4 * quarter),
    tmax,
    temp,
    tmin,
    rh,
    rain,
    wind_ms,
    cloud_tenths,
  ].filter((column) => column !== undefined);
}

/**
 * @param {Float64Array[]} table
 * @returns {Record<"python" | "r", Record<string, number>>} For each learner, `NAME ms` and `NAME rmse`.
 */
function peers(table) {
  const python = ensurePython("learners", "bench/peers/learners.txt");
  if (ask(["Rscript", "-e", "library(kernlab); library(gbm); library(earth)"]) === undefined)
    aptInstall(
      "R",
      ["r-cran-kernlab", "r-cran-gbm", "r-cran-earth"],
      "Install R with kernlab, gbm and earth.",
    );
  const folder = mkdtempSync(join(tmpdir(), "suncurve-"));
  try {
    const file = join(folder, "days.csv");
    const rows = Array.from({ length: TRAIN + TEST }, (_, row) =>
      table.map((column) => column[row]).join(","),
    );
    writeFileSync(file, `${rows.join("\n")}\n`);
    return {
      python: figuresFrom([python, "bench/peers/learners.py", file, String(TRAIN)]),
      r: figuresFrom(["Rscript", "bench/peers/learners.R", file, String(TRAIN)]),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Builds and loads the module that can fit one learner alone. */
async function benchModule() {
  await buildWasm([BENCH]);
  const generated = new URL("../../www/generated/", import.meta.url);
  const bench = await import(new URL("bench.js", generated).href);
  bench.initSync({ module: readFileSync(new URL("bench_bg.wasm", generated)) });
  return bench;
}

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  const { memory } = engine.initSync({ module: readFileSync(join(root, "dist/suncurve.wasm")) });
  const { fitLearner } = await benchModule();
  const table = columns();
  const figures = peers(table);
  const [target = new Float64Array(), ...train] = table.map((column) => column.slice(0, TRAIN));
  const [truth = [], ...test] = table.map((column) => column.slice(TRAIN));

  for (const [name, learner] of Object.entries(LEARNERS)) {
    const work = () => fitLearner(learner.settings, train, target, test);
    const [ms, { rmse }] = [medianTime(work, 5), engine.compare(work(), truth)];
    for (const language of /** @type {const} */ (["python", "r"])) {
      const [peer, theirs] = [learner[language], figures[language]];
      if (!peer) continue;
      const most = ["svr", "gbdt", "mars"].includes(name) ? 1 : undefined;
      yield {
        work: `\`${name}\`, fit and predict`,
        ours: ms,
        peer,
        theirs: theirs[`${name} ms`] ?? NaN,
        unit: "ms",
        most,
      };
      yield {
        work: `\`${name}\`, held-out RMSE`,
        ours: rmse,
        peer,
        theirs: theirs[`${name} rmse`] ?? NaN,
        unit: "Wh/m²",
        most: 1.03,
      };
    }
  }

  const request = { site: SITE, record: station(TRAIN) };
  const ours = medianTime(() => engine.calibrate(request), 3);
  const theirs = 5 * (figures.r["default fit ms"] ?? NaN);
  yield {
    work: "Default calibration of 7000 days",
    ours,
    peer: "five kernlab fits",
    theirs,
    unit: "ms",
    most: 1,
  };
  yield {
    work: "Its wasm memory",
    ours: memory.buffer.byteLength / 1e6,
    peer: "the budget",
    theirs: 500,
    unit: "MB",
    most: 1,
  };
}
