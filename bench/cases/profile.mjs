// Daily totals to hourly ghi, dhi and dni, with the default models.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";
import { dailyTotals, figuresFrom, solarPython } from "../measure.mjs";

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  const [python, totals] = [solarPython(), join(root, ".cache/totals.f64")];
  writeFileSync(totals, dailyTotals(30));
  const { ms: theirs = NaN } = figuresFrom([python, "bench/peers/days_to_hours.py", totals]);
  const ours = (/** @type {number} */ years) => {
    const { ms = NaN, megabytes = NaN } = figuresFrom([
      process.execPath,
      "bench/profile-once.mjs",
      String(years),
    ]);
    return { ms, megabytes };
  };
  const [short, long] = [ours(30), ours(300)];
  yield {
    work: "30 years of days to hours",
    ours: short.ms,
    peer: "GSEE with pvlib",
    theirs,
    unit: "ms",
    most: 0.1,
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
}
