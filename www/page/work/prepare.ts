// From a state to the job that a view works on. It reads the state, and never changes it.

import type { Engine } from "../../engine/protocol.js";
import { refusal } from "../../errors.js";
import * as page from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import { parseOptions } from "../../options/index.js";
import type { Reading } from "../../types.js";
import { SITE_KEYS } from "../state/keys.js";
import { completed, missingIn, sorted, usesData } from "../state/source.js";
import type { Content, Context, Facts, State } from "../state/state.js";
import { contentOf, dataIdentity, isGiven, keysFilledBy, omit, untouchedExample } from "../state/state.js";
import { CLEAR_SKY, clearSkyReading } from "./clear-sky.js";
import { dataOf } from "./examples.js";
import type { Job } from "./job.js";
import { createJob } from "./job.js";
import type { ToRead } from "./reader.js";
import { kindOf, Reader } from "./reader.js";
import type { Work } from "./rounds.js";
import type { Runtime } from "./runtime.js";
import { positionOf, profileOptions } from "./typed.js";
import { withNamedZone, withZoneOffset } from "./zone.js";

export const bytesOrText = (content: Content): string | Uint8Array =>
  typeof content === "string" ? content : content.bytes;

/** Is told how the data was read: with neither if it is not used, and with the `start` alone if it is refused. */
export type OnRead = (reading: Reading | undefined, start: page.Preview | undefined) => void;

type Loaders = Pick<Runtime, "loadZones" | "loadExample">;

export class Preparer {
  readonly #engine: Engine;
  readonly #loaders: Loaders;
  readonly #reader: Reader;
  /** What is known of the data that was last worked on. */
  #known: { data: unknown; facts: Facts } | undefined;

  constructor(engine: Engine, loaders: Loaders) {
    this.#engine = engine;
    this.#loaders = loaders;
    this.#reader = new Reader(engine);
  }

  /** With as much as is known of the state's data so far. */
  contextOf(state: State): Context {
    const facts = this.#known?.data === dataIdentity(state) ? this.#known?.facts : undefined;
    return { facts: facts ?? {}, positionOf };
  }

  forget(): void {
    this.#known = undefined;
    this.#reader.forget();
  }

  /** `undefined` while the site is missing. Throws for the first thing that is refused. */
  async prepare(state: State, work: Work, onRead: OnRead): Promise<Job | undefined> {
    const found = (facts: Facts): void => {
      work.signal.throwIfAborted();
      this.#known = { data: dataIdentity(state), facts: { ...this.contextOf(state).facts, ...facts } };
    };
    const given = await this.#read(state, work, found, onRead);
    const missing = missingIn(completed(state, this.contextOf(state)), this.contextOf(state));
    if (missing === "site") return undefined;

    const { shown, values, files, facts } = await this.#inUse(state);
    const withOffset = withZoneOffset(values, missing ? {} : facts, given?.record);
    const options = await profileOptions(withOffset, this.#engine);
    work.signal.throwIfAborted();
    const reading = given ?? (await clearSkyReading(this.#engine, options.site, work));
    return createJob(this.#engine, work, {
      reading,
      kind: facts.kind ?? CLEAR_SKY,
      values,
      otherSource: files.from ?? (values.from?.trim() || undefined),
      toRead: given ? toRead(shown, withZoneOffset(values, facts)) : { site: {}, data: "" },
      request: { ...options, ...(files.load && given && { load: files.load.bytes }), record: reading.record },
      found,
    });
  }

  /** What is in use, by what is known now. */
  async #inUse(state: State) {
    const context = this.contextOf(state);
    const shown = completed(state, context);
    const { used, files } = sorted(shown, context);
    return { shown, files, facts: context.facts, values: await withNamedZone(used, this.#loaders.loadZones) };
  }

  /** The data, or nothing if the site has none of its own. While its site is missing, it is read without one. */
  async #read(
    state: State,
    work: Work,
    found: (facts: Facts) => void,
    onRead: OnRead,
  ): Promise<Reading | undefined> {
    let request: ToRead | undefined;
    let reading: Reading | undefined;
    try {
      await this.#findStatedSite(state, work, found);
      if (!usesData(state, this.contextOf(state))) {
        if (isGiven(state, "latitude")) return undefined;
        throw refusal(
          "invalid-data",
          "Choose a place, type twelve monthly values, or drop a file here.",
          "data",
        );
      }
      const { shown, values, facts } = await this.#inUse(state);
      const hasSite = missingIn(shown, this.contextOf(state)) !== "site";
      request = toRead(shown, hasSite ? withZoneOffset(values, facts) : omit(values, SITE_KEYS));
      reading = await this.#reader.read(request, work);
      return reading;
    } finally {
      const isUsed = usesData(state, this.contextOf(state));
      found({ kind: isUsed ? reading && kindOf(reading.record) : CLEAR_SKY });
      const start = reading?.preview ?? (request && (await this.#reader.preview(request, work)));
      if (!work.signal.aborted) onRead(reading, start);
    }
  }

  /** Also gets an example's data, which states no site that the example does not give. */
  async #findStatedSite(state: State, work: Work, found: (facts: Facts) => void): Promise<void> {
    const [example, context] = [untouchedExample(state), this.contextOf(state)];
    if (state.omitted.includes("data"))
      throw refusal(
        "too-large",
        "This link's data was too large to travel with it. Open the file here again.",
        "data",
      );
    if (example && !isGiven(state, "data") && !context.facts.exampleData) {
      work.progress("Opening the example");
      const call: Engine["call"] = (name, request) =>
        this.#engine.call(name, request, { signal: work.signal });
      found({ exampleData: await dataOf(example, { call }, this.#loaders.loadExample) });
    }
    if (example || !isGiven(state, "data")) return;
    const request = toRead(state, omit(sorted(state, context).used, SITE_KEYS));
    found({ stated: { ...(await this.#reader.statedSite(request, work)) } });
  }
}

/** The site that the data itself stated is not handed back as an override. */
function toRead(state: State, values: Typed): ToRead {
  const options = parseOptions(omit(values, keysFilledBy(state, "data")), ["site", "read"], page);
  return { ...options, data: bytesOrText(contentOf(state, "data") ?? "") };
}
