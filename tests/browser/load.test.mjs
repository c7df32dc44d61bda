// A load and a battery in the page. Expected values are the command's own, on the same inputs.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  calculator,
  copied,
  downloaded,
  drop,
  field,
  hostPage,
  paste,
  pixels,
  press,
  profileAfter,
  profiled,
  settled,
  typeSite,
  unfolded,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { scratch } from "../support/folders.mjs";
import { MONTHLY } from "../support/samples.mjs";

const FLAGS = [
  "profile",
  "--monthly",
  MONTHLY.join(" "),
  "--lat",
  "47",
  "--lon",
  "15",
  "--tilt",
  "35",
  "--pv",
  "5",
];
const balanceOf = (...flags) => JSON.parse(suncurve([...FLAGS, ...flags, "--summary"]).stdout).balance;
const tile = (page, label) => page.locator(".tile", { hasText: label }).locator("b").textContent();

async function withRoof(t, options) {
  const page = await calculator(t, options);
  await typeSite(page, 47, 15);
  await paste(page, MONTHLY.join(" "));
  await field(page, "Tilt (°)").fill("35");
  await field(page, "Size (kWp)").fill("5");
  await settled(page);
  return page;
}

test("two fields give the balance, and the tile, the table, the chart and the file agree with the command", async (t) => {
  const page = await withRoof(t);
  assert.match(await page.getByRole("img").first().getAttribute("aria-label"), /^Power on 21 June/);
  await field(page, "Battery (kWh)").fill("5");
  await page.getByRole("alert").filter({ hasText: "A battery needs a load" }).waitFor();
  await profileAfter(page, () => field(page, "Load (kWh/year)").fill("4000"));

  const flags = ["--load", "4000", "--battery", "5"];
  const { selfSufficiency, smallestBatteryKwh, importKwh } = balanceOf(...flags);
  assert.equal(await tile(page, "Self-sufficiency"), selfSufficiency.toFixed(1));
  assert.equal(
    await page.getByRole("row", { name: "Bought (kWh)" }).getByRole("cell").textContent(),
    importKwh.toFixed(0),
  );
  const sizing = page.locator("[data-chart=sizing]");
  await sizing.getByText(`a battery of ${smallestBatteryKwh} kWh covers 80 %`).waitFor();
  await press(sizing, "Table");
  const own = await sizing
    .getByRole("row", { name: /^Battery of 5 kWh/ })
    .getByRole("cell")
    .allTextContents();
  assert.equal(own[2], selfSufficiency.toFixed(1));
  assert.equal(own[0], balanceOf(...flags, "--pv", "10").selfSufficiency.toFixed(1));
  assert.equal(String(await downloaded(page, "Download CSV")), suncurve([...FLAGS, ...flags]).stdout);

  await field(page, "Date").fill("2023-12-29");
  await pixels(page, /^The week from 29 December/);
  await pixels(page, /^The battery from 29 December/);
});

test("off the grid it offers a bad year, which takes the place of the days of storage", async (t) => {
  const page = await withRoof(t);
  await field(page, "Load (kWh/year)").fill("1500");
  await field(page, "Battery (kWh)").fill("8");
  await (await unfolded(page, "Off the grid")).check();
  const { balance } = await profileAfter(page, () => press(page, "Years: 20"));
  assert.equal(await tile(page, "Unmet load"), (100 - balance.selfSufficiency).toFixed(1));
  const days = await page
    .getByRole("row", { name: "Days on which it runs empty" })
    .getByRole("cell")
    .allTextContents();
  assert.equal(Number(days[2]), Math.round(balance.years.emptyDays.worst));
  assert.equal(await page.getByText("Days of storage").count(), 0);
});

test("a meter's file is asked about, and travels in a link and in embed code", async (t) => {
  const rows = Array.from(
    { length: 96 },
    (_, row) =>
      `${new Date(Date.UTC(2023, 0, 1, 0, 15 * row)).toISOString().slice(0, 16)},${0.1 + (row % 7) / 50}`,
  );
  const [text, file] = [`time,value\n${rows.join("\n")}`, join(scratch(t), "meter.csv")];
  writeFileSync(file, text);
  const expected = balanceOf("--load", file, "--load-unit", "kWh").selfSufficiency;

  const page = await withRoof(t);
  await drop(page, "meter.csv", text, "Load (kWh/year)");
  const answer = () => page.getByRole("button", { name: /kWh in each row/ }).click();
  assert.equal((await profileAfter(page, answer)).balance.selfSufficiency, expected);
  const embedded = await hostPage(t, (await copied(page, "Copy embed code")).split("\n")[1]);
  await page.reload();
  for (const each of [page, embedded]) {
    await profiled(each);
    assert.equal(await each.evaluate(() => profiles.at(-1).balance.selfSufficiency), expected);
  }
  assert.equal((await profileAfter(page, () => press(page, "Remove the meter's file"))).balance, undefined);
});

test("on paper, even from a phone, the inputs are a table above every chart and note", async (t) => {
  const page = await withRoof(t, { viewport: { width: 390, height: 844 } });
  await profileAfter(page, () => field(page, "Load (kWh/year)").fill("4000"));
  await page.emulateMedia({ media: "print" });
  const inputs = page.getByRole("group", { name: "Inputs" });
  await inputs.getByRole("table").waitFor();
  assert.deepEqual(await inputs.getByRole("rowheader").allTextContents(), [
    "Data",
    "Latitude",
    "Longitude",
    "Tilt (°)",
    "Size (kWp)",
    "Load (kWh/year)",
  ]);
  await pixels(page, /^Sizes of array and battery/);
  await page.getByText("weather is drawn, with seed 1").waitFor();
  assert.equal(await page.locator("sun-curve :is(input, select, .button):visible").count(), 0);
});
