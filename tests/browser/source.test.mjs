// One result has one source: an example's or a file's site and values never mix with the user's unannounced.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNoDownload,
  buttonNamed,
  calculator,
  choosePlace,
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
} from "../support/browser.mjs";
import { MONTHLY, PVGIS, rowsOf, sum } from "../support/samples.mjs";

const STATION = "date,ghi_kwh_m2\n2023-06-21,5\n2023-06-22,7\n";

/** The year's total of the Wien example, from its twelve daily means. */
const WIEN_KWH = 1233;

const question = (page, text) => page.locator(".question").getByText(text).waitFor();
const yearOnShow = async (page) =>
  Number(await page.locator(".tile", { hasText: "Global horizontal" }).locator("b").textContent());
const yearOf = ({ ghi }) => Math.round(sum(ghi) / 1000);

test("another latitude under an example shows the clear-sky year, and saves nothing until it is confirmed", async (t) => {
  const page = await calculator(t);
  assert.equal(await yearOnShow(page), WIEN_KWH);
  await field(page, "Latitude").fill("40.4168");
  await question(page, /from the example “Wien”, so they are not used/);
  await question(page, "Clear-sky year: the upper bound.");
  // Madrid gets about 1700 kWh/m², and the top of the atmosphere above it 2880.
  const clear = await yearOnShow(page);
  assert.ok(clear > 1750 && clear < 2400, String(clear));
  await assertNoDownload(page);
  assert.equal(await page.evaluate(() => profiles.length), 1);

  await page.getByText("Share", { exact: true }).click();
  await press(page, "Copy embed code");
  await page.getByText("First give or confirm").waitFor();

  await page.waitForURL(/for\.data=another/);
  await page.reload();
  await question(page, /so they are not used/);
  await assertNoDownload(page);

  assert.equal(yearOf(await profileAfter(page, () => press(page, "Use those values here"))), WIEN_KWH);
  await page.getByText("With the values of the example “Wien”").waitFor();
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 8760);
});

test("data with no position is not worked out at the example's site", async (t) => {
  const page = await calculator(t);
  await drop(page, "station.csv", STATION);
  await question(page, /still that of the example “Wien”/);
  await page.getByRole("tabpanel").waitFor({ state: "hidden" });
  await assertNoDownload(page);
  await page.getByRole("tab", { name: "Accuracy" }).click();
  await assertNoDownload(page);
  assert.equal(await page.getByRole("tabpanel").count(), 0);
  await page.getByRole("tab", { name: "Profile" }).click();

  await press(page, "Type the position");
  const { site } = await profileAfter(page, () => page.keyboard.insertText("40"));
  assert.deepEqual([site.latitude, site.longitude ?? null], [40, null]);
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 48);
});

test("the example's site can be kept, and is then not asked for again", async (t) => {
  const page = await calculator(t);
  await field(page, "Data").fill(MONTHLY.join(" "));
  assert.equal(
    (await profileAfter(page, () => press(page, "Keep the example's site"))).site.longitude,
    16.35,
  );
  await profileAfter(page, () => field(page, "Data").fill([1.2, ...MONTHLY.slice(1)].join(" ")));
  assert.ok(await buttonNamed(page, "Download CSV").isEnabled());
});

test("a file's site passes neither to the next file, nor its values to a far place", async (t) => {
  const page = await calculator(t);
  await profileAfter(page, () => drop(page, "rome.csv", PVGIS));
  await profileAfter(page, () => field(page, "Latitude").fill("42"));
  await choosePlace(page, "Oslo");
  await question(page, /from another site, so they are not used/);
  await assertNoDownload(page);

  const { site } = await profileAfter(page, () => drop(page, "rome.csv", PVGIS));
  assert.deepEqual([site.latitude, await field(page, "Time zone").inputValue()], [41.9, ""]);
  await drop(page, "station.csv", STATION);
  await question(page, "Where is this data from?");
  await assertNoDownload(page);
  assert.equal((await profileAfter(page, () => choosePlace(page, "Pune"))).start, "2023-06-21T00:00+05:30");
});

test("a latitude with no data draws the clear-sky year, and its file is named so", async (t) => {
  const page = await open(t, `${await serve()}#v=1&latitude=0&seed=3`);
  await question(page, "Clear-sky year: the upper bound.");
  await pixels(page, /21 June/);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download CSV")]);
  assert.equal(download.suggestedFilename(), "suncurve_0.00_clear-sky.csv");
});

test("a released link with an example's values at another site shows what it showed", async (t) => {
  const data = "0.95+1.47+3.29+4.45+5.33+5.40+5.81+4.80+3.46+2.28+1.01+0.85";
  const page = await open(
    t,
    `${await serve()}#v=1&latitude=40&unit=kWh%2Fm2%2Fday&data=${data}&from=wien.data.unit`,
  );
  await profiled(page);
  assert.equal(await yearOnShow(page), 1193);
  await page.getByText("With the values of the example “Wien” from an earlier release").waitFor();
});

test("a refused file hides the example's charts, and the PVGIS link follows its site", async (t) => {
  const page = await calculator(t);
  const onlyShares = PVGIS.replace("H(i_opt)_m\t\tH(h)_m\t\t", "").replaceAll(/\t\t150\t\t[\d.]+/g, "");
  await drop(page, "shares.csv", onlyShares);
  await page.getByText("There is no result yet").waitFor();
  assert.equal(await page.getByRole("tabpanel").count(), 0);
  assert.match(
    await page.getByRole("link", { name: "Get from PVGIS" }).getAttribute("href"),
    /lat=41.9&lon=12.5&/,
  );
});

test("an example and a dropped file can be undone", async (t) => {
  const page = await calculator(t);
  assert.equal(await buttonNamed(page, "Undo").count(), 0);
  await typeSite(page, 47, 15);
  const own = await profileAfter(page, () => field(page, "Data").fill(MONTHLY.join(" ")));
  for (const replace of [
    () => field(page, "Example").selectOption("tartu"),
    () => drop(page, "rome.csv", PVGIS),
  ]) {
    assert.notDeepEqual((await profileAfter(page, replace)).site, own.site);
    const back = await profileAfter(page, () => press(page, "Undo"));
    assert.deepEqual([back.site, back.ghi], [own.site, own.ghi]);
  }
});

test("Back returns to the previous data, even if that was too large for a link", async (t) => {
  const page = await calculator(t);
  await typeSite(page, 47, 15);
  const day = (index) => new Date(Date.UTC(2020, 5, 1 + index)).toISOString().slice(0, 10);
  const rows = Array.from({ length: 30 }, (_, index) => `${day(index)},5,${"x".repeat(70_000)}`);
  const large = await profileAfter(page, () =>
    drop(page, "large.csv", `date,ghi_kwh_m2,remark\n${rows.join("\n")}`),
  );
  await profileAfter(page, () => paste(page, PVGIS));
  await profileAfter(page, () => field(page, "Tilt (°)").fill("30"));
  await page.waitForURL(/tilt=30/);

  assert.deepEqual((await profileAfter(page, () => page.goBack())).ghi, large.ghi);
  await page.locator(".chip").getByText("large.csv").waitFor();
  const rome = await profileAfter(page, () => page.goForward());
  assert.deepEqual([rome.site.latitude, rome.poa.length], [41.9, 8760]);
});
