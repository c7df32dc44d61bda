// Minutes in the page: the choice of step, the chart of ramps, and the notes that lead there.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  buttonNamed,
  calculator,
  hostPage,
  pixels,
  press,
  profileAfter,
  profiled,
} from "../support/browser.mjs";

test("Minutes draws them and their ramps, and mean days say that theirs are smooth", async (t) => {
  const page = await calculator(t);
  const ramps = page.locator("[data-chart=ramps]:visible");
  const day = await pixels(page, /21 June/);
  const choose = async (name) => {
    const count = await page.evaluate(() => profiles.length);
    await press(page, name);
    await profiled(page, count + 1);
    return page.evaluate(() => profiles.at(-1).stepMinutes);
  };
  assert.equal(await choose("Minutes"), 1);
  assert.notEqual(await pixels(page, /21 June/), day);
  assert.match(await ramps.textContent(), /mean [12]\d\.\d.W\/m²/);
  assert.equal(await choose("Mean day"), 1);
  assert.match(await page.locator(".panel:visible").textContent(), /they show no ramps/);
  assert.equal(await ramps.count(), 0);
  assert.equal(await choose("Hours"), 60);
});

test("measured hours take a seed only for their minutes", async (t) => {
  const page = await hostPage(t, '<sun-curve example="graz-hours" view="profile"></sun-curve>');
  await profiled(page);
  await press(page, "Minutes");
  await buttonNamed(page, "Another draw").waitFor();
  const { stepMinutes, messages } = await profileAfter(page, () => press(page, "Hours"));
  assert.equal(stepMinutes, 60);
  assert.ok(!messages.some(({ code }) => code === "unused-options"));
  assert.equal(await buttonNamed(page, "Another draw").count(), 0);
});
