// Prints the time and the memory that so many years take, in a process of their own. They are made from daily
// totals, or with the second argument `months` are drawn from twelve means. With `typical`, days that also have
// weather give their typical year. With `minutes`, the drawn years are by the minute and go on to AC power.

import { init, profile } from "suncurve";
import { dailyTotals, medianTime, SITE } from "./measure.mjs";

await init();
const [years, input] = [Number(process.argv[2]), process.argv[3]];
const daily = { start: "1991-01-01", ghi: dailyTotals(years) };
const monthly = { ghi: [1000, 1600, 3400, 4600, 5500, 5600, 6000, 4900, 3600, 2300, 1100, 900] };
const warmth = (/** @type {number} */ mean) => daily.ghi.map((ghi) => mean + ghi / 400);
const weather = () => ({
  tmin: warmth(-2),
  tmax: warmth(7),
  rh: warmth(60),
  wind_ms: warmth(1).map(Math.sqrt),
});
const requests = {
  days: () => ({ daily }),
  months: () => ({ monthly, years, seed: 1 }),
  minutes: () => ({ monthly, years, seed: 1, step: 1, tilt: 35, pv: 5 }),
  typical: () => ({ daily: { ...daily, ...weather() }, referenceYear: /** @type {const} */ ("typical") }),
};
const request = requests[/** @type {keyof typeof requests} */ (input)]();
const work = () => profile({ site: SITE, unit: "Wh/m2/day", ...request });
const before = process.memoryUsage.rss();
const firstMs = medianTime(work, 1);
const megabytes = (process.memoryUsage.rss() - before) / 1e6;
console.log(JSON.stringify({ megabytes, firstMs, ms: medianTime(work, 25) }));
