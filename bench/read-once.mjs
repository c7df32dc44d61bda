// Prints the time and the memory that reading a file takes, in a process of its own.

import { readFileSync } from "node:fs";
import { init, read } from "suncurve";
import { medianTime } from "./measure.mjs";

await init();
const data = readFileSync(process.argv[2] ?? "");
const before = process.memoryUsage.rss();
const { rows } = read({ data });
const megabytes = (process.memoryUsage.rss() - before) / 1e6;
console.log(JSON.stringify({ megabytes, rows, ms: medianTime(() => read({ data })) }));
