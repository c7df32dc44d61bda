// The time zone, as the steps of the work need it.

import { standardOffset } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import type { DataRecord } from "../../types.js";
import type { Facts } from "../state/state.js";
import type { Runtime } from "./runtime.js";
import { coordinatesOf } from "./typed.js";

/** The values with the time zone `auto` as the name of the site's zone. Only then is the map of zones loaded. */
export async function withNamedZone(values: Typed, loadZones: Runtime["loadZones"]): Promise<Typed> {
  if (values.timeZone?.trim().toLowerCase() !== "auto") return values;
  const coordinates = coordinatesOf(values);
  return coordinates ? { ...values, timeZone: (await loadZones()).zoneAt(...coordinates) } : values;
}

/**
 * Reading, scoring and estimating take local times to be on the site's UTC offset. Unless the user or
 * the data gives one, that is the zone's standard time.
 */
export function withZoneOffset(values: Typed, { stated }: Facts, record?: DataRecord): Typed {
  const { timeZone, utcOffset, longitude, year } = values;
  if (!timeZone || !longitude || utcOffset || typeof stated?.utcOffset === "number") return values;
  const hours = standardOffset(timeZone.trim(), record?.timeline, Number(year) || undefined);
  return { ...values, utcOffset: hours?.toString() };
}
