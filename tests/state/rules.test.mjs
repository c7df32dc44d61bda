// The rules of the state, one case at a time: DESIGN's "one result has one source" and "there is always a way on".

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import { DATA, HORIZON, PLACES, TEMPERATURES } from "../support/choices.mjs";
import { page } from "../support/page-modules.mjs";
import { Session, startingState } from "./session.mjs";

const data = (content) => ({ type: "data", content });
const place = (name) => ({ type: "place", name, site: PLACES[name] });
const example = (id) => ({ type: "example", id });
const SITE = { latitude: "47", longitude: "15" };
const start = (...actions) => new Session().do(...actions);
const asideIn = ({ shown }) => shown.aside.map(({ key }) => key).sort();

test("years and a year that do not suit new data are set aside, and come back with data that suits", async () => {
  const session = await start(SITE, data(DATA.pvgis), { years: "given", seed: "1" }, data(DATA.hours));
  assert.deepEqual([asideIn(session), (await session.result()).profile.rows], [["years"], 72]);
  await session.do(data(DATA.pvgis));
  assert.deepEqual([asideIn(session), (await session.result()).profile.rows], [[], 2 * 8760]);

  const chosen = await start(SITE, data(DATA.days), { year: "2022" }, data(DATA.hours));
  assert.deepEqual([asideIn(chosen), (await chosen.result()).profile.rows], [["year"], 72]);
});

test("an example's values stay the example's until most are typed over", async () => {
  const session = await start({ latitude: "45.5" });
  const wien = session.shown.typed.data;
  for (const text of [`${wien} `, wien.replace(/^\S+/, "1.11")])
    assert.equal((await session.do({ data: text })).shown.missing, "data");
  await session.do({ data: DATA.twelve });
  assert.deepEqual([session.shown.missing, session.shown.typed.diffuse], [undefined, undefined]);
});

test("temperatures and a horizon stay with their site, and give way to a file's own", async () => {
  const session = await start({ monthlyTemp: TEMPERATURES, horizon: HORIZON }, data(DATA.pvgis));
  assert.deepEqual([asideIn(session), session.shown.typed.horizon], [["horizon", "monthlyTemp"], undefined]);
  assert.deepEqual(asideIn(await session.do(example("wien"))), []);
  await session.do(place("Madrid, Spain"), { type: "take-over", keys: ["horizon"] });
  assert.equal(session.shown.used.horizon, HORIZON);

  const near = await start(SITE, { monthlyTemp: TEMPERATURES, horizon: HORIZON }, data(DATA.hours));
  assert.deepEqual([asideIn(near), (await near.result()).profile.firstTemp], [["monthlyTemp"], 0]);
});

test("a typed position can be corrected without parting from what was typed for it", async () => {
  const session = await start(
    SITE,
    data(DATA.twelve),
    { horizon: HORIZON },
    { latitude: "4" },
    { latitude: "45" },
  );
  assert.deepEqual([session.shown.missing, asideIn(session)], [undefined, []]);
});

test("data that was given for a place, or that states one, lends nothing to a far position", async () => {
  for (const first of [
    [place("Madrid, Spain"), data(DATA.twelve)],
    [data(`Elevation: 700\n${DATA.hours}`)],
  ]) {
    const { shown } = await start(...first, { latitude: "60.2" });
    assert.deepEqual([shown.missing, shown.used.elevation], ["data", undefined]);
  }
});

test("the models and inputs that were chosen for an example are set aside with it", async () => {
  const session = await start(example("weather-only"), { inputs: "rh", model: "fao" }, data(DATA.weather));
  assert.deepEqual(asideIn(session), ["inputs", "model"]);
});

test("attributes may be removed before or after an example is set", async () => {
  const session = new Session(startingState({ latitude: "40.4", data: DATA.twelve }));
  await session.do(
    example("lerwick"),
    ...["data", "latitude"].map((key) => ({ type: "configure", values: { [key]: undefined } })),
  );
  assert.equal((await session.result()).profile.site.latitude, 60.133);
});

test("a calibrated model is the default only for real records of its own site", async () => {
  const modelAfter = async (calibratedOn, ...next) => {
    const session = await start(...calibratedOn);
    const position = page.positionOf(session.shown.typed);
    (await session.prepare()).job.found({ calibrated: { label: "", text: "{}", isDaily: true, position } });
    return (await session.do(...next)).shown.used.model;
  };
  assert.equal(await modelAfter([SITE, data(DATA.days)], data(DATA.weather)), "earlier");
  const estimate = { type: "estimate", from: "weather", content: DATA.days };
  assert.equal(await modelAfter([SITE, estimate], data(DATA.weather)), undefined);
  assert.equal(await modelAfter([SITE, data(DATA.days)], data(DATA.weather), { latitude: "40" }), undefined);
  assert.equal(
    await modelAfter([example("weather-only")], data(DATA.weather), { type: "confirm" }),
    undefined,
  );
});

test("a longitude that was declined stays away in a link and in an embed", async () => {
  const session = await start({ latitude: "44" }, data(DATA.pvgis), { type: "keep-site" });
  for (const each of [session, await session.reopened(), session.embedded()])
    assert.deepEqual((await each.prepare()).job.request.site, { latitude: 44 });
});

test("an estimate keeps its label in a link, and going back keeps the panels", async () => {
  const estimate = { type: "estimate", from: "weather", content: DATA.days };
  const session = await start(SITE, data(DATA.weather), estimate, { tilt: "30", pv: "5", elevation: "40" });
  for (const each of [await session.reopened(), session.embedded()])
    assert.equal(each.shown.used.estimatedFrom, "weather");
  const { typed } = (await session.do({ type: "back-to-weather" })).shown;
  assert.deepEqual(typed, {
    ...SITE,
    data: DATA.weather,
    tilt: "30",
    pv: "5",
    elevation: "40",
    view: "weather",
  });
});

test("every long value is packed, and one that does not fit is named, and held for a reload", async () => {
  const long = await start({ type: "other-source", content: DATA.pvgis.repeat(60) });
  const { fragment, omitted } = await page.toLink(long.shown.state);
  assert.deepEqual([fragment.length < 2000, omitted], [true, []]);

  const file = { name: "large.bin", bytes: new Uint8Array(randomBytes(40_000)) };
  const large = await start({ type: "other-source", content: file });
  assert.deepEqual((await large.reopened()).shown.state.omitted, ["from"]);
  const { state } = (await large.reopened({ isReload: true })).shown;
  assert.deepEqual([state.files.from, state.omitted], [file, []]);
});

test("typing in one field is one step back, and so is looking through the examples", async () => {
  const typing = (latitude) => ({ type: "edit", values: { latitude }, isTyping: true });
  const session = await start(...["4", "45", "45.5"].map(typing), data(DATA.twelve));
  await session.do(...["tartu", "lerwick", "valentia"].map(example));
  const back = () => {
    session.history = page.undo(session.history);
    return [session.shown.typed.latitude, session.shown.typed.data === DATA.twelve];
  };
  assert.deepEqual(
    [back(), back(), back()],
    [
      ["45.5", true],
      ["45.5", false],
      ["48.25", false],
    ],
  );
});

test("a site and data in attributes belong together, whatever the data states", async () => {
  const siteOf = async (...attributes) =>
    (await new Session(startingState(...attributes)).prepare()).job.request.site;
  assert.deepEqual(await siteOf({ latitude: "40", data: DATA.pvgis }), { latitude: 40, longitude: 12.5 });
  assert.deepEqual(await siteOf({ latitude: "50" }, "lerwick"), { latitude: 50 });
});
