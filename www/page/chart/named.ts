// The name and the menu of a chart or a table.

import type { Child } from "../ui/dom.js";
import { menu } from "../ui/dom.js";

/** Gives `card` the name by which it is embedded, and among its tools a menu with `items`. */
export function named(name: string, card: HTMLElement, ...items: Child[]): HTMLElement {
  const more = menu("···", ...items);
  more.querySelector("summary")?.setAttribute("aria-label", "Save or embed");
  card.dataset.chart = name;
  card.querySelector(".tools")?.append(more);
  return card;
}

/** Adds what `itemsFor` gives to each such menu within `root`, before it opens. */
export function onChartMenu(root: HTMLElement, itemsFor: (card: HTMLElement) => Node): void {
  root.addEventListener("click", ({ target }) => {
    const opener = (target as Element).closest(".tools summary");
    const card = opener?.closest<HTMLElement>("[data-chart]");
    if (card) opener?.nextElementSibling?.append(itemsFor(card));
  });
}
