// What several years say about a bad one: P50 and P90, the darkest week, and the storage that a steady load needs.

import type { ColumnYears, Exceedance, Profiled } from "../../../generated/page.js";
import { Chart } from "../../chart/chart.js";
import type { Theme } from "../../chart/theme.js";
import { card, h, patch, table } from "../../ui/dom.js";
import { brief, fixed, MONTHS } from "../../ui/format.js";

const HEADINGS = ["P50", "P90", "Worst"];

export class YearsSection {
  readonly element: HTMLElement;
  readonly #chart: Chart;
  readonly #menu = h("select", { "aria-label": "Quantity of the years", onchange: () => this.#draw() });
  readonly #summary = h("div");
  readonly #months = h("div");
  #shown: Profiled | undefined;

  constructor(theme: Theme) {
    this.#chart = new Chart(theme);
    const caveat = h(
      "p",
      { class: "hint" },
      "Half of the years are worse than P50, and one in ten is worse than P90. ",
      "The percentage is a steady load's share of the darkest month's mean day. The storage has no losses. ",
      "These figures take your data as exact: its own error comes on top.",
    );
    const months = h("details", { class: "more" }, h("summary", {}, "Month by month"), this.#months);
    const figures = card("Ordinary and bad years", [this.#menu], this.#summary, months, caveat);
    this.element = h("div", { class: "grid" }, this.#chart.element, figures);
  }

  show(result: Profiled): void {
    this.#shown = result;
    this.element.hidden = result.years.length === 0;
    const isSame = result.years.length === this.#menu.length;
    patch(this.#menu, ...result.years.map(({ series }) => h("option", {}, series[0]?.name)));
    // The last is what the user is after: the electricity, or else the light on a plane.
    if (!isSame) this.#menu.selectedIndex = result.years.length - 1;
    this.#menu.hidden = result.years.length < 2;
    this.#draw();
  }

  #draw(): void {
    const place = this.#menu.selectedIndex;
    const [figure, column] = [this.#shown?.years[place], this.#shown?.profile.years?.columns[place]];
    if (!figure || !column) return;
    this.#chart.show(figure);
    patch(this.#summary, summaryTable(column));
    const months = column.months.map((month, index) => row(MONTHS[index] ?? "", month));
    patch(this.#months, table("P50 and P90 of each month", [`Month (${column.unit})`, ...HEADINGS], months));
  }
}

const row = (label: string, { p50, p90, worst }: Exceedance, format = brief): string[] => [
  label,
  ...[p50, p90, worst].map(format),
];

function summaryTable({ unit, year, darkestWeek, storage }: ColumnYears): HTMLElement {
  const rows = [
    row(`Year (${unit})`, year),
    ...(darkestWeek ? [row(`Darkest week (${unit} a day)`, darkestWeek)] : []),
    ...storage.map(({ share, load, days }) =>
      row(`Days of storage for ${brief(load)} ${unit} a day (${fixed(100 * share, 0)} %)`, days, (value) =>
        fixed(value, 1),
      ),
    ),
  ];
  return table("Ordinary and bad years", ["Figure", ...HEADINGS], rows);
}
