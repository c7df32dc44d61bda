// Undo and Redo: the states that have been, and those that were undone.

import type { Action } from "./actions.js";
import { reduce } from "./reduce.js";
import type { Context, State } from "./state.js";

const MOST_STEPS = 100;

/** The actions that bring a new site or new data. */
const REPLACING: readonly Action["type"][] = [
  "data",
  "example",
  "place",
  "estimate",
  "back-to-weather",
  "open",
];

interface Step {
  readonly state: State;
  /** Counts how often the site or the data has been replaced as a whole. */
  readonly edition: number;
}

export interface History extends Step {
  readonly past: readonly Step[];
  /** The next one to redo comes last. */
  readonly future: readonly Step[];
  /** Further actions of this run join the present step. */
  readonly run?: string;
}

export const startingAt = (state: State, edition = 0): History => ({ state, edition, past: [], future: [] });

/** Looking through the examples is one step, however many go by. */
function runOf(action: Action): string | undefined {
  if (action.type === "example") return "examples";
  return action.type === "edit" && action.isTyping ? `typing ${Object.keys(action.values)}` : undefined;
}

/** Whether `action` joins the present step. */
export const continuesRun = ({ run }: History, action: Action): boolean =>
  Boolean(run) && run === runOf(action);

export const isReplacing = ({ type }: Action): boolean => REPLACING.includes(type);

/** Attributes are not the user's doing, so there is no way back past them. */
export function record(history: History, action: Action, context: Context): History {
  const { state, edition, past } = history;
  if (action.type === "edit" && changesNothing(state, action.values)) return history;
  const next = reduce(state, action, context);
  if (action.type === "configure") return startingAt(next, edition);
  return {
    state: next,
    edition: edition + Number(isReplacing(action)),
    past: continuesRun(history, action) ? past : [...past.slice(1 - MOST_STEPS), { state, edition }],
    future: [],
    run: runOf(action),
  };
}

const changesNothing = ({ values, filledBy, givenFor }: State, changes: State["values"]): boolean =>
  Object.entries(changes).every(
    ([key, text]) => text && values[key] === text && !filledBy[key] && !givenFor[key],
  );

/** The user has left the field, so more typing in it is a step of its own. */
export const pause = (history: History): History =>
  history.run?.startsWith("typing") ? { ...history, run: undefined } : history;

export function undo(history: History): History {
  const { state, edition, past, future } = history;
  const step = past.at(-1);
  return step ? { ...step, past: past.slice(0, -1), future: [...future, { state, edition }] } : history;
}

export function redo(history: History): History {
  const { state, edition, past, future } = history;
  const step = future.at(-1);
  return step ? { ...step, past: [...past, { state, edition }], future: future.slice(0, -1) } : history;
}
