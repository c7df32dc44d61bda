// Undo and Redo, and seeded random walks through the real page.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNoDownload,
  buttonNamed,
  calculator,
  choosePlace,
  copied,
  drop,
  field,
  open,
  paste,
  press,
  profileAfter,
  settled,
  unfolded,
} from "../support/browser.mjs";
import { DATA, HORIZON } from "../support/choices.mjs";
import { picker } from "../support/random.mjs";

test("Ctrl+Z undoes the paste, then the typed latitude as a whole, and Redo brings both back", async (t) => {
  const page = await calculator(t);
  const now = () => Promise.all(["Latitude", "Data"].map((label) => field(page, label).inputValue()));
  const [, wien] = await now();
  await field(page, "Latitude").selectText();
  await page.keyboard.type("45.5");
  await profileAfter(page, () => paste(page, DATA.twelve));

  await page.keyboard.press("ControlOrMeta+Z");
  assert.deepEqual(await now(), ["45.5", wien]);
  await assertNoDownload(page);
  await page.keyboard.press("ControlOrMeta+Z");
  assert.deepEqual(await now(), ["48.25", wien]);
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await profileAfter(page, () => press(page, "Redo"));
  assert.deepEqual(await now(), ["45.5", DATA.twelve]);
});

/** Runs in the page: every field, what the results say of their source, and the figures. */
function snapshot() {
  const root = document.querySelector("sun-curve").shadowRoot;
  const texts = (selector) =>
    [...root.querySelectorAll(selector)]
      .filter((node) => node.checkVisibility())
      .map((node) => node.textContent);
  const fields = root.querySelectorAll(
    ".side :is(input:not([type=file]), select, textarea):not(.columns *, .data .months *)",
  );
  const isRefused = root.querySelector(".outdated") !== null;
  return {
    fields: [...fields].map((node) =>
      node.type === "checkbox" ? node.checked : node.value.replaceAll("\r", ""),
    ),
    tab: texts("[role=tab][aria-selected=true]"),
    problem: texts(".question p:first-child, .aside li, .side .error").filter(Boolean),
    result: isRefused ? "refused" : texts(".heading p, .tile, .caveats li"),
  };
}

async function shownIn(page) {
  await settled(page);
  return page.evaluate(snapshot);
}

function stepsOf(page, pick) {
  const fill = (label, values) => async () => {
    const control = await unfolded(page, label);
    const value = await control.inputValue();
    await control.fill(pick(values.filter((other) => other !== value)));
    await control.blur();
  };
  const choose = (label, values) => async () => {
    const menu = field(page, label);
    if (await menu.isVisible()) await menu.selectOption(pick(values));
  };
  return [
    fill("Latitude", ["45", "48.25", "95"]),
    fill("Longitude", ["16", "12.5", ""]),
    fill("Tilt (°)", ["35", "120", ""]),
    fill("Size (kWp)", ["5", "2 1/2"]),
    fill("Horizon", [HORIZON, "hills"]),
    fill("Year", ["2022", "0"]),
    fill("Seed of the realistic year", ["1", ""]),
    choose("Number of years", ["10"]),
    choose("Tracker", ["single-axis"]),
    choose("Example", ["lerwick", "days"]),
    () => drop(page, "station.csv", pick(Object.values(DATA))),
    () => drop(page, "station.csv", pick(Object.values(DATA))),
    () => choosePlace(page, pick(["Madrid", "Graz"])),
    () => page.getByRole("tab", { name: pick(["Profile", "Fourier fit", "Day shapes", "Accuracy"]) }).click(),
  ];
}

/** A refusal has a message in view with a button or a marked field; a question has its buttons. */
async function assertWayOn(page) {
  if (await buttonNamed(page, "Download CSV").isEnabled()) return;
  const ways = page.locator(
    ":is(.error .remedy, .question button, .invitation button, .banner .primary, [aria-invalid=true]):visible",
  );
  assert.ok((await ways.count()) > 0, JSON.stringify(await shownIn(page)));
}

for (const seed of [1, 2, 3, 4])
  test(`walk ${seed}: there is always a way on, Undo returns exactly, and a link or a reload shows the same`, async (t) => {
    const [page, pick] = [await calculator(t), picker(seed)];
    await unfolded(page, "Tracker");
    for (let step = 0; step < 10; step++) {
      const before = await shownIn(page);
      await pick(stepsOf(page, pick))();
      const after = await shownIn(page);
      await assertWayOn(page);
      // One example after another is a single step.
      const isExample = after.result[0]?.startsWith("Example");
      if (isExample || JSON.stringify(after) === JSON.stringify(before)) continue;
      await press(page, "Undo");
      assert.deepEqual(await shownIn(page), before);
      await press(page, "Redo");
      assert.deepEqual(await shownIn(page), after);
    }
    const [shown, link] = [await shownIn(page), await copied(page, "Copy link")];
    assert.deepEqual(await shownIn(await open(t, link)), shown);
    await page.waitForURL(link);
    await page.reload();
    assert.deepEqual(await shownIn(page), shown);
  });
