// The manual as it is built, served from a sub-path. `open` fails a test on any request to another origin.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { root } from "../../scripts/shell.mjs";
import { buttonNamed, calculator, field, open, pixels, profiled, serve } from "../support/browser.mjs";
import { manualFolder, manualHtml, manualPages } from "../support/manual.mjs";

const manual = `${await serve()}manual/`;
const PHONE = { viewport: { width: 390, height: 800 } };

const exists = ([name, anchor]) =>
  existsSync(join(manualFolder, name)) && (!anchor || manualHtml(name).includes(` id="${anchor}"`));

test("the released addresses, and those that the calculator links to, lead somewhere", () => {
  const released = JSON.parse(readFileSync(join(root, "tests/fixtures/manual-v1.json"), "utf8"));
  const linked = readFileSync(join(root, "www/page/inputs/method.ts"), "utf8").match(/\w+\.html[#\w-]*/g);
  const addresses = [
    ...Object.entries(released).flatMap(([name, anchors]) => anchors.map((anchor) => [name, anchor])),
    ...linked.map((address) => address.split("#")),
    ["calculator.png"],
  ];
  assert.deepEqual(
    addresses.filter((address) => !exists(address)),
    [],
  );
});

test("every page is in the sidebar, has no broken link, and has its equations typeset", () => {
  for (const name of manualPages) {
    const html = manualHtml(name);
    assert.ok(
      html.includes(`<a href="${name}" aria-current="page">`),
      `${name} is not in the README's tables`,
    );
    for (const [link, file, anchor] of html.matchAll(
      /<\w[^<>]* (?:href|src)="(?!https:|data:)([^"#]*)#?([^"]*)"/g,
    ))
      assert.ok(exists([file || name, anchor]), `${name}: ${link}`);
    assert.doesNotMatch(html, /katex-error|language-math/, name);
  }
});

test("the calculator leads to the manual, which opens with a live chart and leads back", async (t) => {
  const page = await calculator(t);
  await page.getByRole("link", { name: "Manual" }).click();
  await page.getByRole("heading", { name: "What you get" }).waitFor();
  await pixels(page, /21 June/);
  await page.locator(".example .code").first().getByRole("button", { name: "Copy" }).click();
  await buttonNamed(page, "Copied").waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^<sun-curve .*<\/sun-curve>\n$/s);

  await page.getByRole("navigation").getByRole("link", { name: "Embedding and sharing" }).click();
  await page.getByRole("navigation").getByRole("link", { name: "Attributes" }).click();
  await page.waitForURL(/\/some\/path\/manual\/embedding\.html#attributes$/);
  await page.getByRole("link", { name: "Calculator", exact: true }).click();
  await profiled(page);
});

test("the search works from a disk with no network, and by keyboard", async (t) => {
  const page = await open(t, pathToFileURL(join(manualFolder, "comparison.html")).href, { offline: true });
  const search = field(page, "Search the manual");
  assert.ok(!page.requests.some((url) => url.endsWith("search.js")), "the search loads before it is used");

  await search.fill("<b>zzzz(");
  await page.getByText("No sections found").waitFor();
  await search.fill("barbon months");
  assert.match(
    await page.locator(".found a").first().innerText(),
    /^Barbón et al\. \(2020\): months to hours/,
  );
  await search.press("Escape");
  await page.locator(".found").waitFor({ state: "hidden" });

  await search.fill("backtrac");
  assert.equal(await page.locator(".found mark").first().innerText(), "backtracks");
  await search.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(/pv\.html#planes$/);
});

test("equations are set in the manual's own fonts, with MathML for screen readers", async (t) => {
  const page = await open(t, `${manual}weather.html`);
  const loaded = await page.evaluate(async () =>
    [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").map(({ family }) => family),
  );
  assert.ok(loaded.includes("KaTeX_Main") && loaded.includes("KaTeX_Math"), String(loaded));
  assert.ok((await page.locator(".katex-block math mfrac").count()) > 0);
});

test("a table of stations shows its means, and the stations when asked", async (t) => {
  const page = await open(t, `${manual}accuracy.html`);
  const table = page.locator("#day-shapes ~ .table").first();
  const names = async () => table.getByRole("row").locator("td:first-child").allInnerTexts();
  assert.deepEqual(await names(), ["Mean"]);
  await table.getByLabel("Show the 16 stations").check();
  assert.equal((await names()).length, 17);
});

test("on a phone the contents fold away, and no page scrolls sideways", async (t) => {
  const page = await open(t, `${manual}comparison.html`, PHONE);
  const link = page.getByRole("navigation").getByRole("link", { name: "Guide" });
  assert.equal(await link.count(), 0);
  await buttonNamed(page, "Contents").click();
  await link.click();
  await page.waitForURL(/guide\.html$/);

  await page.route("**/suncurve.js", (route) => route.fulfill({ body: "" }));
  for (const name of manualPages) {
    await page.goto(manual + name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390, name);
  }
});

test("axe-core finds no violation, wide and light or narrow and dark", async (t) => {
  for (const [name, options] of [
    ["index.html", {}],
    ["python.html", {}],
    ["pv.html", { ...PHONE, colorScheme: "dark" }],
  ]) {
    const page = await open(t, manual + name, options);
    if (name === "index.html") await pixels(page, /21 June/);
    await field(page, "Search the manual").fill("horizon");
    await page.locator(".found a").first().waitFor();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].target}`),
      [],
    );
  }
});
