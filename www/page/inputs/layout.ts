// The boxes that the inputs are laid out in.

import type { Child } from "../ui/dom.js";
import { h, setText } from "../ui/dom.js";

export const section = (...children: Child[]): HTMLElement => h("div", { class: "section" }, ...children);

export const pairs = (...children: Child[]): HTMLElement => h("div", { class: "pairs" }, ...children);

export const hint = (...children: Child[]): HTMLElement => h("p", { class: "hint" }, ...children);

/** Inputs that most users leave alone. What is set in them is named beside the title, so that nothing acts unseen. */
export class Fold {
  readonly element: HTMLDetailsElement;
  readonly #brief = h("small");

  constructor(title: string, ...children: Child[]) {
    const summary = h("summary", {}, h("span", {}, title), this.#brief);
    this.element = h("details", { class: "fold" }, summary, section(...children));
  }

  describe(...settings: (string | false | undefined)[]): void {
    setText(this.#brief, settings.filter(Boolean).join(", "));
  }
}
