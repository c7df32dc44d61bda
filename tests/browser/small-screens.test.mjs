// A phone, and a column of a documentation site.

import assert from "node:assert/strict";
import { test } from "node:test";
import { calculator, downloaded, field, hostPage, pixels, press, profiled } from "../support/browser.mjs";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const bottomOf = async (locator) => {
  const { y, height } = await locator.first().boundingBox();
  return y + height;
};

test("a phone's first screen has the search, the totals and a chart", async (t) => {
  const page = await calculator(t, PHONE);
  const { y: bar } = await page.locator(".actions").boundingBox();
  for (const part of [field(page, "Place"), page.locator(".tiles"), page.getByRole("application")])
    assert.ok((await bottomOf(part)) <= bar, `${part} ends below the first screen`);

  assert.equal(await page.getByRole("application").count(), 1);
  await press(page, "Show all charts and notes");
  await pixels(page, /Every hour/);
});

for (const width of [690, 760, 850])
  test(`in a column of ${width} px, the widget starts with the answer and fills the column`, async (t) => {
    const page = await hostPage(t, `<sun-curve style="width: ${width}px"></sun-curve>`);
    await profiled(page);
    const chart = page.getByRole("application");
    const [end, whole] = [await bottomOf(chart), await bottomOf(page.locator("sun-curve"))];
    assert.ok(end < 700 && whole < 1600, `${end}, ${whole}`);
    assert.ok((await chart.boundingBox()).width > width - 40);
  });

test("with the inputs at the side, every chart is shown, however narrow the results are", async (t) => {
  await pixels(await calculator(t, { viewport: { width: 1000, height: 800 } }), /Every hour/);
});

test("the sticky bar never covers the field that has the focus", async (t) => {
  const page = await calculator(t, { viewport: { width: 390, height: 500 } });
  const fields = await page.locator(".inputs :is(input, select, textarea):visible").all();
  assert.ok(fields.length >= 7);
  for (const each of fields) {
    await each.evaluate((node) => {
      scrollBy(0, node.getBoundingClientRect().bottom - innerHeight + 4);
      node.focus();
      return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    });
    const { y: bar } = await page.locator(".actions").boundingBox();
    assert.ok((await bottomOf(each)) <= bar, await each.evaluate((node) => node.outerHTML));
  }
});

test("on a wide screen, tilt, direction and size are in view without opening a fold", async (t) => {
  const page = await calculator(t);
  for (const label of ["Tilt (°)", "Direction (°)", "Size (kWp)"])
    assert.ok((await bottomOf(field(page, label))) < 900);
});

test("on a phone, opening a file brings its question into view", async (t) => {
  const page = await calculator(t, PHONE);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open a file")]);
  const buffer = Buffer.from("date,ghi_kwh_m2\n2023-06-21,5\n2023-06-22,7\n");
  await chooser.setFiles({ name: "station.csv", mimeType: "text/csv", buffer });
  const question = await page.getByText("Where is this data from?").elementHandle();
  await page.waitForFunction((node) => node.getBoundingClientRect().top > 0, question);
});

test("on a phone, the Export menu stays on the screen with the notes of an EPW file", async (t) => {
  const page = await calculator(t, { ...PHONE, viewport: { width: 360, height: 640 } });
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await page.getByText("Export", { exact: true }).click();
  await press(page, "EnergyPlus EPW");
  await downloaded(page, "Save without");
  await page
    .locator(".downloads")
    .getByText(/no air temperature/)
    .waitFor();
  const { x, y, width, height } = await page.locator(".downloads .popup").boundingBox();
  assert.ok(x >= 0 && y >= 0 && x + width <= 360 && y + height <= 640, `${[x, y, width, height]}`);
});
