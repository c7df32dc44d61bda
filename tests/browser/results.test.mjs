// What the Profile view shows beyond one day: months, the yield, bad years and temperature.

import assert from "node:assert/strict";
import { test } from "node:test";
import { calculator, drop, field, pixels, profileAfter } from "../support/browser.mjs";
import { DATA } from "../support/choices.mjs";
import { sum } from "../support/samples.mjs";

const setAttributes = (page, attributes) =>
  profileAfter(page, () =>
    page.evaluate((attributes) => {
      for (const [name, value] of Object.entries(attributes))
        document.querySelector("sun-curve").setAttribute(name, value);
    }, attributes),
  );

const cardOf = (page, title) => page.locator(".card", { has: page.getByRole("heading", { name: title }) });

test("the bars are the months' totals, and a click on one shows a day of that month", async (t) => {
  const page = await calculator(t);
  const card = cardOf(page, "Monthly totals");
  await pixels(page, /Daily totals/);
  await card.getByRole("button", { name: "Table" }).click();
  // The example's February has 28 days of 1.55 kWh/m².
  assert.equal(await card.getByRole("row", { name: /Feb/ }).getByRole("cell").innerText(), "43.4");

  const plot = card.getByRole("application");
  const { width, height } = await plot.boundingBox();
  await plot.click({ position: { x: width - 25, y: height / 2 } });
  await pixels(page, /15 December/);
});

test("a size gives the yield, its hours, its months and where the energy goes", async (t) => {
  const page = await calculator(t);
  const { pvW } = await setAttributes(page, { tilt: "35", pv: "5" });
  const kwh = (sum(pvW) / 1000).toFixed(0);
  assert.match(
    await page.locator(".tile", { hasText: "Electricity" }).innerText(),
    new RegExp(`${kwh} kWh/year`),
  );
  assert.equal(await cardOf(page, "Where the energy goes").getByRole("cell").last().innerText(), kwh);
  for (const chart of [/Power on 21 June/, /Monthly yield/]) await pixels(page, chart);
});

test("many years give a P90 below their P50, and a mean day takes them away again", async (t) => {
  const page = await calculator(t);
  const { ghi, years } = await profileAfter(page, () => field(page, "Number of years").selectOption("10"));
  assert.equal(ghi.length, 24 * 3653);
  const { p50, p90 } = years.columns[0].year;
  const card = cardOf(page, "Ordinary and bad years");
  const cells = await card.getByRole("row", { name: /^Year/ }).getByRole("cell").allInnerTexts();
  assert.deepEqual(cells.slice(0, 2), [p50.toFixed(0), p90.toFixed(0)]);
  assert.ok(p90 < p50);

  await profileAfter(page, () => page.getByRole("button", { name: "Mean day" }).click());
  assert.ok(await card.isHidden());
});

test("temperatures are drawn with their degree-days", async (t) => {
  const page = await calculator(t);
  // Every day is far below the base of 18 °C, so the year has 365 × 18 heating degree-days.
  await setAttributes(page, { "monthly-temp": Array(12).fill(0).join(" ") });
  await pixels(page, /Air temperature/);
  await page.getByText("A year has 6570 heating degree-days and 0 cooling degree-days").waitFor();
});

test("what moves a headline figure is said beside it", async (t) => {
  const page = await calculator(t);
  await setAttributes(page, { fit: "cosine", tilt: "35", pv: "5" });
  const beside = await page.locator(".tiles + .caveats").innerText();
  for (const words of [/cosine series does not keep/, /No air temperature is known/, /assumed to take 14 %/])
    assert.match(beside, words);
});

test("years that do not suit new data are set aside with a note", async (t) => {
  const page = await calculator(t);
  await field(page, "Number of years").selectOption("10");
  assert.equal((await profileAfter(page, () => drop(page, "hours.csv", DATA.hours))).ghi.length, 72);
  await page.getByText("“Years” is set aside").waitFor();
});
