// The JavaScript API, as built.

import assert from "node:assert/strict";
import { test } from "node:test";
import { compare, fit, init, profile, read, score, write } from "suncurve";
import { MONTHLY, PVGIS, rowsOf, SITE, sum } from "../support/samples.mjs";

const request = { site: SITE, unit: "kWh/m2/day", monthly: { ghi: MONTHLY } };

test("a verb says so if init is missing or fails, and init can be called again", async () => {
  assert.throws(() => profile(request), { code: "not-loaded", message: /init/ });
  await assert.rejects(init("no-such.wasm"), { code: "not-loaded", message: /no-such\.wasm/ });
  await Promise.all([init(), init()]);
  await init();
  assert.equal(profile(request).ghi.length, 8760);
});

test("monthly means become typed arrays with their totals", async () => {
  await init();
  const { start, stepMinutes, ghi, dhi, dni } = profile({ ...request, shape: undefined });
  assert.deepEqual([start, stepMinutes], ["2023-01-01T00:00+01:00", 60]);
  assert.ok([ghi, dhi, dni].every((column) => column instanceof Float64Array));
  assert.ok(Math.abs(sum(ghi.subarray(0, 744)) - 31_000) < 1e-6);
  assert.equal(fit({ ...request, fit: "cosine" }).beam.coefficients.length, 13);
});

test("null and NaN are gaps in daily totals, and stay gaps when written", async () => {
  await init();
  const days = (ghi) => profile({ site: SITE, unit: "Wh/m2/day", daily: { start: "1995-06-01", ghi } });
  const result = days([5000, null, 3000]);
  assert.deepEqual(result, days(new Float64Array([5000, Number.NaN, 3000])));
  const rows = rowsOf(write({ profile: result }).text);
  assert.deepEqual([rows.length, rows[36].time, rows[36].ghi], [72, "1995-06-02T12:00+01:00", ""]);
});

test("a file, its record and a profile each serve as input", async () => {
  await init();
  const { site, record } = read({ data: new TextEncoder().encode(PVGIS) });
  const hours = profile({ site, record, seed: 1 });
  assert.deepEqual(hours.ghi, profile({ data: PVGIS, seed: 1 }).ghi);
  assert.equal(score({ site, hourly: hours }).days, 365);
});

test("the metrics are public on their own", async () => {
  await init();
  const { rmse, mbe, count } = compare([1, 5, 7], [4, 1, null]);
  assert.deepEqual([rmse, mbe, count], [Math.sqrt(12.5), 0.5, 2]);
});

test("refusals are Errors with a stable code", async () => {
  await init();
  for (const [change, code, message] of [
    [{ site: { latitude: 95 } }, "invalid-site", /95/],
    [{ site: undefined }, "invalid-site", /latitude/],
    [{ unit: undefined }, "invalid-option", /unit/],
    [{ unit: "lux" }, "invalid-option", /lux/],
    [{ step: "ten" }, "invalid-option", /ten/],
    [{ monthly: { ghi: MONTHLY.map(String) } }, "invalid-data", /numbers/],
    [{ monthly: { ghi: MONTHLY.map((mean) => 30 * mean) } }, "implausible", /month/],
    [{ monthly: undefined, daily: { start: "2023-02-30", ghi: [1] } }, "invalid-option", /2023-02-30/],
    [{ daily: { start: "2023-02-01", ghi: [1] } }, "invalid-option", /exactly one/],
  ]) {
    assert.throws(
      () => profile({ ...request, ...change }),
      (error) => error instanceof Error && error.code === code && message.test(error.message),
    );
  }
});

test("the widget can be imported where there is no window", async () => {
  await import("suncurve/widget");
  await import("suncurve/dist/suncurve.js");
  assert.equal(globalThis.customElements, undefined);
});
