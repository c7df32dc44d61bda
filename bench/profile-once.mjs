// Prints the time and the memory that so many years take, in a process of their own. They are made from daily
// totals, or with the second argument `months` are drawn from twelve means. With `minutes`, they are drawn by the
// minute and go on to AC power.

import { init, profile } from "suncurve";
import { dailyTotals, medianTime, SITE } from "./measure.mjs";

await init();
const [years, input] = [Number(process.argv[2]), process.argv[3]];
const daily = { start: "1991-01-01", ghi: dailyTotals(years) };
const monthly = { ghi: [1000, 1600, 3400, 4600, 5500, 5600, 6000, 4900, 3600, 2300, 1100, 900] };
const drawn = { site: SITE, unit: /** @type {const} */ ("Wh/m2/day"), monthly, years, seed: 1 };
const work = () => {
  if (input === "minutes") return profile({ ...drawn, step: 1, tilt: 35, pv: 5 });
  return input === "months" ? profile(drawn) : profile({ site: SITE, unit: "Wh/m2/day", daily });
};
const before = process.memoryUsage.rss();
const firstMs = medianTime(work, 1);
const megabytes = (process.memoryUsage.rss() - before) / 1e6;
console.log(JSON.stringify({ megabytes, firstMs, ms: medianTime(work, input === "minutes" ? 5 : 25) }));
