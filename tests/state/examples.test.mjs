// The examples' values, and what links and embed code make of them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { page } from "../support/page-modules.mjs";
import { Session } from "./session.mjs";

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const numbers = (text) => text.split(" ").map(Number);
const attributesIn = ({ shown }) => Object.fromEntries(page.attributesOf(shown.state, shown).attributes);

test("Wien's values are Eq. 30 and 31 of Barbón et al. (2020), 1233 kWh/m² a year", () => {
  const beam = numbers(
    "386.86 679.12 1778.81 2634.88 3086.32 3033.07 3485.82 2841.15 1977.04 1192.83 391.91 320.29",
  );
  const diffuse = numbers(
    "615.95 872.92 1645.52 1981.22 2424.92 2555.19 2515.35 2081.21 1590.25 1130.67 658.61 535.24",
  );
  const asTyped = (means) => means.map((mean) => (mean / 1000).toFixed(2)).join(" ");
  const { values } = page.exampleWith("wien");
  assert.equal(values.data, asTyped(beam.map((mean, month) => mean + diffuse[month])));
  assert.equal(values.diffuse, asTyped(diffuse));
  assert.equal(
    Math.round(numbers(values.data).reduce((sum, mean, month) => sum + mean * DAYS[month], 0)),
    1233,
  );
});

/** Wien as it was first released. */
const RELEASED = {
  latitude: "48.25",
  longitude: "16.35",
  elevation: "203",
  utcOffset: "1",
  unit: "kWh/m2/day",
  data: "0.95 1.47 3.29 4.45 5.33 5.40 5.81 4.80 3.46 2.28 1.01 0.85",
  diffuse: "0.58 0.83 1.58 1.91 2.34 2.47 2.44 2.03 1.54 1.11 0.63 0.53",
};
const FILLED = Object.keys(RELEASED).join(".");

for (const origin of [
  { v: "1", from: `wien.${FILLED}` },
  { v: "2", example: "wien", "by.example": FILLED },
]) {
  const opened = async () =>
    new Session(await page.fromLink(String(new URLSearchParams({ ...origin, ...RELEASED })))).do();

  test(`a link of version ${origin.v} keeps an example's earlier values, in a new link and in embed code`, async () => {
    const session = await opened();
    for (const each of [session, await session.reopened(), session.embedded()]) {
      const { shown } = await each.do();
      assert.deepEqual([shown.used, shown.missing], [RELEASED, undefined]);
      assert.equal(page.presentExample(shown.state), undefined);
    }
    assert.equal(attributesIn(session).example, undefined);

    await session.do({ type: "example", id: "wien" });
    assert.equal(session.shown.used.data, page.exampleWith("wien").values.data);
    assert.deepEqual(attributesIn(session), { example: "wien" });
  });

  test(`earlier values from a link of version ${origin.v} can be edited, and typed over`, async () => {
    const session = await opened();
    for (const data of [RELEASED.data.replace("0.95", "0.9"), RELEASED.data.replace("0.95", "0.91")]) {
      const { shown } = await session.do({ data });
      assert.deepEqual([shown.used.data, shown.missing], [data, undefined]);
    }
    assert.equal((await session.do({ data: "2 2 3 4 5 5 5 5 4 3 1 1" })).shown.missing, "site");
  });
}

test("the measured days are the sums of the measured hours, which state no site of their own", async () => {
  const recordOf = async (id) => {
    const { job } = await (await new Session().do({ type: "example", id })).prepare();
    assert.equal(page.engine.read({ data: job.toRead.data }).site.latitude, null);
    return job.reading.record.columns;
  };
  const [hours, days] = [await recordOf("graz-hours"), await recordOf("graz-days")];
  assert.equal(hours.ghi.length, 24 * days.ghi.length);
  days.ghi.forEach((total, day) => {
    const sum = hours.ghi.slice(24 * day, 24 * day + 24).reduce((sum, hour) => sum + hour);
    // Each of up to 17 hours of daylight is rounded to 1 W/m².
    assert.ok(Number.isNaN(total) ? Number.isNaN(sum) : Math.abs(sum - total) < 9, `day ${day}`);
  });
});
