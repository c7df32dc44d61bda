// What the groups of cases share.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ensurePython } from "../scripts/setup.mjs";
import { ask, fail, root } from "../scripts/shell.mjs";

/**
 * One line of the table.
 * @typedef {object} Row
 * @property {string} work
 * @property {number} ours
 * @property {string} peer
 * @property {number} theirs
 * @property {string} unit
 * @property {number} [most] The target for `ours / theirs`.
 */

/**
 * The median of several runs, in ms. Peers are timed the same way, by peers/timing.py.
 * @param {() => unknown} work
 * @param {number} [runs]
 * @returns {number}
 */
export function medianTime(work, runs = 7) {
  const once = () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return median(Array.from({ length: runs }, once));
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/**
 * Runs a program that prints JSON. Numerical libraries get one thread, as wasm has, and no tuning
 * from the environment.
 * @param {string[]} command
 * @returns {Record<string, number>}
 */
export function figuresFrom([program = "", ...args]) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("OPENBLAS_"));
  const env = { ...Object.fromEntries(inherited), OMP_NUM_THREADS: "1" };
  return JSON.parse(
    execFileSync(program, args, { cwd: root, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }),
  );
}

/**
 * A Python with GSEE, pvlib and pandas. GSEE needs 3.12 or later.
 * @returns {string}
 */
export function solarPython() {
  const versions = join(process.env.PYENV_ROOT ?? join(homedir(), ".pyenv"), "versions");
  const installed = ask(["pyenv", "root"])
    ? readdirSync(versions).map((version) => join(versions, version, "bin/python"))
    : [];
  const isRecent = (/** @type {string} */ python) =>
    ask([python, "-c", "import sys; assert sys.version_info >= (3, 12)"]) !== undefined;
  const python = ["python3", "python3.13", "python3.12", ...installed].find(isRecent);
  return ensurePython(
    "solar",
    "bench/peers/solar.txt",
    python ?? fail("the benchmark's peers need Python 3.12 or later."),
  );
}

/**
 * Daily totals in Wh/m² that suit 48° N: a season, times weather that never repeats.
 * @param {number} years
 * @returns {Float64Array}
 */
export function dailyTotals(years) {
  const season = (/** @type {number} */ day) => 7000 - 4700 * Math.cos((2 * Math.PI * (day + 10)) / 365.2425);
  return Float64Array.from(
    { length: Math.round(365.2425 * years) },
    (_, day) => season(day) * (0.1 + 0.6 * ((day * 0.618034) % 1)),
  );
}

export const SITE = { latitude: 48.25, longitude: 16.35, utcOffset: 1 };
