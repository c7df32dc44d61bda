// The page in Chromium, with no graphics card: what it downloads first, and how soon it follows an edit.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { ensureChromium } from "../../scripts/setup.mjs";
import { root } from "../../scripts/shell.mjs";

/**
 * Runs in the page. Each time runs from the input event until the results are laid out and the pixels
 * of every chart can be read back.
 * @returns {Promise<number>}
 */
async function medianEdit() {
  const element = /** @type {HTMLElement} */ (document.querySelector("sun-curve"));
  const shadow = /** @type {ShadowRoot} */ (element.shadowRoot);
  const field = /** @type {HTMLInputElement} */ (shadow.getElementById("latitude"));
  const times = [];
  for (let edit = 0; edit < 61; edit++) {
    await new Promise((resume) => setTimeout(resume, 50));
    const done = new Promise((resume) => element.addEventListener("profile", resume, { once: true }));
    const start = performance.now();
    field.value = (45 + edit / 20).toFixed(2);
    field.dispatchEvent(new Event("input"));
    await done;
    for (const canvas of shadow.querySelectorAll("canvas")) {
      if (canvas.offsetWidth > 0) canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
    }
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[30] ?? NaN;
}

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: ["--disable-gpu"] });
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
  await page.goto(pathToFileURL(join(root, "dist/suncurve.html")).href);
  for (const view of ["Profile", "Fourier fit"]) {
    await page.getByRole("tab", { name: view }).click();
    const ours = await page.evaluate(medianEdit);
    yield {
      work: `Latitude edit to charts, ${view} view`,
      ours,
      peer: "a frame",
      theirs: 16,
      unit: "ms",
      most: 1,
    };
  }
  await browser.close();

  const sizes = ["index.html", "suncurve.js", "suncurve-page.wasm"].map(
    (file) => gzipSync(readFileSync(join(root, "dist", file))).length,
  );
  const ours = sizes.reduce((total, size) => total + size) / 1000;
  yield {
    work: "Bytes before the first chart, gzipped",
    ours,
    peer: "the budget",
    theirs: 250,
    unit: "kB",
    most: 1,
  };
}
