// The Accuracy view: every model against the user's own measurements.

import type { AccuracyForm, Given, ModelScore, ModelSettings, Score } from "../../generated/engine.js";
import * as page from "../../generated/page.js";
import { parseOptions } from "../../options/index.js";
import type { Profile } from "../../types.js";
import { Chart, Charts } from "../chart/chart.js";
import { withValues } from "../state/state.js";
import { button, type Child, card, copyButton, fill, h, setText, tabbed, table } from "../ui/dom.js";
import { fixed, highest } from "../ui/format.js";
import { ALL_METRICS, MAIN_METRICS } from "./metrics.js";
import { checkbox, DayPicker, invitation, Notes, Segments, tile } from "./parts.js";
import type { Host, Job, View } from "./view.js";

type Scale = "hourly" | "daily" | "monthly";
type Component = "models" | "beam" | "diffuse";

const GIVEN: Record<Given, string> = { hours: "Hours", days: "Daily totals", months: "Monthly means" };

export class AccuracyView implements View {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #invitation: HTMLElement;
  readonly #content: HTMLElement;
  readonly #tiles = h("dl", { class: "tiles extra" });
  readonly #table = h("div");
  readonly #unit = h("p", { class: "hint" });
  readonly #heading = h("h2");
  readonly #user = button("", () => this.#host.set({ ...this.#settings }), { class: "button" });
  readonly #notes = new Notes();
  readonly #scale = new Segments<Scale>(
    "Time scale",
    { hourly: "Hourly", daily: "Daily", monthly: "Monthly" },
    () => this.#tabulate(),
  );
  readonly #component = new Segments<Component>(
    "Component",
    { models: "Global", beam: "Beam", diffuse: "Diffuse" },
    () => this.#tabulate(),
  );
  readonly #everyMetric = checkbox("Every metric", () => this.#tabulate());
  readonly #cutoff: ReturnType<typeof checkbox>;
  readonly #picker = new DayPicker((date) => this.#showDay(date));
  readonly #day: Chart;
  readonly #charts: Charts;
  /** The last score, and the record and options that it is of. */
  #scored: { record: unknown; options: string; score: Score } | undefined;
  #model = "";
  /** The options that give the charted model, for data that lacks what was measured here. */
  #settings: ModelSettings | undefined;
  #hours: { measured: Profile; estimated: Profile; peak: number } | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#day = new Chart(host.theme, { footer: this.#picker.element });
    this.#charts = new Charts(host.theme);
    this.#charts.element.classList.add("first-wide");
    this.#charts.element.append(this.#day.element);
    this.#cutoff = checkbox("Only with the sun above 5°", (isOn) => host.set({ cutoff: isOn ? "5" : "" }));
    const controls = h(
      "div",
      { class: "row" },
      this.#scale.element,
      this.#component.element,
      this.#cutoff.element,
      this.#everyMetric.element,
    );
    const copy = copyButton("Copy", () => tabbed(this.#rows()));
    const errors = card("Error metrics", [copy], controls, this.#unit, this.#table);
    errors.classList.add("extra");
    this.#content = h(
      "div",
      { class: "stack", hidden: true },
      this.#notes.warnings,
      this.#tiles,
      errors,
      h("div", { class: "row extra" }, this.#heading, this.#user),
      this.#charts.element,
      this.#notes.element,
    );
    this.#invitation = invitation(
      "How good are the models at your site?",
      "Paste or drop measured hours or daily totals. Each model then rebuilds them from their own totals, and is held against them.",
      button("Try hourly data", () => host.showExample("hours"), { class: "button" }),
      button("Try daily data", () => host.showExample("days"), { class: "button" }),
    );
    this.#invitation.hidden = true;
    this.element = h("div", {}, this.#invitation, this.#content);
  }

  async update(job: Job): Promise<void> {
    const isMeasured = job.reading.step !== "month" && !this.#host.state.weather;
    if (isMeasured) await this.#work(job);
    this.#invitation.hidden = isMeasured;
    this.#content.hidden = !isMeasured;
  }

  async #work(job: Job): Promise<void> {
    const { values } = this.#host.state;
    const [options, { record }] = [parseOptions(values, ["site", "score"], page), job.request];
    job.progress("Scoring the models");
    const isKnown = this.#scored?.record === record && this.#scored.options === JSON.stringify(options);
    const score =
      (isKnown && this.#scored?.score) || (await job.call<Score>("score", { ...options, record }));
    const model = score.models.find(({ name }) => name === this.#model)?.name ?? score.models[0]?.name ?? "";
    const { figures, hours, settings } = await job.call<AccuracyForm>("accuracyView", {
      ...options,
      record,
      model,
    });

    [this.#scored, this.#model] = [{ record, options: JSON.stringify(options), score }, model];
    this.#settings = settings;
    this.#notes.show(score.messages);
    fill(this.#tiles, ...tiles(score));
    this.#scale.offer(hours ? ["hourly", "daily", "monthly"] : ["daily", "monthly"]);
    this.#component.offer(score.diffuse.length > 0 ? ["models", "beam", "diffuse"] : ["models"]);
    this.#cutoff.element.hidden = this.#day.element.hidden = !hours;
    this.#cutoff.input.checked = Boolean(values.cutoff);
    this.#tabulate();
    setText(this.#heading, `The “${model}” model against your data`);
    setText(
      this.#user,
      hours ? "Use this model for daily or monthly data" : "Use this model for monthly data",
    );
    this.#charts.show(figures);

    const peak = highest(hours?.[0].ghi ?? []);
    this.#hours = hours ? { measured: hours[0], estimated: hours[1], peak } : undefined;
    if (hours) this.#picker.span(hours[0].start.slice(0, 10), hours[0].ghi.length / 24);
    this.#showDay(values.date, true);
  }

  #showDay(wanted: string | undefined, needsValues = false): void {
    if (!this.#hours) return;
    const { measured, estimated, peak } = this.#hours;
    const isMeasured = (day: number): boolean => !needsValues || !Number.isNaN(measured.ghi[24 * day]);
    const date = this.#picker.pick(wanted, false, isMeasured);
    if (!needsValues) this.#host.remember((state) => withValues(state, { date }));
    this.#day.show(page.comparedDayFigure(measured, estimated, date, peak));
  }

  #models(): ModelScore[] {
    return this.#scored?.score[this.#component.value] ?? [];
  }

  /** The heading, then a row for each model. */
  #rows(): string[][] {
    const columns = this.#everyMetric.input.checked ? ALL_METRICS : MAIN_METRICS;
    const row = (model: ModelScore): string[] => {
      const metrics = model[this.#scale.value] ?? model.daily;
      return [model.name, GIVEN[model.given], ...columns.map(([, cell]) => cell(metrics))];
    };
    return [["Model", "From", ...columns.map(([heading]) => heading)], ...this.#models().map(row)];
  }

  #tabulate(): void {
    const [head = [], ...rows] = this.#rows();
    const isGlobal = this.#component.value === "models";
    const hadFocus = this.#table.matches(":focus-within");
    const choose = (name: string): Child => {
      const pick = (): void => {
        this.#model = name;
        this.#host.set({});
      };
      return isGlobal
        ? button(name, pick, { class: "choose", "aria-pressed": String(name === this.#model) })
        : name;
    };
    const isLeast = (given: string, rmse: string): boolean => {
      const rivals = rows.filter(([, from]) => from === given).map(([, , error]) => Number(error));
      return Number(rmse) === Math.min(...rivals) && Number(rmse) < Math.max(...rivals);
    };
    const cells = rows.map(([name = "", given = "", rmse = "", ...rest]) => [
      choose(name),
      given,
      isLeast(given, rmse) ? h("b", {}, rmse) : rmse,
      ...rest,
    ]);
    fill(this.#table, table("Error metrics", head, cells));
    if (hadFocus) this.#table.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    const unit = this.#scale.value === "hourly" ? "W/m²" : "Wh/m²/day";
    const key =
      "NSE is Nash-Sutcliffe's efficiency (often called R²), r is Pearson's and d is Willmott's: 1 is perfect.";
    setText(
      this.#unit,
      `Errors are in ${unit}, the least in bold. ${key}${isGlobal ? " Choose a model to chart it." : ""}`,
    );
  }
}

/** The default model's error from each kind of input, which is what a user of that input gets. */
function tiles({ models, days, shiftMinutes }: Score): Child[] {
  const error = (given: Given): Child => {
    const model = models.find((candidate) => candidate.given === given);
    if (!model) return null;
    return model.hourly
      ? tile(`Hourly RMSE from ${GIVEN[given].toLowerCase()}`, fixed(model.hourly.rmse, 0), "W/m²")
      : tile("RMSE against each date's mean over the years", fixed(model.daily.rmse, 0), "Wh/m²");
  };
  const shift =
    shiftMinutes !== null &&
    tile("Offset from the sun", `${shiftMinutes >= 0.5 ? "+" : ""}${fixed(shiftMinutes, 0)}`, "min");
  return [error("days"), error("months"), tile("Compared", String(days), "days"), shift];
}
