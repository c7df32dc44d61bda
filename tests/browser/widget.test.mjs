// `<sun-curve>` in other people's pages.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  dist,
  downloaded,
  field,
  open,
  paste,
  pixels,
  profileAfter,
  profiled,
  serve,
} from "../support/browser.mjs";
import { MONTHLY, PVGIS, rowsOf, sum } from "../support/samples.mjs";

const element = (more = "") =>
  `<sun-curve latitude="48.25" unit="kWh/m2/day" monthly="${MONTHLY.join(" ")}" ${more}></sun-curve>`;

/** A page with `body`, in which `SCRIPT` is the widget's address on a second origin. */
async function host(t, body, { files = {}, headers = {} } = {}) {
  const origin = await serve(dist, { ...files, headers: { "access-control-allow-origin": "*" } });
  const fill = (text) =>
    text.replaceAll("SCRIPT", `${origin}suncurve.js`).replaceAll("ORIGIN", new URL(origin).origin);
  const pages = { "/index.html": `<!doctype html><meta charset="utf-8"><body>${fill(body)}` };
  const filled = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, fill(value)]));
  return open(t, await serve("/nowhere", { prefix: "/", pages, headers: filled }));
}

const CLASSIC = '<script src="SCRIPT"></script>';
const wasmRequests = (page) =>
  page.requests.filter((url) => url.endsWith(".wasm")).map((url) => url.split("/").at(-1));
const setAttribute = (page, name, value) =>
  page.locator("sun-curve").evaluate((node, pair) => node.setAttribute(...pair), [name, value]);
const frames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  });

for (const script of [
  CLASSIC,
  '<script type="module" src="SCRIPT"></script>',
  '<script type="module">import("SCRIPT")</script>',
]) {
  test(`it works from a second origin, with wasm of the wrong type: ${script}`, async (t) => {
    const page = await host(t, script + element(), { files: { types: { ".wasm": "text/plain" } } });
    await pixels(page, /21 June/);
    assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 8760);
    assert.equal(new URL(page.url()).hash, "", "the host's address is not ours to change");
  });
}

test("attributes are live, and each result is an event", async (t) => {
  const page = await host(t, CLASSIC + element());
  await profiled(page);
  assert.equal((await profileAfter(page, () => setAttribute(page, "latitude", "45"))).site.latitude, 45);
  assert.equal((await profileAfter(page, () => setAttribute(page, "step", "30"))).ghi.length, 17_520);
  assert.ok((await profileAfter(page, () => setAttribute(page, "band", ""))).ghiP10);
  const { ghi } = await profileAfter(page, () =>
    setAttribute(page, "data", "date,ghi\n2020-06-01,6\n2020-06-02,3"),
  );
  assert.equal(Math.round(sum(ghi) / 2), 9000);
  assert.equal(await page.locator("sun-curve").evaluate((node) => node.profile === profiles.at(-1)), true);
  await profileAfter(page, () => setAttribute(page, "example", "lerwick"));
  await profileAfter(page, () => setAttribute(page, "view", "fit"));
  await pixels(page, /^Beam/);
});

test("the compact form is one chart, and shows its own errors", async (t) => {
  const page = await host(t, CLASSIC + element("compact"));
  await pixels(page, /21 June/);
  assert.deepEqual(
    [await page.getByRole("img").count(), await page.getByRole("textbox", { name: "Latitude" }).count()],
    [1, 0],
  );
  await setAttribute(page, "latitude", "95");
  await page.locator(".banner", { hasText: "from -90 to 90" }).waitFor();
});

test("several elements share one module, though the script comes twice", async (t) => {
  const page = await host(t, CLASSIC + element("compact") + CLASSIC + element("compact date=2023-03-01"));
  await profiled(page, 2);
  assert.deepEqual(wasmRequests(page), ["suncurve-page.wasm"]);
});

test("the three files of the first release are enough for a plane, a file and a download", async (t) => {
  const page = await host(t, CLASSIC + element("tilt=35"));
  await profiled(page);
  assert.equal((await profileAfter(page, () => paste(page, PVGIS))).poa.length, 8760);
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 8760);
  assert.deepEqual(wasmRequests(page), ["suncurve-page.wasm", "suncurve.wasm"]);
});

test("it loads nothing until it nears the viewport, or its tab is shown", async (t) => {
  const page = await host(
    t,
    `${CLASSIC}<div id="tab" hidden>${element("compact")}</div><div style="height:5000px"></div>${element("id=far")}`,
  );
  await frames(page);
  assert.deepEqual(wasmRequests(page), []);
  await page.evaluate(() => {
    document.querySelector("#tab").hidden = false;
  });
  await pixels(page, /21 June/);
  assert.equal(await page.evaluate(() => profiles.length), 1);
  await page.locator("#far").scrollIntoViewIfNeeded();
  await pixels(page.locator("#far"), /Every hour/);
});

test("removal frees the worker and the result, and re-insertion keeps what was typed", async (t) => {
  const page = await host(t, CLASSIC + element());
  await profiled(page);
  await profileAfter(page, () => field(page, "Latitude").fill("47"));
  await downloaded(page, "Download CSV");
  const closed = page.workers()[0].waitForEvent("close");
  await page.evaluate(() => {
    window.removed = document.querySelector("sun-curve");
    window.held = [new WeakRef(removed.profile.ghi), new WeakRef(removed.shadowRoot.querySelector("canvas"))];
    profiles.length = 0;
    removed.remove();
  });
  await closed;
  await page.mouse.click(5, 5);
  await frames(page);
  await page.requestGC();
  assert.deepEqual(await page.evaluate(() => held.map((reference) => Boolean(reference.deref()))), [
    false,
    false,
  ]);

  assert.equal(
    (await profileAfter(page, () => page.evaluate(() => document.body.append(removed)))).site.latitude,
    47,
  );
  await pixels(page, /21 June/);
});

test("styles leak neither in nor out", async (t) => {
  const look = (page, selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => {
        const { font, color, letterSpacing, textTransform, padding } = getComputedStyle(node);
        return [font, color, letterSpacing, textTransform, padding];
      });
  const outside = '<button id="theirs" class="button primary">x</button>';
  const hostile =
    "<style>html { font-size: 40px } body, sun-curve, label { font: italic 30px serif; color: #300; letter-spacing: 4px; text-transform: uppercase }</style>";
  const [plain, styled, bare] = await Promise.all(
    [CLASSIC + element() + outside, hostile + CLASSIC + element(), outside].map((body) => host(t, body)),
  );
  assert.deepEqual(await look(styled, "sun-curve label"), await look(plain, "sun-curve label"));
  assert.deepEqual(await look(plain, "#theirs"), await look(bare, "#theirs"));
});

test("it follows the host's dark mode, custom properties and parts", async (t) => {
  const page = await host(
    t,
    `<style>.night { color: #eee; background: #111 } sun-curve::part(download) { border-radius: 1px }</style>${CLASSIC}${element()}`,
  );
  const changes = async (action) => {
    const before = await pixels(page, /21 June/);
    await page.evaluate(action);
    await page.waitForFunction(
      (before) =>
        document.querySelector("sun-curve").shadowRoot.querySelector("canvas").toDataURL() !== before,
      before,
    );
  };
  await changes(() => document.body.classList.add("night"));
  assert.equal(await field(page, "Data").evaluate((node) => getComputedStyle(node).colorScheme), "dark");
  await changes(() => document.body.style.setProperty("--suncurve-global", "oklch(60% 0.2 150)"));
  await changes(() => document.querySelector("sun-curve").setAttribute("theme", "light"));
  assert.equal(
    await page
      .getByRole("button", { name: "Download CSV" })
      .evaluate((node) => getComputedStyle(node).borderRadius),
    "1px",
  );
});

test("the documented policy is enough, and a stricter one gets a readable message", async (t) => {
  const under = (policy) =>
    host(t, CLASSIC + element(), {
      headers: { "content-security-policy": `default-src 'none'; connect-src ORIGIN; ${policy}` },
    });
  const allowed = await under("script-src ORIGIN 'wasm-unsafe-eval'; worker-src blob:");
  await pixels(allowed, /21 June/);
  assert.equal(rowsOf(await downloaded(allowed, "Download CSV")).length, 8760);

  await (await under("script-src ORIGIN"))
    .getByRole("alert")
    .filter({ hasText: "'wasm-unsafe-eval'" })
    .waitFor();
  const noWorker = await under("script-src ORIGIN 'wasm-unsafe-eval'");
  await noWorker.getByRole("button", { name: "Download CSV" }).click();
  await noWorker.getByRole("alert").filter({ hasText: "worker-src blob:" }).waitFor();
});

test("the site works in an iframe", async (t) => {
  const site = await serve();
  const page = await host(
    t,
    `<iframe title="Solar" width="1000" height="800" src="${site}#v=1&latitude=48.25&data=${MONTHLY.join("+")}"></iframe>`,
  );
  await pixels(page.frameLocator("iframe"), /21 June.*Solar time/);
});

test("a widget that cannot load its wasm from another origin says why", async (t) => {
  const script = `<script src="${await serve()}suncurve.js"></script>`;
  const page = await host(t, script + element());
  await page
    .getByRole("alert")
    .filter({ hasText: /on another origin.*Access-Control-Allow-Origin/ })
    .waitFor();
});
