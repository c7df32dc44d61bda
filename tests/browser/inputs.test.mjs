// Twelve cells, ways out as buttons, roofs and temperatures.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNoDownload,
  buttonNamed,
  calculator,
  downloaded,
  drop,
  field,
  open,
  paste,
  press,
  profileAfter,
  profiled,
  serve,
  typeSite,
  unfolded,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { DAYS, TEMPERATURE } from "../support/power.mjs";
import { MONTHLY, rowsOf, SITE_FLAGS, sum } from "../support/samples.mjs";

const alert = (page, text) => page.getByRole("alert").filter({ hasText: text });
const assertNear = (value, expected, share) =>
  assert.ok(Math.abs(value / expected - 1) < share, `${value} is not ${expected}`);

async function pasteInto(page, label, text) {
  await field(page, label).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

test("monthly values can be typed in twelve cells, which keep none of the example's", async (t) => {
  const page = await calculator(t);
  await typeSite(page, 48, 16);
  await press(page, "Type by month");
  await page.keyboard.type("1,1");
  await alert(page, "February has no value").waitFor();
  const { ghi } = await profileAfter(page, async () => {
    for (const value of MONTHLY.slice(1, -1)) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(String(value));
    }
    await field(page, "Value in December").fill("0.9");
  });
  assertNear(sum(ghi.slice(0, 744)), 31 * 1100, 0.001);

  await field(page, "Value in March").fill("");
  await alert(page, "March has no value").waitFor();
  await profileAfter(page, () => pasteInto(page, "Value in June", MONTHLY.join("\r\n")));
  await press(page, "Show as text");
  assert.equal(await field(page, "Data").inputValue(), MONTHLY.join(" "));
});

test("the two units that fit are offered as buttons", async (t) => {
  const page = await calculator(t);
  await field(page, "Latitude").fill("10");
  await field(page, "Data").fill("130 130 160 170 170 150 140 140 140 140 130 130");
  const buttons = alert(page, "Choose the unit").getByRole("button");
  await buttons.first().waitFor();
  assert.deepEqual(await buttons.allTextContents(), [
    "Use kWh/m²/month",
    "Use W/m²",
    "These are hours of sunshine",
  ]);
  assert.ok(await field(page, "Unit").isHidden());
  assertNear(sum((await profileAfter(page, () => buttons.first().click())).ghi), 1_730_000, 0.001);
});

test("a button mends a wrong clock", async (t) => {
  const page = await calculator(t);
  const rows = rowsOf(
    suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--seed", "2"]).stdout,
  );
  // Three hours ahead of the offset that each row states.
  const lines = rows.slice(2400, 3840).map(({ time, ghi }) => {
    const ahead = new Date(Date.parse(`${time.slice(0, 16)}Z`) + 3 * 3_600_000);
    return `${ahead.toISOString().slice(0, 16)}+01:00,${ghi}`;
  });
  await typeSite(page, 48.25, 16.35);
  await drop(page, "logger.csv", `time,ghi\n${lines.join("\n")}`);
  const mend = page.getByRole("button", { name: /^Clock of the rows: / });
  const { start } = await profileAfter(page, () => mend.first().click());
  assert.equal(Date.parse(start), Date.parse(rows[2400].time));
  await mend.first().waitFor({ state: "hidden" });
});

test("roofs are added and removed, and each direction is named", async (t) => {
  const page = await calculator(t);
  await field(page, "Tilt (°)").fill("30");
  await page.getByText("Solar panels facing south").waitFor();
  await field(page, "Direction (°)").fill("90,270");
  await alert(page, "90,270").waitFor();
  await assertNoDownload(page);
  await field(page, "Direction (°)").fill("95");
  await field(page, "Size (kWp)").fill("4");
  await press(page, "Add a roof or plane");
  await page.getByText("Plane 2 facing west").waitFor();
  await field(page, "Tilt (°) of plane 2").fill("");
  await alert(page, "Plane 2 needs a tilt").waitFor();
  await field(page, "Tilt (°) of plane 2").fill("30");
  await field(page, "Size (kWp) of plane 2").fill("2,5");
  await page.waitForURL(/planes=30%2F95%2F4%3B\+30%2F275%2F2%2C5/);
  const [row] = rowsOf(await downloaded(page, "Download CSV"));
  assert.deepEqual(Object.keys(row).slice(-3), ["poa_1", "poa_2", "pv_w"]);

  for (let count = 2; count < 8; count++) await press(page, "Add a roof or plane");
  assert.equal(await buttonNamed(page, "Add a roof or plane").count(), 0);
  for (let count = 8; count > 2; count--) await press(page, `Remove plane ${count}`);
  await press(page, "Remove plane 1");
  const left = ["Tilt (°)", "Direction (°)", "Size (kWp)"].map((label) => field(page, label).inputValue());
  assert.deepEqual(await Promise.all(left), ["30", "275", "2,5"]);
});

test("planes share a size as the engine does, and a size is never read as another number", async (t) => {
  const page = await open(
    t,
    `${await serve()}#v=1&latitude=48&data=${MONTHLY.join("+")}&planes=30/90/2+30/270&pv=5`,
  );
  await profiled(page);
  assert.equal(await field(page, "Size (kWp) of plane 2").inputValue(), "3");
  const { pvYield } = await profileAfter(page, () => field(page, "Tilt (°)").fill("35"));
  assert.deepEqual(
    pvYield.planes.map(({ kwp }) => kwp),
    [2, 3],
  );

  await field(page, "Size (kWp) of plane 2").fill("2 1/2");
  await alert(page, "“2 1/2” is not a number").waitFor();
  assert.equal(await field(page, "Size (kWp) of plane 2").inputValue(), "2 1/2");
  await field(page, "Size (kWp) of plane 2").fill("2");
  await (await unfolded(page, "Temperature in January")).fill("1 5");
  await alert(page, "“1_5” is not a number").waitFor();
  await field(page, "Temperature in January").fill("1");
  await alert(page, "February has no value").waitFor();
});

test("a tracker after a tilt is refused with a button", async (t) => {
  const page = await calculator(t);
  await field(page, "Tilt (°)").fill("30");
  await (await unfolded(page, "Tracker")).selectOption("single-axis");
  assert.ok(
    (await profileAfter(page, () => alert(page, "not both").getByRole("button").first().click())).poa,
  );
});

test("a PVGIS file with only H(i_opt)_m gives a yield on two roofs", async (t) => {
  const tilted = [100, 115, 155, 175, 195, 205, 220, 210, 175, 145, 105, 95];
  const names = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const file = [
    "Latitude (decimal degrees):\t41.900",
    "Longitude (decimal degrees):\t12.500",
    "Radiation database:\tPVGIS-SARAH3",
    "Optimal slope angle (deg.):\t36",
    "",
    "year\t\tmonth\t\tH(i_opt)_m",
    ...tilted.map((total, month) => `2022\t\t${names[month]}\t\t${total}`),
    "H(i_opt)_m: Irradiation on optimally inclined plane (kWh/m2/mo)",
  ].join("\r\n");
  const page = await calculator(t);
  await profileAfter(page, () => drop(page, "Monthlydata.csv", file));
  await page
    .getByText(/recovered/i)
    .first()
    .waitFor();
  await field(page, "Tilt (°)").fill("36");
  await field(page, "Size (kWp)").fill("3");
  await press(page, "Add a roof or plane");
  await page.getByText("Plane 2 facing west").waitFor();

  await page.getByText("Export", { exact: true }).click();
  const months = rowsOf(await downloaded(page, "Monthly totals"));
  const column = (start) =>
    months.map((row) => Number(row[Object.keys(row).find((name) => name.startsWith(start))]));
  // The first roof is the file's own plane, so it gets the file's values back.
  for (const [month, total] of column("poa_1").entries()) assertNear(total, tilted[month], 0.01);
  const [south, west, energy] = ["poa_1", "poa_2", "pv"].map((start) => sum(column(start)));
  assert.ok(west < 0.9 * south && west > 0.7 * south, `${west} against ${south}`);
  // 14 % of losses and a 96 % inverter leave 0.83, and heat and reflection take up to a tenth of that.
  const ratio = energy / (3 * south + 3 * west);
  assert.ok(ratio > 0.74 && ratio < 0.83, String(ratio));
});

test("a horizon, a tracker, twelve albedos and the losses are under a fold, which names what is set", async (t) => {
  const page = await calculator(t);
  await field(page, "Size (kWp)").fill("1");
  await unfolded(page, "Tracker");
  const set = (label, value) => profileAfter(page, () => field(page, label).fill(value));
  const tracked = await profileAfter(page, () => field(page, "Tracker").selectOption("single-axis"));
  assert.ok(sum(tracked.poa) > 1.1 * sum(tracked.ghi));
  const bright = await set("Albedo", "0.8 0.8 0.2 0.2 0.2 0.2 0.2 0.2 0.2 0.2 0.2 0.8");
  assert.ok(sum(bright.poa) > sum(tracked.poa));

  const chooser = page.waitForEvent("filechooser");
  await press(page, "Open a horizon file");
  const buffer = Buffer.from(Array.from({ length: 12 }, (_, step) => `${30 * step} 20`).join("\n"));
  const shaded = await profileAfter(page, async () =>
    (await chooser).setFiles({ name: "h.txt", mimeType: "text/plain", buffer }),
  );
  assert.ok(sum(shaded.poa) < 0.95 * sum(bright.poa));
  await set("System losses (%)", "20");
  await page.getByText("horizon, tracker, 20 %, albedo").waitFor();
});

test("a weather file with no temperature asks for twelve, and keeps them", async (t) => {
  const page = await calculator(t);
  await page.getByText("Export", { exact: true }).click();
  await press(page, "SAM CSV");
  await press(page, "Save with temperatures");
  await alert(page, "January has no value").waitFor();
  await pasteInto(page, "Mean temperature in January", TEMPERATURE.map((mean) => mean + 273).join("\t"));
  await press(page, "Save with temperatures");
  await alert(page, /kelvin/i).waitFor();

  await pasteInto(page, "Mean temperature in January", TEMPERATURE.join("\t"));
  const sam = String(await downloaded(page, "Save with temperatures"));
  const hours = rowsOf(sam.split("\n").slice(2).join("\n"));
  const january = hours.slice(0, 744).map((row) => Number(row.Temperature ?? row.Tdry));
  assert.ok(Math.abs(sum(january) / 744 - TEMPERATURE[0]) < 0.1);
  assert.equal(await field(page, "Temperature in July").inputValue(), "26");

  await (await unfolded(page, "Low in January")).fill("0");
  await assertNoDownload(page);
});

test("typed values can be declared as tilted", async (t) => {
  const page = await calculator(t);
  await typeSite(page, 48, 16);
  const means = [1.6, 2.4, 4.1, 4.9, 5.3, 5.2, 5.6, 5.2, 4.3, 3.3, 1.7, 1.4];
  await profileAfter(page, () => paste(page, means.join(" ")));
  await (await unfolded(page, "Values' tilt (°)")).fill("35");
  await page
    .getByText(/recovered/i)
    .first()
    .waitFor();
  await field(page, "Tilt (°)").fill("35");
  const poa = rowsOf(await downloaded(page, "Download CSV")).map((row) => Number(row.poa));
  assertNear(sum(poa) / 1000, sum(means.map((mean, month) => mean * DAYS[month])), 0.005);
});

test("the time zone can follow summer time, and daily totals can be saved", async (t) => {
  const page = await calculator(t);
  await (await unfolded(page, "Time zone")).fill("Europe/Vienn");
  await alert(page, "Europe/Vienn").waitFor();
  await field(page, "Time zone").fill("auto");
  await field(page, "Follow summer time in the CSV file").check();
  const hours = rowsOf(await downloaded(page, "Download CSV"));
  assert.deepEqual([hours[0].time.slice(-6), hours[4380].time.slice(-6)], ["+01:00", "+02:00"]);
  await page.getByText(/a battery cover/).waitFor();

  await page.getByText("Export", { exact: true }).click();
  const days = rowsOf(await downloaded(page, "Daily totals"));
  assert.equal(days.length, 365);
  assertNear(sum(days.slice(0, 31).map(({ ghi_kwh_m2 }) => Number(ghi_kwh_m2))), 31 * 1.0, 0.002);
});

test("typed values can be declared as hours of sunshine", async (t) => {
  const page = await calculator(t);
  await typeSite(page, 48, 16);
  await field(page, "Data").fill("2.1 3.4 4.6 6.8 7.7 8.2 8.5 8.1 6.0 4.2 2.3 1.7");
  await (await unfolded(page, "The values are")).selectOption("Hours of sunshine");
  await press(page, "Estimate it from the weather");
  const { ghi } = await profileAfter(page, () => press(page, "Send to Profile"));
  // These are about Wien's hours, and its example has 1233 kWh/m².
  assertNear(sum(ghi) / 1000, 1233, 0.1);
});
