// Prints the time and the memory that so many years of daily totals take, in a process of their own.

import { init, profile } from "suncurve";
import { dailyTotals, medianTime, SITE } from "./measure.mjs";

await init();
const daily = { start: "1991-01-01", ghi: dailyTotals(Number(process.argv[2])) };
const work = () => profile({ site: SITE, unit: "Wh/m2/day", daily });
const before = process.memoryUsage.rss();
const firstMs = medianTime(work, 1);
const megabytes = (process.memoryUsage.rss() - before) / 1e6;
console.log(JSON.stringify({ megabytes, firstMs, ms: medianTime(work, 25) }));
