// What stands in for the data while a site has none: its clear-sky year.

import type { Engine } from "../../engine/client.js";
import type { Place } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import type { DataRecord, Reading } from "../../types.js";

/** The options that describe clouds, or a record's years, are left out for it. */
export const CLEAR_SKY: Typed = Object.fromEntries(
  ["shape", "fit", "year", "years", "correction", "split", "seed", "band", "fillGaps"].map((key) => [
    key,
    "",
  ]),
);

export async function clearSkyReading(engine: Engine, site: Place): Promise<Reading> {
  const record = await engine.call<DataRecord>("clearSkyRecord", site);
  const days = record.columns.ghi ?? new Float64Array();
  return {
    record,
    site,
    format: "clear-sky",
    step: "day",
    rows: days.length,
    columns: ["ghi"],
    meanDailyGhi: days.reduce((sum, day) => sum + day, 0) / days.length / 1000,
    notes: [],
    messages: [],
    summary: "",
    unit: null,
    dateOrder: null,
    stamp: null,
    clock: null,
    stations: [],
    preview: { columns: [], sheets: [], site },
  };
}
