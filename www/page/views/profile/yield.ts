// What a PV system makes, and what it does for a load: on the picked day, in each month, and at other sizes.

import type { Figure, Profiled, PvYield } from "../../../generated/engine.js";
import { Chart } from "../../chart/chart.js";
import { named } from "../../chart/named.js";
import { copyTools } from "../../chart/table.js";
import type { Host } from "../../parts/host.js";
import { card, h, patch, table } from "../../ui/dom.js";
import { brief, fixed } from "../../ui/format.js";

const BALANCE = "Load and yield";

export class YieldSection {
  readonly element: HTMLElement;
  /** Beneath the day's chart, for the picker of the date. */
  readonly footer = h("div");
  readonly #host: Host;
  readonly #charts: Record<"power" | "yield" | "sizing" | "months" | "week" | "battery", Chart>;
  readonly #stages = h("div");
  readonly #planes = h("div");
  readonly #balance = h("div");
  #rows: string[][] = [];
  readonly #cards = {
    stages: named("energy-steps", card("Where the energy goes", [], this.#stages)),
    planes: named("plane-yields", card("Yield of each plane", [], this.#planes)),
    balance: named("balance", card(BALANCE, [copyTools(BALANCE, () => this.#rows)], this.#balance)),
  };

  constructor(host: Host, onMonth: (month: number) => void) {
    const { theme } = host;
    this.#host = host;
    this.#charts = {
      power: new Chart(theme, { name: "power", footer: this.footer }),
      yield: new Chart(theme, { name: "yield", onPick: onMonth }),
      sizing: new Chart(theme, { name: "sizing" }),
      months: new Chart(theme, { name: "load-months", onPick: onMonth }),
      week: new Chart(theme, { name: "week" }),
      battery: new Chart(theme, { name: "battery" }),
    };
    const { power, sizing, months, week, battery } = this.#charts;
    const { stages, planes, balance } = this.#cards;
    for (const { element } of [sizing, week, battery]) element.classList.add("wide");
    const parts = [power, months, sizing, { element: balance }, this.#charts.yield, week, battery];
    this.element = h("div", { class: "grid" }, ...parts.map(({ element }) => element), stages, planes);
  }

  show({ profile: { pvYield, balance }, monthlyYield, load }: Profiled): void {
    this.element.hidden = !pvYield;
    if (!pvYield) return;
    this.#charts.yield.showAny(monthlyYield);
    this.#charts.months.showAny(load?.months);
    this.#charts.sizing.showAny(load?.sizing);
    this.#cards.balance.hidden = this.#charts.week.element.hidden = !load;
    this.#charts.battery.element.hidden = !balance?.batteryKwh;
  }

  showTables({ profile: { pvYield }, load }: Profiled): void {
    if (!pvYield) return;
    this.#rows = load?.table ?? [];
    patch(this.#balance, table(BALANCE, this.#rows[0] ?? [], this.#rows.slice(1)));
    patch(this.#stages, stagesTable(pvYield));
    patch(this.#planes, planesTable(pvYield));
    const { stages, planes } = this.#cards;
    planes.hidden = pvYield.planes.length < 2;
    stages.classList.toggle("wide", planes.hidden);
  }

  showDay({ profile, overview }: Profiled, date: string): void {
    const peaks = overview.columns.flatMap(({ info, peak }) => (info.unit === "W" ? peak : []));
    if (peaks.length === 0) return;
    const { theme, busy } = this.#host;
    const { power, week, battery } = this.#charts;
    const figures = theme.engine.call<(Figure | null)[]>("powerFigures", {
      profile,
      date,
      peak: Math.max(...peaks),
    });
    busy.during(
      figures.then((all) => [power, week, battery].map((chart, place) => chart.showAny(all[place]))),
    );
  }
}

function stagesTable({ stages, perYear }: PvYield): HTMLElement {
  const change = (percent: number): string => `${percent >= 0.05 ? "+" : ""}${fixed(percent, 1)} %`;
  const rows = stages.map(({ label, percent, kwh }, line) => [
    label,
    line > 0 && change(percent),
    brief(kwh),
  ]);
  return table("Where the energy goes", ["Step", "Change", perYear ? "kWh/year" : "kWh"], rows);
}

function planesTable({ planes, perYear }: PvYield): HTMLElement {
  const rows = planes.map(({ label, kwp, kwh, kwhPerKwp }) => [label, ...[kwp, kwh, kwhPerKwp].map(brief)]);
  return table("Yield of each plane", ["Plane", "kWp", perYear ? "kWh/year" : "kWh", "kWh/kWp"], rows);
}
