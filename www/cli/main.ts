#!/usr/bin/env node
// The `suncurve` command: results to stdout, notes to stderr, and exit status 2 for refused input.

import { Command, CommanderError } from "commander";
import { isRefusal } from "../errors.js";
import { init } from "../index.js";
import { addFetchVerb } from "./fetch.js";
import { writeOut } from "./files.js";
import { waysOut } from "./output.js";
import { addVerbs } from "./verbs.js";

const EXAMPLES = `
Examples:
  suncurve fetch --lat 40.42 --lon -3.70 | suncurve profile - --tilt 30 --pv 4
  suncurve profile pvgis.csv --seed 1 --tilt 35 > year.csv
  suncurve profile --lat 48.25 --monthly "1.0 1.6 3.4 4.6 5.5 5.6 6.0 4.9 3.6 2.3 1.1 0.9"
  suncurve estimate sunshine.csv --lat 48.25 | suncurve profile - --lat 48.25`;

try {
  await init();
  const program = new Command("suncurve")
    .description("Hourly solar irradiance from monthly means, daily totals or station weather.")
    .version(VERSION)
    .addHelpText("afterAll", EXAMPLES)
    .exitOverride()
    .configureOutput({ writeOut, outputError: (text, write) => write(text.replace(/^error/, "suncurve")) });
  addFetchVerb(program);
  addVerbs(program);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) process.exitCode = 2;
  } else if (isRefusal(error)) {
    console.error(`suncurve: ${error.message}${waysOut(error.detail?.remedies, error.option)}`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}
