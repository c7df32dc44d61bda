// The rules that keep one result to one source: a site and data that do not belong together are never
// combined until the user says so.

import type { Place } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import { typedNumber } from "../ui/numbers.js";
import {
  askingForSite,
  FROM_DATA,
  hasData,
  isFromExample,
  isSiteKey,
  LOCAL_KEYS,
  nextEdition,
  POSITION_KEYS,
  SITE_KEYS,
  type State,
  without,
  withValues,
} from "./state.js";

/** Within so many degrees, two positions are one site written in two ways. */
const SAME_SITE = 0.05;

/** Within so many degrees, about the cell of a satellite data set, the data of one site serves another. */
const SAME_CLIMATE = 0.5;

/** What a place fills in besides its position. */
export const PLACE_KEYS = ["elevation", "timeZone"];

/** The typed latitude and longitude, each if it can be read. */
export const positionOf = ({ latitude, longitude }: Typed): { latitude?: number; longitude?: number } => ({
  latitude: typedNumber("latitude", latitude),
  longitude: typedNumber("longitude", longitude),
});

/** The latitude and the longitude, if both are given and on the globe. */
export function coordinatesOf(values: Typed): [number, number] | undefined {
  const { latitude = Number.NaN, longitude = Number.NaN } = positionOf(values);
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? [latitude, longitude] : undefined;
}

/** A longitude that only one of the two has does not count. */
function isWithin(degrees: number, one: Place, other: Place): boolean {
  const apart = (key: keyof Place): number => Math.abs((one[key] ?? Number.NaN) - (other[key] ?? Number.NaN));
  return apart("latitude") < degrees && !(apart("longitude") >= degrees);
}

/** Whether the user has moved the site away from the data, which states the site `stated`. */
export const lacksData = (state: State, stated: Place): boolean =>
  state.missing === "data" && !isWithin(SAME_CLIMATE, stated, positionOf(state.values));

/** Whether the data is known to be from one site: it is an example's, or it states its position. */
const isDataSited = (state: State): boolean =>
  hasData(state) && (isFromExample(state, "data") || state.source === FROM_DATA);

/** A horizon or temperatures that were typed beside an example's site were not meant for it, and stay. */
const withoutSite = (state: State, isFar: boolean): State => ({
  ...without(state, isFar && !isFromExample(state, "latitude") ? LOCAL_KEYS : POSITION_KEYS),
  place: undefined,
});

/** Sets what the user typed in the page, and asks for the other half if that parts the site from the data. */
export function withEdit(state: State, changes: Typed): State {
  const edited = withValues(withoutOutdatedPlace(state, changes), changes);
  if ("data" in changes) return askingForSite({ ...edited, isDataNew: state.missing === "data" });
  const isMoved = "latitude" in changes || "longitude" in changes;
  return isMoved && isDataSited(state) ? { ...edited, missing: "data" } : edited;
}

/** A place's height does not hold at another position, nor its zone beside a typed offset. */
function withoutOutdatedPlace(state: State, changes: Typed): State {
  const { place } = state;
  if (!place) return state;
  if ("latitude" in changes || "longitude" in changes) {
    const rest = without(state, place.keys);
    return place.keys.includes("timeZone") ? withValues(rest, { timeZone: "auto" }) : rest;
  }
  const outdated = place.keys.filter(
    (key) => key in changes || (key === "timeZone" && "utcOffset" in changes),
  );
  const keys = place.keys.filter((key) => !outdated.includes(key));
  return { ...without(state, outdated), place: { ...place, keys } };
}

/** Replaces the site with a place. Data that was given for a site far from it is not used until confirmed. */
export function withPlace(state: State, name: string, site: Typed): State {
  const hadSite = Boolean(state.values.latitude) && state.missing !== "site" && !state.isSiteOld;
  const isFar = hadSite && !isWithin(SAME_CLIMATE, positionOf(state.values), positionOf(site));
  const needsData = hasData(state) && (isFar || isDataSited(state) || state.missing === "data");
  return {
    ...withValues(nextEdition(withoutSite(state, isFar)), site),
    place: { name, keys: PLACE_KEYS.filter((key) => site[key]) },
    isDataNew: false,
    missing: needsData ? "data" : undefined,
  };
}

/** Takes the site and the data as they stand, as belonging together. */
export function confirmed(state: State): State {
  const filledIn = state.filledIn.filter((key) => !isSiteKey(key) || !isFromExample(state, key));
  return { ...state, filledIn, missing: undefined, isSiteOld: false };
}

/**
 * Takes on the site that the data states. With `overrule`, as for a file just dropped, it replaces
 * the user's own if that is another site; otherwise it only fills in the rest.
 */
export function withSiteOf(state: State, stated: Place, overrule: boolean): State {
  const filledIn = state.filledIn.filter(isSiteKey);
  if (typeof stated.latitude !== "number") {
    if (state.source !== FROM_DATA) return state;
    const rest = { ...without(state, filledIn), source: undefined };
    return rest.values.latitude ? rest : { ...rest, missing: "site" };
  }
  // An example whose data gives its own site has nothing to correct.
  if (isFromExample(state, "data")) return state;
  const isElsewhere =
    overrule && Boolean(state.values.latitude) && !isWithin(SAME_SITE, stated, positionOf(state.values));
  const isFar = !isWithin(SAME_CLIMATE, stated, positionOf(state.values));
  const rest = isElsewhere ? withoutSite(state, isFar) : without(state, filledIn);
  const open = SITE_KEYS.filter((key) => typeof stated[key] === "number" && !rest.values[key]);
  const values = Object.fromEntries(open.map((key) => [key, String(Number(stated[key]?.toFixed(5)))]));
  return {
    ...rest,
    values: { ...rest.values, ...values },
    filledIn: [...rest.filledIn, ...open],
    source: FROM_DATA,
    isSiteOld: false,
    missing: overrule || state.missing === "site" ? undefined : state.missing,
  };
}
