// Runs each command in the tables of docs/papers.md, and looks in its result for the fields that the row names.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { suncurve } from "../support/command.mjs";
import { scratch } from "../support/folders.mjs";
import { MONTHLY, rowsOf, SITE_FLAGS } from "../support/samples.mjs";
import { dailyWeather, hourlyStations, hourlyWeather, stationTable } from "../support/weather.mjs";

const generated = (...flags) =>
  suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, ...flags]).stdout;

/** `table` with more columns, whose cells `cells` makes from the row's number. */
const widened = (table, heading, cells) =>
  table
    .trim()
    .split("\n")
    .map((line, row) => `${line},${row === 0 ? heading : cells(row)}`)
    .join("\n");

/** The files that the page names. */
const FILES = {
  "pvgis.csv": [
    "month,ghi (kWh/m2/day),dhi (kWh/m2/day)",
    ...MONTHLY.map((ghi, month) => [month + 1, ghi, ghi / 2]),
  ].join("\n"),
  "days.csv": generated("--seed", "1", "--totals", "day"),
  "hours.csv": generated("--seed", "1"),
  "sites.csv": hourlyStations([48, 46, 43, 39]),
  "station.csv": widened(dailyWeather().text, "temp,rh,precip_mm", (row) => [
    7 + (row % 3),
    50 + (row % 41),
    row % 4,
  ]),
  "stations.csv": stationTable(),
  "weather.csv": widened(hourlyWeather().text, "temp,precip_mm,visibility_km,pressure_hpa", (row) => [
    row % 17,
    Number(row % 11 === 0),
    5 + (row % 23),
    990 + (row % 31),
  ]),
};

/** What stands at a path such as `models[].daily.rmse`, without the gaps. */
function valuesAt(result, path) {
  const step = (values, key) =>
    values.flatMap((value) =>
      key.endsWith("[]") ? (value[key.slice(0, -2)] ?? []) : [value[key] ?? []].flat(),
    );
  return path
    .split(".")
    .reduce(step, [result])
    .filter((value) => value !== null);
}

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

const text = readFileSync(join(root, "docs/papers.md"), "utf8");
const papers = text.split(/^## /m).filter((section) => /^\| In the paper/m.test(section));

test("the page has a table for each of the five papers", () => assert.equal(papers.length, 5));

for (const section of papers) {
  test(`${section.split("\n")[0]}: each command gives the fields that its row names`, (t) => {
    const [folder, results] = [scratch(t, FILES), new Map()];
    const run = (command) => {
      const words = command.split(" ").map((word) => (word in FILES ? join(folder, word) : word));
      const site = /s(ite|tation)s\.csv/.test(command) ? [] : SITE_FLAGS;
      const { status, stdout, stderr } = suncurve([...words, ...site]);
      assert.equal(status, 0, `${command}: ${stderr}`);
      return stdout.startsWith("{") ? JSON.parse(stdout) : rowsOf(stdout)[12];
    };
    const rows = section
      .split("\n")
      .filter((line) => line.startsWith("|"))
      .slice(2);
    for (const [, item, command, fields] of rows.map((row) => row.split("|"))) {
      const [[words], paths] = [codeIn(command), codeIn(fields)];
      assert.ok(words && paths.length > 0, `${item.trim()} names no command or no field`);
      if (!results.has(words)) results.set(words, run(words));
      for (const path of paths)
        assert.ok(valuesAt(results.get(words), path).length > 0, `${words}: no ${path}`);
    }
  });
}
