// Files that stall, break off or are shared between elements.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  dist,
  field,
  open,
  pixels,
  press,
  profileAfter,
  profiled,
  serve,
  settled,
} from "../support/browser.mjs";

/** The calculator, where `answer` takes the first request for `file`. */
async function withFirstAnswer(t, file, answer) {
  const page = await open(t, "about:blank");
  const asked = new Promise((resolve) =>
    page.route(`**/${file}`, (route) => resolve(answer(route)), { times: 1 }),
  );
  await page.clock.install();
  await page.goto(await serve());
  await asked;
  return page;
}

test("after a stalled download, Cancel and a new edit give a result", async (t) => {
  const page = await withFirstAnswer(t, "suncurve.wasm", () => {});
  await field(page, "Tilt (°)").fill("30");
  await press(page, "Cancel");
  assert.equal((await profileAfter(page, () => field(page, "Tilt (°)").fill("35"))).poa.length, 8760);
});

test("a stalled download ends by itself, and can be tried again", async (t) => {
  const page = await withFirstAnswer(t, "suncurve.wasm", () => {});
  await field(page, "Tilt (°)").fill("30");
  await page.clock.fastForward(21_000);
  await page
    .locator(".banner")
    .getByText(/Nothing came from .*suncurve.wasm for 20 s/)
    .waitFor();
  assert.ok((await profileAfter(page, () => press(page, "Try again"))).poa);
});

for (const [what, body, cause] of [
  ["cut short", readFileSync(join(dist, "suncurve-page.wasm")).subarray(0, 5000), /cut short at 5000 bytes/],
  ["a web page", "<!doctype html>Not found", /sent a web page/],
])
  test(`a module that is ${what} is called so, and can be tried again`, async (t) => {
    const page = await withFirstAnswer(t, "suncurve-page.wasm", (route) => route.fulfill({ body }));
    await page.getByRole("alert").filter({ hasText: cause }).waitFor();
    await profileAfter(page, () => press(page, "Try again"));
  });

test("twenty elements share one worker, and one that is removed does not stop the others", async (t) => {
  const element = (seed) =>
    `<sun-curve compact seed="${seed}" years="5" style="position: fixed; top: 0; width: 400px"></sun-curve>`;
  const html = `<!doctype html><script src="suncurve.js"></script>${Array.from({ length: 20 }, (_, seed) => element(seed)).join("")}`;
  const page = await open(t, await serve(dist, { prefix: "/", pages: { "/index.html": html } }));
  await page.waitForFunction(() => profiles.length > 0);
  await page.evaluate(() => document.querySelector("sun-curve[aria-busy=true]")?.remove());
  await profiled(page, 19);
  await settled(page);
  assert.equal(
    await page.evaluate(
      () => [...document.querySelectorAll("sun-curve")].filter((each) => !each.profile).length,
    ),
    0,
  );
  assert.equal(page.workers().length, 1);
  await pixels(page.locator("sun-curve").last(), /21 June/);
});
