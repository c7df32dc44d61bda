// The budgets for what a visitor must download.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { ENGINE, isOptimised } from "../../scripts/wasm.mjs";
import { dist, open, pixels, serve } from "../support/browser.mjs";

function assertWeight(t, files, most) {
  const bytes = files.reduce((total, file) => total + gzipSync(readFileSync(join(dist, file))).length, 0);
  t.diagnostic(`${files.join(", ")}: ${bytes} bytes`);
  assert.ok(bytes <= most, `${files.join(", ")}: ${bytes} bytes`);
}

test("the first chart needs at most 250 kB gzipped, and the engine is fetched after it", async (t) => {
  const page = await open(t, "about:blank");
  const profilesBeforeEngine = new Promise((resolve) =>
    page.route("**/suncurve.wasm", () => resolve(page.evaluate(() => profiles.length))),
  );
  await page.goto(await serve());
  await pixels(page, /21 June/);
  assert.equal(await profilesBeforeEngine, 1);

  const files = page.requests.map((url) => new URL(url).pathname.split("/").at(-1) || "index.html");
  assert.equal(files.pop(), "suncurve.wasm");
  assertWeight(t, files, 250_000);
});

const skip = !isOptimised(ENGINE) && "`npm run build` optimises the engine";

test("the engine is at most 1.6 MB gzipped", { skip }, (t) => assertWeight(t, ["suncurve.wasm"], 1_600_000));

test("suncurve-lite.wasm is there for scripts that copy it, and is empty", () => {
  const module = new WebAssembly.Module(readFileSync(join(dist, "suncurve-lite.wasm")));
  assert.deepEqual(WebAssembly.Module.exports(module), []);
});
