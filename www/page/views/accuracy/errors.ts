// The chart and the table of each model's errors, at the time scale and for the component that the reader picks.

import type {
  ErrorChart,
  Given,
  Metrics,
  ModelScore,
  Scatters,
  ScoreView,
} from "../../../generated/engine.js";
import { Chart } from "../../chart/chart.js";
import { named } from "../../chart/named.js";
import type { About } from "../../chart/table.js";
import { basis, copyTools } from "../../chart/table.js";
import type { Host } from "../../parts/host.js";
import type { Child } from "../../ui/dom.js";
import { card, fill, h, setText, table } from "../../ui/dom.js";
import { Segments, Switch } from "../controls.js";
import { ALL_METRICS, MAIN_METRICS, modelButton } from "../metrics.js";

export type Scale = keyof Scatters;
type Component = "global" | "beam" | "diffuse";

export const GIVEN: Record<Given, string> = { hours: "Hours", days: "Daily totals", months: "Monthly means" };

const KEY =
  "NSE is Nash-Sutcliffe's efficiency (often called R²), r is Pearson's and d is Willmott's: 1 is perfect.";

export class Errors {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #chart: Chart;
  readonly #table = h("div");
  readonly #key = h("p", { class: "hint" });
  readonly #scale: Segments<Scale>;
  readonly #component: Segments<Component>;
  readonly #everyMetric: Switch;
  #scored: ScoreView | undefined;
  #chosen = "";

  /** `control` stands among the choices of time scale and component. */
  constructor(host: Host, control: HTMLElement) {
    const [scales, components] = [
      { hourly: "Hourly", daily: "Daily", monthly: "Monthly" },
      { global: "Global", beam: "Beam", diffuse: "Diffuse" },
    ];
    this.#host = host;
    this.#scale = new Segments<Scale>("timeScale", "Time scale", scales, (timeScale) =>
      host.set({ timeScale }),
    );
    this.#component = new Segments<Component>("component", "Component", components, (component) =>
      host.set({ component }),
    );
    this.#everyMetric = new Switch(host, "allMetrics", "Every metric");
    const header = h("div", { class: "row" }, this.#scale.element, this.#component.element, control);
    this.#chart = new Chart(host.theme, { name: "errors", header, onPick: (row) => this.#pick(row) });
    const copy = copyTools(
      "Error metrics",
      () => this.rows(),
      () => this.about(),
    );
    const metrics = card("Error metrics", [copy], this.#key, this.#everyMetric.element, this.#table);
    this.element = h("div", { class: "stack" }, this.#chart.element, named("metrics", metrics));
  }

  get scale(): Scale {
    return this.#scale.value;
  }

  show(scored: ScoreView, chosen: string): void {
    const { score } = scored;
    [this.#scored, this.#chosen] = [scored, chosen];
    this.element.hidden = score.models.length === 0;
    const { timeScale, component } = this.#host.shown.typed;
    this.#scale.show(timeScale, score.models[0]?.hourly ? undefined : ["daily", "monthly"]);
    this.#component.show(component, score.diffuse.length > 0 ? undefined : ["global"]);
    this.#everyMetric.show();
    const chart = this.#errorChart;
    this.#chart.showAny(chart?.figure);
    this.#chart.allowPicks(this.#isGlobal);
    this.#chart.mark(
      chart?.models.findIndex((place) => this.#isGlobal && score.models[place]?.name === chosen) ?? -1,
    );
    this.#tabulate(chart);
  }

  /** The heading, then a row for each model. */
  rows(): string[][] {
    const columns = this.#everyMetric.isOn ? ALL_METRICS : MAIN_METRICS;
    const row = (model: ModelScore): string[] => [
      model.label,
      GIVEN[model.given],
      ...columns.map(([, cell]) => cell(this.#metricsOf(model))),
    ];
    return [["Model", "From", ...columns.map(([heading]) => heading)], ...this.#models().map(row)];
  }

  about(): About {
    return basis(this.scale === "hourly" ? "W/m²" : "Wh/m²/day", this.scale, this.#component.value);
  }

  /** Only the models of global radiation have charts of their own. */
  get #isGlobal(): boolean {
    return this.#component.value === "global";
  }

  get #errorChart(): ErrorChart | undefined {
    return this.#scored?.errors.find(
      ({ scale, component }) => scale === this.scale && component === this.#component.value,
    );
  }

  #pick(row: number): void {
    const model = this.#models()[this.#errorChart?.models[row] ?? -1];
    if (model && this.#isGlobal) this.#host.set({ scoredModel: model.name });
  }

  #models(): ModelScore[] {
    const { value } = this.#component;
    return this.#scored?.score[value === "global" ? "models" : value] ?? [];
  }

  #metricsOf(model: ModelScore): Metrics {
    return model[this.scale] ?? model.daily;
  }

  #tabulate(chart: ErrorChart | undefined): void {
    const [[head = [], ...rows], models] = [this.rows(), this.#models()];
    const hadFocus = this.#table.matches(":focus-within");
    const best = chart?.figure.rows?.best.map((row) => chart.models[row]);
    const cells = (model: ModelScore, place: number): Child[] => {
      const [label, given = "", rmse = "", ...rest] = rows[place] ?? [];
      const name = this.#isGlobal
        ? modelButton(model, this.#chosen, (scoredModel) => this.#host.set({ scoredModel }))
        : label;
      return [name, given, best?.includes(place) ? h("b", {}, rmse) : rmse, ...rest];
    };
    fill(this.#table, table("Error metrics", head, models.map(cells)));
    if (hadFocus) this.#table.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    setText(
      this.#key,
      `Errors are in ${this.about().Unit}, the least in bold. ${KEY}${this.#isGlobal ? " Choose a model to chart it." : ""}`,
    );
  }
}
