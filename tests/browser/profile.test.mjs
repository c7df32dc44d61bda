// The main job, in Chromium: data in, curves and a CSV file out.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNoDownload,
  calculator,
  downloaded,
  drop,
  field,
  open,
  paste,
  pixels,
  press,
  profileAfter,
  profiled,
  serve,
  typeSite,
  unfolded,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { MONTHLY, PVGIS, PVGIS_MEANS, rowsOf, SITE_FLAGS, sum } from "../support/samples.mjs";

const tab = (page, name) => page.getByRole("tab", { name }).click();
const alert = (page, text) => page.getByRole("alert").filter({ hasText: text }).waitFor();

test("a pasted PVGIS table changes the charts, and downloads as 8760 rows with its monthly sums", async (t) => {
  const page = await calculator(t);
  const charts = async () => {
    await profileAfter(page, () => tab(page, "Fourier fit"));
    const fit = await pixels(page, /^Beam/);
    await profileAfter(page, () => tab(page, "Profile"));
    return [fit, await pixels(page, /21 June/), await pixels(page, /Every hour/)];
  };
  const before = await charts();
  await profileAfter(page, () => paste(page, PVGIS));
  assert.equal(await field(page, "Latitude").inputValue(), "41.9");
  await page
    .getByRole("status")
    .filter({ hasText: /PVGIS.*24 months/ })
    .waitFor();
  assert.ok((await charts()).every((chart, index) => chart !== before[index]));

  const rows = rowsOf(await downloaded(page, "Download CSV"));
  assert.equal(rows.length, 8760);
  PVGIS_MEANS.forEach((mean, month) => {
    const total = sum(
      rows.filter(({ time }) => Number(time.slice(5, 7)) === month + 1).map(({ ghi }) => Number(ghi)),
    );
    assert.ok(Math.abs(total / 1000 / mean - 1) < 0.001, `month ${month + 1}: ${total}`);
  });
  await tab(page, "Fourier fit");
  await page.getByRole("button", { name: "Range of the years" }).first().waitFor();
});

test("each of the six cities opens, and the PVGIS link follows the site", async (t) => {
  const page = await calculator(t);
  for (const label of ["Desert Rock", "Rock Springs", "Valentia", "Tartu", "Lerwick", "Wien"]) {
    const { ghi } = await profileAfter(page, () => field(page, "Example").selectOption({ label }));
    assert.equal(ghi.length, 8760);
  }
  await field(page, "Latitude").fill("48°30′N");
  assert.equal(
    await field(page, "Longitude").inputValue(),
    "",
    "the example's longitude is not the new site's",
  );
  await field(page, "Longitude").fill("2,25 W");
  const address = await page.getByRole("link", { name: "Get from PVGIS" }).getAttribute("href");
  assert.match(address, /MRcalc\?lat=48\.5&lon=-2\.25&horirrad=1&d2g=1&avtemp=1&outputformat=csv&browser=1$/);
});

test("an error stands by its field, leaves the input and the last result, and stops downloads", async (t) => {
  const page = await calculator(t);
  await field(page, "Latitude").fill("48");
  await field(page, "Data").fill(MONTHLY.join(" "));
  await profileAfter(page, async () => (await unfolded(page, "Unit")).selectOption("kWh/m2/day"));
  const good = await pixels(page, /21 June/);
  await field(page, "Latitude").fill("95");
  await alert(page, /from -90 to 90/);
  assert.equal(await field(page, "Latitude").getAttribute("aria-invalid"), "true");

  await field(page, "Latitude").fill("-48");
  await alert(page, /northern hemisphere/);
  const eleven = MONTHLY.slice(1).join(" ");
  await field(page, "Data").fill(eleven);
  await alert(page, /\b11\b/);
  assert.equal(await field(page, "Data").inputValue(), eleven);
  await page.getByText("This is the last good result").waitFor();
  assert.equal(await pixels(page, /21 June/), good);
  await assertNoDownload(page);
});

test("once new data is refused, the old result cannot be downloaded in its place", async (t) => {
  const page = await calculator(t);
  await typeSite(page, 48, 16);
  await drop(page, "weather.csv", "date,sunshine_h\n2023-06-21,5\n2023-06-22,9\n");
  await alert(page, /no values of global horizontal radiation/);
  assert.ok(await page.getByRole("button", { name: "Download CSV" }).isDisabled());
  await press(page, "Estimate it from the weather");
  await page.getByText("Estimated 2 days").waitFor();

  await drop(page, "nonsense.csv", "no numbers here");
  await page.getByText("This is the last good result").waitFor();
  assert.equal(await page.getByRole("button", { name: "Send to Profile" }).count(), 0);
});

test("a likely mistake is shown above the results, and so is a site left from earlier data", async (t) => {
  const page = await calculator(t);
  await field(page, "Latitude").fill("48");
  await field(page, "Data").fill(MONTHLY.join(" "));
  await (await unfolded(page, "Unit")).selectOption("MJ/m2/day");
  await page
    .locator(".warnings")
    .getByText(/Check the unit/)
    .waitFor();

  const reminder = page.getByText("Check that this is the new data's site too.");
  await profileAfter(page, () => drop(page, "days.csv", "date,ghi_kwh_m2\n2023-06-21,5\n"));
  await reminder.waitFor();
  await field(page, "Latitude").fill("47");
  await reminder.waitFor({ state: "hidden" });
});

test("one year of several can be chosen, and is what is exported", async (t) => {
  const page = await calculator(t);
  await profileAfter(page, () => field(page, "Example").selectOption("days"));
  const years = page.getByLabel("Years to show and export");
  await profileAfter(page, () => years.selectOption({ index: 2 }));
  const [rows, year] = [rowsOf(await downloaded(page, "Download CSV")), await years.inputValue()];
  assert.deepEqual([rows.length, rows[0].time.slice(0, 10)], [8760, `${year}-01-01`]);
});

test("a dropped file's site replaces a typed one, with a way back", async (t) => {
  const page = await calculator(t);
  await field(page, "Latitude").fill("44");
  const { site } = await profileAfter(page, () => drop(page, "rome.csv", PVGIS));
  assert.deepEqual([site.latitude, site.longitude], [41.9, 12.5]);
  assert.equal((await profileAfter(page, () => press(page, "Use latitude 44 instead"))).site.latitude, 44);
});

test("pasted daily totals become curves, with the gap left empty", async (t) => {
  const page = await calculator(t);
  const days = "date,GHI (kWh/m²)\n2024-03-01,3.1\n2024-02-27,2.5\n2024-02-29,1.2\n";
  await typeSite(page, 48.25, 16.35);
  const { start, ghi } = await profileAfter(page, () => paste(page, days));
  assert.equal(start, "2024-02-27T00:00+01:00");
  const totals = [0, 2, 3].map((day) => Math.round(sum(ghi.slice(24 * day, 24 * day + 24))));
  assert.deepEqual([totals, ghi[36]], [[2500, 1200, 3100], null]);
  await pixels(page, /27 February 2024/);
  await field(page, "Date").fill("2024-02-29");
  await pixels(page, /29 February 2024/);
});

test("measured hours give the metrics table and its charts", async (t) => {
  const page = await calculator(t);
  const hours = suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--seed", "5"]).stdout;
  const expected = JSON.parse(suncurve(["score", "-", ...SITE_FLAGS, "--elevation", "203"], hours).stdout);
  await tab(page, "Accuracy");
  await page.getByText("How good are the models at your site?").waitFor();
  await paste(page, hours);
  await profileAfter(page, () => press(page, "Keep the example's site"));

  const rmse = () =>
    page
      .getByRole("row", { name: /^Gueymard \(1986\) cprg / })
      .getByRole("cell")
      .nth(1)
      .textContent();
  const { hourly, daily } = expected.models.find(({ name }) => name === "cprg");
  assert.equal(await rmse(), hourly.rmse.toFixed(1));
  await press(page, "Daily");
  assert.equal(await rmse(), daily.rmse.toFixed(1));
  await press(page, "Hourly");
  for (const name of [/^Residuals by hour/, /^Residuals by month/, /^Distribution/, /Measured peaks.*:00/])
    await pixels(page, name);
  const scatter = await pixels(page, /^Hours, estimated/);
  await profileAfter(page, () => press(page, "Smooth fit + Gueymard (1986) smooth+cprg"));
  assert.notEqual(await pixels(page, /^Hours, estimated/), scatter);

  await profileAfter(page, () => press(page, "Kambezidis (2025), site's own correction cpr+site"));
  await profileAfter(page, () => press(page, "Use this model for daily or monthly data"));
  assert.equal((await field(page, "CPR correction").inputValue()).split(" ").length, 12);

  await page.getByText("cpr, corrected").waitFor();

  await field(page, "Longitude").fill("1.35");
  await page.getByText(/centred \d\d minutes before solar noon/).waitFor();
});

test("the daily and hourly examples say that they are generated", async (t) => {
  const page = await calculator(t);
  assert.equal(
    (await profileAfter(page, () => field(page, "Example").selectOption("days"))).ghi.length,
    3 * 8760,
  );
  await page
    .locator(".heading")
    .getByText(/Generated by suncurve/)
    .waitFor();
  await tab(page, "Accuracy");
  await pixels(page, /^Diffuse/);
  await profileAfter(page, () => field(page, "Example").selectOption("hours"));
  await pixels(page, /^Residuals by hour/);
});

test("an example survives a change of view while it is being made", async (t) => {
  const page = await calculator(t);
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/suncurve.wasm", (route) => released.then(() => route.continue()));
  await field(page, "Example").selectOption("hours");
  await page.getByRole("tab", { name: "Fourier fit" }).click();
  release();
  await page
    .locator(".heading")
    .getByText(/Generated by suncurve/)
    .waitFor();
  assert.equal(await field(page, "Example").inputValue(), "hours");
  assert.equal(await page.getByRole("tab", { selected: true }).textContent(), "Fourier fit");
});

test("a realistic year, another draw, the band and the best tilt", async (t) => {
  const page = await calculator(t);
  const first = await profileAfter(page, () => press(page, "Realistic year"));
  const second = await profileAfter(page, () => press(page, "Another draw"));
  assert.notDeepEqual(first.ghi, second.ghi);
  assert.ok(Math.abs(sum(first.ghi) - sum(second.ghi)) < 1e-3);
  assert.equal(
    (await profileAfter(page, () => page.getByLabel("Show the 80 % range").check())).ghiP90.length,
    8760,
  );

  const steep = await profileAfter(page, () => field(page, "Tilt (°)").fill("80"));
  await pixels(page, /by tilt and azimuth/);
  const best = await profileAfter(page, () => press(page, "Use it"));
  assert.ok(sum(best.poa) > sum(steep.poa));
  assert.equal(await field(page, "Tilt (°)").inputValue(), String(steep.bestTilt));
});

test("long work shows its progress and can be cancelled", async (t) => {
  const page = await open(t, "about:blank");
  // The engine is held back from the start, so that the work is sure to be under way.
  const { promise: released, resolve: release } = deferred();
  await page.route("**/suncurve.wasm", async (route) => route.continue(await released));
  await page.goto(await serve());
  await profiled(page);
  await field(page, "Example").selectOption("hours");
  await page.getByRole("progressbar").waitFor();
  await press(page, "Cancel");
  release();
  assert.equal((await profileAfter(page, () => press(page, "Start again"))).stepMinutes, 60);
});

function deferred() {
  let resolve;
  return {
    promise: new Promise((done) => {
      resolve = done;
    }),
    resolve,
  };
}

test("Download CSV saves what the view shows", async (t) => {
  const page = await calculator(t);
  await tab(page, "Fourier fit");
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 365);
  await tab(page, "Accuracy");
  await page.getByText("How good are the models at your site?").waitFor();
  assert.ok(await page.getByRole("button", { name: "Download CSV" }).isDisabled());
  await profileAfter(page, () => press(page, "Try measured hours"));
  assert.match(String(await downloaded(page, "Download CSV")), /^Model,From,RMSE,.*\nGueymard/s);
  await tab(page, "Profile");
  // Graz's hours start on 7 January.
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 24 * 359);
});
