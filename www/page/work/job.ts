// One round of work as a view sees it: what to work on, and where each call runs.

import type { Engine } from "../../engine/client.js";
import * as page from "../../generated/page.js";
import { parseOptions, type Typed } from "../../options/index.js";
import type { Reading } from "../../types.js";
import type { Job } from "../views/view.js";
import { CLEAR_SKY, clearSkyReading } from "./clear-sky.js";
import type { Work } from "./reader.js";

/** Up to about this many rows of result take less than a frame or two. */
const MOST_ROWS_AT_ONCE = 40_000;

const PATIENCE_MS = 50;

/** With no reading, it works on the clear-sky year. Throws for the first of `values` that cannot be parsed. */
export async function createJob(
  engine: Engine,
  work: Work,
  given: Reading | undefined,
  values: Typed,
): Promise<Job> {
  const { signal, progress } = work;
  const options = parseOptions(
    given ? values : { ...values, ...CLEAR_SKY },
    ["site", "fit", "profile"],
    page,
  );
  const reading = given ?? (await clearSkyReading(engine, options.site));
  const request = { ...options, record: reading.record };
  const call: Job["call"] = (name, request, onProgress) => engine.call(name, request, { signal, onProgress });
  const run: Job["run"] = async (name, request) => {
    signal.throwIfAborted();
    const { site, record, ...chosen } = request;
    const isShort = rowsOf(request) <= MOST_ROWS_AT_ONCE;
    const isPlain = name === "profileView" && Object.keys(chosen).length === 0;
    // Tilted values take several passes to turn into horizontal ones.
    const isQuick = isShort && record.columns.ghi !== undefined;
    const own = (isQuick && engine.here(name, request)) || (isPlain && page.meanYearView(site, record));
    if (own) return own as never;
    // To show progress costs a frame, which quick work is spared.
    const waiting = setTimeout(() => progress("Working out the hours"), PATIENCE_MS);
    // Short work is left to finish, since stopping it would cost the next edit a new worker.
    const stopWith = isShort ? {} : { signal };
    const result = await engine.call<never>(name, request, stopWith).finally(() => clearTimeout(waiting));
    signal.throwIfAborted();
    return result;
  };
  let profiled: Promise<page.Profiled> | undefined;
  const result = (): Promise<page.Profiled> => (profiled ??= run("profileView", request));
  const pause = async (): Promise<void> => {
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
  };
  return { ...work, reading, isClearSky: !given, request, call, run, result, pause };
}

/** About how many rows the result will have. */
function rowsOf({ record: { timeline, columns }, step, years }: Job["request"]): number {
  const rows = (columns.ghi ?? columns.poa)?.length ?? 0;
  const hours =
    typeof timeline === "string" || "months" in timeline
      ? 8760 * (years === "given" ? rows / 12 : Number(years ?? 1))
      : "days" in timeline
        ? 24 * rows
        : rows;
  return (hours * 60) / (typeof step === "number" && step > 0 ? step : 60);
}
