// How the command's output reaches a file or a pipe, and what happens if it cannot.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, linkSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { init, profile, write } from "suncurve";
import { root } from "../../scripts/shell.mjs";
import { suncurve } from "../support/command.mjs";
import { scratch } from "../support/folders.mjs";
import { MONTHLY, SITE, SITE_FLAGS } from "../support/samples.mjs";

const YEAR = ["profile", "--monthly", MONTHLY.join(" "), "--unit", "kWh/m2/day", ...SITE_FLAGS];

/** Runs a line of bash in `cwd`, in which `"$@"` is the command with `args`. */
const shell = (line, args, cwd) =>
  spawnSync(
    "bash",
    ["-o", "pipefail", "-c", line, "bash", process.execPath, join(root, "dist/cli.js"), ...args],
    {
      cwd,
      encoding: "utf8",
    },
  );

test("a file that takes only a part of the output is a failure", (t) => {
  const { status, stderr } = shell('ulimit -f 8; "$@" > year.csv', YEAR, scratch(t, {}));
  assert.equal(status, 1);
  assert.match(stderr, /suncurve: The output is incomplete: the file has reached its size limit\.\n$/);
});

test("a full disk gets one plain message", { skip: !existsSync("/dev/full") }, () => {
  for (const args of [YEAR, ["--help"]]) {
    const { status, stderr } = shell('"$@" > /dev/full', args);
    assert.deepEqual(
      [status, stderr.replace(/^note: .*\n/gm, "")],
      [1, "suncurve: The output is incomplete: the disk is full.\n"],
    );
  }
});

test("a reader that has seen enough is no failure", () => {
  const { status, stdout } = shell('"$@" | head -1', [...YEAR, "--step", "5"]);
  assert.deepEqual([status, stdout], [0, "time,ghi,dhi,dni\n"]);
});

test("a file in many pieces, and the summary, are what write gives in JavaScript", async () => {
  await init();
  const monthlyTemp = [0, 2, 6, 11, 16, 19, 21, 20, 16, 10, 5, 1];
  const options = { years: 5, seed: 1, tilt: 30, pv: 5, monthlyTemp };
  const site = { ...SITE, elevation: undefined };
  const years = profile({ site, data: MONTHLY.join(" "), unit: "kWh/m2/day", ...options });
  const flags = [
    ...YEAR,
    ..."--years 5 --seed 1 --tilt 30 --pv 5 --monthly-temp".split(" "),
    monthlyTemp.join(" "),
  ];
  for (const format of ["csv", "json", "epw"])
    assert.ok(
      suncurve([...flags, "--format", format]).stdout === write({ profile: years, format }).text,
      format,
    );

  const { text } = write({ profile: years, summary: true });
  assert.equal(suncurve([...flags, "--summary"]).stdout, text);
  const summary = JSON.parse(text);
  assert.deepEqual(
    [summary.pvYield, summary.years, summary.degreeDays],
    [years.pvYield, years.years, years.degreeDays],
  );
  assert.ok(Math.abs(summary.totals.pv_kwh / years.pvYield.kwh - 1) < 1e-9 && !("ghi" in summary));
});

test("--save refuses its own input, under any name", (t) => {
  const rows = Array.from({ length: 60 }, (_, day) => {
    const hours = (day * 7) % 13;
    return `${new Date(Date.UTC(2023, 4, 20 + day)).toISOString().slice(0, 10)},${2.5 + 0.4 * hours},${hours}\n`;
  });
  const station = `date,ghi_kwh_m2,sunshine_h\n${rows.join("")}`;
  const folder = scratch(t, { "station.csv": station });
  linkSync(join(folder, "station.csv"), join(folder, "link.csv"));
  const run = (rest) =>
    shell(`"$@" ${rest}`, ["calibrate", "--lat", "48", "--only", "angstrom-prescott"], folder);
  for (const rest of [
    "station.csv --save ./station.csv",
    "station.csv --save link.csv",
    "- --save station.csv < station.csv",
  ]) {
    const { status, stderr } = run(rest);
    assert.deepEqual([status, readFileSync(join(folder, "station.csv"), "utf8")], [2, station]);
    assert.match(stderr, /is the data that is being read/);
  }
  assert.equal(run("station.csv --save model.json").status, 0);
});

test("remedies and unused options are worded as flags", () => {
  const { stderr } = suncurve([...YEAR, "--tilt", "30", "--tracker", "single-axis"]);
  assert.match(stderr, /\[leave out --tilt or leave out --tracker\]\n$/);
  assert.match(
    suncurve([...YEAR, "--clear-sky", "solis"]).stderr,
    /not used here: clearSky\. \[--clear-sky\]/,
  );
});
