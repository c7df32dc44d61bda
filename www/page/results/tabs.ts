// The row of tabs, one for each view.

import { button, h } from "../ui/dom.js";
import { VIEWS } from "../views/index.js";
import type { ViewEntry } from "../views/view.js";

export class Tabs {
  readonly element: HTMLElement;
  readonly #tabs: HTMLButtonElement[];

  constructor(onPick: (id: string) => void) {
    this.#tabs = VIEWS.map(({ id, label }) =>
      button(label, () => onPick(id), { role: "tab", id: `tab-${id}`, "aria-controls": "panel" }),
    );
    this.element = h(
      "div",
      { class: "tabs", part: "tabs", role: "tablist", "aria-label": "Results" },
      ...this.#tabs,
    );
    this.element.addEventListener("keydown", (event) => this.#key(event));
  }

  select(entry: ViewEntry): void {
    this.#tabs.forEach((tab, index) => {
      tab.setAttribute("aria-selected", String(VIEWS[index] === entry));
      tab.tabIndex = VIEWS[index] === entry ? 0 : -1;
    });
  }

  #key(event: KeyboardEvent): void {
    const [count, current] = [this.#tabs.length, this.#tabs.indexOf(event.target as HTMLButtonElement)];
    const next = { ArrowLeft: current + count - 1, ArrowRight: current + 1, Home: 0, End: count - 1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    this.#tabs[next % count]?.focus();
    this.#tabs[next % count]?.click();
  }
}
