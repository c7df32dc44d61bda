// What stands in for the data while a site has none: its clear-sky year.

import type { Engine } from "../../engine/protocol.js";
import type { Place } from "../../generated/page.js";
import type { DataKind } from "../../options/scope.js";
import type { DataRecord, Reading } from "../../types.js";
import type { Work } from "./rounds.js";

export const CLEAR_SKY: DataKind = { rows: "clear-sky", years: [], columns: ["ghi"] };

export async function clearSkyReading(
  engine: Engine,
  site: Place,
  { signal, progress }: Work,
): Promise<Reading> {
  progress("Working out the clear-sky year");
  const record = await engine.call<DataRecord>("clearSkyRecord", site, { signal });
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
