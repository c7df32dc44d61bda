// The three methods side by side: their curves, their misses and their errors.

import type { FitComparison, FitMethod } from "../../../generated/engine.js";
import { Chart } from "../../chart/chart.js";
import { named } from "../../chart/named.js";
import { basis, copyTools } from "../../chart/table.js";
import type { Theme } from "../../chart/theme.js";
import { card, h, patch, table } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { hint } from "../details.js";

export const METHODS: Record<FitMethod, string> = { smooth: "Smooth", cosine: "Cosine", step: "Step" };

const TITLE = "Errors of the three fits";

export class MethodsSection {
  readonly element: HTMLElement;
  readonly #curves: Chart;
  readonly #misses: Chart;
  readonly #table = h("div");
  #rows: string[][] = [];

  constructor(theme: Theme) {
    this.#curves = new Chart(theme, { name: "three-fits" });
    this.#misses = new Chart(theme, { name: "misses" });
    const key = hint(
      "Of global radiation, with each RMSE in Wh/m²/day. For a month left out, the fit is made from the other eleven.",
    );
    const about = () => basis("Wh/m²/day", "monthly unless of days");
    const errors = card(TITLE, [copyTools(TITLE, () => this.#rows, about)], key, this.#table);
    this.element = h(
      "div",
      { class: "grid first-wide" },
      this.#curves.element,
      this.#misses.element,
      named("fit-errors", errors),
    );
  }

  show({ methods, curves, misses }: FitComparison): void {
    const hasDays = methods.some(({ days }) => days !== null);
    const head = [
      "Method",
      "RMSE of months",
      "Worst month (%)",
      "Jump at New Year (%)",
      "RMSE, month left out",
    ];
    if (hasDays) head.push("RMSE of days");
    const rows = methods.map(({ method, months, worstMonth, newYear, leftOut, days }) => [
      METHODS[method],
      ...[fixed(months, 0), fixed(worstMonth, 1), fixed(newYear, 1), fixed(leftOut, 0)],
      ...(hasDays ? [fixed(days, 0)] : []),
    ]);
    this.#rows = [head, ...rows];
    this.#curves.show(curves);
    this.#misses.show(misses);
    patch(this.#table, table(TITLE, head, rows));
  }
}
