// Reads the state's data, and remembers the answer while nothing that bears on it changes.

import type { Engine } from "../../engine/client.js";
import { isRefusal } from "../../errors.js";
import * as page from "../../generated/page.js";
import { parseOptions, type Request } from "../../options/index.js";
import type { Reading, ReadRequest } from "../../types.js";
import { FROM_DATA, SITE_KEYS, type State, without } from "../state/state.js";

export interface Work {
  signal: AbortSignal;
  /** Shows that work is under way, and how far it has come (0 to 1) if that is known. */
  progress(label: string, share?: number): void;
}

/** The data and how to read it. The site that the data itself stated is not handed back as an override. */
export function readRequest(state: State): Request & ReadRequest {
  const own = Object.entries(state.values).filter(
    ([key]) => state.source !== FROM_DATA || !state.filledIn.includes(key),
  );
  const data = state.file?.bytes ?? state.values.data ?? "";
  return { ...parseOptions(Object.fromEntries(own), ["site", "read"], page), data };
}

/** Whether radiation can be estimated from it. Of months, only sunshine, cloud or the temperature extremes will do. */
export function hasWeather({ step, columns }: Reading): boolean {
  if (step !== "month") return columns.some((name) => !["ghi", "dhi", "dni", "poa"].includes(name));
  return (
    columns.includes("sunshine_h") ||
    columns.includes("cloud_tenths") ||
    (columns.includes("tmax") && columns.includes("tmin"))
  );
}

export class Reader {
  readonly #engine: Engine;
  #data: unknown;
  /** Whether it took the engine to read that data. */
  #isTable = false;
  /** The answers for this data, without a site and with the latest one. */
  readonly #answers = new Map<"bare" | "sited", { options: string; answer: Reading | Error }>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** The site that the data itself states, even if it is refused. */
  async statedSite(state: State, work: Work): Promise<page.Place> {
    const bare = without(state, SITE_KEYS);
    const answer = await this.#answer(readRequest(bare), work);
    const start = answer instanceof Error ? await this.preview(bare, work) : answer;
    return start?.site ?? {};
  }

  async read(state: State, work: Work): Promise<Reading> {
    const answer = await this.#answer(readRequest(state), work);
    if (answer instanceof Error) throw answer;
    return answer;
  }

  /** The start of the table in data that was refused, from which the reading can be corrected. */
  async preview(state: State, { signal }: Work): Promise<page.Preview | undefined> {
    if (!this.#isTable) return undefined;
    const call = async (): Promise<page.Preview> =>
      this.#engine.call("preview", readRequest(state), { signal });
    return call().catch(() => undefined);
  }

  forget(): void {
    this.#answers.clear();
  }

  async #answer(
    { data, ...rest }: Request & ReadRequest,
    { signal, progress }: Work,
  ): Promise<Reading | Error> {
    if (data !== this.#data) {
      this.#answers.clear();
      this.#isTable = false;
    }
    this.#data = data;
    const [slot, options] = [
      Object.keys(rest.site).length > 0 ? "sited" : "bare",
      JSON.stringify(rest),
    ] as const;
    const known = this.#answers.get(slot);
    if (known?.options === options) return known.answer;

    let answer: Reading | Error | undefined;
    try {
      const { site, unit, diffuse, ...others } = rest;
      const isPlain = typeof data === "string" && data.length < 2000 && Object.keys(others).length === 0;
      if (isPlain) answer = page.readTwelve(data, diffuse, unit, site);
      if (!answer) {
        this.#isTable = true;
        progress("Reading the data");
        const onProgress = (share: number): void => progress("Reading the data", share);
        answer = await this.#engine.call<Reading>("read", { ...rest, data }, { signal, onProgress });
      }
    } catch (error) {
      if (!isRefusal(error) || error.code === "not-loaded") throw error;
      answer = error;
    }
    this.#answers.set(slot, { options, answer });
    return answer;
  }
}
