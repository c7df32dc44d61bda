// The page in Chromium, with no graphics card: what it downloads first, and how soon it follows an edit.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { ensureChromium } from "../../scripts/setup.mjs";
import { root } from "../../scripts/shell.mjs";

/**
 * Runs in the page. From the input event, it times until the pixels of every chart have been drawn anew
 * and can be read back; and until the tables and the profile have followed.
 * @returns {Promise<number[]>} The median of each.
 */
async function medianEdit() {
  const element = /** @type {HTMLElement} */ (document.querySelector("sun-curve"));
  const shadow = /** @type {ShadowRoot} */ (element.shadowRoot);
  const field = /** @type {HTMLInputElement} */ (shadow.getElementById("latitude"));
  const canvases = [...shadow.querySelectorAll("canvas")].filter((canvas) => canvas.offsetWidth > 0);
  const contexts = canvases.map(
    (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")),
  );
  // Drawing a chart begins by clearing it, and does not pause after that.
  const drawn = (/** @type {CanvasRenderingContext2D} */ context) =>
    new Promise((resume) => {
      context.clearRect = (...area) =>
        resume(CanvasRenderingContext2D.prototype.clearRect.apply(context, area));
    });

  /** @type {[number[], number[]]} */
  const [toCharts, toAll] = [[], []];
  for (let edit = 0; edit < 61; edit++) {
    await new Promise((resume) => setTimeout(resume, 50));
    const charts = Promise.all(contexts.map(drawn));
    const all = new Promise((resume) => element.addEventListener("profile", resume, { once: true }));
    const start = performance.now();
    field.value = (45 + edit / 20).toFixed(2);
    field.dispatchEvent(new Event("input"));
    await charts;
    for (const context of contexts) context.getImageData(0, 0, 1, 1);
    toCharts.push(performance.now() - start);
    await all;
    element.getBoundingClientRect();
    toAll.push(performance.now() - start);
  }
  return [toCharts, toAll].map((times) => times.sort((a, b) => a - b)[30] ?? NaN);
}

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: ["--disable-gpu"] });
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
  await page.goto(pathToFileURL(join(root, "dist/suncurve.html")).href);
  for (const view of ["Profile", "Fourier fit"]) {
    await page.getByRole("tab", { name: view }).click();
    await page.getByRole("cell").first().waitFor();
    const series = [];
    for (let run = 0; run < 5; run++) series.push(await page.evaluate(medianEdit));
    // The fastest, as everywhere in the benchmark.
    const [toCharts = NaN, toAll = NaN] = series.sort(([a = 0], [b = 0]) => a - b)[0] ?? [];
    const frame = { peer: "a frame", theirs: 16, unit: "ms" };
    yield { ...frame, work: `Latitude edit to charts, ${view} view`, ours: toCharts, most: 1 };
    yield { ...frame, work: `Latitude edit to tables and download, ${view} view`, ours: toAll };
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
