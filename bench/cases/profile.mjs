// Daily totals, and monthly means with a seed, to hourly ghi, dhi and dni, with the default models.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";
import { dailyTotals, figuresFrom, solarPython } from "../measure.mjs";

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  const [python, totals] = [solarPython(), join(root, ".cache/totals.f64")];
  writeFileSync(totals, dailyTotals(30));
  const theirs = figuresFrom([python, "bench/peers/days_to_hours.py", totals]);
  const ours = (/** @type {string} */ input, /** @type {number} */ years) => {
    const figures = figuresFrom([process.execPath, "bench/profile-once.mjs", String(years), input]);
    const { ms = NaN, firstMs = NaN, megabytes = NaN } = figures;
    return { ms, firstMs, megabytes };
  };
  const [short, long, drawn] = [ours("days", 30), ours("days", 300), ours("months", 40)];
  const gsee = { peer: "GSEE with pvlib", unit: "ms" };
  yield {
    ...gsee,
    work: "30 years of days to hours",
    ours: short.ms,
    theirs: theirs.ms ?? NaN,
    most: 1 / 15,
  };
  yield {
    ...gsee,
    work: "30 years of days to hours, first call",
    ours: short.firstMs,
    theirs: theirs.firstMs ?? NaN,
  };
  const scaling = { peer: "our own 30 years", most: 11 };
  yield { ...scaling, work: "300 years of days to hours", ours: long.ms, theirs: short.ms, unit: "ms" };
  yield {
    ...scaling,
    work: "300 years of days to hours, memory",
    ours: long.megabytes,
    theirs: short.megabytes,
    unit: "MB",
  };
  const budget = { peer: "the budget", most: 1 };
  yield {
    ...budget,
    work: "40 drawn years from months, first call",
    ours: drawn.firstMs,
    theirs: 1000,
    unit: "ms",
  };
  yield {
    ...budget,
    work: "40 drawn years from months, memory",
    ours: drawn.megabytes,
    theirs: 100,
    unit: "MB",
  };
  yield {
    ...budget,
    work: "a typical year from 40 years of days with weather, first call",
    ours: ours("typical", 40).firstMs,
    theirs: 1000,
    unit: "ms",
  };
}
