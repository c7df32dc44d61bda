// The `suncurve` command, as built.

import assert from "node:assert/strict";
import { test } from "node:test";
import { suncurve } from "../support/command.mjs";
import { MONTHLY, PVGIS, PVGIS_MEANS, rowsOf, SITE_FLAGS, sum } from "../support/samples.mjs";

const monthly = ["--monthly", MONTHLY.join(" "), "--unit", "kWh/m2/day"];

test("profile prints stamped hours on stdout and its notes on stderr", () => {
  const { status, stdout, stderr } = suncurve(["profile", ...monthly, ...SITE_FLAGS, "--year", "2024"]);
  const rows = rowsOf(stdout);
  assert.deepEqual([status, rows.length, Object.keys(rows[0])], [0, 8784, ["time", "ghi", "dhi", "dni"]]);
  assert.equal(rows.at(-1).time, "2024-12-31T23:00+01:00");
  assert.match(stderr, /^note: .*diffuse/m);
});

test("a negative latitude needs no equals sign, and no longitude gives solar time", () => {
  const south = [...MONTHLY.slice(6), ...MONTHLY.slice(0, 6)].join(" ");
  const rows = rowsOf(suncurve(["profile", "--monthly", south, "--lat", "-48.5"]).stdout);
  assert.equal(rows[12].solar_time, "2023-01-01T12:00");
});

test("the plane and the band add their columns, and a seed repeats to the byte", () => {
  const run = (seed) =>
    suncurve(["profile", ...monthly, ...SITE_FLAGS, "--tilt", "35", "--band", "--seed", seed]).stdout;
  const first = run("7");
  assert.equal(first.split("\n")[0], "time,ghi,dhi,dni,poa,ghi_p10,ghi_p90");
  assert.equal(run("7"), first);
  assert.notEqual(run("8"), first);
});

test("fit reads standard input, and takes the site from it", () => {
  const { ghi, diffuse } = JSON.parse(suncurve(["fit", "-"], PVGIS).stdout);
  assert.ok(Math.abs(sum(ghi.daily) / 1000 - sum(PVGIS_MEANS)) < 1e-6);
  assert.ok(Math.abs(sum(diffuse.daily) / sum(ghi.daily) - 0.35) < 1e-9);
});

test("score takes what profile prints, and its corrections go back into profile", () => {
  const hours = suncurve(["profile", ...monthly, ...SITE_FLAGS, "--seed", "1"]).stdout;
  const { models, correction } = JSON.parse(
    suncurve(["score", "-", ...SITE_FLAGS, "--cutoff", "5"], hours).stdout,
  );
  const { hourly, daily, monthly: months } = models.find(({ name }) => name === "cprg");
  assert.deepEqual([hourly.count < 4400, daily.count, months.count], [true, 365, 12]);
  const corrected = suncurve([
    "profile",
    ...monthly,
    ...SITE_FLAGS,
    "--shape",
    "cpr",
    "--correction",
    correction.join(","),
  ]);
  assert.match(corrected.stderr, /does not keep totals/);
});

for (const [args, message] of [
  [["profile", "--monthly", MONTHLY.slice(1).join(" "), "--lat", "48"], /\b11\b/],
  [["profile", ...monthly, "--lat", "95"], /-90 to 90.*\[--lat\]/],
  [["profile", ...monthly, "--lat", "north"], /“north” is not a latitude/],
  [["profile", ...monthly], /latitude is missing/],
  [["profile", ...monthly, "--lat", "48", "--shape", "bell"], /“bell”.*cprg/],
  [["profile", ...monthly, "--lat", "48", "--seed", "1.5"], /whole number.*\[--seed\]/],
  [["profile", "no-such-file.csv", "--lat", "48"], /no such file/],
  [["profile", "--lat", "48"], /a file.*--monthly/],
  [["profile", "--colour"], /unknown option/],
]) {
  test(`refused with status 2 and one message: ${message.source}`, () => {
    const { status, stdout, stderr } = suncurve(args);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
    assert.match(stderr, /^suncurve: .*\n(\(Did you mean.*\n)?$/);
  });
}

test("--help lists the models from their tables", () => {
  const { status, stdout } = suncurve(["profile", "--help"]);
  assert.equal(status, 0);
  assert.match(stdout.replace(/\s+/g, " "), /auto, cpr, cprg, liu-jordan, clear-sky/);
});

test("score says which flag to leave out, and which flags and columns it does not use", () => {
  const days = "date,ghi_kwh_m2,tmax\n2023-06-20,6,20\n2023-06-21,3,18\n";
  const said = (...flags) => suncurve(["score", "-", ...SITE_FLAGS, ...flags], days).stderr;
  assert.match(said("--cutoff", "60"), /\[leave out --cutoff\]/);
  assert.match(said("--monthly", "1 2 three"), /In the other source: .*\[leave out --monthly\]/);
  assert.match(said("--monthly", MONTHLY.join(" "), "--from-diffuse", "1 2"), /\[leave out --from-diffuse\]/);
  const unused = said("--from-unit", "kWh/m2/day");
  assert.match(unused, /Set but not used here: fromUnit\. \[--from-unit\]/);
  assert.match(unused, /In the data but not used here: tmax\./);
});
