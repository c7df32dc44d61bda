// Checking and correcting how a file was read, and saving the result in each format.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import {
  calculator,
  downloaded,
  drop,
  field,
  paste,
  press,
  profileAfter,
  unfolded,
} from "../support/browser.mjs";
import { sum } from "../support/samples.mjs";

const HEADER = "Latitude: 48.25\nLongitude: 16.35\n";
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const assertTotal = (profile, wattHours) => assert.ok(Math.abs(sum(profile.ghi) / wattHours - 1) < 1e-6);

test("a column and the order of the dates can be chosen for a table that was refused", async (t) => {
  const page = await calculator(t);
  const rows = lines(4, (day) => `0${day + 1}/01/2023;1,8;3,6`);
  await paste(page, `${HEADER}Tag;<img src=x onerror=alert(1)> MJ;Wiese MJ\n${rows}`);
  await page.getByText("The dates can be read in two ways").waitFor();
  await page.getByRole("button", { name: /^Date order: day/i }).click();
  await page.getByText("No heading says which column").waitFor();
  const firstRows = page.getByRole("group", { name: "The first rows" });
  await firstRows.getByRole("cell", { name: "02/01/2023" }).waitFor();
  assert.equal(await page.locator("sun-curve img").count(), 0);

  const profile = await profileAfter(page, () => field(page, "Read “Wiese MJ” as").selectOption("ghi"));
  await firstRows.waitFor({ state: "hidden" });
  await page.getByText("How it was read").click();
  assert.equal(profile.start, "2023-01-01T00:00+01:00");
  assertTotal(profile, 4 * 1000);

  const select = page.getByRole("combobox", { name: /onerror/ });
  assertTotal(await profileAfter(page, () => select.selectOption("ghi")), 4 * 500);
  assert.equal(await field(page, "Read “Wiese MJ” as").inputValue(), "");
  assertTotal(
    await profileAfter(page, async () => (await unfolded(page, "Unit")).selectOption("kWh/m2/day")),
    4 * 1800,
  );
});

test("the time convention is shown, and can be corrected and undone", async (t) => {
  const page = await calculator(t);
  const rows = lines(6, (hour) => `2023-06-21 ${10 + hour}:00,400`);
  await profileAfter(page, () => paste(page, `${HEADER}time,ghi\n${rows}`));
  await page.getByText("How it was read").click();
  const stamp = field(page, "Each time is the");
  assert.equal(await stamp.locator("option").first().textContent(), "Detected: Start of the interval");
  assert.equal((await profileAfter(page, () => stamp.selectOption("end"))).start, "2023-06-21T09:00+01:00");
  const undo = page.getByRole("button", { name: "Undo corrections" });
  assert.equal((await profileAfter(page, () => undo.click())).start, "2023-06-21T10:00+01:00");
});

test("a big file is read in the worker, with progress", async (t) => {
  const page = await calculator(t);
  await page.locator("progress").evaluate((bar) => {
    window.shares = [];
    new MutationObserver(() => shares.push(bar.value)).observe(bar, { attributes: true });
  });
  const time = (hour) => new Date(Date.UTC(2001, 0, 1, hour)).toISOString();
  const rows = lines(10 * 8760, (hour) => `${time(hour)},${hour % 24 === 11 ? 300 : 0}`);
  await drop(page, "decade.csv", `${HEADER}time,ghi\n${rows}`);
  await page.getByText("87600 hours, 1 January 2001").waitFor();
  assert.equal(page.workers().length, 1);
  assert.ok((await page.evaluate(() => shares)).some((share) => share > 0 && share < 1));
});

test("every format is saved from the menu, which says what a file lacks", async (t) => {
  const page = await calculator(t);
  await page.getByText("Export", { exact: true }).click();
  const starts = {
    "CSV with decimal commas": "time;ghi;dhi;dni\n",
    JSON: '{\n  "version": 1,',
    "Month-by-hour table": "quantity,month,00:00,",
    "SAM CSV": "Source,Location ID,",
    "HOMER, 8760 values": "0\n0\n",
    "EnergyPlus EPW": "LOCATION,",
  };
  let text = "";
  for (const [name, start] of Object.entries(starts)) {
    const needsTemperature = /SAM|EPW/.test(name);
    if (needsTemperature) await press(page, name);
    text = String(await downloaded(page, needsTemperature ? "Save without" : name));
    assert.ok(text.startsWith(start), name);
  }
  await page
    .locator(".downloads")
    .getByText(/no air temperature/)
    .waitFor();

  const choose = async (content) => {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Into your own EPW…" }).click();
    await (await chooser).setFiles({
      name: "own.epw",
      mimeType: "text/plain",
      buffer: Buffer.from(content, "latin1"),
    });
  };
  await choose("date,ghi");
  await page.getByText("The file was not saved. The template does not begin").waitFor();
  const saved = page.waitForEvent("download");
  await choose(text.replace("Site", "Zürich").replaceAll(",?,99.9,", ",?,12.5,"));
  const merged = await readFile(await (await saved).path(), "utf8");
  assert.ok(merged.startsWith("LOCATION,Zürich,"));
  assert.equal(merged.match(/,\?,12\.5,/g).length, 8760);
});
