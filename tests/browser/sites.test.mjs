// The widget in real MkDocs Material and Sphinx sites, built by the recipes in docs/embedding.md.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ensurePython } from "../../scripts/setup.mjs";
import { root } from "../../scripts/shell.mjs";
import { dist, downloaded, field, open, pixels, profileAfter, serve } from "../support/browser.mjs";
import { runIn, scratch } from "../support/folders.mjs";
import { rowsOf } from "../support/samples.mjs";

const python = ensurePython("sites", "tests/fixtures/sites/requirements.txt");

/** A copy of a site's source, with the widget's three files in its folder `assets`. */
function source(t, name, assets) {
  const folder = scratch(t);
  cpSync(join(root, "tests/fixtures/sites", name), folder, { recursive: true });
  for (const file of ["suncurve.js", "suncurve-page.wasm", "suncurve.wasm"])
    cpSync(join(dist, file), join(folder, assets, file));
  return folder;
}

async function assertWorks(page) {
  await pixels(page, /21 June/);
  await field(page, "Latitude").selectText();
  // Both themes bind plain keys: n for the next page, s and / for search.
  await page.keyboard.type("ns/");
  assert.equal(await field(page, "Latitude").inputValue(), "ns/");
  assert.equal((await profileAfter(page, () => field(page, "Latitude").fill("47"))).site.latitude, 47);
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 8760);
}

/** A lone chart fills the theme's column, and its slider takes the arrow keys, which the themes bind too. */
async function assertTeaches(page) {
  await page.locator(".credit", { hasText: "to harmonic 1" }).waitFor();
  await page.getByRole("slider", { name: "Harmonics" }).press("ArrowRight");
  await pixels(page, /With 1 harmonic/);
  const column = await page
    .locator("h1")
    .first()
    .evaluate((title) => title.offsetWidth);
  assert.ok((await page.getByRole("application").boundingBox()).width > column - 40);
}

test("MkDocs Material, with instant navigation, content tabs and its own dark switch", async (t) => {
  const folder = source(t, "mkdocs", "docs/suncurve");
  const address = await serve(join(folder, "site"));
  runIn(folder, [python, "-m", "mkdocs", "build", "--quiet"], { SITE_URL: address });
  const page = await open(t, address);
  await assertWorks(page);

  await page.evaluate(() => {
    window.isSameDocument = true;
  });
  await page.getByRole("link", { name: "Tabs" }).first().click();
  await page.getByText("Through the year").click();
  const light = await pixels(page, /^Global: Daily total/);
  await page.getByTitle("Dark mode").click();
  await page.locator("sun-curve .dark").first().waitFor();
  assert.notEqual(await pixels(page, /^Global: Daily total/), light);

  await page.goBack();
  await page.getByRole("link", { name: "Calculator" }).first().click();
  await assertWorks(page);
  assert.equal(await page.evaluate(() => window.isSameDocument), true);
  await assertTeaches(await open(t, `${address}lesson/`));
});

test("Sphinx", async (t) => {
  const folder = source(t, "sphinx", "_static/suncurve");
  runIn(folder, [python, "-m", "sphinx", "-q", "-W", ".", "_build"]);
  const address = await serve(join(folder, "_build"));
  await assertWorks(await open(t, address));
  await assertTeaches(await open(t, `${address}lesson.html`));
});
