// Hourly ghi, dhi, temperature and wind to the AC power of one fixed plane.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { init, profile } from "suncurve";
import { root } from "../../scripts/shell.mjs";
import { dailyTotals, figuresFrom, medianTime, SITE, solarPython } from "../measure.mjs";

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  await init();
  const daily = { start: "1991-01-01", ghi: dailyTotals(30) };
  const { ghi, dhi } = profile({ site: SITE, unit: "Wh/m2/day", daily });
  const temp = ghi.map((light, hour) => 10 - 10 * Math.cos((2 * Math.PI * hour) / 8766) + light / 100);
  const wind = ghi.map((_, hour) => 1 + (hour % 97) / 20);
  const [python, columns] = [solarPython(), join(root, ".cache/hours.f64")];
  writeFileSync(
    columns,
    Buffer.concat([ghi, dhi, temp, wind].map((column) => Buffer.from(column.slice().buffer))),
  );
  const theirs = figuresFrom([python, "bench/peers/hours_to_power.py", columns]);

  const hourly = { start: "1991-01-01T00:00+01:00", ghi, dhi, temp, wind_ms: wind };
  const work = () => profile({ site: SITE, hourly, tilt: 35, pv: 1 });
  const [name, peer] = ["30 years of hours to AC power", "pvlib"];
  yield { work: name, ours: medianTime(work, 15), peer, theirs: theirs.ms ?? NaN, unit: "ms", most: 0.1 };
  const watts = work().pvW?.reduce((sum, power) => sum + power, 0) ?? NaN;
  yield { work: `${name}, energy`, ours: watts / 1000, peer, theirs: theirs.kwh ?? NaN, unit: "kWh" };
}
