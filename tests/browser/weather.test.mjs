// The From weather view and the Accuracy view's second input, in Chromium.
// Expected values are the records' own laws.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import {
  calculator,
  downloaded,
  drop,
  field,
  open,
  pixels,
  profileAfter,
  settled,
  unfolded,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { MONTHLY, rowsOf, SITE, SITE_FLAGS, sum } from "../support/samples.mjs";
import {
  dailyWeather,
  hourlyStations,
  hourlyWeather,
  relativeError,
  withoutRadiation,
} from "../support/weather.mjs";

const buttonOf = (page, name) => page.getByRole("button", { name, exact: true });
const leaderboard = (page) => page.getByRole("group", { name: "Leaderboard" });
const note = (page, text) => page.getByRole("listitem").filter({ hasText: text }).waitFor();

/** Reloads once the address has caught up with the page. */
async function reload(page, address) {
  await page.waitForURL(address);
  await page.reload();
}

/** The calculator at the records' site, on the From weather tab. */
async function weatherPage(t, options) {
  const page = await calculator(t, options);
  await field(page, "Latitude").fill(String(SITE.latitude));
  await field(page, "Longitude").fill(String(SITE.longitude));
  await page.getByRole("tab", { name: "From weather" }).click();
  await page.getByRole("heading", { name: "No radiation at your station?" }).waitFor();
  return page;
}

test("a dropped daily record is calibrated, and one click makes hours of the days with no radiation", async (t) => {
  const [page, { text, truth }] = [await weatherPage(t), dailyWeather()];
  await drop(page, "station.csv", text);
  await note(page, "Estimated 500 days");
  await leaderboard(page).getByRole("button", { pressed: true }).waitFor();
  for (const chart of [/a and b through the year/, /Tested against measurements/]) await pixels(page, chart);
  await page.getByRole("group", { name: "Inputs added in turn" }).getByText("Use").first().waitFor();

  const { ghi, temp } = await profileAfter(page, () => buttonOf(page, "Send to Profile").click());
  assert.equal(temp.length, ghi.length, "the station's temperatures come along");
  assert.equal(await page.getByRole("tab", { selected: true }).textContent(), "Profile");
  assert.equal(ghi.length, 500 * 24);
  const days = truth.map((_, day) => sum(ghi.slice(24 * day, 24 * day + 24)) / 1000);
  assert.ok(relativeError(days.slice(400), truth.slice(400)) < 0.02);

  await reload(page, /view=profile/);
  await buttonOf(page, "Back to the weather record").click();
  await note(page, "Estimated 500 days");
  assert.equal(await field(page, "Data").inputValue(), text);
});

test("a dropped hourly record with three-hourly cloud becomes a profile with beam and diffuse", async (t) => {
  const [page, { text, truth }] = [await weatherPage(t), hourlyWeather()];
  await drop(page, "station.csv", text);
  await note(page, "Filled cloud_tenths");
  const all = await leaderboard(page).textContent();
  await buttonOf(page, "Cloudy").click();
  assert.notEqual(await leaderboard(page).textContent(), all);
  await pixels(page, /^Loss in the air, cloudy hours.* n = \d+, RMSE = /);
  await page.getByRole("group", { name: "Factors" }).getByText("Spearman").waitFor();

  await profileAfter(page, () => buttonOf(page, "Send to Profile").click());
  const rows = rowsOf(await downloaded(page, "Download CSV"));
  assert.equal(rows[12].time, "2021-01-01T12:00+01:00");
  assert.ok(
    relativeError(
      rows.map(({ ghi }) => Number(ghi)),
      truth,
    ) < 0.03,
  );
  assert.ok(
    rows.some(({ dni }) => Number(dni) > 100) && rows.every(({ ghi, dhi }) => Number(dhi) <= Number(ghi)),
  );
});

test("a chosen model is saved, and serves a record with no radiation now and after a reload", async (t) => {
  const [page, { text, truth }] = [await weatherPage(t), dailyWeather()];
  await drop(page, "station.csv", text);
  await note(page, "Estimated 500 days");
  await page.getByLabel("Every model").check();
  await leaderboard(page)
    .getByRole("button", { name: / cubic$/ })
    .click();
  await note(page, "with “cubic”");
  const model = await downloaded(page, "Save model");
  const first = await downloaded(page, "Download estimate");

  await drop(page, "other.csv", withoutRadiation(text));
  await leaderboard(page).waitFor({ state: "hidden" });
  await buttonOf(page, "Save model").waitFor({ state: "hidden" });
  assert.deepEqual(await downloaded(page, "Download estimate"), first);
  await reload(page, /model=earlier/);
  assert.deepEqual(await downloaded(page, "Download estimate"), first);

  const fresh = await weatherPage(t);
  await drop(fresh, "other.csv", withoutRadiation(text));
  await note(fresh, "with “fao”, with constants that were not fitted here");
  const published = rowsOf(await downloaded(fresh, "Download estimate")).map(({ ghi_kwh_m2 }) =>
    Number(ghi_kwh_m2),
  );
  assert.ok(Math.abs((0.9 * sum(published)) / sum(truth) - 1) < 0.005);
  const pick = (buffer) =>
    fresh.locator(".model-file").setInputFiles({ name: "model.json", mimeType: "application/json", buffer });
  await pick(model);
  await note(fresh, "with “cubic”");
  assert.deepEqual(await downloaded(fresh, "Download estimate"), first);
  await reload(fresh, /model=file.*savedModel/);
  assert.deepEqual(await downloaded(fresh, "Download estimate"), first);

  const link = fresh.url();
  assert.deepEqual(await downloaded(await open(t, link), "Download estimate"), first);
  const recipient = await open(t, link.replace(/&packed\.savedModel=[^&]*/, ""));
  await recipient.getByRole("alert").filter({ hasText: "did not come with the link" }).waitFor();
  await drop(recipient, "model.json", model);
  assert.deepEqual(await downloaded(recipient, "Download estimate"), first);

  await pick(model.subarray(0, 99));
  await fresh.getByRole("alert").filter({ hasText: "damaged" }).waitFor();
});

test("the leaderboard fills while the work goes on, Cancel stops it, and an edit starts it again", async (t) => {
  const page = await weatherPage(t);
  await drop(page, "century.csv", dailyWeather({ days: 36_500, measured: 36_500 }).text);
  await leaderboard(page).getByRole("button", { disabled: true }).nth(2).waitFor();
  assert.ok(await page.getByRole("progressbar").evaluate(({ value }) => value > 0 && value < 1));
  await buttonOf(page, "Cancel").click();
  await buttonOf(page, "Start again").waitFor();
  assert.equal(await buttonOf(page, "Send to Profile").count(), 0);

  await drop(page, "short.csv", dailyWeather({ days: 90 }).text);
  await note(page, "Estimated 90 days");
  await page.getByText("How models are tested").click();
  await field(page, "Learners' inputs").fill("sunshine_h, rh");
  await page.getByRole("alert").filter({ hasText: "relative humidity (rh)" }).waitFor();
  assert.equal(await field(page, "Learners' inputs").getAttribute("aria-invalid"), "true");
});

test("each example works, with no axe-core violation and no sideways scroll on a phone", async (t) => {
  const page = await calculator(t, { colorScheme: "dark", viewport: { width: 360, height: 800 } });
  await page.evaluate(axe.source);
  const examples = [
    ["Daily weather", "Estimated 1461 days"],
    ["Hourly weather", "hours with “boosted”"],
    ["Weather with no radiation", "Estimated 365 days"],
    ["Four stations in two zones", "Northfield is nearest"],
  ];
  for (const [label, words] of examples) {
    await field(page, "Example").selectOption({ label });
    await note(page, words);
    await page.getByText(/\. Generated by suncurve, not measured/).waitFor();
    const { violations } = await page.evaluate(() => axe.run());
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${label}: ${id}: ${html}`)),
      [],
    );
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), label);
  }
  await page.getByText(/^Zone South: .* is best/).waitFor();
  await buttonOf(page, "Southport").click();
  await note(page, "Southport is nearest");
  await reload(page, /shownStation=Southport/);
  await note(page, "Southport is nearest");
});

test("one family is ranked alone, and inputs from the study are not called out of sample", async (t) => {
  const page = await weatherPage(t);
  await drop(page, "station.csv", dailyWeather().text);
  await note(page, "Estimated 500 days");
  await buttonOf(page, "Use only these inputs").click();
  await note(page, "not wholly out of sample");
  await field(page, "Every model").check();
  await leaderboard(page)
    .getByRole("button", { name: / mars$/, disabled: false })
    .click();
  await page.getByText("RMSE, not wholly out of sample").waitFor();

  await field(page, "Models to rank").selectOption("sunshine");
  await page.getByText("RMSE out of sample").waitFor();
  assert.equal(await leaderboard(page).getByRole("row").count(), 1 + 21);
});

// FAO-56, Example 10: 220 hours in May at Rio de Janeiro give 14.5 MJ/m² a day.
test("twelve typed values are declared as sunshine, and become a profile", async (t) => {
  const page = await weatherPage(t);
  await field(page, "Latitude").fill("-22.9");
  await field(page, "Data").fill(Array(12).fill(220).join(" "));
  await buttonOf(page, "My twelve values are hours of sunshine").click();
  await note(page, "Estimated 12 months");
  const may = Number(rowsOf(await downloaded(page, "Download CSV"))[4].ghi_kwh_m2);
  assert.ok(Math.abs(3.6 * may - 14.5) < 0.1);
  const { ghi } = await profileAfter(page, () => buttonOf(page, "Send to Profile").click());
  assert.ok(Math.abs(sum(ghi.slice(24 * 120, 24 * 151)) / 31_000 - may) < 0.01);
});

test("another source is held against the station, and its corrected months go to the Profile view", async (t) => {
  const page = await weatherPage(t);
  await page.getByRole("tab", { name: "Accuracy" }).click();
  const days = suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--totals", "day"]).stdout;
  await drop(page, "days.csv", days);
  await pixels(page, /^Days, estimated against measured.* n = 365, /);

  await (await unfolded(page, "Other source")).fill("1 2 three");
  await page.getByRole("alert").filter({ hasText: "In the other source" }).waitFor();
  await drop(page, "satellite.txt", "4 5 six", "Other source");
  await settled(page);
  await buttonOf(page, "Clear “Other source”").click();
  await page.getByRole("img", { name: /^Errors of the models/ }).waitFor();
  const scaled = (factor) => MONTHLY.map((mean) => (factor * mean).toFixed(3)).join(" ");
  await drop(page, "satellite.txt", scaled(1.1), "Other source");
  await settled(page);
  await (await unfolded(page, "Its monthly diffuse")).fill(scaled(0.55));
  await page.getByText("the other source is 10.0 % higher").waitFor();
  await pixels(page, /^Measured and other source/);
  assert.ok(
    rowsOf(await downloaded(page, "Download CSV")).some(({ Model }) => Model === "Barbón et al. (2020)"),
  );

  await profileAfter(page, () => buttonOf(page, "Use the corrected months").click());
  assert.deepEqual((await field(page, "Data").inputValue()).split(" ").map(Number), MONTHLY);
  const diffuse = await field(page, "Monthly diffuse (optional)").inputValue();
  assert.deepEqual(
    diffuse.split(" ").map(Number),
    MONTHLY.map((mean) => mean / 2),
  );
});

test("a station's name is copied as text, whatever a spreadsheet would make of it", async (t) => {
  const page = await calculator(t);
  await page.getByRole("tab", { name: "Accuracy" }).click();
  await drop(page, "sites.csv", hourlyStations().replaceAll("At 48", "=1+2"));
  await page.getByRole("toolbar", { name: "Copy: Coefficients of correction" }).getByText("Copy").click();
  await page.getByText("Copied").waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^'=1\+2\t/m);
});

test("hours at several stations give their mean coefficients of correction", async (t) => {
  const page = await calculator(t);
  await page.getByRole("tab", { name: "Accuracy" }).click();
  await drop(page, "sites.csv", hourlyStations());
  await pixels(page, /^Coefficients of correction/);
  const mean = page
    .getByRole("group", { name: "Coefficients of correction" })
    .getByRole("row", { name: /^Mean/ });
  const shown = (await mean.getByRole("cell").allTextContents()).map(Number);
  await buttonOf(page, "Use the mean coefficients").click();
  const used = (await field(page, "CPR correction").inputValue()).split(" ").map(Number);
  assert.ok(used.length === 12 && used.every((value, month) => Math.abs(value - shown[month]) < 0.001));
});
