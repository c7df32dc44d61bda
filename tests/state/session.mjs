// The calculator without its DOM: a history of states, and the real work that turns one into a result.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import zoneAt from "@photostructure/tz-lookup";
import { root } from "../../scripts/shell.mjs";
import { page } from "../support/page-modules.mjs";

const answers = new Map();

/** Stands for a long value in the key of an answer. */
const ids = new Map();
const idOf = (value) => ids.get(value) ?? ids.set(value, ids.size).get(value);

/** A request as text. Equal requests give equal text. */
export const requestKey = (request) =>
  JSON.stringify(request, (key, value) => {
    if (value && (key === "data" || key === "from"))
      return idOf(typeof value === "string" ? value : Buffer.from(value).toString());
    return key === "record" ? (recordKeys.get(value) ?? keyOfRecord(value)) : value;
  });

const recordKeys = new WeakMap();

function keyOfRecord(record) {
  const text = JSON.stringify(record, (_, value) => (value instanceof Float64Array ? value.join() : value));
  return recordKeys.set(record, idOf(text)).get(record);
}

/** The real engine, which is asked each question once. Of a profile it keeps only what tests look at. */
const engine = {
  lists: async () => page.engine,
  async call(name, request) {
    const key = `${name} ${requestKey(request)}`;
    if (!answers.has(key)) answers.set(key, answer(name, request));
    return answers.get(key);
  },
};

async function answer(name, request) {
  const result = page.engine[name](request);
  if (name !== "profileView") return result;
  const { site, messages, pvYield, ghi, temp } = result.profile;
  return { site, messages, pvYield, rows: ghi.length, firstTemp: temp?.[0] };
}

const LOADERS = {
  loadZones: async () => ({ zoneAt }),
  loadExample: (id) => readFile(join(root, "www/examples", `suncurve-${id}.csv`), "utf8"),
};

const WORK = { signal: new AbortController().signal, progress() {} };

export const startingState = (values = {}, example = null) =>
  page.stateOfAttributes(values, example, { facts: {}, positionOf: page.positionOf });

export class Session {
  #preparer = new page.Preparer(engine, LOADERS);

  constructor(state = startingState()) {
    this.history = page.startingAt(state);
  }

  get context() {
    return this.#preparer.contextOf(this.history.state);
  }

  /** The state as the page shows it. */
  get shown() {
    const state = page.completed(this.history.state, this.context);
    return { state, missing: page.missingIn(state, this.context), ...page.sorted(state, this.context) };
  }

  /** Takes an action before the work on the last one is done. */
  act(action) {
    this.history = page.record(this.history, action, this.context);
  }

  /** Takes each action once the data has been read. A plain object of values is an edit. */
  async do(...actions) {
    await this.prepare();
    for (const action of actions) {
      this.act(action.type ? action : { type: "edit", values: action });
      await this.prepare();
    }
    return this;
  }

  /** A `job`, an `error`, or neither while the site is asked for. */
  async prepare() {
    try {
      return { job: await this.#preparer.prepare(this.history.state, WORK, () => {}) };
    } catch (error) {
      if (error.name !== "SuncurveError") throw error;
      return this.shown.missing === "site" && error.code === "invalid-site" ? {} : { error };
    }
  }

  /** As `prepare`, with the job's `profile`. */
  async result() {
    const { job, error } = await this.prepare();
    try {
      return { job, error, profile: await job?.result() };
    } catch (error) {
      if (error.name !== "SuncurveError") throw error;
      return { error };
    }
  }

  /** Another session, opened from this one's link; or from its link and stored data, as by a reload. */
  async reopened({ isReload = false } = {}) {
    const { state } = this.shown;
    const { fragment, omitted } = await page.toLink(state);
    const [link, held] = [await page.fromLink(fragment), isReload && page.heldBeside(state, omitted)];
    return new Session(held ? await page.withHeld(link, structuredClone(held)) : link);
  }

  /** Another session, opened from this one's embed code. */
  embedded() {
    const attributes = new Map(page.attributesOf(this.shown.state, this.shown).attributes);
    const values = [...attributes]
      .map(([name, value]) => [page.ATTRIBUTES.get(name), value])
      .flatMap(([key, value]) => (key ? [[key, page.attributeValue(key, value)]] : []));
    return new Session(startingState(Object.fromEntries(values), attributes.get("example") ?? null));
  }
}
