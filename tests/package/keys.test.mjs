// Keys that a verb does not take are named, and never refused.

import assert from "node:assert/strict";
import { test } from "node:test";
import { calibrate, estimate, fit, init, profile, read, score, scoreStations, totals, write } from "suncurve";
import { MONTHLY, SITE as site } from "../support/samples.mjs";

await init();

const months = { site, unit: "kWh/m2/day", monthly: { ghi: MONTHLY } };
const sunshine = Array.from({ length: 90 }, (_, day) => (day * 7) % 13);
const ghi = sunshine.map((hours) => 2.5 + 0.4 * hours);
const days = { site, unit: "kWh/m2/day", daily: { start: "2023-05-01", ghi, sunshine_h: sunshine } };
const dates = ghi.map((_, day) => new Date(Date.UTC(2023, 4, 1 + day)).toISOString().slice(0, 10));
const table = ["A", "B"].flatMap((name) => dates.map((date, day) => `${name},${date},${ghi[day]}`));
const stations = { site, data: ["station,date,ghi_kwh_m2", ...table].join("\n") };
const year = profile(months);

const ofKeys = ({ messages = [] }) =>
  messages
    .filter(({ code }) => ["unknown-key", "unused-options"].includes(code))
    .map(({ parameters }) => parameters);

for (const [verb, request, key, nearest] of [
  [read, { data: MONTHLY.join(" "), site }, "date_order", "dateOrder"],
  [fit, months, "clearsky", "clearSky"],
  [profile, months, "loses", "losses"],
  [profile, months, "lat", "site.latitude"],
  [totals, { profile: year }, "bye", "by"],
  [score, days, "cutOff", "cutoff"],
  [scoreStations, stations, "cutof", "cutoff"],
  [calibrate, { ...days, only: "angstrom-prescott", onProgress() {} }, "rank", "rankBy"],
  [estimate, { ...days, model: "fao" }, "keepMesured", "keepMeasured"],
  [write, { profile: year }, "fromat", "format"],
]) {
  test(`${verb.name} warns that ${key} is not ${nearest}`, () => {
    assert.deepEqual(ofKeys(verb(request)), []);
    const result = verb({ ...request, [key]: 30 });
    assert.deepEqual(ofKeys(result), [{ key, nearest }]);
    assert.match(result.notes[0], /^Warning: /);
  });
}

test("so are the keys of a site, of columns and of a plane", () => {
  const slips = { site: { ...site, elevaton: 5 }, monthly: { ghi: MONTHLY, dhii: MONTHLY } };
  const result = profile({ ...months, ...slips, planes: [{ tilt: 30, azimuth: 90, kWp: 3 }] });
  assert.deepEqual(
    ofKeys(result).map(({ nearest }) => nearest),
    ["site.elevation", "monthly.dhi", "planes[0].kwp"],
  );
});

test("an option of another verb, or of reading a file, is noted as unused", () => {
  assert.deepEqual(ofKeys(fit({ ...months, tilt: 30, dateOrder: "dmy" })), [
    { options: ["tilt", "dateOrder"] },
  ]);
  const { record } = read({ site, data: MONTHLY.join(" ") });
  assert.deepEqual(ofKeys(profile({ site, record, unit: "MJ/m2/day" })), [{ options: ["unit"] }]);
  assert.deepEqual(ofKeys(write({ profile: year, seed: 1 })), [{ options: ["seed"] }]);
});

test("a result that is spread into a request stays quiet, and a slip beside it does not", () => {
  const estimated = estimate(days);
  const calibration = calibrate({ ...days, only: "angstrom-prescott" });
  const reading = read({ ...stations, station: "A" });
  for (const result of [
    profile({ ...estimated }),
    fit({ ...reading }),
    score({ ...reading }),
    estimate({ ...calibration, ...days }),
    score({ site, hourly: year }),
  ])
    assert.deepEqual(ofKeys(result), []);
  assert.deepEqual(ofKeys(profile({ ...estimated, sead: 1 })), [{ key: "sead", nearest: "seed" }]);
});
