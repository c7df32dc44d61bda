// `suncurve fetch`, against a local stand-in for NASA POWER.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { suncurve } from "../support/command.mjs";
import { DAYS, GHI, powerServer } from "../support/power.mjs";
import { rowsOf } from "../support/samples.mjs";

const MADRID = ["--lat", "40°25′N", "--lon", "-3.70381"];

/** It must not block, because the server runs in this process. */
const fetchFrom = (url, args) =>
  new Promise((resolve) => {
    const env = { ...process.env, SUNCURVE_POWER_URL: url };
    execFile(
      process.execPath,
      [join(root, "dist/cli.js"), "fetch", ...args],
      { env },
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
