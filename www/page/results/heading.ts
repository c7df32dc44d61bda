// The line above the results that names their site and the source of their data, with Undo.

import { exampleIn } from "../inputs/examples.js";
import { positionOf } from "../state/site.js";
import type { State } from "../state/state.js";
import { button, h, setText } from "../ui/dom.js";
import { positionName } from "../ui/format.js";
import type { Missing } from "./question.js";

export class Heading {
  readonly element: HTMLElement;
  readonly #site = h("b");
  readonly #source = h("span");
  readonly #undo: HTMLElement;

  constructor(undo: () => void) {
    this.#undo = button("Undo", undo, { class: "quiet", title: "Go back to the previous site and data" });
    this.element = h(
      "div",
      { class: "heading extra", tabindex: -1 },
      h("p", {}, this.#site, " ", this.#source),
      this.#undo,
    );
    this.offerUndo(false);
  }

  show(state: State, missing: Missing): void {
    setText(this.#site, siteOf(state));
    setText(this.#source, missing === "data" ? "With no clouds" : sourceOf(state));
    if (missing === "site") this.clear();
  }

  clear(): void {
    setText(this.#site, "Your data");
    setText(this.#source, "");
  }

  offerUndo(isOffered: boolean): void {
    this.#undo.hidden = !isOffered;
  }
}

function siteOf(state: State): string {
  const example = exampleIn(state);
  if (example && state.filledIn.includes("latitude")) return `Example: ${example.label}`;
  const { latitude, longitude } = positionOf(state.values);
  return state.place?.name ?? (latitude === undefined ? "" : positionName(latitude, longitude));
}

function sourceOf(state: State): string {
  const example = exampleIn(state);
  if (!example) return state.weather ? "Estimated from weather" : (state.file?.name ?? "");
  return state.filledIn.includes("latitude")
    ? example.about
    : `With the values of the example “${example.label}”`;
}
