// The budgets for what a visitor must download.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import {
  calculator,
  dist,
  downloaded,
  drop,
  field,
  paste,
  pixels,
  profileAfter,
} from "../support/browser.mjs";
import { PVGIS, rowsOf } from "../support/samples.mjs";

function assertWeight(t, page, most) {
  const fetched = page.requests.filter((url) => url.startsWith("http"));
  const files = fetched.map((url) => new URL(url).pathname.split("/").at(-1) || "index.html");
  const bytes = files.reduce((total, file) => total + gzipSync(readFileSync(join(dist, file))).length, 0);
  t.diagnostic(`${files.join(", ")}: ${bytes} bytes`);
  assert.ok(bytes <= most, `${files.join(", ")}: ${bytes} bytes`);
}

test("the first chart needs at most 200 kB gzipped, and a PVGIS file's charts and CSV 600 kB", async (t) => {
  const page = await calculator(t);
  await pixels(page, /21 June/);
  assertWeight(t, page, 200_000);

  assert.equal((await profileAfter(page, () => paste(page, PVGIS))).site.latitude, 41.9);
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 8760);
  assertWeight(t, page, 600_000);
});

test("the whole engine is fetched for a file that the lite one cannot read", async (t) => {
  const page = await calculator(t);
  const profile = await profileAfter(page, () =>
    drop(page, "pvgis.txt", Buffer.from(`\ufeff${PVGIS}`, "utf16le")),
  );
  assert.equal(profile.site.latitude, 41.9);
  assert.ok(page.requests.some((url) => url.endsWith("/suncurve.wasm")));
});

test("the whole engine is fetched for a user who goes on editing a roof", async (t) => {
  const page = await calculator(t);
  const fetched = page.waitForRequest("**/suncurve.wasm");
  for (const tilt of [10, 20, 30, 40])
    await profileAfter(page, () => field(page, "Tilt (°)").fill(String(tilt)));
  await fetched;
  assert.equal((await profileAfter(page, () => field(page, "Tilt (°)").fill("50"))).poa.length, 8760);
});
