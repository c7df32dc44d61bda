// The time zone, as the steps of the work need it.

import { type Place, standardOffset } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import type { DataRecord } from "../../types.js";
import type { Runtime } from "../element/runtime.js";
import { coordinatesOf } from "../state/site.js";

/** The year whose rules are used until the data's own is known. */
const DEFAULT_YEAR = 2023;

/** The values with the time zone `auto` as the name of the site's zone. Only then is the map of zones loaded. */
export async function withNamedZone(values: Typed, runtime: Runtime): Promise<Typed> {
  if (values.timeZone?.trim().toLowerCase() !== "auto") return values;
  const coordinates = coordinatesOf(values);
  return coordinates ? { ...values, timeZone: (await runtime.loadZones()).zoneAt(...coordinates) } : values;
}

/**
 * Reading, scoring and estimating take local times to be on the site's UTC offset. Unless the user or
 * the data gives one, that is the zone's standard time.
 */
export function withZoneOffset(values: Typed, stated: Place, record?: DataRecord): Typed {
  const { timeZone, utcOffset, longitude, year } = values;
  if (!timeZone || !longitude || utcOffset || typeof stated.utcOffset === "number") return values;
  const hours = standardOffset(timeZone.trim(), firstYearOf(record) ?? (Number(year) || DEFAULT_YEAR));
  return { ...values, utcOffset: hours?.toString() };
}

/** Months have no year of their own here: they are laid on the one that the user asks for. */
function firstYearOf(record: DataRecord | undefined): number | undefined {
  const timeline = record?.timeline;
  if (typeof timeline !== "object" || "months" in timeline) return undefined;
  return Number(("days" in timeline ? timeline.days : timeline.intervals).start.slice(0, 4));
}
