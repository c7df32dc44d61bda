// A table of several stations: their coefficients of correction, and the mean of them (Kambezidis 2025).

import type { StationScore, StationsView } from "../../../generated/engine.js";
import { Charts } from "../../chart/chart.js";
import { named } from "../../chart/named.js";
import { basis, copyableTable } from "../../chart/table.js";
import type { Host } from "../../parts/host.js";
import { button, card, fill, h } from "../../ui/dom.js";
import { fixed, MONTHS } from "../../ui/format.js";
import { ChartFolds } from "../chart-folds.js";
import { fold, hint } from "../details.js";

/** The models of Kambezidis's Table 6, then the mean of the other stations. */
const CORRECTIONS = {
  cpr: "None",
  "cpr+annual": "Annual",
  "cpr+monthly": "Monthly",
  "cpr+site": "Site's own",
  "cpr+others": "Other stations'",
};

export class StationsCard {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #charts: Charts;
  readonly #folds: ChartFolds;
  readonly #card = h("div");

  constructor(host: Host) {
    this.#host = host;
    this.#charts = new Charts(host.theme);
    this.#folds = new ChartFolds(host.theme);
    this.#charts.element.classList.add("first-wide");
    this.element = h("div", { class: "stack", hidden: true }, this.#card, this.#charts.element);
  }

  show(view: StationsView | undefined): void {
    const correction = view?.scores.correction;
    this.element.hidden = !correction;
    if (!correction) return;
    const { stations } = view.scores;
    const row = (name: string, values: number[] = []): string[] => [
      name,
      ...values.map((value) => fixed(value, 3)),
    ];
    const coefficients = copyableTable(
      "Coefficients of correction",
      ["Station", ...MONTHS],
      [
        ...stations.map(({ name }, place) => row(name, correction.stations[place])),
        row("Mean", correction.monthly),
        row("Standard deviation", correction.deviation),
      ],
      basis("measured ÷ CPR", "monthly"),
    );
    const biases = ({ name, score }: StationScore): string[] => [
      name,
      ...Object.keys(CORRECTIONS).map((model) =>
        fixed(score.models.find((own) => own.name === model)?.hourly?.pe, 2),
      ),
    ];
    const effects = copyableTable(
      "Bias after correction",
      ["Bias (%)", ...Object.values(CORRECTIONS)],
      stations.map(biases),
      basis("%", "hourly"),
    );
    const use = button("Use the mean coefficients", () => this.#host.set({ ...view.settings }), {
      class: "quiet",
      "data-control": "",
    });
    const key = `Measured over estimated energy for the CPR shape. The mean over the year is ${fixed(correction.annual, 3)}.`;
    fill(
      this.#card,
      named(
        "correction-table",
        card(
          "Correction over the stations",
          [use],
          hint(key),
          coefficients,
          fold("Bias after each correction", effects),
          this.#folds.element,
        ),
      ),
    );
    this.#folds.show(view.folded);
    this.#charts.show(view.figure ? [view.figure] : []);
  }
}
