// Share links, reloads, embed code and the offline file.

import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  calculator,
  choosePlace,
  copied,
  dist,
  downloaded,
  drop,
  field,
  open,
  paste,
  pixels,
  press,
  profileAfter,
  profiled,
  serve,
  typeSite,
  unfolded,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { scratch } from "../support/folders.mjs";
import { MONTHLY, PVGIS, rowsOf, SITE_FLAGS } from "../support/samples.mjs";

const lastGhi = (page) => page.evaluate(() => [...profiles.at(-1).ghi]);

test("a link opens the same data, models, view and day", async (t) => {
  const page = await calculator(t);
  await profileAfter(page, () => paste(page, PVGIS));
  await profileAfter(page, async () => (await unfolded(page, "Elevation (m)")).fill("1,200"));
  await profileAfter(page, () => page.getByRole("button", { name: "Realistic year" }).click());
  await field(page, "Date").fill("2023-03-05");

  const other = await open(t, await copied(page, "Copy link"));
  await pixels(other, /^5 March 2023/);
  assert.deepEqual(await lastGhi(other), await lastGhi(page));
  assert.equal(await field(other, "Data").inputValue(), await field(page, "Data").inputValue());
  assert.equal(await field(other, "Elevation (m)").inputValue(), "1,200");
});

test("a link keeps what was chosen within a view", async (t) => {
  const page = await calculator(t);
  await profileAfter(page, () => field(page, "Example").selectOption("hours"));
  await profileAfter(page, () => press(page, "Smooth fit + Gueymard (1986) smooth+cprg"));
  await press(page, "Daily");
  await page.getByLabel("Every metric").check();
  const chosen = (each) =>
    each.locator(".panel button[aria-pressed=true]:not(.legend *):visible").allTextContents();

  const other = await open(t, await copied(page, "Copy link"));
  await profiled(other);
  assert.deepEqual(await chosen(other), ["Daily", "Global", "Smooth fit + Gueymard (1986) smooth+cprg"]);
  assert.ok(await other.getByLabel("Every metric").isChecked());
});

test("the clipboard is written during the click, as Safari demands, though packing takes longer", async (t) => {
  const page = await calculator(t);
  await profileAfter(page, () => paste(page, PVGIS));
  await page.evaluate(() => {
    let isClicking = false;
    for (const capture of [true, false])
      addEventListener(
        "click",
        () => {
          isClicking = capture;
        },
        { capture },
      );
    for (const name of ["write", "writeText"]) {
      const write = navigator.clipboard[name].bind(navigator.clipboard);
      navigator.clipboard[name] = (what) => (isClicking ? write(what) : Promise.reject());
    }
  });
  assert.match(await copied(page, "Copy link"), /packed\.data=/);
});

test("the embed of a town whose latitude was edited needs only the three files", async (t) => {
  const page = await calculator(t);
  await choosePlace(page, "Graz");
  await paste(page, MONTHLY.join(" "));
  await profileAfter(page, () => field(page, "Latitude").fill("47.1"));
  assert.match(await copied(page, "Copy embed code"), / time-zone="Europe\/Vienna"/);
});

test("a reload loses nothing, not even a mistake", async (t) => {
  const page = await calculator(t);
  await field(page, "Data").fill("1 2 <b>three</b>");
  await page.waitForURL(/three/);
  await page.reload();
  await page.getByText("There is no result yet").waitFor();
  assert.equal(await field(page, "Data").inputValue(), "1 2 <b>three</b>");
  assert.equal(await page.locator("sun-curve b", { hasText: "three" }).count(), 0);
});

test("data too large for a link says so, and still survives a reload", async (t) => {
  const page = await calculator(t);
  const hours = suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--seed", "5"]).stdout;
  await typeSite(page, 48.25, 16.35);
  const { ghi } = await profileAfter(page, () => drop(page, "hours.csv", hours));
  await page.getByText("Share", { exact: true }).click();
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("This data is too large for a link").waitFor();

  await page.waitForURL(/omitted/);
  await page.reload();
  await profiled(page);
  assert.deepEqual(await lastGhi(page), ghi);
  await (await open(t, page.url())).getByText("too large to travel with it").waitFor();
});

test("a generated example travels in a link by its name", async (t) => {
  const page = await calculator(t);
  await profileAfter(page, () => field(page, "Example").selectOption("hours"));
  const other = await open(t, await copied(page, "Copy link"));
  await pixels(other, /^Residuals by hour/);
  assert.equal(await field(other, "Other source").inputValue(), "");
  assert.deepEqual(await lastGhi(other), await lastGhi(page));
});

test("a newer or a damaged link says what is wrong", async (t) => {
  const address = await serve();
  await (await open(t, `${address}#v=99&latitude=1`)).getByText("from a newer suncurve").waitFor();
  await (await open(t, `${address}#v=1&packed=eJwrSS0u`)).getByText("cut short").waitFor();
});

test("the embed code gives the same profile on another site", async (t) => {
  const address = await serve(dist, { headers: { "access-control-allow-origin": "*" } });
  const page = await open(t, address);
  await profiled(page);
  await profileAfter(page, () => paste(page, `${PVGIS}\n"<quoted> & more"`));
  const code = await copied(page, "Copy embed code");

  const host = await open(
    t,
    await serve(dist, {
      prefix: "/",
      pages: { "/index.html": `<!doctype html><meta charset="utf-8">${code}` },
    }),
  );
  await profiled(host);
  assert.deepEqual(await lastGhi(host), await lastGhi(page));
  assert.equal(await field(host, "Data").inputValue(), await field(page, "Data").inputValue());
});

test("suncurve.html works alone, from a file, offline", async (t) => {
  const file = join(scratch(t), "calculator.html");
  copyFileSync(join(dist, "suncurve.html"), file);
  const page = await open(t, pathToFileURL(file).href, { offline: true });
  await profiled(page);
  await profileAfter(page, () => drop(page, "rome.csv", PVGIS));
  await pixels(page, /21 June/);
  assert.equal(rowsOf(await downloaded(page, "Download CSV")).length, 8760);
  await choosePlace(page, "Pune");
  await page.getByText("554 m, Asia/Kolkata").waitFor();
  await field(page, "Place").fill("Zermatt");
  await page.getByText("Not found among places of 15,000 people").waitFor();
  await page.getByText("Offline copy, without the manual").waitFor();
  assert.deepEqual(
    page.requests.filter((url) => !/^(blob|data):/.test(url)),
    [pathToFileURL(file).href],
  );
});

test("Share offers the compact embed, and names the files to copy", async (t) => {
  const page = await calculator(t);
  const code = await copied(page, "Copy compact embed");
  const links = await page.locator(".files").getByRole("link").all();
  assert.equal(links.length, 5);
  for (const link of links) assert.ok((await fetch(await link.getAttribute("href"))).ok);

  const pages = { "/index.html": `<!doctype html>${code.replace(/src="[^"]*"/, 'src="suncurve.js"')}` };
  const host = await open(t, await serve(dist, { prefix: "/", pages }));
  await profiled(host);
  assert.deepEqual(await lastGhi(host), await lastGhi(page));
  assert.deepEqual([await host.getByRole("img").count(), await host.getByRole("combobox").count()], [1, 0]);
});
