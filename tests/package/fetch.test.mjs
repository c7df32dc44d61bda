// `suncurve fetch`, against a local stand-in for NASA POWER.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { suncurve } from "../support/command.mjs";
import { DAYS, GHI, powerServer, TEMPERATURE } from "../support/power.mjs";
import { rowsOf } from "../support/samples.mjs";

const MADRID = ["--lat", "40°25′N", "--lon", "-3.70381"];

/** It must not block, because the server runs in this process. */
const fetchFrom = (url, args) =>
  new Promise((resolve) => {
    const env = { ...process.env, SUNCURVE_POWER_URL: url };
    execFile(
      process.execPath,
      [join(root, "dist/cli.js"), "fetch", ...args],
      { env, maxBuffer: Infinity },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

test("it sends only the position, and what it prints gives a profile with those totals", async (t) => {
  const { origin, requests } = await powerServer(t);
  const { status, stdout } = await fetchFrom(`${origin}/busy`, [...MADRID, "--url", `${origin}/works`]);
  assert.equal(status, 0);
  assert.deepEqual(
    requests.map(({ query }) => query),
    [
      {
        parameters: "ALLSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DIFF,T2M,T2M_RANGE,RH2M,WS10M",
        community: "RE",
        longitude: "-3.7038",
        latitude: "40.4167",
        format: "JSON",
      },
    ],
  );
  const months = rowsOf(suncurve(["profile", "-", "--totals", "month"], stdout).stdout);
  assert.equal(months.length, 12);
  for (const [month, { ghi_kwh_m2 }] of months.entries())
    assert.ok(Math.abs(ghi_kwh_m2 / (GHI[month] * DAYS[month]) - 1) < 0.001, `month ${month + 1}`);
});

test("twenty years of days give a typical year and a P90, at the town's own height", async (t) => {
  const { origin, requests } = await powerServer(t);
  const { stdout } = await fetchFrom(`${origin}/temporal/climatology/point`, [...MADRID, "--daily"]);
  const { start, end, ...rest } = requests[0].query;
  assert.deepEqual([end.slice(0, 4) - start.slice(0, 4), start.slice(4), end.slice(4)], [19, "0101", "1231"]);
  assert.deepEqual(Object.keys(rest).sort(), ["community", "format", "latitude", "longitude", "parameters"]);

  const summary = (...args) => JSON.parse(suncurve(["profile", "-", "--summary", ...args], stdout).stdout);
  const yearly = (months) => months.reduce((sum, mean, month) => sum + mean * DAYS[month], 0);
  // The stand-in's years are 0.95 to 1.05 of their mean, and its cell lies at 701.5 m.
  assert.ok(Math.abs(summary().years.columns[0].year.p90 / yearly(GHI) - 0.95) < 0.002);
  const { days, totals, degreeDays } = summary("--reference-year", "typical", "--elevation", "301.5");
  assert.equal(days, 365);
  assert.ok(Math.abs(totals.ghi_kwh_m2 / yearly(GHI) - 1) < 0.002);
  assert.ok(Math.abs(degreeDays.meanTemperature - yearly(TEMPERATURE) / 365 - 0.4 * 6.5) < 0.02);
});

test("each failure names its cause, and gives the address to save by hand", async (t) => {
  const { origin } = await powerServer(t);
  const causes = {
    refuses: /status 422: “The point is not valid.”/,
    busy: /too many requests/,
    firewall: /sent no radiation values/,
    silent: /no answer in 0.2 s/,
  };
  for (const [path, cause] of Object.entries(causes)) {
    const wait = path === "silent" ? ["--timeout", "0.2"] : [];
    const { status, stdout, stderr } = await fetchFrom(`${origin}/${path}`, [...MADRID, ...wait]);
    assert.deepEqual([status, stdout], [2, ""], path);
    assert.match(stderr, cause);
    assert.ok(stderr.includes(`${origin}/${path}?parameters=`), stderr);
  }
});

test("a position that is missing or off the globe is refused before anything is sent", async (t) => {
  const { origin, requests } = await powerServer(t);
  const refusalOf = async (...args) => (await fetchFrom(`${origin}/works`, args)).stderr;
  assert.match(await refusalOf("--lat", "95", "--lon", "0"), /from -90 to 90.*\[--lat\]/);
  assert.match(await refusalOf("--lat", "40"), /--lon/);
  assert.deepEqual(requests, []);
});
