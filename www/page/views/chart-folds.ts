// Charts that few need, under folds.

import type { FigureSet } from "../../generated/engine.js";
import { Charts } from "../chart/chart.js";
import type { Theme } from "../chart/theme.js";
import { h } from "../ui/dom.js";
import { fold } from "./details.js";

/** Keeps a fold for each title, so that one which is open stays open. */
export class ChartFolds {
  readonly element: HTMLElement;
  readonly #list = h("div", { class: "chart-folds" });
  readonly #theme: Theme;
  readonly #folds = new Map<string, [HTMLElement, Charts]>();

  /** With a `title`, they all stand under one more fold. */
  constructor(theme: Theme, title?: string) {
    this.#theme = theme;
    this.element = title ? fold(title, this.#list) : this.#list;
  }

  show(sets: FigureSet[] = []): void {
    const folds = sets.map(({ title, figures }) => {
      const fresh = new Charts(this.#theme);
      const [element, charts] = this.#folds.get(title) ?? [fold(title, fresh.element), fresh];
      this.#folds.set(title, [element, charts]);
      // Many rows take least height where their names fit beside them.
      charts.element.classList.toggle(
        "all-wide",
        figures.some(({ rows, x }) => rows && x.length > 3),
      );
      charts.show(figures);
      return element;
    });
    this.#list.replaceChildren(...folds);
    this.element.hidden = sets.length === 0;
  }
}
