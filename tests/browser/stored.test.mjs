// What users stored with a release opens whole: links, and the data that the browser holds beside them.
// Each fixture was saved from that release's page, with the fields, words and total that it showed.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { dist, field, open, press, serve, settled } from "../support/browser.mjs";
import { sum } from "../support/samples.mjs";

function fixturesIn(folder) {
  const at = new URL(`../fixtures/${folder}/`, import.meta.url);
  return readdirSync(at).map((name) => [name, JSON.parse(readFileSync(new URL(name, at), "utf8"))]);
}

async function assertShows(page, { fields, texts = [], rows, totalWh }) {
  await settled(page);
  for (const [label, value] of Object.entries(fields))
    assert.equal(await field(page, label).inputValue(), value, label);
  for (const text of texts) await page.getByText(text).first().waitFor();
  const ghi = await page.evaluate(() => profiles.at(-1)?.ghi.join());
  const values = ghi?.split(",").map(Number);
  assert.deepEqual([values?.length, values && Math.round(sum(values))], [rows, totalWh]);
}

for (const [name, fixture] of fixturesIn("links"))
  test(`the link ${name} opens whole`, async (t) => {
    await assertShows(await open(t, `${await serve()}#${fixture.fragment}`), fixture);
  });

/** Runs in the page. Stores `held` as the page does, and makes the history entry that names it. */
function store([held, fragment]) {
  const record = JSON.parse(held, (_, value) => (value?.utf8 ? new TextEncoder().encode(value.utf8) : value));
  const [key, opening] = [Date.now(), indexedDB.open("suncurve", 1)];
  history.replaceState({ suncurve: key }, "", `index.html#${fragment}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore("data").put(record, key);
  return new Promise((done) => opening.addEventListener("success", () => done(opening.result.close())));
}

for (const [name, fixture] of fixturesIn("stored"))
  test(`the stored data ${name} opens whole`, async (t) => {
    const page = await open(t, `${await serve(dist, { pages: { "/some/path/blank.html": " " } })}blank.html`);
    await page.evaluate(store, [JSON.stringify(fixture.held), fixture.fragment]);
    await page.reload();
    await assertShows(page, fixture);
    if (!fixture.held.weather) return;
    await press(page, "Back to the weather record");
    await page.getByText("Estimated 90 days").waitFor();
  });
