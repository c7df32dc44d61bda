// The line above the results that names their site and the source of their data, with Undo and Redo.

import { positionName } from "../places/position.js";
import { exampleWith } from "../state/examples.js";
import type { Missing } from "../state/source.js";
import type { State } from "../state/state.js";
import { exampleOf, presentExample, untouchedExample } from "../state/state.js";
import { assign, button, h, setText } from "../ui/dom.js";
import { positionOf } from "../work/typed.js";

export class Heading {
  readonly element: HTMLElement;
  readonly #site = h("b");
  readonly #source = h("span");
  readonly #undo: HTMLButtonElement;
  readonly #redo: HTMLButtonElement;
  readonly #tools: HTMLElement;

  constructor(travel: (direction: "undo" | "redo") => void) {
    this.#undo = button("Undo", () => travel("undo"), { class: "quiet", title: "Ctrl+Z" });
    this.#redo = button("Redo", () => travel("redo"), { class: "quiet", title: "Ctrl+Shift+Z" });
    this.#tools = h("div", { class: "history" }, this.#undo, this.#redo);
    const words = h("p", {}, this.#site, " ", this.#source);
    this.element = h("div", { class: "heading", tabindex: -1 }, words, this.#tools);
  }

  show(state: State, missing: Missing): void {
    setText(this.#site, siteOf(state));
    setText(this.#source, sourceOf(state, missing));
    if (missing === "site") this.clear();
  }

  clear(): void {
    setText(this.#site, "Your data");
    setText(this.#source, "");
  }

  /** The two come and go together, so that neither moves under a pointer that is stepping back. */
  offer({ undo, redo }: { undo: boolean; redo: boolean }): void {
    assign(this.#tools, { hidden: !undo && !redo });
    assign(this.#undo, { ariaDisabled: String(!undo) });
    assign(this.#redo, { ariaDisabled: String(!redo) });
  }
}

export const creditOf = (state: State, missing: Missing): string =>
  (!missing && exampleWith(exampleOf(state, "data"))?.credit) || "";

export function siteOf(state: State): string {
  const [example, filler] = [exampleWith(exampleOf(state, "data")), state.filledBy.latitude];
  if (example && filler?.by === "example") return `Example: ${example.label}`;
  if (filler?.by === "place") return filler.name;
  const { latitude, longitude } = positionOf(state.values);
  return latitude === undefined ? "" : positionName(latitude, longitude);
}

export const sourceOf = (state: State, missing: Missing): string =>
  missing === "data" ? "With no clouds" : `${dataOf(state)} ${creditOf(state, missing)}`.trim();

function dataOf(state: State): string {
  const [example, { estimatedFrom }] = [exampleWith(exampleOf(state, "data")), state.values];
  if (!example) return estimatedFrom ? `Estimated from ${estimatedFrom}` : (state.files.data?.name ?? "");
  if (!untouchedExample(state)) return `With the values of the example “${example.label}”, edited.`;
  if (!presentExample(state))
    return `With the values of the example “${example.label}” from an earlier release. It has since been corrected.`;
  return exampleOf(state, "latitude") ? example.about : `With the values of the example “${example.label}”.`;
}
