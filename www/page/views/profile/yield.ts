// What a PV system makes: on the picked day, in each month, and where the rest of the energy goes.

import { type Profiled, type PvYield, powerFigure } from "../../../generated/page.js";
import { Chart } from "../../chart/chart.js";
import { named } from "../../chart/named.js";
import type { Theme } from "../../chart/theme.js";
import { card, h, patch, table } from "../../ui/dom.js";
import { brief, fixed } from "../../ui/format.js";

export class YieldSection {
  readonly element: HTMLElement;
  readonly #day: Chart;
  readonly #months: Chart;
  readonly #stages = h("div");
  readonly #planes = h("div");
  readonly #cards = {
    stages: named("energy-steps", card("Where the energy goes", [], this.#stages)),
    planes: named("plane-yields", card("Yield of each plane", [], this.#planes)),
  };

  constructor(theme: Theme, onMonth: (month: number) => void) {
    this.#day = new Chart(theme, { name: "power" });
    this.#months = new Chart(theme, { name: "yield", onPick: onMonth });
    const { stages, planes } = this.#cards;
    this.element = h("div", { class: "grid" }, this.#day.element, this.#months.element, stages, planes);
  }

  show({ profile: { pvYield }, monthlyYield }: Profiled): void {
    this.element.hidden = !pvYield;
    if (!pvYield) return;
    this.#months.showAny(monthlyYield);
  }

  showTables({ profile: { pvYield } }: Profiled): void {
    if (!pvYield) return;
    patch(this.#stages, stagesTable(pvYield));
    patch(this.#planes, planesTable(pvYield));
    this.#cards.planes.hidden = pvYield.planes.length < 2;
    this.#cards.stages.classList.toggle("wide", this.#cards.planes.hidden);
  }

  showDay({ profile, overview }: Profiled, date: string): void {
    const peak = overview.columns.find(({ info }) => info.key === "pvW")?.peak;
    if (peak !== undefined) this.#day.show(powerFigure(profile, date, peak));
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
