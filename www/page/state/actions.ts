// All that the user, or the page around the element, can do to the state.

import type { Typed } from "../../options/index.js";
import type { Content, SavedModel, State } from "./state.js";

export type Action =
  /** Sets fields. Keystrokes in one field, or moves of one slider, are undone together. */
  | { type: "edit"; values: Typed; isTyping?: boolean }
  /** Sets attributes. A site and data that are given so belong together. */
  | { type: "configure"; values: Typed }
  /** Replaces the data as a whole. */
  | { type: "data"; content: Content }
  /** Gives a second source, or takes it away with "". */
  | { type: "other-source"; content: Content }
  /** Gives the load as a file, or takes it away with "". */
  | { type: "load"; content: Content }
  | { type: "model"; model: SavedModel }
  | { type: "example"; id: string }
  | { type: "place"; name: string; site: Typed }
  /** Takes the site and the data, as they stand, as belonging together. */
  | { type: "confirm" }
  /** Keeps the site that the user had given, in place of the one that new data states. */
  | { type: "keep-site" }
  /** Uses values here that were given for another site or other data. */
  | { type: "take-over"; keys: readonly string[] }
  /** Makes a view's result the data. `values` go with it, and `site` is given if it is not the one on show. */
  | { type: "estimate"; from: "weather" | "other-source"; content: Content; site?: Typed; values?: Typed }
  | { type: "back-to-weather" }
  /** Opens a link. */
  | { type: "open"; state: State };
