import type { Typed } from "../../options/index.js";
import type { Theme } from "../chart/theme.js";
import type { Action } from "../state/actions.js";
import type { Missing, Sorted } from "../state/source.js";
import type { State } from "../state/state.js";
import type { Busy } from "../ui/busy.js";

/** The state as it is on show, with all that its data has filled in so far. */
export interface Shown extends Sorted {
  state: State;
  missing: Missing;
  /** The latitude that the user had given, if the data's own has just taken its place. */
  overruledLatitude: string | undefined;
  /** Changes whenever the site or the data is replaced as a whole. */
  edition: number;
}

/** The calculator, as its parts see it. */
export interface Host {
  readonly theme: Theme;
  readonly busy: Busy;
  readonly shown: Shown;
  /** Whether to show only the view's first chart. */
  readonly isCompact: boolean;
  /** The address of the manual, if this page comes with one. */
  readonly manual: string | undefined;
  /** The address to ask in place of NASA POWER's own. */
  readonly powerUrl: string | undefined;
  /** Changes the state, and works out whatever that outdates. */
  dispatch(action: Action): void;
  /** The action `edit`, for a click. */
  set(values: Typed): void;
  /** The action `edit`, for a keystroke or a move of a slider. */
  type(values: Typed): void;
}
