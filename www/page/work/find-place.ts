// From what is typed in the Place field to places: by name, or by a pair of coordinates.

import type { ListedPlace } from "../places/list.js";
import { positionName } from "../places/position.js";
import type { Runtime } from "./runtime.js";
import { typedNumber } from "./typed.js";

const MOST_MATCHES = 6;

/** A position takes the height of a listed place only within this distance. */
const NEAR_KM = 10;

export interface Found {
  places: ListedPlace[];
  /** Why there are none, or what one lacks. */
  remark?: string;
  /** Whether they match only a part of what was typed, so that the user must choose. */
  isInDoubt?: boolean;
}

/** What may stand between a latitude and a longitude, the least doubtful first. */
const SEPARATORS = [/\s*[;/\t]\s*/, /,\s+/, /(?<=\d[^a-z]*[NS]),?\s*(?=[-+\dEW])/i, /\s+/, /(?<=\.\d+°?),/];

/** The position in "40.4168, -3.7038" or "40°25′N 3°42′W"; `undefined` for any other text. */
export function coordinatesIn(text: string): [number, number] | undefined {
  const bare = text.trim().replace(/^[([@]|[)\]]$/g, "");
  for (const separator of SEPARATORS) {
    const parts = bare.split(separator);
    if (parts.length !== 2) continue;
    const [latitude, longitude] = [typedNumber("latitude", parts[0]), typedNumber("longitude", parts[1])];
    if (latitude !== undefined && longitude !== undefined) return [latitude, longitude];
  }
  return undefined;
}

export async function findPlaces(runtime: Runtime, text: string): Promise<Found> {
  const coordinates = coordinatesIn(text);
  if (coordinates) return placeAt(runtime, ...coordinates);
  const list = await runtime.loadPlaces().catch((error: Error) => error);
  if (list instanceof Error)
    return { places: [], remark: `${list.message} Paste coordinates instead, such as 40.42, -3.70.` };
  const places = list.search(text, MOST_MATCHES);
  const [name = "", ...areas] = text.split(",");
  const elsewhere = places.length === 0 && areas.length > 0 ? list.search(name, MOST_MATCHES) : [];
  if (elsewhere.length > 0)
    return {
      places: elsewhere,
      isInDoubt: true,
      remark: `None is listed in “${areas.join().trim()}”. These are elsewhere.`,
    };
  const listed = `places of ${list.leastPeople.toLocaleString("en")} people or more`;
  return places.length > 0
    ? { places }
    : { places, remark: `Not found among ${listed}. Try a town nearby, or paste coordinates from a map.` };
}

/** The position alone is enough, so a list that cannot be loaded only leaves something out. */
async function placeAt(runtime: Runtime, latitude: number, longitude: number): Promise<Found> {
  if (Math.abs(latitude) > 90 || Math.abs(longitude) > 180)
    return {
      places: [],
      remark: "The latitude comes first, from -90 to 90; then the longitude, from -180 to 180.",
    };
  const [list, zones] = await Promise.all([
    runtime.loadPlaces().catch(() => undefined),
    runtime.loadZones().catch(() => undefined),
  ]);
  const near = list?.nearest(latitude, longitude, NEAR_KM);
  const name = near ? `Near ${near.name}` : positionName(latitude, longitude);
  const [elevation, timeZone] = [near?.elevation, zones?.zoneAt(latitude, longitude) ?? near?.timeZone];
  const unknown = [elevation === undefined && "elevation", !timeZone && "time zone"].filter(Boolean);
  return {
    places: [{ name, latitude, longitude, elevation, timeZone }],
    remark:
      unknown.length > 0 ? `No ${unknown.join(" or ")} is known here. You can type it below.` : undefined,
  };
}
