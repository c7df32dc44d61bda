// The table of means by month and hour.

import type { ColumnOverview } from "../../../generated/page.js";
import { named } from "../../chart/named.js";
import { basis, copyTools } from "../../chart/table.js";
import type { Host } from "../../parts/host.js";
import { card, fill, h, setText, table } from "../../ui/dom.js";
import { fixed, MONTHS } from "../../ui/format.js";

const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, "0"));

export class HoursTable {
  readonly element: HTMLElement;
  readonly #title = h("span");
  readonly #menu = h("select", { "aria-label": "Quantity in the table", "data-control": "hoursQuantity" });
  readonly #table = table(
    "Means by month and hour",
    ["Hour", ...HOURS],
    MONTHS.map((month) => [month, ...HOURS.map(() => "–")]),
  );
  #columns: ColumnOverview[] = [];

  constructor(host: Host) {
    this.#menu.addEventListener("change", () => host.set({ hoursQuantity: this.#menu.value }));
    this.#table.classList.add("hours");
    const about = () => basis(this.#column?.info.unit ?? "", "hourly", this.#column?.info.label);
    this.element = card(
      this.#title,
      [this.#menu, copyTools("Means by month and hour", () => this.#rows(), about)],
      this.#table,
    );
    named("hour-table", this.element);
    // Where the table is too wide, it opens on noon rather than on the night.
    new ResizeObserver(() => {
      this.#table.scrollLeft = (this.#table.scrollWidth - this.#table.clientWidth) / 2;
    }).observe(this.#table);
  }

  /** `wanted` names the column to show, if there is one of that name. */
  show(columns: ColumnOverview[], wanted = ""): void {
    const names = (): string => this.#columns.map(({ info }) => info.name).join();
    const before = names();
    this.#columns = columns.filter(({ info }) => info.summing !== "never");
    if (names() !== before)
      fill(this.#menu, ...this.#columns.map(({ info }) => h("option", { value: info.name }, info.label)));
    this.#menu.selectedIndex = Math.max(
      this.#columns.findIndex(({ info }) => info.name === wanted),
      0,
    );
    this.#tabulate();
  }

  get #column(): ColumnOverview | undefined {
    return this.#columns.find(({ info }) => info.name === this.#menu.value);
  }

  #tabulate(): void {
    setText(this.#title, `Mean by month and hour (${this.#column?.info.unit})`);
    const means = this.#column?.monthByHour.flat() ?? [];
    this.#table.querySelectorAll("td").forEach((cell, index) => {
      const text = fixed(means[index], 0);
      setText(cell, text);
      cell.classList.toggle("zero", text === "0");
    });
  }

  #rows(): string[][] {
    const rows = (this.#column?.monthByHour ?? []).map((hours, month) => [
      MONTHS[month] ?? "",
      ...hours.map((mean) => (Number.isNaN(mean) ? "" : mean.toFixed(0))),
    ]);
    return [["month", ...HOURS.map((hour) => `${hour}:00`)], ...rows];
  }
}
