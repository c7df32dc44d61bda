// The page in Chromium, with no graphics card: what it downloads first, and how soon it follows an edit.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { gzipSync } from "node:zlib";
import { context } from "esbuild";
import { chromium } from "playwright-core";
import { ensureChromium } from "../../scripts/setup.mjs";
import { root } from "../../scripts/shell.mjs";

/**
 * Runs in the page. From the input event, it times until the pixels of the charts on the first screen have
 * been drawn anew and can be read back; and until the other charts, the tables and the profile have followed.
 * @param {boolean} movesSlider Whether to move the slider of harmonics, in place of editing the latitude.
 * @returns {Promise<number[]>} The median of each.
 */
async function medianEdit(movesSlider) {
  const element = /** @type {HTMLElement} */ (document.querySelector("sun-curve"));
  const shadow = /** @type {ShadowRoot} */ (element.shadowRoot);
  const field = /** @type {HTMLInputElement} */ (
    shadow.querySelector(movesSlider ? ".slider input" : "#latitude")
  );
  const canvases = [...shadow.querySelectorAll("canvas")].filter(
    (canvas) => canvas.offsetWidth > 0 && canvas.getBoundingClientRect().bottom < innerHeight,
  );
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
    field.value = movesSlider ? String(1 + (edit % 11)) : (45 + edit / 20).toFixed(2);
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
  const server = await context({ logLevel: "error" });
  const { port } = await server.serve({ servedir: join(root, "dist"), host: "127.0.0.1" });
  await page.goto(`http://127.0.0.1:${port}/`);
  const field = (/** @type {string} */ label) => page.getByLabel(label, { exact: true });
  // An example's values do not follow the latitude, so these are typed as the user's own.
  await field("Data").fill("1.0 1.6 3.4 4.6 5.5 5.6 6.0 4.9 3.6 2.3 1.1 0.9");
  await field("Latitude").fill("45");
  await field("Longitude").fill("16");
  for (const [view, roof] of [["Profile"], ["Fourier fit"], ["Profile", "with a plane and a yield"]]) {
    await page.getByRole("tab", { name: view }).click();
    if (roof) {
      await field("Tilt (°)").fill("35");
      await field("Size (kWp)").fill("5");
    }
    await page.locator("sun-curve[aria-busy=false]").waitFor();
    const [toCharts = NaN, toAll = NaN] = await page.evaluate(medianEdit, false);
    const [frame, name] = [{ peer: "a frame", theirs: 16, unit: "ms" }, `${view} view ${roof ?? ""}`.trim()];
    yield { ...frame, work: `Latitude edit to the first charts, ${name}`, ours: toCharts, most: 1 };
    yield { ...frame, work: `Latitude edit to all results, ${name}`, ours: toAll };
  }
  await page.getByRole("tab", { name: "Fourier fit" }).click();
  await page.locator("sun-curve[aria-busy=false]").waitFor();
  const [ours = NaN] = await page.evaluate(medianEdit, true);
  yield {
    peer: "a frame",
    theirs: 16,
    unit: "ms",
    work: "Slider of harmonics to the first charts",
    ours,
    most: 1,
  };
  await browser.close();
  await server.dispose();

  yield weight("the first chart", ["index.html", "suncurve.js", "suncurve-page.wasm"], 250);
  yield weight("the engine", ["suncurve.wasm"], 1600);
}

/**
 * tests/package/size.test.mjs shows that the page asks for no other files.
 * @param {string} result
 * @param {string[]} files
 * @param {number} budget In kB.
 * @returns {import("../measure.mjs").Row}
 */
function weight(result, files, budget) {
  const sizes = files.map((file) => gzipSync(readFileSync(join(root, "dist", file))).length);
  const ours = sizes.reduce((total, size) => total + size) / 1000;
  return {
    work: `Bytes of ${result}, gzipped`,
    ours,
    peer: "the budget",
    theirs: budget,
    unit: "kB",
    most: 1,
  };
}
