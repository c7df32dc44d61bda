// Time zones and totals, as built: the zone at a site comes from a map, and its rules from the platform.

import assert from "node:assert/strict";
import { test } from "node:test";
import { init, profile, totals, write } from "suncurve";
import { suncurve } from "../support/command.mjs";
import { MONTHLY } from "../support/samples.mjs";

await init();
const at = (latitude, longitude, options) =>
  profile({ site: { latitude, longitude }, unit: "kWh/m2/day", monthly: { ghi: MONTHLY }, ...options });

test("auto finds the legal zone, and a note names it where the default differs", () => {
  assert.equal(at(40.4, -3.7, { timeZone: "auto" }).start, "2023-01-01T00:00+01:00");
  assert.equal(at(18.5, 73.9, { timeZone: "auto" }).start, "2023-01-01T00:00+05:30");
  assert.equal(at(47.6, -52.7, { timeZone: "America/St_Johns" }).start, "2023-01-01T00:00-03:30");
  assert.throws(() => at(40.4, -3.7, { timeZone: "Europe/Atlantis" }), { option: "timeZone" });

  const legal = ({ messages }) => messages.find(({ code }) => code === "legal-zone");
  assert.deepEqual(legal(at(40.4, -3.7)).parameters, { zone: "Europe/Madrid", offset: "+01:00" });
  assert.equal(legal(at(48.25, 16.35)), undefined);
});

test("summer time reaches a file that is written later", () => {
  const { text } = write({ profile: at(40.4, -3.7, { timeZone: "auto", summerTime: true }) });
  assert.match(text, /2023-03-26T01:00\+01:00.*\n2023-03-26T03:00\+02:00/);
});

test("the command finds the zone of a site that only the file states", () => {
  const file = "Latitude: 40.4\nLongitude: -3.7\ndate,GHI (kWh/m2)\n2023-06-21,6.5\n";
  assert.match(suncurve(["profile", "-", "--time-zone", "auto"], file).stdout, /\n2023-06-21T00:00\+01:00,/);
});

test("totals give back each month", () => {
  const { dates, ghi } = totals({ profile: at(48.25, 16.35), by: "month" });
  assert.equal(dates[1], "2023-02-01");
  assert.ok(Math.abs(ghi[1] - 28 * MONTHLY[1]) < 1e-9);
});
