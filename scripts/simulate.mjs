// `npm run simulate [-- pvwatts|energyplus [FILE…]]`: runs real simulators on the weather files that dist/ writes.
// With no file, they run on the typical one of 20 years drawn from twelve values of radiation, temperature and humidity.

import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ensurePython } from "./setup.mjs";
import { fail, root, run } from "./shell.mjs";

/** The formats that each simulator reads. Each has a program and its requirements in simulate/. */
const SIMULATORS = { pvwatts: ["sam", "epw"], energyplus: ["epw", "ddy"] };

const MADRID = [
  ...["--lat", "40.4", "--lon", "-3.7", "--elevation", "650", "--utc-offset", "1", "--seed", "1"],
  ...["--monthly", "2.0 2.96 4.2 5.4 6.5 7.5 7.9 6.9 5.2 3.5 2.3 1.8", "--unit", "kWh/m2/day"],
  ...["--monthly-temp", "6.3 7.9 11.2 12.9 16.7 22.2 25.6 25.1 20.9 15.1 9.9 6.9"],
  ...["--monthly-rh", "71 65 55 56 53 44 38 41 50 64 71 74"],
  ...["--years", "20", "--reference-year", "typical", "--place-name", "Madrid, Spain"],
];

/**
 * Writes Madrid's year in `format`, and gives the file's path.
 * @param {string} format
 */
function example(format) {
  const path = join(root, ".cache", `madrid.${format === "sam" ? "csv" : format}`);
  const command = ["dist/cli.js", "profile", ...MADRID, "--format", format];
  writeFileSync(path, execFileSync(process.execPath, command, { cwd: root, maxBuffer: Infinity }));
  return path;
}

const [asked, ...names] = process.argv.slice(2);
if (asked && !Object.hasOwn(SIMULATORS, asked))
  fail(`the simulators are ${Object.keys(SIMULATORS).join(" and ")}`);
if (names.length === 0 && !existsSync(join(root, "dist/cli.js"))) await import("./build.mjs");

for (const [simulator, formats] of Object.entries(SIMULATORS)) {
  if (asked && asked !== simulator) continue;
  // npm runs scripts in the project's root, and says where it was called from.
  const files = names.map((name) => resolve(process.env.INIT_CWD ?? ".", name));
  const python = ensurePython(simulator, `scripts/simulate/${simulator}.txt`);
  run([python, `scripts/simulate/${simulator}.py`, ...(files.length > 0 ? files : formats.map(example))]);
}
