// Reading the hourly CSV that `profile` writes.

import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { init, profile, write } from "suncurve";
import { root } from "../../scripts/shell.mjs";
import { dailyTotals, figuresFrom, SITE, solarPython } from "../measure.mjs";

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  await init();
  const [python, file] = [solarPython(), join(root, ".cache/hours.csv")];
  const ours = (/** @type {number} */ years) => {
    const daily = { start: "1901-01-01", ghi: dailyTotals(years) };
    // In UTC, as stations keep it.
    const { text } = write({
      profile: profile({ site: { ...SITE, utcOffset: 0 }, unit: "Wh/m2/day", daily }),
    });
    writeFileSync(file, text.replaceAll("+00:00", "Z"));
    const { ms = NaN, megabytes = NaN } = figuresFrom([process.execPath, "bench/read-once.mjs", file]);
    return { ms, megabytes };
  };
  const [long, short] = [ours(300), ours(30)];
  const { ms: theirs = NaN } = figuresFrom([python, "bench/peers/read_csv.py", file]);
  rmSync(file);

  yield { work: "Reading 30 years of hours", ours: short.ms, peer: "pandas", theirs, unit: "ms", most: 1 };
  const scaling = { work: "Reading 300 years of hours", peer: "our own 30 years", most: 11 };
  yield { ...scaling, ours: long.ms, theirs: short.ms, unit: "ms" };
  yield {
    ...scaling,
    work: `${scaling.work}, memory`,
    ours: long.megabytes,
    theirs: short.megabytes,
    unit: "MB",
  };
}
