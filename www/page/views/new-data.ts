// A view's result as the new data of the calculator.

import type { Place } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import { type DataFile, SITE_KEYS, type State, withData, withValues } from "../state/state.js";

/** Shows `data` in the Profile view. It states no site, so `site` becomes the user's own. */
export function withProfileOf(state: State, data: string | DataFile, site: Place, values: Typed = {}): State {
  const place = Object.fromEntries(SITE_KEYS.map((key) => [key, String(site[key] ?? "")]));
  return withValues(withData(state, data), { ...place, ...values, view: "profile" });
}
