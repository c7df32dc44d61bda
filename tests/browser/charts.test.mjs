// What every chart offers, and the page's accessibility.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { calculator, field, pixels, profileAfter, savedChart } from "../support/browser.mjs";

const cardOf = (page, title) => page.locator(".card", { has: page.getByRole("heading", { name: title }) });

test("a chart is sharp, reads out by mouse and keyboard, toggles series, and gives a table and a PNG", async (t) => {
  const page = await calculator(t, { deviceScaleFactor: 2 });
  const day = cardOf(page, "21 June 2023");
  const all = await pixels(day, /Global peaks at \d+ W\/m²/);
  assert.ok(
    await day
      .getByRole("img")
      .evaluate((canvas) => Math.abs(canvas.width - 2 * canvas.getBoundingClientRect().width) <= 1),
  );

  const noon = Math.round(await page.evaluate(() => profiles[0].ghi[171 * 24 + 13]));
  await day.getByRole("application").press("ArrowRight");
  await day.getByText(`13:00–14:00, Global ${noon} W/m²`).waitFor();
  await day.getByRole("application").hover();
  assert.match(await day.locator(".readout").textContent(), /^1[01]:00.*Diffuse/);

  await day.getByRole("button", { name: "Diffuse" }).click();
  assert.notEqual(await pixels(day, /June/), all);
  await day.getByRole("button", { name: "Table" }).click();
  assert.equal(await day.getByRole("row").count(), 25);
  const image = await savedChart(page, "PNG", day);
  assert.deepEqual([image.toString("latin1", 1, 4), image.readUInt32BE(16)], ["PNG", 1920]);
});

test("a chart saves as an SVG that draws, and its table copies as CSV and LaTeX", async (t) => {
  const page = await calculator(t);
  const day = cardOf(page, "21 June 2023");
  for (const [card, title] of [
    [day, "21 June 2023"],
    [cardOf(page, "Every hour of 2023"), "Every hour of 2023"],
  ]) {
    const svg = String(await savedChart(page, "SVG", card));
    const drawn = await page.evaluate(async (svg) => {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await image.decode();
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      const texts = [...parsed.querySelectorAll("text")].map(({ textContent }) => textContent);
      return { width: image.width, texts, shapes: parsed.querySelectorAll("polyline, path").length };
    }, svg);
    assert.ok(
      drawn.width === 960 && drawn.shapes > 2 && drawn.texts[0] === title && drawn.texts.includes("12:00"),
    );
  }

  await day.getByRole("button", { name: "Table" }).click();
  const copied = async (label) => {
    await day.getByRole("button", { name: label, exact: true }).click();
    await day.getByText("Copied").first().waitFor();
    return (await page.evaluate(() => navigator.clipboard.readText())).trim().split("\n");
  };
  const csv = await copied("CSV");
  assert.ok(csv.length === 25 && csv[0].startsWith('"Time, UTC+01:00",'), csv[0]);
  assert.ok(
    csv[0].endsWith(",Chart,Quantity,Unit") && csv[1].endsWith(",21 June 2023,Irradiance,W/m²"),
    csv[1],
  );
  await day.getByRole("button", { name: "CSV", exact: true }).waitFor();
  const latex = await copied("LaTeX");
  assert.match(latex[0], /^\\begin\{tabular\}\{lr+\}$/);
  assert.match(latex[2], /Global \(W\/m\$\^2\$\) & .* \\\\$/);
  assert.deepEqual([latex.length, latex[4].slice(0, 12)], [32, "00:00--01:00"]);
  assert.equal(latex[31], "{\\footnotesize Chart: 21 June 2023. Quantity: Irradiance. Unit: W/m$^2$.}");
});

test("the heat map and the slider pick the day, and the table copies", async (t) => {
  const page = await calculator(t);
  const year = cardOf(page, "Every hour of 2023").getByRole("application");
  await year.press("Home");
  await year.press("Enter");
  await pixels(page, /^1 January 2023/);
  await field(page, "Day").press("End");
  await pixels(page, /^31 December 2023/);
  await year.click();
  await pixels(page, /^\d+ Ju(ne|ly) 2023/);

  await cardOf(page, "Mean by month and hour").getByRole("button", { name: "Copy" }).click();
  await page.getByText("Copied").waitFor();
  const rows = (await page.evaluate(() => navigator.clipboard.readText()))
    .split("\n")
    .map((row) => row.split("\t"));
  assert.deepEqual([rows.length, rows[6].length, rows[6][0]], [15, 25, "Jun"]);
  assert.match(rows[14][0], /^Unit: W\/m²\. Time scale: hourly\. Component: Global/);
});

test("the whole job can be done by keyboard, and its result is announced", async (t) => {
  const page = await calculator(t);
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element.matches(":focus"))); presses++) {
      assert.ok(presses < 40, "it is not in the tab order");
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(field(page, "Latitude"));
  await page.keyboard.type("10");
  await tabTo(field(page, "Data"));
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("5 5 5 5 5 5 5 5 5 5 5 5");
  await page.getByRole("status").filter({ hasText: "Result updated: 5.00" }).waitFor({ state: "attached" });
  await tabTo(page.getByRole("tab", { name: "Profile" }));
  await page.keyboard.press("ArrowRight");
  await pixels(page, /^Daily coefficient/);
  await tabTo(page.getByRole("button", { name: "Download CSV" }));
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  assert.equal(download.suggestedFilename(), "suncurve_10.00_fit.csv");
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`no view has an axe-core violation or scrolls sideways: ${colorScheme}, ${width} px`, async (t) => {
    const page = await calculator(t, { colorScheme, viewport: { width, height: 800 } });
    await page.evaluate(axe.source);
    const check = async (where) => {
      const { violations } = await page.evaluate(() => axe.run());
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${where}: ${id}: ${html}`)),
        [],
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), where);
    };
    for (const fold of await page.locator(".fold:visible > summary").all()) await fold.click();
    await profileAfter(page, () => field(page, "Tilt (°)").fill("30"));
    for (const tab of await page.getByRole("tab").all()) {
      await profileAfter(page, () => tab.click());
      await check(await tab.textContent());
    }
    await profileAfter(page, () => field(page, "Example").selectOption("hours"));
    await check("measured hours");
    await field(page, "Latitude").fill("x");
    await page.getByText("Share", { exact: true }).click();
    await check("an error and a menu");
  });
}
