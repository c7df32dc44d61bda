// Seeded random walks through the reducer, with the real reader and the real profile behind it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DATA, PLACES, VALUES } from "../support/choices.mjs";
import { page } from "../support/page-modules.mjs";
import { picker } from "../support/random.mjs";
import { requestKey, Session } from "./session.mjs";

const STEPS = 8;

const ON_SHOW = {
  view: ["fit", "accuracy"],
  date: ["2023-03-01"],
  scoredModel: ["cpr"],
  allMetrics: ["true"],
};

const edit = (values) => ({ type: "edit", values });

const asFile = (text) => ({ name: "station.csv", bytes: new TextEncoder().encode(text) });

function randomAction(pick, { state, aside }) {
  const oneOf = (choices) => {
    const key = pick(Object.keys(choices));
    return {
      ...edit({ [key]: pick([...choices[key], ...choices[key], ""]) }),
      isTyping: pick([true, false]),
    };
  };
  const [data, name] = [pick(Object.values(DATA)), pick(Object.keys(PLACES))];
  const site = pick([undefined, { latitude: "47", longitude: "15" }]);
  return pick([
    ...Array(8).fill(() => oneOf(VALUES)),
    ...Array(2).fill(() => oneOf({ latitude: VALUES.latitude, longitude: VALUES.longitude })),
    ...Array(3).fill(() => ({ type: "data", content: pick([data, data, asFile(data), ""]) })),
    () => oneOf(ON_SHOW),
    () =>
      edit({ data: pick([data, `${state.values.data ?? ""} `, state.values.data?.replace("1", "2") ?? ""]) }),
    () => ({ type: "example", id: pick(["wien", "lerwick", "weather-only", "graz-days"]) }),
    () => ({ type: "place", name, site: PLACES[name] }),
    () => ({ type: pick(["confirm", "confirm", "keep-site", "back-to-weather"]) }),
    () => ({ type: "take-over", keys: aside.map(({ key }) => key) }),
    () => ({ type: "other-source", content: pick([DATA.twelve, asFile(DATA.pvgis), ""]) }),
    () => ({ type: "estimate", from: pick(["weather", "other-source"]), content: DATA.days, site }),
  ])();
}

/** Some actions come before the data has been read, as those of a quick user do. */
async function walk(seed) {
  const [pick, session, trail] = [picker(seed), await new Session().do(), []];
  for (let step = 0; step < STEPS; step++) {
    const action = randomAction(pick, session.shown);
    trail.push(action);
    session.act(action);
    if (pick([true, true, true, false])) await session.prepare();
  }
  const brief = (_, value) => (value?.bytes ? value.name : value?.length > 60 ? value.slice(0, 30) : value);
  return { session, story: `seed ${seed}: ${JSON.stringify(trail, brief)}` };
}

/** All that the result follows from. */
async function outcomeOf(session) {
  const { job, error } = await session.prepare();
  const other = job?.otherSource;
  return {
    refusal: error?.message,
    request: job && requestKey({ ...job.request, from: other?.bytes ?? other }),
  };
}

/** With what the fields, the heading and the notes show. */
async function pageOf(session) {
  const outcome = await outcomeOf(session);
  const { typed, missing, aside, state } = session.shown;
  const byKey = (one, other) => one.key.localeCompare(other.key);
  return {
    ...outcome,
    typed,
    missing,
    aside: aside.sort(byKey),
    filledBy: state.filledBy,
    newData: state.newData,
  };
}

test("the walks try every option of the reader and of a profile", () => {
  const groups = ["site", "read", "fit", "profile"];
  const keys = page.OPTIONS.filter(({ group }) => groups.includes(group)).map(({ key }) => key);
  assert.deepEqual(
    keys.filter((key) => !VALUES[key]),
    [],
  );
});

test("after 2000 walks, a link, a reload and an embed show the same, and Undo and Redo return exactly", async () => {
  for (let seed = 0; seed < 2000; seed++) {
    const { session, story } = await walk(seed);
    const shown = await pageOf(session);
    assert.deepEqual(await pageOf(await session.reopened({ isReload: seed % 2 === 0 })), shown, story);
    if (shown.request && !shown.missing)
      assert.deepEqual(await outcomeOf(session.embedded()), await outcomeOf(session), story);

    session.history = page.pause(session.history);
    const before = session.history;
    const frozen = structuredClone(before.state);
    session.act(randomAction(picker(-seed), session.shown));
    if (session.history.past.at(-1) === before.past.at(-1)) continue;
    const [after, shownAfter] = [session.history.state, await pageOf(session)];
    session.history = page.undo(session.history);
    assert.deepEqual(session.history.state, frozen, story);
    assert.deepEqual(await pageOf(session), shown, story);
    session.history = page.redo(session.history);
    assert.equal(session.history.state, after, story);
    assert.deepEqual(await pageOf(session), shownAfter, story);
  }
});

/** What a user would type in a field that is always in view, when the message stands beside it. */
const RETYPED = {
  latitude: { latitude: "48.25" },
  longitude: { longitude: "16.35" },
  tilt: { tilt: "30" },
  azimuth: { azimuth: "180" },
  planes: { planes: "", pv: "" },
};

/** What the page offers next: the answer to its question, its last button, or the field that it marks. */
function wayOn({ shown }, error) {
  const [button] = error ? page.waysOn(error, shown.typed).slice(-1) : [];
  if (button) return edit(page.changeOf(button, shown.typed));
  if (!error && shown.missing === "site") return edit(RETYPED.latitude);
  if (RETYPED[error?.option]) return edit(RETYPED[error.option]);
  // Any other refusal stands under Data, and must be about that.
  assert.ok(error?.code !== "invalid-option", `no way on from “${error?.message}”`);
  return shown.typed.latitude === "48.25" ? { type: "data", content: DATA.twelve } : edit(RETYPED.latitude);
}

test("after 400 walks, every refusal has a way on in view, and those ways end in a result", async () => {
  for (let seed = 0; seed < 400; seed++) {
    const { session, story } = await walk(seed);
    const refusals = [];
    for (
      let { profile, error } = await session.result();
      !profile;
      { profile, error } = await session.result()
    ) {
      refusals.push(error?.message);
      assert.ok(refusals.length <= 2 * STEPS, `${story}\n${refusals.join("\n")}`);
      assert.doesNotThrow(() => session.act(wayOn(session, error)), undefined, story);
    }
  }
});
