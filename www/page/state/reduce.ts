// The one function that changes the state.

import type { Action } from "./actions.js";
import { configured, edited, withOpenedModel } from "./edit.js";
import { exampleWith, isMeasured } from "./examples.js";
import { keysBoundTo, POSITION_KEYS, SITE_KEYS } from "./keys.js";
import { confirmed, withData, withExample, withPlace } from "./replace.js";
import { completed } from "./source.js";
import type { Context, Inputs, State } from "./state.js";
import { exampleOf, omit, without, withValues } from "./state.js";

/** The site, the data, and how to read it. */
const SOURCE_KEYS = ["data", ...keysBoundTo("position", "data")];

const OTHER_SOURCE = ["from", "fromUnit", "fromDiffuse", "fromTilt", "fromAzimuth"];

export function reduce(state: State, action: Action, context: Context): State {
  // The user acts on the site and the data that are on show, with all that the data filled in.
  const shown = completed(state, context);
  switch (action.type) {
    case "edit": {
      const isOfSource = Object.keys(action.values).some((key) => SOURCE_KEYS.includes(key));
      return edited(isOfSource ? shown : state, action.values, context);
    }
    case "configure":
      return configured(shown, action.values, context);
    case "data":
      return withData(shown, action.content, context);
    case "other-source":
      return withValues(without(state, OTHER_SOURCE), { from: action.content });
    case "load":
      return withValues(without(state, ["load", "loadUnit", "loadColumn", "loadClock"]), {
        load: action.content,
      });
    case "model":
      return withValues(withOpenedModel(state, action.model), { transmittance: "", view: "weather" });
    case "example":
      return withExample(shown, action.id, context);
    case "place":
      return withPlace(shown, action.name, action.site, context);
    case "confirm":
      return confirmed(shown);
    case "keep-site": {
      const open = SITE_KEYS.filter((key) => !state.values[key] || state.filledBy[key]?.by === "data");
      return { ...withValues(state, Object.fromEntries(open.map((key) => [key, ""]))), newData: undefined };
    }
    case "take-over":
      return { ...state, givenFor: omit(state.givenFor, action.keys) };
    case "estimate":
      return withEstimate(shown, action, context);
    case "back-to-weather":
      return state.weather ? withValues(backTo(state, state.weather), { view: "weather" }) : state;
    case "open":
      return action.state;
  }
}

/** The estimate states no site, so the one that it was made for becomes the user's own. A place keeps its name. */
function withEstimate(state: State, action: Extract<Action, { type: "estimate" }>, context: Context): State {
  const { from, content, site, values } = action;
  const example = exampleWith(exampleOf(state, "data"));
  const origin = from === "weather" ? "weather" : "another source and the station's measurements";
  const kind = example?.values.data || isMeasured(example?.id) ? "example" : "generated example";
  const estimatedFrom = example ? `${origin}, in the ${kind} “${example.label}”` : origin;

  const { models } = withData(state, content, context);
  const used = from === "weather" ? [] : OTHER_SOURCE;
  const isBorrowed = (key: string): boolean => state.filledBy[key]?.by !== "place";
  const position =
    site ?? Object.fromEntries(POSITION_KEYS.filter(isBorrowed).map((key) => [key, state.values[key]]));
  const rest = without(state, [...keysBoundTo("data"), ...(site ? POSITION_KEYS : []), ...used]);
  return {
    ...withValues(rest, { ...position, ...values, data: content, estimatedFrom, view: "profile" }),
    models,
    newData: undefined,
    weather: from === "weather" ? sourceOf(state) : undefined,
  };
}

const pick = <Value>(record: Partial<Record<string, Value>>): Partial<Record<string, Value>> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => SOURCE_KEYS.includes(key)));

/** The site and the data alone. */
export const sourceOf = ({ values, files, filledBy, givenFor, newData }: Inputs): Inputs => ({
  values: pick(values),
  files: pick(files),
  filledBy: pick(filledBy),
  givenFor: pick(givenFor),
  newData,
});

/** The data and how it was read come back. So does each part of the site, unless the user has changed it since. */
function backTo(state: State, source: Inputs): State {
  const changed = POSITION_KEYS.filter((key) => state.values[key] !== source.values[key]);
  const rest = without(
    state,
    SOURCE_KEYS.filter((key) => !changed.includes(key)),
  );
  return {
    ...rest,
    values: { ...rest.values, ...omit(source.values, changed) },
    files: { ...rest.files, ...source.files },
    filledBy: { ...rest.filledBy, ...omit(source.filledBy, changed) },
    givenFor: { ...rest.givenFor, ...source.givenFor },
    newData: changed.length > 0 ? undefined : source.newData,
    weather: undefined,
  };
}
