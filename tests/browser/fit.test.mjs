// The Fourier fit and Day shapes views, and the choice of a paper's method.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  calculator,
  downloaded,
  drop,
  field,
  pixels,
  press,
  profileAfter,
  typeSite,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { MONTHLY, rowsOf, SITE_FLAGS } from "../support/samples.mjs";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const tab = (page, name) => profileAfter(page, () => page.getByRole("tab", { name }).click());

const cellsOf = async (page, table, row) => {
  const cells = page.getByRole("group", { name: table }).getByRole("row", { name: row }).getByRole("cell");
  return (await cells.allTextContents()).map((text) => Number(text.replace("−", "-")));
};

for (const [screen, options] of Object.entries({ desktop: {}, phone: PHONE }))
  test(`on a ${screen}, two clicks show what the third harmonic adds, and one how CPR differs`, async (t) => {
    const page = await calculator(t, options);
    await tab(page, "Fourier fit");
    const slider = page.getByRole("slider", { name: "Harmonics" });
    const { width, height } = await slider.boundingBox();
    await slider.click({ position: { x: 8 + (width - 16) / 4, y: height / 2 } });
    await pixels(page, /^What harmonic 3 adds/);
    await pixels(page, /^Global.*With 2 harmonics/);
    await page.getByText(/With 3 harmonics.*least squares/).waitFor();

    await tab(page, "Day shapes");
    await pixels(page, /^Day shapes on 21 June.*Liu-Jordan.*CPR/);
    await pixels(page, /^Difference from Liu-Jordan/);
  });

// Expected: the curve that Download CSV saves, to the rounding of the coefficients.
test("the formula for a spreadsheet, for Python and for LaTeX is that of the curve", async (t) => {
  const page = await calculator(t);
  await tab(page, "Fourier fit");
  const formula = async (name) => {
    await page.evaluate(() => navigator.clipboard.writeText(""));
    await press(page, name);
    await page.waitForFunction(() => navigator.clipboard.readText());
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const evaluate = (code) => Function("cos", "sin", "pi", code)(Math.cos, Math.sin, Math.PI);
  for (const method of ["Smooth", "Cosine"]) {
    await press(page.getByRole("group", { name: "Method of the fit" }), method);
    await page.getByRole("slider", { name: "Harmonics" }).fill("4");
    const expected = 1000 * rowsOf(await downloaded(page, "Download CSV"))[99].ghi_kwh_m2;
    const cell = (await formula("Spreadsheet")).split("\n")[1].split("\t")[1];
    const [, angle, sum] = (await formula("Python")).match(/t = (.*)\n *return (\([\s\S]*?\n {4}\))/);
    for (const code of [
      `return ${cell.slice(1).replaceAll("PI()", "pi").replaceAll("A2", 100).toLowerCase()}`,
      `const n = 100, t = ${angle}; return ${sum}`,
    ])
      assert.ok(Math.abs(evaluate(code) - expected) < 0.2, code);
    const numbers = (text) => text.match(/\d+\.\d\d/g);
    assert.deepEqual(numbers(await formula("LaTeX equation")).slice(0, numbers(sum).length), numbers(sum));
  }
});

// Expected: with one clearness all year, every method that works in clearness tells any month from the others.
test("the error on a month left out is 0 for a constant clearness, but for the cosine series", async (t) => {
  const page = await calculator(t);
  await typeSite(page, 43, 0);
  // Half of the extraterrestrial at 43° N, by Duffie and Beckman's Eq. 1.10.3 for each day.
  const day = (n) => {
    const [φ, δ] = [43, 23.45 * Math.sin((2 * Math.PI * (284 + n)) / 365)].map(
      (angle) => (angle * Math.PI) / 180,
    );
    const ω = Math.acos(-Math.tan(φ) * Math.tan(δ));
    const sum = Math.cos(φ) * Math.cos(δ) * Math.sin(ω) + ω * Math.sin(φ) * Math.sin(δ);
    return (0.5 * 24 * 1361 * (1 + 0.033 * Math.cos((2 * Math.PI * n) / 365)) * sum) / Math.PI;
  };
  const rows = Array.from(
    { length: 365 },
    (_, n) => `${new Date(Date.UTC(2023, 0, 1 + n)).toISOString().slice(0, 10)},${day(n + 1).toFixed(0)}`,
  );
  await drop(page, "days.csv", `date,GHI (Wh/m2)\n${rows.join("\n")}`);
  await tab(page, "Fourier fit");
  await pixels(page, /^Global.*Days/);
  const [smooth, cosine, step] = await Promise.all(
    ["Smooth", "Cosine", "Step"].map((name) =>
      cellsOf(page, "Errors of the three fits", new RegExp(`^${name}`)),
    ),
  );
  // Cooper's declination is up to a degree off, which leaves about 0.5 % of the mean day's 3800 Wh/m².
  for (const [months, , , leftOut, days] of [smooth, step])
    assert.ok(months === 0 && leftOut < 25 && days < 25, `${[leftOut, days]}`);
  assert.ok(cosine[0] > 1 && cosine[3] > 100, String(cosine));
});

test("the day shapes stand over the data's hours, and each is the command's own", async (t) => {
  const page = await calculator(t);
  const hours = suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--seed", "5"]).stdout;
  await typeSite(page, 48.25, 16.35);
  await drop(page, "hours.csv", hours);
  await tab(page, "Day shapes");
  await page.getByRole("textbox", { name: "Date" }).fill("2023-03-05");
  await pixels(page, /^Day shapes on 5 March.*The data's hours/);
  const shown = rowsOf(await downloaded(page, "Download CSV"));

  const days = suncurve(["profile", "-", ...SITE_FLAGS, "--totals", "day"], hours).stdout.replace(
    /^([^,]*,[^,]*),.*$/gm,
    "$1",
  );
  for (const [label, shape] of Object.entries({ "Liu-Jordan": "liu-jordan", CPR: "cpr", suncurve: "auto" })) {
    const own = rowsOf(suncurve(["profile", "-", ...SITE_FLAGS, "--shape", shape], days).stdout).slice(
      24 * 63,
      24 * 64,
    );
    for (const [hour, { ghi }] of own.entries())
      assert.ok(Math.abs(shown[hour][`${label} (W/m²)`] - ghi) < 0.2, label);
  }
  assert.equal((await cellsOf(page, "Day shapes", /^CPRG/))[0], 1);
});

test("one choice sets a paper's method, and links to its equations", async (t) => {
  const page = await calculator(t);
  const menu = field(page, "Method");
  await profileAfter(page, () => menu.selectOption("Barbón et al. (2020)"));
  await page.getByText("cosine, clear-sky").waitFor();
  for (const method of await menu.locator("option:enabled").allTextContents()) {
    await menu.selectOption(method);
    assert.equal(await menu.inputValue(), method);
    const { href, hash } = new URL(await page.getByRole("link", { name: "Equations" }).getAttribute("href"));
    assert.ok((await (await fetch(href)).text()).includes(hash ? `id="${hash.slice(1)}"` : "<h1"), href);
  }
  await menu.selectOption({ index: 0 });
  assert.equal(await menu.inputValue(), "suncurve's default");
});
