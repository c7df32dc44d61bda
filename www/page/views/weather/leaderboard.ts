// The models in order, filling as each is tested.

import type { Metrics, ModelsOnOffer, RankedModel, SkyMetrics } from "../../../generated/engine.js";
import { named } from "../../chart/named.js";
import type { About } from "../../chart/table.js";
import { basis, copyTools } from "../../chart/table.js";
import type { Host } from "../../parts/host.js";
import { card, fill, h, setText, table } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { Segments, Switch } from "../controls.js";
import { ALL_METRICS, MAIN_METRICS, modelButton } from "../metrics.js";

type Sky = "all" | keyof SkyMetrics;

/** The rows shown until all are asked for. */
const FIRST_FEW = 8;

/** What the table shows. Until `chosen` is known, models are still coming in. */
export interface Standings {
  models: RankedModel[];
  chosen?: string;
}

export class Leaderboard {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #table = h("div", { class: "leaderboard" });
  readonly #key = h("p", { class: "hint" });
  readonly #aboutGpi = h("p", { class: "hint" }, "GPI sums four metrics, and higher is better.");
  readonly #sky: Segments<Sky>;
  readonly #everyModel: Switch;
  readonly #everyMetric: Switch;
  #standings: Standings = { models: [] };
  #about: About = {};

  constructor(host: Host, family: HTMLElement, settings: HTMLElement) {
    const skies = { all: "All hours", sunny: "Sunny", cloudy: "Cloudy", rainy: "Rainy" };
    this.#host = host;
    this.#sky = new Segments<Sky>("sky", "Sky", skies, (sky) => host.set({ sky }));
    this.#everyModel = new Switch(host, "allModels", "Every model");
    this.#everyMetric = new Switch(host, "allMetrics", "Every metric");
    const copy = copyTools(
      "Leaderboard",
      () => [this.#heading(), ...this.#standings.models.map((model) => [model.label, ...this.#cells(model)])],
      () => ({ ...this.#about, Sky: this.#sky.value === "all" ? "" : this.#sky.value }),
    );
    const controls = h(
      "div",
      { class: "row leaderboard-controls" },
      family,
      this.#sky.element,
      this.#everyModel.element,
      this.#everyMetric.element,
    );
    this.element = card("Leaderboard", [copy], this.#key, controls, this.#table, this.#aboutGpi, settings);
    named("leaderboard", this.element);
    family.dataset.control = settings.dataset.control = "";
  }

  show(standings: Standings, { unit, timeScale, baseline, isDaily }: ModelsOnOffer): void {
    this.#standings = standings;
    this.#about = basis(unit, timeScale);
    const [rows, reference] = isDaily ? ["", baseline] : [", with the sun above 5°", `refitted ${baseline}`];
    setText(
      this.#key,
      `Each model is tested on rows it was not fitted to. Errors are in ${unit}${rows}. Gain is how far the RMSE lies below ${reference}'s.`,
    );
    this.display();
  }

  clear(): void {
    this.#standings = { models: [] };
    this.display();
  }

  #columns(): typeof MAIN_METRICS {
    return this.#everyMetric.isOn ? ALL_METRICS : MAIN_METRICS.slice(0, 5);
  }

  #heading(): string[] {
    const overall = this.#sky.value === "all" ? ["Gain (%)", "GPI"] : ["r² of the loss"];
    return ["Model", ...this.#columns().map(([heading]) => heading), ...overall];
  }

  #cells(model: RankedModel): string[] {
    const sky = this.#sky.value;
    const metrics: Metrics | null | undefined = sky === "all" ? model.metrics : model.bySky?.[sky];
    const gpi = this.#standings.chosen === undefined ? null : model.gpi;
    const overall =
      sky === "all"
        ? [fixed(model.rmseReduction, 1), fixed(gpi, 2)]
        : [fixed(model.lossBySky?.[sky]?.rSquared, 3)];
    return [...this.#columns().map(([, cell]) => (metrics ? cell(metrics) : "–")), ...overall];
  }

  display(): void {
    const { models, chosen } = this.#standings;
    this.#sky.show(this.#host.shown.typed.sky, models[0]?.bySky ? undefined : ["all"]);
    for (const each of [this.#everyModel, this.#everyMetric]) each.show();
    const isOverall = this.#sky.value === "all";
    const wantsGpi = this.#everyMetric.isOn || this.#host.shown.typed.rankBy === "gpi";
    this.#table.classList.toggle("without-gpi", isOverall && !wantsGpi);
    this.#aboutGpi.hidden = !(isOverall && wantsGpi);
    const isShown = ({ name }: RankedModel, place: number): boolean =>
      this.#everyModel.isOn || place < FIRST_FEW || name === chosen;
    const hadFocus = this.#table.matches(":focus-within");
    const rows = models
      .filter(isShown)
      .map((model) => [
        modelButton(model, chosen, (only) => this.#host.set({ only })),
        ...this.#cells(model),
      ]);
    fill(this.#table, table("Leaderboard", this.#heading(), rows));
    if (hadFocus) this.#table.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
  }
}
