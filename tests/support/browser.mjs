// A Chromium and a static server for one test file.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { ensureChromium } from "../../scripts/setup.mjs";
import { root } from "../../scripts/shell.mjs";

export const dist = join(root, "dist");

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/** Serves `folder` under `prefix`, and `pages` by their paths. Returns the address of the folder. */
export async function serve(
  folder = dist,
  { prefix = "/some/path/", pages = {}, headers = {}, types = {} } = {},
) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://x").pathname.replace(/\/$/, "/index.html");
    const body =
      pages[path] ??
      (path.startsWith(prefix) &&
        (await readFile(join(folder, path.slice(prefix.length))).catch(() => false)));
    const type = { ...TYPES, ...types }[extname(path)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "content-type": type, ...headers }).end(body || "");
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}${prefix}`;
}

export const launch = () =>
  chromium.launch({
    executablePath: ensureChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });

let browser;
after(async () => (await browser)?.close());

/**
 * A page that closes with the test `t`, and fails it on any uncaught error or any request beyond
 * this computer. `page.requests` lists what it asked for.
 */
export async function open(t, url, options = {}) {
  browser ??= launch();
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await (await browser).newContext({
    viewport: { width: 1280, height: 900 },
    permissions,
    ...options,
  });
  context.setDefaultTimeout(60_000);
  const faults = [];
  await context.route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) => {
    faults.push(`asked for ${route.request().url()}`);
    return route.abort();
  });
  const page = await context.newPage();
  page.requests = [];
  page.on("request", (request) => page.requests.push(request.url()));
  page.on("pageerror", (error) => faults.push(error.stack));
  await page.addInitScript(() => {
    window.profiles = [];
    addEventListener("profile", ({ detail }) => profiles.push(detail));
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  return page;
}

/** Waits until the page has had `count` profiles, and no element is at work. */
export const profiled = (page, count = 1) =>
  page.waitForFunction(
    (count) => profiles.length >= count && !document.querySelector("sun-curve[aria-busy=true]"),
    count,
  );

/** Waits until everything that was done so far has had its result, its question or its refusal. */
export const settled = (page) => profiled(page, 0);

/** The calculator, with its first example computed. */
export async function calculator(t, options) {
  const page = await open(t, await serve(), options);
  await profiled(page);
  return page;
}

/** Does `action`, and returns the profile that it leads to, with plain arrays. */
export async function profileAfter(page, action) {
  await settled(page);
  const count = await page.evaluate(() => profiles.length);
  await action();
  await profiled(page, count + 1);
  // As text, because Playwright is slow to hand over thousands of numbers one by one.
  const text = await page.evaluate(() =>
    JSON.stringify(profiles.at(-1), (_, value) => (value instanceof Float64Array ? [...value] : value)),
  );
  return JSON.parse(text);
}

export const field = (page, label) => page.getByLabel(label, { exact: true });

/** Pastes `text` over all of the Data box, through the real clipboard. */
export async function paste(page, text) {
  await field(page, "Data").selectText();
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

/** Drops a file on the field with this label. */
export async function drop(page, name, content, label = "Data") {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString("base64")],
  );
  await field(page, label).dispatchEvent("drop", { dataTransfer });
}

/** Clicks the button with this name, and returns the bytes that it saves. */
export async function downloaded(page, name, within = page) {
  await settled(page);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    within.getByRole("button", { name, exact: true }).first().click(),
  ]);
  return readFile(await download.path());
}

/** Saves the first chart `within` as a PNG or SVG file, and returns its bytes. */
export async function savedChart(page, kind, within = page) {
  const menu = within.getByLabel("Save or embed").filter({ visible: true }).first();
  await settled(page);
  await menu.click();
  const bytes = await downloaded(page, `Save as ${kind}`, within);
  await menu.click();
  return bytes;
}

/** A page of another site that has `body` and the element's script. */
export async function hostPage(t, body, options) {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title><body style="margin: 0">${body}<script src="suncurve.js"></script>`;
  return open(t, await serve(dist, { prefix: "/", pages: { "/index.html": html } }), options);
}

/** The pixels of the chart whose description matches `name`, once it has been drawn. */
export async function pixels(scope, name) {
  return scope
    .getByRole("img", { name })
    .first()
    .evaluate(async (canvas) => {
      while (canvas.getRootNode().host.ariaBusy === "true") await new Promise(requestAnimationFrame);
      const isBlank = () =>
        !canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
      for (let frame = 0; isBlank(); frame++) {
        if (frame > 600) throw new Error("the chart stayed blank");
        await new Promise(requestAnimationFrame);
      }
      return canvas.toDataURL();
    });
}

export const buttonNamed = (page, name) => page.getByRole("button", { name, exact: true });

export const press = (page, name) => buttonNamed(page, name).click();

/** Clicks an item of the Share menu, and returns what it copies. */
export async function copied(page, name) {
  await page.getByText("Share", { exact: true }).click();
  await page.getByRole("button", { name }).click();
  await page.getByText("Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The field with this label, once the folds around it have been opened. */
export async function unfolded(page, label) {
  const folds = page.locator("details:not([open])", { has: field(page, label) });
  await field(page, label).waitFor({ state: "attached" });
  while ((await folds.count()) > 0) await folds.first().locator("summary").first().click();
  return field(page, label);
}

/** Types a position, which makes the site the user's own. */
export async function typeSite(page, latitude, longitude) {
  await field(page, "Latitude").fill(String(latitude));
  await field(page, "Longitude").fill(String(longitude));
}

/** Searches for a place, and takes the best match. */
export async function choosePlace(page, name) {
  await field(page, "Place").fill(name);
  await page.getByRole("listbox").getByRole("option").first().click();
}

/** Lets the work end, then fails if anything can be saved. */
export async function assertNoDownload(page) {
  await settled(page);
  const enabled = await page.locator(".downloads > button:enabled, .downloads .popup button:enabled").count();
  assert.equal(enabled, 0, "something can be downloaded");
}
