// Twelve monthly means to drawn minutes, and on to the AC power of one fixed plane.

import { figuresFrom } from "../measure.mjs";

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  const ours = (/** @type {number} */ years) => {
    const { ms = NaN, megabytes = NaN } = figuresFrom([
      process.execPath,
      "bench/profile-once.mjs",
      String(years),
      "minutes",
    ]);
    return { ms, megabytes };
  };
  const [one, ten] = [ours(1), ours(10)];
  const [budget, scaling] = [
    { peer: "the budget", most: 1 },
    { peer: "our own year", most: 11 },
  ];
  yield { ...budget, work: "A year of minutes to AC power", ours: one.ms, theirs: 500, unit: "ms" };
  yield { ...budget, work: "A year of minutes, memory", ours: one.megabytes, theirs: 150, unit: "MB" };
  yield { ...scaling, work: "10 years of minutes to AC power", ours: ten.ms, theirs: one.ms, unit: "ms" };
  yield {
    ...scaling,
    work: "10 years of minutes, memory",
    ours: ten.megabytes,
    theirs: one.megabytes,
    unit: "MB",
  };
}
