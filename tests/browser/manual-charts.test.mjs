// The live charts of the manual: the gallery, the lesson and the models.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { open, pixels, serve } from "../support/browser.mjs";
import { manualHtml, manualPages } from "../support/manual.mjs";
import { page as modules } from "../support/page-modules.mjs";

const manual = `${await serve()}manual/`;

test("the gallery has every chart that can be shown alone, once", () => {
  const gallery = readFileSync(join(root, "docs/gallery.md"), "utf8");
  assert.deepEqual(
    gallery.match(/(?<=<sun-curve chart=")[\w-]+/g).sort(),
    modules.CHARTS.map(({ name }) => name).sort(),
  );
});

test("every live chart draws what its code names", { timeout: 600_000 }, async (t) => {
  const page = await open(t, "about:blank");
  for (const name of manualPages.filter((name) => manualHtml(name).includes("<sun-curve"))) {
    await page.goto(manual + name);
    const blank = await page.locator("sun-curve").evaluateAll(async (elements) => {
      const found = [];
      for (const element of elements) {
        element.scrollIntoView();
        while (element.ariaBusy !== "false") await new Promise(requestAnimationFrame);
        const chart = element.getAttribute("chart");
        const cards = element.shadowRoot.querySelectorAll(chart ? `[data-chart="${chart}"]` : "[data-chart]");
        if (![...cards].some((card) => card.checkVisibility())) found.push(element.outerHTML);
      }
      return found;
    });
    assert.deepEqual(blank, [], name);
  }
});

test("the lesson's slider changes its chart", async (t) => {
  const page = await open(t, `${manual}lesson.html`);
  const before = await pixels(page, /With 0 harmonics/);
  await page.getByRole("slider", { name: "Harmonics" }).fill("6");
  assert.notEqual(await pixels(page, /With 5 harmonics/), before);
});
