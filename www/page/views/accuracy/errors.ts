// The table of each model's errors, at the time scale and for the component that the reader picks.

import type { Given, Metrics, ModelScore, Scatters, Score } from "../../../generated/engine.js";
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

export class ErrorTable {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #table = h("div");
  readonly #key = h("p", { class: "hint" });
  readonly #scale: Segments<Scale>;
  readonly #component: Segments<Component>;
  readonly #everyMetric: Switch;
  #score: Score | undefined;
  #chosen = "";

  /** `control` stands among the table's own controls. */
  constructor(host: Host, control: HTMLElement) {
    const [scales, components] = [
      { hourly: "Hourly", daily: "Daily", monthly: "Monthly" },
      { global: "Global", beam: "Beam", diffuse: "Diffuse" },
    ];
    this.#host = host;
    this.#scale = new Segments<Scale>("Time scale", scales, (timeScale) => host.set({ timeScale }));
    this.#component = new Segments<Component>("Component", components, (component) =>
      host.set({ component }),
    );
    this.#everyMetric = new Switch(host, "allMetrics", "Every metric");
    const controls = [this.#scale.element, this.#component.element, control, this.#everyMetric.element];
    const copy = copyTools(
      "Error metrics",
      () => this.rows(),
      () => this.about(),
    );
    this.element = card(
      "Error metrics",
      [copy],
      h("div", { class: "row" }, ...controls),
      this.#key,
      this.#table,
    );
    this.element.classList.add("extra");
  }

  get scale(): Scale {
    return this.#scale.value;
  }

  show(score: Score, chosen: string): void {
    [this.#score, this.#chosen] = [score, chosen];
    this.element.hidden = score.models.length === 0;
    const { timeScale, component } = this.#host.shown.typed;
    this.#scale.show(timeScale, score.models[0]?.hourly ? undefined : ["daily", "monthly"]);
    this.#component.show(component, score.diffuse.length > 0 ? undefined : ["global"]);
    this.#everyMetric.show();
    this.#tabulate();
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

  #models(): ModelScore[] {
    const { value } = this.#component;
    return this.#score?.[value === "global" ? "models" : value] ?? [];
  }

  #metricsOf(model: ModelScore): Metrics {
    return model[this.scale] ?? model.daily;
  }

  #tabulate(): void {
    const [[head = [], ...rows], models] = [this.rows(), this.#models()];
    const isGlobal = this.#component.value === "global";
    const hadFocus = this.#table.matches(":focus-within");
    const isLeast = (given: string, rmse: string): boolean => {
      const rivals = rows.filter(([, from]) => from === given).map(([, , error]) => Number(error));
      return Number(rmse) === Math.min(...rivals) && Number(rmse) < Math.max(...rivals);
    };
    const cells = (model: ModelScore, place: number): Child[] => {
      const [label, given = "", rmse = "", ...rest] = rows[place] ?? [];
      const name = isGlobal
        ? modelButton(model, this.#chosen, (scoredModel) => this.#host.set({ scoredModel }))
        : label;
      return [name, given, isLeast(given, rmse) ? h("b", {}, rmse) : rmse, ...rest];
    };
    fill(this.#table, table("Error metrics", head, models.map(cells)));
    if (hadFocus) this.#table.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    setText(
      this.#key,
      `Errors are in ${this.about().Unit}, the least in bold. ${KEY}${isGlobal ? " Choose a model to chart it." : ""}`,
    );
  }
}
