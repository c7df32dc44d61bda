// One chart alone in a lecture note: `chart`, `controls`, the caption, and the room that it takes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import {
  calculator,
  field,
  hostPage,
  pixels,
  press,
  profileAfter,
  profiled,
  settled,
} from "../support/browser.mjs";
import { MONTHLY, SITE } from "../support/samples.mjs";
import { dailyWeather, hourlyStations, measuredMinutes, stationTable } from "../support/weather.mjs";

/** The names in the manual's table of charts. */
const DOCUMENTED = readFileSync(join(root, "docs/embedding.md"), "utf8")
  .split("### The charts")[1]
  .split("\n## ")[0]
  .match(/^\| `[^|]*/gm)
  .slice(1)
  .flatMap((cell) => cell.match(/(?<=`)[a-z][\w-]*(?=`)/g));

const OWN = { latitude: 48.25, unit: "kWh/m2/day", monthly: MONTHLY };
const set = async (page, properties) => {
  await page
    .locator("sun-curve")
    .evaluate((element, values) => void Object.assign(element, values), properties);
  await settled(page);
};
const caption = (page) => page.locator(".credit").textContent();
const visible = (page, selector) => page.locator(`sun-curve :is(${selector}):visible`);
const slider = (page, name) => page.getByRole("slider", { name, exact: true });

async function lone(t, attributes, options) {
  const page = await hostPage(t, `<main><h1>Notes</h1><sun-curve ${attributes}></sun-curve></main>`, options);
  await page.locator("sun-curve[aria-busy=false]").waitFor();
  return page;
}

test("every chart and table of every view has a documented name, by which it is shown alone", async (t) => {
  const system = {
    planes: "30/90/2 30/270/3",
    horizon: "0 0\n90 10\n180 5\n270 20",
    seed: 1,
    years: 5,
    load: 4000,
    battery: 5,
  };
  const cases = [
    [["profile", "fit", "shapes"], { ...OWN, ...system, monthlyTemp: MONTHLY.map((value) => 3 * value) }],
    [["accuracy"], { example: "graz-hours", from: MONTHLY.join(" "), fromUnit: "kWh/m2/day" }],
    [["accuracy"], { example: "graz-days" }],
    [["profile", "accuracy"], { ...SITE, data: measuredMinutes() }],
    [["accuracy"], { data: hourlyStations() }],
    [["weather"], { example: "weather-hours", family: "attenuation" }],
    [["weather"], { ...SITE, data: dailyWeather(), family: "sunshine" }],
    [["weather"], { data: stationTable() }],
  ];
  const seen = new Set();
  for (const [views, properties] of cases) {
    const page = await hostPage(t, "");
    await page.evaluate(
      (values) => document.body.append(Object.assign(document.createElement("sun-curve"), values)),
      { ...properties, view: views[0] },
    );
    await page.locator("sun-curve[aria-busy=false]").waitFor();
    const names = new Set();
    for (const view of views) {
      await set(page, { view });
      const found = await page
        .locator(".panel :is(canvas, table, .tiles)")
        .evaluateAll((parts) =>
          parts
            .filter((part) => !part.closest("[hidden]") && !part.matches(".tiles:not([data-chart])"))
            .map((part) => part.closest("[data-chart]")?.dataset.chart ?? part.outerHTML.slice(0, 200)),
        );
      for (const name of found) names.add(name);
    }
    for (const chart of [...names].filter((name) => !seen.has(name))) {
      seen.add(chart);
      await set(page, { chart });
      const shown = await visible(page, "canvas, table, .tiles").evaluateAll((parts) =>
        parts.map((part) => part.closest("[data-chart]")?.dataset.chart),
      );
      assert.deepEqual([...new Set(shown)], [chart]);
      assert.equal(await visible(page, "input, select, textarea, [role=tab], .segments").count(), 0, chart);
      assert.notEqual(await caption(page), "", chart);
      if (await visible(page, "canvas").count()) await pixels(page, /./);
    }
  }
  assert.deepEqual([...seen].sort(), DOCUMENTED.toSorted());
});

test("the inputs that are named are sliders and fields, and change the chart and its caption", async (t) => {
  const page = await lone(t, 'chart="fit" controls="harmonics fit" harmonics="2"');
  assert.match(await caption(page), /^Example: Wien\. PVGIS .* Smooth fit to harmonic 2\.$/);
  const before = await pixels(page, /^Global/);
  await profileAfter(page, () => slider(page, "Harmonics").fill("3"));
  assert.notEqual(await pixels(page, /With 2 harmonics/), before);
  await profileAfter(page, () => press(page, "Cosine"));
  assert.match(await caption(page), /Cosine fit to harmonic 3/);

  await set(page, {
    ...OWN,
    chart: "power",
    pv: 30,
    tilt: 30,
    controls: ["latitude", "pv", "azimuth", "shape", "date"],
  });
  const values = await page.getByRole("slider").evaluateAll((all) => all.map((one) => one.valueAsNumber));
  assert.deepEqual(values.slice(1), [48, 30, 180], "a range grows to hold the author's value");
  assert.equal((await profileAfter(page, () => slider(page, "Latitude").fill("45"))).site.latitude, 45);
  assert.equal((await profileAfter(page, () => slider(page, "Size (kWp)").fill("4"))).pvYield.kwp, 4);
  await profileAfter(page, () => page.getByRole("combobox", { name: "Day shape" }).selectOption("cprg"));
  await slider(page, "Day").fill("0");
  await pixels(page, /1 January/);
  assert.match(await caption(page), /^45\.00° N.*modelled from monthly means.*CPRG day shape.*4\skWp/);

  await page.addScriptTag({ path: join(root, "node_modules/axe-core/axe.min.js") });
  assert.deepEqual(
    (await page.evaluate(() => axe.run())).violations.map(({ id }) => id),
    [],
  );
});

test("with no chart named, the controls stand in place of the inputs", async (t) => {
  const page = await lone(t, 'controls="tilt example"');
  assert.equal(await page.getByRole("textbox", { name: "Latitude" }).count(), 0);
  assert.equal((await profileAfter(page, () => slider(page, "Tilt (°)").fill("40"))).poa.length, 8760);
  const menu = page.getByRole("combobox", { name: "Example" });
  assert.equal(Math.round((await profileAfter(page, () => menu.selectOption("lerwick"))).site.latitude), 60);
  assert.equal(await page.getByRole("tab").count(), 5);
});

test("a wrong name, a chart that the data cannot give and a refused value each say why", async (t) => {
  const page = await lone(t, 'chart="fourier"');
  const said = () => page.locator(".banner").textContent();
  assert.match(await said(), /no chart “fourier”\. There are .*\bfit\b/);
  await set(page, { chart: "errors" });
  assert.match(await said(), /It needs measured hours or days/);
  await set(page, { chart: "day", controls: "tlit" });
  assert.match(await said(), /no control “tlit”/);
  await set(page, { ...OWN, controls: "latitude" });
  await slider(page, "Latitude").fill("85");
  await settled(page);
  assert.match(await said(), /more than reaches the top of the atmosphere at 85° N/);
  await profileAfter(page, () => slider(page, "Latitude").fill("40"));
  assert.equal(await said(), "");
});

test("generated and estimated data say so, and a comparison of months is a compact chart", async (t) => {
  const page = await lone(t, 'chart="compared-day" example="hours"');
  assert.match(await caption(page), /Generated by suncurve, not measured/);
  assert.deepEqual(await visible(page, ".legend button").allTextContents(), ["Estimated", "Generated"]);
  await set(page, { example: "graz-hours" });
  assert.deepEqual(await visible(page, ".legend button").allTextContents(), ["Estimated", "Measured"]);

  const months = `latitude="48.25" unit="kWh/m2/day" monthly="${MONTHLY.join(" ")}"`;
  const other = MONTHLY.map((value) => (1.1 * value).toFixed(2)).join(" ");
  const compared = await lone(t, `${months} view="accuracy" from="${other}" from-unit="kWh/m2/day" compact`);
  await pixels(compared, /^Measured and other source/);
  await set(compared, { view: "profile", estimatedFrom: "sunshine" });
  assert.match(await caption(compared), /Estimated from sunshine/);
  await set(compared, { compact: false });
  await field(compared, "Latitude").waitFor();
});

test("a chart's own menu copies code that shows that chart as it is, also as a link", async (t) => {
  const page = await calculator(t);
  await page.getByRole("tab", { name: "Fourier fit" }).click();
  await profileAfter(page, () => slider(page, "Harmonics").fill("3"));
  const card = page.locator("[data-chart=harmonic]");
  const words = await card.getByRole("img").getAttribute("aria-label");
  await card.getByLabel("Save or embed").click();
  await press(card, "Copy embed code");
  await card.getByText("Copied").waitFor();
  const [, tag] = (await page.evaluate(() => navigator.clipboard.readText())).split("\n");
  assert.equal(
    tag,
    '<sun-curve example="wien" harmonics="3" chart="harmonic" controls="harmonics"></sun-curve>',
  );

  const embedded = await hostPage(t, tag);
  await page.goto(`${page.url()}&chart=harmonic`);
  for (const each of [embedded, page]) {
    await each.locator(".credit", { hasText: "Wien" }).waitFor();
    assert.equal(await each.getByRole("img").getAttribute("aria-label"), words);
  }
});

for (const width of [360, 760])
  test(`a chart holds its height while it loads: ${width} px`, async (t) => {
    const tags = ['chart="fit" controls="harmonics"', 'chart="shapes" controls="date shape"', "compact"];
    const body = tags.map((attributes) => `<sun-curve ${attributes}></sun-curve>`).join("");
    const page = await hostPage(t, `<div style="margin-top: 5000px">${body}</div>`, {
      viewport: { width, height: 2000 },
    });
    const heights = () => page.locator("sun-curve").evaluateAll((all) => all.map((one) => one.offsetHeight));
    const before = await heights();
    await page.locator("sun-curve").last().scrollIntoViewIfNeeded();
    await profiled(page, 3);
    assert.deepEqual(await heights(), before);
  });

test("on paper, charts that were never scrolled to are drawn, light, and without buttons", async (t) => {
  const far = '<sun-curve id="far" chart="errors" example="hours" style="margin-top: 5000px"></sun-curve>';
  const page = await hostPage(
    t,
    `<div style="color: #eee"><sun-curve chart="fit" controls="harmonics"></sun-curve>${far}</div>`,
  );
  await profiled(page, 2);
  const light = await lone(t, 'chart="fit" controls="harmonics"');
  const [dark, rows] = [await pixels(page, /^Global/), await pixels(page, /^Errors/)];
  assert.notEqual(dark, await pixels(light, /^Global/));

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await pixels(page, /^Global/), await pixels(light, /^Global/));
  assert.notEqual(await pixels(page, /^Errors/), rows);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await page.waitForFunction(
    (dark) =>
      document.querySelector("sun-curve").shadowRoot.querySelector(".shown canvas").toDataURL() === dark,
    dark,
  );
  await page.emulateMedia({ media: "print" });
  assert.equal(await visible(page, ".tools, [type=range]").count(), 0);
});

test("properties that were set before the script came are taken, and follow their attributes", async (t) => {
  const early = `Object.assign(document.querySelector("sun-curve"), ${JSON.stringify({ ...OWN, planes: [{ tilt: 30, azimuth: 90, kwp: 2 }], band: true })})`;
  const page = await hostPage(t, `<sun-curve chart="day"></sun-curve><script>${early}</script>`);
  await profiled(page);
  const read = () =>
    page
      .locator("sun-curve")
      .evaluate((one) => [
        one.latitude,
        one.monthly,
        one.band,
        one.getAttribute("planes"),
        one.profile.site.latitude,
        "ghiP10" in one.profile && Boolean(one.profile.ghiP10),
      ]);
  assert.deepEqual(await read(), [48.25, MONTHLY, true, "30/90/2", 48.25, true]);
  await page.locator("sun-curve").evaluate((one) => one.setAttribute("latitude", "45"));
  await set(page, { band: false, planes: null });
  assert.deepEqual(await read(), ["45", MONTHLY, false, null, 45, false]);

  const [{ attributes, members }] = JSON.parse(readFileSync(join(root, "dist/custom-elements.json"), "utf8"))
    .modules[0].declarations;
  const [observed, own] = await page.evaluate(() => {
    const { observedAttributes, prototype } = customElements.get("sun-curve");
    return [
      observedAttributes,
      Object.getOwnPropertyNames(prototype).filter((name) => !/Callback|constructor/.test(name)),
    ];
  });
  assert.deepEqual(
    observed.filter((name) => !attributes.some((one) => one.name === name)),
    [],
  );
  assert.deepEqual(members.map(({ name }) => name).sort(), own.sort());
  assert.deepEqual(await page.evaluate((own) => own.filter((name) => name in document.body), own), []);
});
