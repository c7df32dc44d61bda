// The table of each model's errors, at the time scale and for the component that the reader picks.

import type { Given, Metrics, ModelScore, Scatters, Score } from "../../../generated/engine.js";
import { copyTools } from "../../chart/table.js";
import { type Child, card, fill, h, setText, table } from "../../ui/dom.js";
import { ALL_METRICS, MAIN_METRICS, modelButton } from "../metrics.js";
import { checkbox, Segments } from "../parts.js";

export type Scale = keyof Scatters;
type Component = "models" | "beam" | "diffuse";

export const GIVEN: Record<Given, string> = { hours: "Hours", days: "Daily totals", months: "Monthly means" };

const KEY =
  "NSE is Nash-Sutcliffe's efficiency (often called R²), r is Pearson's and d is Willmott's: 1 is perfect.";

export class ErrorTable {
  readonly element: HTMLElement;
  readonly #onPick: (name: string) => void;
  readonly #table = h("div");
  readonly #key = h("p", { class: "hint" });
  readonly #scale: Segments<Scale>;
  readonly #component = new Segments<Component>(
    "Component",
    { models: "Global", beam: "Beam", diffuse: "Diffuse" },
    () => this.#tabulate(),
  );
  readonly #everyMetric = checkbox("Every metric", () => this.#tabulate());
  #score: Score | undefined;
  #chosen = "";

  /** `control` stands among the table's own controls. */
  constructor(onPick: (name: string) => void, onScale: () => void, control: HTMLElement) {
    this.#onPick = onPick;
    this.#scale = new Segments<Scale>(
      "Time scale",
      { hourly: "Hourly", daily: "Daily", monthly: "Monthly" },
      () => {
        this.#tabulate();
        onScale();
      },
    );
    const controls = [this.#scale.element, this.#component.element, control, this.#everyMetric.element];
    const copy = copyTools("Error metrics", () => this.rows());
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
    this.#scale.offer(score.models[0]?.hourly ? ["hourly", "daily", "monthly"] : ["daily", "monthly"]);
    this.#component.offer(score.diffuse.length > 0 ? ["models", "beam", "diffuse"] : ["models"]);
    this.#tabulate();
  }

  /** The heading, then a row for each model. */
  rows(): string[][] {
    const columns = this.#everyMetric.input.checked ? ALL_METRICS : MAIN_METRICS;
    const row = (model: ModelScore): string[] => [
      model.label,
      GIVEN[model.given],
      ...columns.map(([, cell]) => cell(this.#metricsOf(model))),
    ];
    return [["Model", "From", ...columns.map(([heading]) => heading)], ...this.#models().map(row)];
  }

  #models(): ModelScore[] {
    return this.#score?.[this.#component.value] ?? [];
  }

  #metricsOf(model: ModelScore): Metrics {
    return model[this.scale] ?? model.daily;
  }

  #tabulate(): void {
    const [[head = [], ...rows], models] = [this.rows(), this.#models()];
    const isGlobal = this.#component.value === "models";
    const hadFocus = this.#table.matches(":focus-within");
    const isLeast = (given: string, rmse: string): boolean => {
      const rivals = rows.filter(([, from]) => from === given).map(([, , error]) => Number(error));
      return Number(rmse) === Math.min(...rivals) && Number(rmse) < Math.max(...rivals);
    };
    const cells = (model: ModelScore, place: number): Child[] => {
      const [label, given = "", rmse = "", ...rest] = rows[place] ?? [];
      const name = isGlobal ? modelButton(model, this.#chosen, this.#onPick) : label;
      return [name, given, isLeast(given, rmse) ? h("b", {}, rmse) : rmse, ...rest];
    };
    fill(this.#table, table("Error metrics", head, models.map(cells)));
    if (hadFocus) this.#table.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    const unit = this.scale === "hourly" ? "W/m²" : "Wh/m²/day";
    setText(
      this.#key,
      `Errors are in ${unit}, the least in bold. ${KEY}${isGlobal ? " Choose a model to chart it." : ""}`,
    );
  }
}
