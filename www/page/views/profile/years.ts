// What several years say about a bad one: P50 and P90, the darkest week, and the storage that a steady load needs.

import type { ColumnYears, Exceedance, Profiled } from "../../../generated/engine.js";
import { Chart } from "../../chart/chart.js";
import { named } from "../../chart/named.js";
import type { Host } from "../../parts/host.js";
import { card, h, patch, table } from "../../ui/dom.js";
import { brief, fixed, MONTHS } from "../../ui/format.js";
import { fold } from "../details.js";

const HEADINGS = ["P50", "P90", "Worst"];

export class YearsSection {
  readonly element: HTMLElement;
  readonly #chart: Chart;
  readonly #menu = h("select", { "aria-label": "Quantity of the years", "data-control": "yearsQuantity" });
  readonly #summary = h("div");
  readonly #months = h("div");
  readonly #key = h("p", { class: "hint" });

  constructor(host: Host) {
    this.#menu.addEventListener("change", () => host.set({ yearsQuantity: this.#menu.value }));
    this.#chart = new Chart(host.theme, { name: "years" });
    const months = fold("Month by month", this.#months);
    const figures = card("Ordinary and bad years", [this.#menu], this.#summary, months, this.#key);
    this.element = h("div", { class: "grid" }, this.#chart.element, named("bad-years", figures));
  }

  /** `wanted` names the column to show, if there is one of that name. */
  show({ years, profile }: Profiled, wanted = ""): void {
    const columns = profile.years?.columns ?? [];
    this.element.hidden = years.length === 0;
    patch(
      this.#menu,
      ...years.map(({ series }, place) => h("option", { value: columns[place]?.quantity }, series[0]?.name)),
    );
    // The last is what the user is after: the electricity, or else the light on a plane.
    const place =
      (columns.findIndex(({ quantity }) => quantity === wanted) + columns.length) % columns.length;
    this.#menu.selectedIndex = place;
    this.#menu.hidden = years.length < 2;
    const [figure, column] = [years[place], columns[place]];
    if (!figure || !column) return;
    this.#chart.show(figure);
    // With the user's own load, its balance says what a steady one would.
    const storage = profile.balance ? [] : column.storage;
    const uncertainty = profile.years?.uncertainty;
    patch(this.#summary, summaryTable({ ...column, storage }));
    patch(
      this.#key,
      "Half of the years are worse than P50, and one in ten is worse than P90. ",
      storage.length > 0 &&
        "The percentage is a steady load's share of the darkest month's mean day. The storage has no losses. ",
      uncertainty
        ? `The P90 of a year or a month includes an uncertainty of ${uncertainty} % in the data.`
        : "These figures take your data as exact: its own error comes on top.",
    );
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
