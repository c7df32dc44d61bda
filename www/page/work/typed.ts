// Numbers in fields that may still be wrong or half typed.

import type { Engine } from "../../engine/protocol.js";
import { isRefusal } from "../../errors.js";
import * as page from "../../generated/page.js";
import { type Place, parseNumber } from "../../generated/page.js";
import type { Request, Typed } from "../../options/index.js";
import { OPTIONS, parseOptions } from "../../options/index.js";
import { SITE_KEYS } from "../state/keys.js";
import type { Position } from "../state/state.js";

/** The number typed for the option with this key; `undefined` if there is none, or it cannot be read. */
export function typedNumber(key: string, text: string | undefined): number | undefined {
  try {
    return text?.trim() ? parseNumber(key, text.trim()) : undefined;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** The site and the options of a profile, parsed. Lists of values wait for the engine. */
export async function profileOptions(typed: Typed, engine: Engine): Promise<Request> {
  const hasList = OPTIONS.some(
    ({ key, kind }) => typed[key] && (kind === "numbers" || kind === "correction"),
  );
  return parseOptions(typed, ["site", "fit", "profile"], { ...page, ...(hasList && (await engine.lists())) });
}

export const positionOf = ({ latitude, longitude }: Typed): Position => ({
  latitude: typedNumber("latitude", latitude),
  longitude: typedNumber("longitude", longitude),
});

/** The latitude and the longitude, if both are given and on the globe. */
export function coordinatesOf(values: Typed): [number, number] | undefined {
  const { latitude = Number.NaN, longitude = Number.NaN } = positionOf(values);
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? [latitude, longitude] : undefined;
}

/** A site that a result was worked out for, as its fields would hold it. */
export const typedSite = (site: Place): Typed =>
  Object.fromEntries(SITE_KEYS.map((key) => [key, site[key]?.toString()]));
