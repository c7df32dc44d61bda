// Reads data, and remembers the answer while nothing that bears on it changes.

import type { Engine } from "../../engine/protocol.js";
import { isRefusal } from "../../errors.js";
import type { Place, Preview } from "../../generated/page.js";
import type { Request } from "../../options/index.js";
import type { DataKind } from "../../options/scope.js";
import type { DataRecord, Reading, ReadRequest } from "../../types.js";
import type { Work } from "./rounds.js";

export type ToRead = Request & ReadRequest;

/** Whether radiation can be estimated from it. Of months, only sunshine, cloud or the temperature extremes will do. */
export function hasWeather({ step, columns }: Reading): boolean {
  if (step !== "month") return columns.some((name) => !["ghi", "dhi", "dni", "poa"].includes(name));
  return (
    columns.includes("sunshine_h") ||
    columns.includes("cloud_tenths") ||
    (columns.includes("tmax") && columns.includes("tmin"))
  );
}

export function kindOf({ timeline, columns }: DataRecord): DataKind {
  const all = Object.entries(columns);
  const names = all
    .filter(([, values]) => values.some((value) => !Number.isNaN(value)))
    .map(([name]) => name);
  if (typeof timeline === "string") return { rows: "climatology", years: [], columns: names };

  // A mean month is near enough, since only the year of the last one's middle is wanted.
  const { start, stepMinutes, rows } =
    "months" in timeline
      ? { start: `${timeline.months.start.slice(0, 8)}15`, stepMinutes: 43_829, rows: "months" as const }
      : "days" in timeline
        ? { ...timeline.days, stepMinutes: 1440, rows: "days" as const }
        : { ...timeline.intervals, rows: "hours" as const };
  const startMs = Date.parse(`${start.slice(0, 10)}T${start.slice(11, 16) || "00:00"}Z`);
  const yearOf = (row: number): number => new Date(startMs + 60_000 * stepMinutes * row).getUTCFullYear();
  const [first, last] = [yearOf(0), yearOf((all[0]?.[1].length ?? 1) - 1)];
  const years = Array.from({ length: last - first + 1 }, (_, place) => first + place);
  return { rows, years, columns: names };
}

export class Reader {
  readonly #engine: Engine;
  #data: unknown;
  /** The answers for this data, without a site and with the latest one. */
  readonly #answers = new Map<"bare" | "sited", { options: string; answer: Reading | Error }>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** The site that the data itself states, even if it is refused. */
  async statedSite(request: ToRead, work: Work): Promise<Place> {
    const bare = { ...request, site: {} };
    const answer = await this.#answer(bare, work);
    return (answer instanceof Error ? await this.preview(bare, work) : answer)?.site ?? {};
  }

  async read(request: ToRead, work: Work): Promise<Reading> {
    const answer = await this.#answer(request, work);
    if (answer instanceof Error) throw answer;
    return answer;
  }

  /** The start of the table in data that was refused, from which the reading can be corrected. */
  preview(request: ToRead, { signal }: Work): Promise<Preview | undefined> {
    return this.#engine.call<Preview>("preview", request, { signal }).catch(() => undefined);
  }

  forget(): void {
    this.#data = undefined;
    this.#answers.clear();
  }

  async #answer(request: ToRead, { signal, progress }: Work): Promise<Reading | Error> {
    const { data, ...rest } = request;
    signal.throwIfAborted();
    if (data !== this.#data) this.#answers.clear();
    this.#data = data;
    const [slot, options] = [
      Object.keys(rest.site).length > 0 ? "sited" : "bare",
      JSON.stringify(rest),
    ] as const;
    const known = this.#answers.get(slot);
    if (known?.options === options) return known.answer;

    const onProgress = (share?: number): void => progress("Reading the data", share);
    onProgress();
    const answer = await this.#engine
      .call<Reading>("read", request, { signal, onProgress })
      .catch((error) => {
        if (!isRefusal(error) || error.code === "not-loaded") throw error;
        return error;
      });
    signal.throwIfAborted();
    this.#answers.set(slot, { options, answer });
    return answer;
  }
}
