// The Accuracy view: every model against the user's own measurements.

import { isRefusal } from "../../errors.js";
import type { AccuracyForm, Given, Score, ScoreView, StationsView } from "../../generated/engine.js";
import * as page from "../../generated/page.js";
import { parseOptions } from "../../options/index.js";
import type { Profile } from "../../types.js";
import { Chart, Charts } from "../chart/chart.js";
import { csvTable } from "../chart/table.js";
import type { Host } from "../parts/host.js";
import { Notes } from "../parts/notes.js";
import type { Child } from "../ui/dom.js";
import { button, fill, h, setText } from "../ui/dom.js";
import { fixed, highest } from "../ui/format.js";
import type { Job } from "../work/job.js";
import { bytesOrText } from "../work/prepare.js";
import { Errors, GIVEN } from "./accuracy/errors.js";
import { monthRows, OF_MONTHS, OtherSourceCard, signed } from "./accuracy/other-source.js";
import { StationsCard } from "./accuracy/stations.js";
import { DayPicker, invitation, Switch, tile } from "./controls.js";
import type { View } from "./view.js";

/** The notes that stand beside the other source, as its result. */
const VERDICTS = ["bias-over-same-months", "bias-over-other-years"];

export class AccuracyView implements View {
  readonly element: HTMLElement;
  model = "";
  readonly #host: Host;
  readonly #invitation: HTMLElement;
  readonly #tiles = h("dl", { class: "tiles" });
  readonly #heading = h("h2");
  readonly #use = button("", () => this.#host.set({ ...this.#shown?.view.settings }), { class: "button" });
  readonly #notes = new Notes();
  readonly #other: OtherSourceCard;
  readonly #stations: StationsCard;
  readonly #errors: Errors;
  readonly #cutoff: Switch;
  readonly #picker = new DayPicker((date) => this.#host.type({ date }));
  readonly #day: Chart;
  readonly #charts: Charts;
  /** What is shown of the chosen model. */
  readonly #modelPart: HTMLElement;
  /** The last score, and what it is of. */
  #scored: (ScoreView & { inputs: unknown[]; stations?: StationsView }) | undefined;
  #shown: { scored: ScoreView; view: AccuracyForm; model: string } | undefined;
  #hours: { measured: Profile; estimated: Profile; peak: number } | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#other = new OtherSourceCard(host);
    this.#stations = new StationsCard(host);
    this.#day = new Chart(host.theme, { name: "compared-day", footer: this.#picker.element });
    this.#charts = new Charts(host.theme);
    this.#charts.element.classList.add("first-wide");
    this.#charts.element.append(this.#day.element);
    this.#cutoff = new Switch(host, "cutoff", "Only with the sun above 5°", "5");
    this.#errors = new Errors(host, this.#cutoff.element);
    const heading = h("div", { class: "row" }, this.#heading, this.#use);
    this.#modelPart = h("div", { class: "stack" }, this.#errors.element, heading, this.#charts.element);
    this.#invitation = invitation(
      "How good are the models at your site?",
      "Paste or drop measured hours or daily totals. Each model then rebuilds them from their own totals, and is held against them.",
      button("Try measured hours", () => host.dispatch({ type: "example", id: "graz-hours" }), {
        class: "button",
      }),
      button("Try measured days", () => host.dispatch({ type: "example", id: "graz-days" }), {
        class: "button",
      }),
    );
    this.element = h(
      "div",
      { class: "stack" },
      this.#invitation,
      this.#notes.warnings,
      this.#tiles,
      this.#notes.caveats,
      this.#stations.element,
      this.#other.element,
      this.#modelPart,
      this.#notes.element,
    );
    this.#clear();
  }

  async update(job: Job): Promise<void> {
    const canBeMeasured = !job.isClearSky && !job.values.estimatedFrom;
    const from = job.otherSource && bytesOrText(job.otherSource);
    const hasScore = canBeMeasured && (job.reading.step !== "month" || from !== undefined);
    this.#other.element.hidden = !canBeMeasured;
    this.#invitation.hidden = hasScore;
    this.#other.showInputs();
    try {
      if (hasScore) await this.#work(job, from);
      else this.#clear();
    } catch (error) {
      // The other source's fields are the view's own, so it is the view that says what is wrong with them.
      if (!isRefusal(error) || !this.#other.blame(error)) throw error;
      this.#clear();
    }
  }

  display(): void {
    if (!this.#shown) return;
    this.#errors.show(this.#shown.scored, this.#shown.model);
    this.#showCharts();
    this.#showDay();
  }

  download(): { name: string; text: string } | undefined {
    if (!this.#shown) return undefined;
    const { models, bias } = this.#shown.scored.score;
    const [head, months] = bias && models.length === 0 ? monthRows(bias) : [];
    const text =
      head && months
        ? csvTable([head, ...months], OF_MONTHS)
        : csvTable(this.#errors.rows(), this.#errors.about());
    return { name: "scores", text };
  }

  outdate(): void {
    this.#other.outdate();
  }

  #clear(): void {
    this.#shown = undefined;
    this.#modelPart.hidden = true;
    fill(this.#tiles);
    this.#notes.show([]);
    this.#stations.show(undefined);
    this.#other.show(null, {});
    this.#other.say([]);
  }

  async #work(job: Job, from: string | Uint8Array | undefined): Promise<void> {
    const options = { ...parseOptions(job.values, ["score"], page), site: job.request.site };
    const request: Job["request"] = { ...options, record: job.request.record, from };
    const inputs = [request.record, from, JSON.stringify(options)];
    job.progress("Scoring the models");
    if (!inputs.every((input, place) => input === this.#scored?.inputs[place])) {
      const scored = await job.call<ScoreView>("scoreView", request);
      const ofAll = job.reading.stations.length > 1 && scored.score.correction;
      const all =
        ofAll &&
        (await job.call<StationsView>("stationsView", {
          ...job.toRead,
          station: undefined,
          cutoff: request.cutoff,
        }));
      this.#scored = { ...scored, inputs, stations: all || undefined };
    }
    const scored = this.#scored;
    if (!scored) return;
    const { score, stations } = scored;
    const model = score.models.find(({ name }) => name === job.values.scoredModel) ?? score.models[0];
    const view = await job.call<AccuracyForm>("accuracyView", { ...request, model: model?.name });

    this.#shown = { scored, view, model: model?.name ?? "" };
    const isVerdict = ({ code }: page.Message): boolean => VERDICTS.includes(code);
    this.#notes.show([
      ...score.messages.filter((message) => !isVerdict(message)),
      ...(stations?.scores.messages ?? []),
    ]);
    this.#other.say(score.messages.filter(isVerdict).map(({ text }) => text));
    this.#other.show(score.bias, view);
    this.#stations.show(stations);
    fill(this.#tiles, ...tiles(score));
    this.#modelPart.hidden = !model;
    this.model = model?.label ?? "";
    setText(this.#heading, `${this.model} against your data`);
    this.#showModel(view);
  }

  #showModel({ hours }: AccuracyForm): void {
    this.#cutoff.element.hidden = this.#day.element.hidden = !hours;
    this.#cutoff.show();
    setText(
      this.#use,
      hours ? "Use this model for daily or monthly data" : "Use this model for monthly data",
    );
    this.#hours = hours
      ? { measured: hours[0], estimated: hours[1], peak: highest(hours[0].ghi) }
      : undefined;
    if (hours) this.#picker.span(hours[0].start.slice(0, 10), hours[0].ghi.length / 24);
    this.display();
  }

  /** The scatter is of the time scale that the table shows. */
  #showCharts(): void {
    const { figures = [], scatters } = this.#shown?.view ?? {};
    const scatter = scatters?.[this.#errors.scale];
    this.#charts.show(scatter ? [...figures.slice(0, 1), scatter, ...figures.slice(1)] : figures);
  }

  #showDay(): void {
    if (!this.#hours) return;
    const { measured, estimated, peak } = this.#hours;
    const isMeasured = (day: number): boolean => !Number.isNaN(measured.ghi[24 * day]);
    const date = this.#picker.pick(this.#host.shown.typed.date, false, isMeasured);
    this.#day.show(page.comparedDayFigure(measured, estimated, date, peak));
  }
}

/** The default model's error from each kind of input, which is what a user of that input gets. */
function tiles({ models, days, shiftMinutes, bias }: Score): Child[] {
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
  const compared =
    days > 0 ? tile("Compared", String(days), "days") : tile("Compared", String(bias?.months), "months");
  return [
    bias && tile("Other source is off by", signed(bias.percent), "%"),
    error("days"),
    error("months"),
    compared,
    shift,
  ];
}
