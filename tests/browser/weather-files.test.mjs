// What the page asks before it saves a simulator's file, and the real years that it fetches for one.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  buttonNamed,
  calculator,
  choosePlace,
  downloaded,
  field,
  paste,
  press,
  profileAfter,
  unfolded,
} from "../support/browser.mjs";
import { GHI, powerServer, TEMPERATURE } from "../support/power.mjs";
import { sum } from "../support/samples.mjs";

const openExports = (page) => page.getByText("Export", { exact: true }).click();

async function fillMonths(page, quantity, values) {
  const cells = page.getByRole("dialog").getByLabel(`${quantity} in`);
  for (const [month, value] of values.entries()) await cells.nth(month).fill(String(value));
}

test("a town's twenty years give a typical EPW that has its name", async (t) => {
  const { origin } = await powerServer(t);
  const page = await calculator(t);
  await page
    .locator("sun-curve")
    .evaluate((node, url) => node.setAttribute("power-url", url), `${origin}/works`);
  await choosePlace(page, "Madrid");
  assert.equal(await buttonNamed(page, "Fetch 20 years from NASA POWER").count(), 0);
  await profileAfter(page, () => press(page, "Fetch data from NASA POWER"));
  await page
    .getByText(/they are raised by 0.2 K/)
    .first()
    .waitFor({ state: "attached" });
  await press(page, "Fetch 20 years from NASA POWER");
  await page.getByText("Ordinary and bad years").first().waitFor();

  await openExports(page);
  await press(page, "EnergyPlus EPW");
  assert.equal(await field(page, "Year to save").locator("option").count(), 22);
  let epw;
  const { ghi } = await profileAfter(page, async () => {
    epw = String(await downloaded(page, "Save this year"))
      .trimEnd()
      .split("\n");
  });
  assert.deepEqual([epw.length, ghi.length], [8 + 8760, 8760]);
  assert.match(epw[0], /^LOCATION,Madrid,-,Spain,/);
  assert.match(epw[5], /This typical year is made of January.*design conditions are from 20 years/);
  assert.equal(await field(page, "Years to show and export").inputValue(), "typical");
});

test("an EPW asks for temperatures and then for humidities, and the page keeps both", async (t) => {
  const page = await calculator(t);
  await choosePlace(page, "Madrid");
  await profileAfter(page, () => paste(page, GHI.join(" ")));
  await openExports(page);
  await press(page, "EnergyPlus EPW");
  await fillMonths(page, "Mean temperature", TEMPERATURE);
  await press(page, "Save with temperatures");
  await page.getByText("This file needs humidities").waitFor();
  await fillMonths(page, "Mean humidity", Array(12).fill(0.6));
  await press(page, "Save with humidities");
  await page
    .getByRole("dialog")
    .getByText(/Give them in percent/)
    .waitFor();

  await fillMonths(page, "Mean humidity", Array(12).fill(60));
  const rows = String(await downloaded(page, "Save with humidities"))
    .trimEnd()
    .split("\n")
    .slice(8);
  assert.ok(Math.abs(sum(rows.map((row) => Number(row.split(",")[8]))) / 8760 - 60) < 0.1);
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  assert.equal(await (await unfolded(page, "Humidity in July")).inputValue(), "60");
  assert.equal(await field(page, "Temperature in July").inputValue(), "26");
});

test("design days of mean days are refused with a way on, and what was typed for them is kept", async (t) => {
  const page = await calculator(t);
  await openExports(page);
  await press(page, "EnergyPlus design days");
  await fillMonths(page, "Mean temperature", TEMPERATURE);
  await press(page, "Save with temperatures");
  await page.getByText("This file needs humidities").waitFor();
  await profileAfter(page, () => press(page, "Save without"));
  await profileAfter(page, () => press(page, "Seed: 1"));
  if (!(await buttonNamed(page, "EnergyPlus design days").isVisible())) await openExports(page);
  await press(page, "EnergyPlus design days");
  assert.match(String(await downloaded(page, "Save without")), /Ann Htg 99.6% Condns DB/);
});
