// The budget for what a visitor must download before the first chart.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { calculator, dist, pixels } from "../support/browser.mjs";

test("the first chart needs at most 310 kB, gzipped", async (t) => {
  const page = await calculator(t);
  await pixels(page, /21 June/);
  const files = page.requests.map((url) => new URL(url).pathname.split("/").at(-1) || "index.html");
  const bytes = files.reduce((total, file) => total + gzipSync(readFileSync(join(dist, file))).length, 0);
  t.diagnostic(`${files.join(", ")}: ${bytes} bytes`);
  assert.ok(bytes <= 310_000, `${bytes} bytes`);
});
