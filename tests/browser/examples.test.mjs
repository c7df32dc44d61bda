// The measured examples wherever the calculator runs, and what each example says of its data.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  calculator,
  copied,
  dist,
  field,
  open,
  pixels,
  press,
  profileAfter,
  profiled,
  savedChart,
  serve,
  settled,
} from "../support/browser.mjs";
import { scratch } from "../support/folders.mjs";

const CREDIT = "SOLID Solar Energy Systems GmbH, CC BY-SA 4.0";
const HOURS = "suncurve-graz-hours.csv";

const tab = (page, name) => page.getByRole("tab", { name }).click();
const said = (page, text) =>
  page.locator(".results").getByText(text).filter({ visible: true }).first().waitFor();
const tablesLoaded = (page) =>
  page.requests.filter((url) => url.endsWith(".csv")).map((url) => url.split("/").at(-1));

/** A page of `html` on a site that has these files of dist/, and the `others`. */
async function site(t, html, files, others = {}) {
  const folder = scratch(t, { "index.html": `<!doctype html><meta charset="utf-8">${html}`, ...others });
  for (const file of ["suncurve.js", "suncurve-page.wasm", "suncurve.wasm", ...files])
    copyFileSync(join(dist, file), join(folder, file));
  return { folder, page: await open(t, await serve(folder)) };
}

const embed = (attributes) => `<script src="suncurve.js"></script><sun-curve ${attributes}></sun-curve>`;

test("on a phone, two taps rank the models on measured hours, which are loaded only then", async (t) => {
  const page = await calculator(t, { viewport: { width: 390, height: 844 } });
  await tab(page, "Accuracy");
  await settled(page);
  assert.deepEqual(tablesLoaded(page), []);
  await press(page, "Try measured hours");
  await page.getByRole("row", { name: /^Automatic shape.*Daily totals 81\.1/ }).waitFor();
  await page.getByRole("img", { name: /^Errors of the models.* is best/ }).waitFor();
  assert.ok(await field(page, "Other source").isHidden(), "its form would push the ranking off the screen");
  await said(page, CREDIT);
  assert.deepEqual(tablesLoaded(page), [HOURS]);
});

for (const [view, button, id, result] of [
  ["Accuracy", "Try measured days", "graz-days", "monthly means of 331 days"],
  ["From weather", "Try daily weather", "graz-days", "Estimated 331 days"],
  ["From weather", "Try hourly weather", "graz-hours", /Estimated \d+ hours/],
])
  test(`“${button}” opens measured data in its own view`, async (t) => {
    const page = await calculator(t);
    await tab(page, view);
    await press(page, button);
    await said(page, result);
    assert.equal(await field(page, "Example").inputValue(), id);
    if (view === "Accuracy") return;
    await profileAfter(page, () => press(page, "Send to Profile"));
    await said(page, "Estimated from weather, in the example “Graz");
  });

test("the menu starts with what is measured, and ends with what is generated", async (t) => {
  const menu = field(await calculator(t), "Example");
  const groups = await menu.locator("optgroup").evaluateAll((all) => all.map(({ label }) => label));
  assert.deepEqual(groups, ["Measured", "Twelve monthly values", "Generated weather"]);
});

test("a measured example travels in a link and in embed code, whose files Share names", async (t) => {
  const page = await calculator(t);
  const { ghi } = await profileAfter(page, () => field(page, "Example").selectOption("graz-hours"));
  const link = await copied(page, "Copy link");
  assert.ok(link.length < 400, link);
  await page.keyboard.press("Escape");
  await page.getByText("Copied").waitFor({ state: "detached" });
  const code = await copied(page, "Copy embed code");
  assert.match(code, /<sun-curve example="graz-hours">/);
  assert.ok((await page.getByRole("link", { name: HOURS }).getAttribute("href")).endsWith(`/${HOURS}`));

  const embedded = await site(t, code.replace(/src="[^"]*\//, 'src="'), [HOURS]);
  for (const other of [await open(t, link), embedded.page]) {
    await profiled(other);
    assert.equal(await other.evaluate(() => JSON.stringify([...profiles[0].ghi])), JSON.stringify(ghi));
  }

  await profileAfter(page, () => field(page, "Example").selectOption("wien"));
  await page.keyboard.press("Escape");
  await page.getByText("Share", { exact: true }).click();
  assert.equal(await page.getByRole("link", { name: HOURS }).count(), 0);
});

for (const [fault, files] of [
  ["is not there", {}],
  ["is a web page", { [HOURS]: "<!doctype html>Not found" }],
  ["is cut short", { [HOURS]: readFileSync(join(dist, HOURS), "utf8").slice(0, 100_000) }],
])
  test(`an embed names an example's file that ${fault}, and can try again`, async (t) => {
    const { folder, page } = await site(t, embed('example="graz-hours" compact'), [], files);
    await said(page, `could not be loaded from ${HOURS}`);
    copyFileSync(join(dist, HOURS), join(folder, HOURS));
    await profileAfter(page, () => press(page, "Try again"));
    await said(page, CREDIT);
  });

test("suncurve.html has the measured examples inside it", async (t) => {
  const file = join(scratch(t), "calculator.html");
  copyFileSync(join(dist, "suncurve.html"), file);
  const page = await open(t, pathToFileURL(file).href, { offline: true });
  for (const id of ["graz-hours", "graz-days"]) {
    const { start } = await profileAfter(page, () => field(page, "Example").selectOption(id));
    assert.match(start, /^2017-01-07/);
  }
});

test("generated data says so in a compact embed, which needs no more files", async (t) => {
  const { page } = await site(t, embed('example="hours" compact'), []);
  await said(page, "Generated by suncurve, not measured");
});

test("generated data says so at another site, and a saved chart says what its data is", async (t) => {
  const page = await calculator(t);
  const saved = async () => String(await savedChart(page, "SVG"));
  await profileAfter(page, () => field(page, "Example").selectOption("hours"));
  assert.match(await saved(), /Generated by suncurve, not measured/);
  await page.locator("sun-curve").evaluate((element) => {
    element.setAttribute("latitude", "48");
    element.setAttribute("longitude", "16");
  });
  await said(page, /With the values of the example .* Generated by suncurve, not measured/);

  await tab(page, "Profile");
  await profileAfter(page, () => field(page, "Example").selectOption("graz-days"));
  assert.ok((await saved()).includes(CREDIT));
  await profileAfter(page, () => field(page, "Example").selectOption("wien"));
  await pixels(page, /21 June/);
  assert.doesNotMatch(await saved(), /Generated|SOLID/);
});
