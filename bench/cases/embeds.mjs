// Twenty charts on one page of another site: the workers and the memory that they take.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { context } from "esbuild";
import { chromium } from "playwright-core";
import { ensureChromium } from "../../scripts/setup.mjs";
import { root } from "../../scripts/shell.mjs";

const CHARTS = [
  'chart="fit" controls="harmonics"',
  'chart="shapes" controls="date"',
  'chart="day" controls="date tilt" tilt="30"',
  'chart="yield" tilt="30" pv="5"',
  'chart="errors" example="graz-hours"',
];

/**
 * The proportional set size of the page's process, in which its worker runs too. It is read from Linux's /proc.
 * @param {import("playwright-core").Browser} browser
 */
async function megabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const sizeOf = (/** @type {{ id: number }} */ { id }) =>
    Number(readFileSync(`/proc/${id}/smaps_rollup`, "utf8").match(/^Pss: *(\d+)/m)?.[1]) * 1.024e-3;
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(sizeOf));
}

/** @param {string} address @returns {Promise<[workers: number, megabytes: number]>} */
async function measure(address) {
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: ["--disable-gpu"] });
  const page = await browser.newPage({ viewport: { width: 800, height: 900 } });
  const tags = CHARTS.map((attributes) => `<sun-curve ${attributes}></sun-curve>`).join("");
  const body = `<!doctype html><script src="suncurve.js"></script>${tags.repeat(4)}`;
  await page.route(`${address}notes.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${address}notes.html`);
  for (const element of await page.locator("sun-curve").all()) {
    await element.scrollIntoViewIfNeeded();
    await element.and(page.locator("[aria-busy=false]")).locator("canvas:visible").waitFor();
  }
  await page.requestGC();
  /** @type {[number, number]} */
  const result = [page.workers().length, await megabytes(browser)];
  await browser.close();
  return result;
}

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  if (process.platform !== "linux") return;
  const server = await context({ logLevel: "error" });
  const { port } = await server.serve({ servedir: join(root, "dist"), host: "127.0.0.1" });
  const runs = [];
  for (let run = 0; run < 3; run++) runs.push(await measure(`http://127.0.0.1:${port}/`));
  await server.dispose();
  const [workers, memory] = runs.sort((a, b) => a[1] - b[1])[1] ?? [NaN, NaN];
  const row = { peer: "the budget", most: 1 };
  yield { ...row, work: "Workers of twenty charts on a page", ours: workers, theirs: 1, unit: "" };
  yield { ...row, work: "Memory of twenty charts on a page", ours: memory, theirs: 200, unit: "MB" };
}
