// From a place to an answer: the search, and the button for NASA POWER, which asks a local stand-in.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  assertNoDownload,
  calculator,
  choosePlace,
  dist,
  downloaded,
  drop,
  field,
  open,
  press,
  profileAfter,
  profiled,
  serve,
} from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { DAYS, GHI, powerServer } from "../support/power.mjs";
import { MONTHLY, rowsOf, sum } from "../support/samples.mjs";

const siteOf = (page) =>
  Promise.all(
    ["Latitude", "Longitude", "Elevation (m)", "Time zone"].map((label) => field(page, label).inputValue()),
  );
const matches = (page) => page.getByRole("listbox").getByRole("option");
const loaded = (page, part) => page.requests.filter((url) => url.includes(part)).length;

/** The calculator at Madrid, with NASA POWER's address replaced by `url`. */
async function atMadrid(t, url, headers) {
  const html = readFileSync(join(dist, "index.html"), "utf8").replace(
    "standalone",
    `standalone power-url="${url}"`,
  );
  const page = await open(t, await serve(dist, { prefix: "/", pages: { "/index.html": html }, headers }));
  await profiled(page);
  await choosePlace(page, "Madrid");
  await page.getByText("Clear-sky year: the upper bound.").waitFor();
  return page;
}

test("a name fills in the position, height and legal zone, and the list is loaded only then", async (t) => {
  const page = await calculator(t);
  await field(page, "Place").click();
  assert.equal(loaded(page, "suncurve-places") + loaded(page, "suncurve-zones"), 0);
  await page.keyboard.type("madrid");
  await page.keyboard.press("Enter");
  await page.locator(".heading").getByText("Madrid, Spain").waitFor();
  // GeoNames 3117735.
  assert.deepEqual(await siteOf(page), ["40.416", "-3.703", "665", "Europe/Madrid"]);
  await assertNoDownload(page);
  const { start } = await profileAfter(page, () => field(page, "Data").fill(GHI.join(" ")));
  assert.equal(start, "2023-01-01T00:00+01:00", "the zone nearest the longitude would be UTC+0");
  assert.equal(loaded(page, "suncurve-places"), 1);

  await field(page, "Longitude").fill("-8");
  const moved = await profileAfter(page, () => press(page, "Use those values here"));
  assert.equal(moved.start, "2023-01-01T00:00+00:00", "that is in Portugal");
  assert.deepEqual((await siteOf(page)).slice(2), ["", "auto"]);
});

test("the search takes other languages, no accents, a country or a state, and the keyboard", async (t) => {
  const page = await calculator(t);
  const best = {
    Wien: "Vienna, Austria",
    "sao paulo": "São Paulo, Brazil",
    München: "Munich, Germany",
    東京: "Tokyo, Japan",
    Puno: "Puno, Peru",
    "Vienna, VA": "Vienna, VA, United States",
    "madrid colombia": "Madrid, Colombia",
    "Portland, Maine": "Portland, ME, United States",
    "Portland, Oregon": "Portland, OR, United States",
    "London, England": "London, ENG, United Kingdom",
    "London Ontario": "London, Canada",
    Zermatt: "Zermatt, VS, Switzerland",
  };
  for (const [typed, name] of Object.entries(best)) {
    await field(page, "Place").fill(typed);
    await matches(page).first().filter({ hasText: name }).waitFor();
  }
  await page.getByText("Places from GeoNames").waitFor();
  await field(page, "Place").fill("Madrid");
  await matches(page).nth(1).filter({ hasText: "Colombia" }).waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.locator(".heading").getByText("Madrid, Colombia").waitFor();

  await field(page, "Place").fill("<b>Qqqq");
  await page.getByText(/Not found among places of 1,000 people/).waitFor();
});

test("pasted coordinates fill in the same, in the Place field or in Latitude", async (t) => {
  const page = await calculator(t);
  const pasteIn = async (label, text) => {
    await field(page, label).selectText();
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press("ControlOrMeta+V");
  };
  await pasteIn("Place", "40.4168, -3.7038");
  await page
    .locator(".heading")
    .getByText(/^Near .*Spain/)
    .waitFor();
  const [latitude, longitude, elevation, zone] = await siteOf(page);
  assert.deepEqual([latitude, longitude, zone], ["40.4168", "-3.7038", "Europe/Madrid"]);
  assert.ok(Math.abs(elevation - 657) < 25, "Puerta del Sol is at about 650 m");

  await pasteIn("Latitude", "25°30′S 131°E");
  await page.getByText("No elevation is known here").waitFor();
  assert.deepEqual(await siteOf(page), ["-25.5", "131", "", "Australia/Darwin"]);
});

test("with only the three files of a released embed, coordinates work and the search says what it lacks", async (t) => {
  const page = await calculator(t);
  await page.route(/suncurve-(places|zones)/, (route) => route.fulfill({ status: 404 }));
  await field(page, "Place").fill("Madrid");
  await page.getByText(/could not be loaded from suncurve-places.bin. Paste coordinates/).waitFor();
  await choosePlace(page, "48.2; 16.4");
  await page.getByText("No elevation or time zone is known here").waitFor();
  const { site } = await profileAfter(page, () => field(page, "Data").fill(MONTHLY.join(" ")));
  assert.deepEqual([site.latitude, site.longitude], [48.2, 16.4]);
});

test("one click fetches the place's climatology, and sends only its position", async (t) => {
  const { origin, requests } = await powerServer(t);
  const page = await atMadrid(t, `${origin}/works`);
  assert.deepEqual(requests, []);
  const { site, ghi, temp } = await profileAfter(page, () => press(page, "Fetch data from NASA POWER"));
  assert.ok(Math.abs(sum(ghi) / 1000 / sum(GHI.map((mean, month) => mean * DAYS[month])) - 1) < 0.001);
  assert.equal(site.elevation, 665, "the place's own height, not that of the service's grid cell");
  const january = 5 + 0.0065 * (701.5 - 665);
  assert.ok(
    Math.abs(sum(temp.slice(0, 744)) / 744 - january) < 0.1,
    "the cell's air, brought down to the place",
  );

  const [{ query, method, headers }, ...others] = requests;
  assert.deepEqual([method, query.latitude, query.longitude, others], ["GET", "40.416", "-3.703", []]);
  assert.deepEqual(Object.keys(query), ["parameters", "community", "longitude", "latitude", "format"]);
  assert.deepEqual([headers.cookie, headers.referer], [undefined, undefined]);
  assert.equal(rowsOf(await downloaded(page, "Download CSV"))[0].time, "2023-01-01T00:00+01:00");
});

test("a name that is typed and left becomes the site, and one that is not found is not passed over", async (t) => {
  const { origin, requests } = await powerServer(t);
  const page = await atMadrid(t, `${origin}/works`);
  await field(page, "Place").fill("Qqqq");
  await press(page, "Get from NASA POWER");
  await page.getByText("is not a site yet").waitFor();
  await field(page, "Place").fill("Toledo, Spain");
  await page.keyboard.press("Tab");
  await profileAfter(page, () => press(page, "Get from NASA POWER"));
  assert.deepEqual(
    requests.map(({ query }) => Math.round(10 * query.latitude)),
    [399],
  );
});

test("an answer does not overwrite what was typed while it was on its way", async (t) => {
  const { origin } = await powerServer(t);
  const page = await atMadrid(t, `${origin}/silent`);
  await press(page, "Get from NASA POWER");
  await page.getByText("Asking NASA POWER").waitFor();
  const dropped = page.waitForEvent("requestfailed");
  await field(page, "Data").fill(GHI.join(" "));
  await dropped;
});

test("each failure names its cause, and offers the same address as a download", async (t) => {
  const { origin } = await powerServer(t);
  const page = await atMadrid(t, `${origin}/works`);
  const causes = {
    refuses: /status 422: “The point is not valid.”/,
    firewall: /sent no radiation values/,
    "no-cors": /could not be reached/,
  };
  const link = page.getByRole("link", { name: "Download it yourself" });
  for (const [path, cause] of Object.entries(causes)) {
    await page
      .locator("sun-curve")
      .evaluate((node, url) => node.setAttribute("power-url", url), `${origin}/${path}`);
    await press(page, "Get from NASA POWER");
    await page.getByText(cause).waitFor();
    assert.ok((await link.getAttribute("href")).startsWith(`${origin}/${path}?parameters=`));
  }
  await assertNoDownload(page);
  const saved = await (await fetch(await link.getAttribute("href"))).text();
  assert.equal((await profileAfter(page, () => drop(page, "power.json", saved))).ghi.length, 8760);
  await link.waitFor({ state: "hidden" });
});

test("a policy that blocks the request gets the same offer", async (t) => {
  const { origin, requests } = await powerServer(t);
  const page = await atMadrid(t, `${origin}/works`, { "content-security-policy": "connect-src 'self'" });
  await press(page, "Get from NASA POWER");
  await page.getByText(/a security policy may block/).waitFor();
  await page.getByRole("link", { name: "Download it yourself" }).waitFor();
  assert.deepEqual(requests, []);
});

test("silence can be cancelled, and ends by itself", async (t) => {
  const { origin } = await powerServer(t);
  const page = await atMadrid(t, `${origin}/silent`);
  await page.clock.install();
  await press(page, "Get from NASA POWER");
  await press(page, "Cancel");
  await page.getByText("Asking NASA POWER").waitFor({ state: "hidden" });
  await press(page, "Get from NASA POWER");
  await page.clock.fastForward(31_000);
  await page.getByText("NASA POWER gave no answer in 30 s.").waitFor();
});

test("a file in local time is read and scored on the place's legal clock", async (t) => {
  const flags = ["--lat", "40.416", "--lon", "-3.703", "--utc-offset", "1", "--elevation", "665"];
  const stamped = suncurve(["profile", "--monthly", GHI.join(" "), ...flags, "--seed", "4"]).stdout;
  const { hourly } = JSON.parse(suncurve(["score", "-", ...flags], stamped).stdout).models.find(
    ({ name }) => name === "cprg",
  );
  const page = await calculator(t);
  await choosePlace(page, "Madrid");
  await profileAfter(page, () => drop(page, "local.csv", stamped.replaceAll("+01:00", "")));
  assert.equal(await page.locator(".warnings li").count(), 0);
  await profileAfter(page, () => page.getByRole("tab", { name: "Accuracy" }).click());
  const cells = page.getByRole("row", { name: /^Gueymard \(1986\) cprg / }).getByRole("cell");
  assert.equal(await cells.nth(1).textContent(), hourly.rmse.toFixed(1));
});
