// The From weather view: calibrate on measured radiation, estimate where there is none, and send that on.

import { isRefusal } from "../../../errors.js";
import type { EstimateView, ModelsOnOffer, RankedModel } from "../../../generated/engine.js";
import * as page from "../../../generated/page.js";
import { AS_SUNSHINE } from "../../../options/columns.js";
import { parseOptions } from "../../../options/index.js";
import type { Reading } from "../../../types.js";
import { Charts } from "../../chart/chart.js";
import { basis } from "../../chart/table.js";
import { Fields } from "../../parts/fields.js";
import type { Host } from "../../parts/host.js";
import { Notes } from "../../parts/notes.js";
import { isForDays } from "../../state/source.js";
import { exampleOf, textAsContent } from "../../state/state.js";
import { button, card, fill, h, setText } from "../../ui/dom.js";
import { download } from "../../ui/files.js";
import type { Job } from "../../work/job.js";
import { hasWeather } from "../../work/reader.js";
import { positionOf, typedSite } from "../../work/typed.js";
import { ChartFolds } from "../chart-folds.js";
import { invitation, Switch } from "../controls.js";
import { fold } from "../details.js";
import type { View } from "../view.js";
import type { Request } from "./calibrator.js";
import { Calibrator, stationOf } from "./calibrator.js";
import { correlationCard } from "./correlations.js";
import { Leaderboard } from "./leaderboard.js";
import { ModelMenu } from "./model-menu.js";
import { networkCard } from "./network.js";
import { calibrationOptions, displacedBy } from "./options.js";
import { studyCard } from "./study.js";
import type { Chosen } from "./summary.js";
import { describe, tiles } from "./summary.js";

export class WeatherView implements View {
  readonly element: HTMLElement;
  model = "";
  readonly #host: Host;
  readonly #calibrator = new Calibrator();
  readonly fields: Fields;
  readonly #menu: ModelMenu;
  readonly #leaderboard: Leaderboard;
  readonly #charts: Charts;
  readonly #networkCharts: ChartFolds;
  readonly #factorCharts: ChartFolds;
  readonly #withAicc: Switch;
  readonly #notes = new Notes();
  readonly #invitation: HTMLElement;
  readonly #content: HTMLElement;
  readonly #tiles = h("dl", { class: "tiles" });
  readonly #about = h("p", { class: "hint" });
  readonly #actions = h("div", { class: "row" });
  readonly #network = h("div", { class: "stack" });
  readonly #findings = h("div", { class: "stack" });
  readonly #transmittance: HTMLElement;
  readonly #keep: HTMLElement;
  readonly #dailySettings: HTMLElement[];
  readonly #family: HTMLElement;
  /** For twelve typed values, which are taken for radiation until the user says otherwise. */
  readonly #asSunshine = button(
    "My twelve values are hours of sunshine",
    () => this.#host.set({ columns: AS_SUNSHINE, unit: "", diffuse: "" }),
    { class: "button" },
  );
  readonly #back = button(
    "Back to the weather record",
    () => this.#host.dispatch({ type: "back-to-weather" }),
    {
      class: "button",
    },
  );
  readonly #estimated = invitation(
    "This radiation is already an estimate",
    "Models are calibrated on measurements only.",
    this.#back,
  );
  /** The data that the results on show are of. */
  #data: unknown;
  /** The CSV of the estimate on show. */
  #text: string | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#charts = new Charts(host.theme);
    this.#networkCharts = new ChartFolds(host.theme, "Charts by station and zone");
    this.#factorCharts = new ChartFolds(host.theme);
    this.#withAicc = new Switch(host, "aicc", "Show AICc");
    this.fields = new Fields(host, displacedBy);
    this.#menu = new ModelMenu(host, this.fields);
    const add = this.fields.add.bind(this.fields);
    this.#transmittance = add("transmittance");
    this.#keep = add("keepMeasured");
    this.#dailySettings = [
      add("preset", { blank: "None" }),
      add("inputs", { blank: "All there are" }),
      add("learner"),
    ];
    const settings = h(
      "div",
      { class: "settings" },
      add("validation"),
      add("rankBy"),
      ...this.#dailySettings,
    );
    this.#family = add("family", { blank: "All that suit the data" });
    this.#leaderboard = new Leaderboard(host, this.#family, fold("How models are tested", settings));

    const estimate = card(
      "Estimate",
      [],
      this.#menu.element,
      this.#transmittance,
      this.#about,
      this.#keep,
      this.#actions,
      this.#notes.element,
    );
    estimate.classList.add("estimate");
    this.#content = h(
      "div",
      { class: "stack", hidden: true },
      this.#notes.warnings,
      this.#tiles,
      this.#notes.caveats,
      estimate,
      this.#network,
      this.#leaderboard.element,
      this.#charts.element,
      this.#findings,
    );
    this.#invitation = invitation(
      "No radiation at your station?",
      "Paste or drop monthly, daily or hourly weather: sunshine, temperature, cloud, humidity or rain. If part of it has measured radiation, every model is tested there and the best one makes the estimate.",
      button("Try daily weather", () => host.dispatch({ type: "example", id: "graz-days" }), {
        class: "button",
      }),
      button("Try hourly weather", () => host.dispatch({ type: "example", id: "graz-hours" }), {
        class: "button",
      }),
      this.#asSunshine,
    );
    this.element = h("div", {}, this.#invitation, this.#estimated, this.#content);
  }

  async update(job: Job): Promise<void> {
    // A model that was fitted to an estimate would only learn that estimate's own model.
    const isEstimate = Boolean(job.values.estimatedFrom);
    const suits = hasWeather(job.reading) && !isEstimate;
    this.#invitation.hidden = suits || isEstimate;
    this.#estimated.hidden = !isEstimate;
    this.#back.hidden = !this.#host.shown.state.weather;
    this.#content.hidden = !suits;
    this.#offerSunshine(job.reading.step === "month");
    this.#text = undefined;
    if (job.toRead.data !== this.#data) this.#clear();
    this.#data = job.toRead.data;
    if (suits) await this.#work(job);
  }

  display(): void {
    this.#leaderboard.display();
    this.#withAicc.show();
  }

  download(): { name: string; text: string } | undefined {
    return this.#text === undefined ? undefined : { name: "estimate", text: this.#text };
  }

  outdate(): void {
    this.#text = undefined;
    fill(this.#actions);
    // Hours of sunshine are often refused as radiation.
    this.#offerSunshine(true);
  }

  #offerSunshine(mayBeMonths: boolean): void {
    const { state } = this.#host.shown;
    this.#asSunshine.hidden = !(mayBeMonths && state.values.data?.trim() && !exampleOf(state, "data"));
  }

  async #work(job: Job): Promise<void> {
    const { values } = job;
    const offer = await job.call<ModelsOnOffer>("modelsOnOffer", job.reading.record.timeline);
    const isNetwork = job.reading.stations.length > 0;
    this.fields.show(values);
    for (const field of this.#dailySettings) field.hidden = offer.withChosenInputs.length === 0;
    for (const option of this.#family.querySelectorAll("option"))
      option.hidden = option.disabled = option.value !== "" && !offer.families.includes(option.value);
    const given = this.#menu.show(offer.published, job);
    this.#transmittance.hidden = !offer.withTransmittance.includes(given?.model ?? "");
    this.#keep.hidden = !job.kind.columns.includes("ghi");
    this.#leaderboard.element.hidden = this.#findings.hidden = Boolean(given);
    this.#network.hidden = Boolean(given) || !isNetwork;

    // A record holds one station, so a table of several goes to the engine as it came.
    const source: Request = isNetwork ? job.toRead : { site: job.request.site, record: job.request.record };
    const chosen: Chosen = given ?? (await this.#calibrate(job, source, offer));
    const station = chosen.station ?? job.reading.stations[0];
    const typed = { ...values, ...(this.#transmittance.hidden && { transmittance: "" }) };
    const { site: _, ...options } = parseOptions(typed, ["estimate"], page);
    job.progress("Estimating");
    const request = {
      ...source,
      ...options,
      ...(await ofStation(job, source, station)),
      model: chosen.model,
    };
    this.#show({ ...chosen, station }, await job.call<EstimateView>("estimateView", request), offer);
  }

  async #calibrate(job: Job, source: Request, offer: ModelsOnOffer): Promise<Chosen> {
    const { only, models, ...options } = calibrationOptions(job.values, offer);
    const all = await this.#calibrator.run(job, { ...source, ...options, ...models }, (models) => {
      this.#clear();
      this.#leaderboard.show({ models }, offer);
    });
    const { name: station, calibration, folded } = stationOf(all, job.values.shownStation ?? "");
    const find = (name: unknown): RankedModel | undefined =>
      calibration.models.find((model) => model.name === name);
    const ranked = find(only) ?? find(calibration.best);
    this.#leaderboard.show({ models: calibration.models, chosen: ranked?.name }, offer);
    const use = (inputs: string[]): void => this.#host.set({ inputs: inputs.join(", "), preset: "" });
    const about = basis(offer.unit, offer.timeScale);
    fill(
      this.#findings,
      studyCard(calibration, about, this.#withAicc.element, use),
      correlationCard(calibration, about, this.#factorCharts.element),
    );
    this.#withAicc.show();
    this.#factorCharts.show(folded);
    this.#networkCharts.show(all.network);
    if ("stations" in all.result)
      fill(
        this.#network,
        networkCard(all.result, about, station, this.#networkCharts.element, (shownStation) =>
          this.#host.set({ shownStation }),
        ),
      );

    // Only the best model is fitted to the whole record, so another takes a calibration of its own.
    const { inputs: _inputs, preset: _preset, ...general } = options;
    const isLearner = offer.withChosenInputs.includes(ranked?.name ?? "");
    const request = {
      ...source,
      ...(isLearner ? options : general),
      ...(await ofStation(job, source, station)),
      only: ranked?.name,
    };
    const own = ranked?.name === calibration.best ? all : await this.#calibrator.run(job, request);
    const {
      figures,
      calibration: { messages },
    } = stationOf(own, station);
    const [label, isDaily] = [`Calibrated earlier: ${ranked?.name}`, isForDays(job.kind)];
    job.found({ calibrated: { label, text: own.result.model, isDaily, position: positionOf(job.values) } });
    const others = "stations" in own.result ? own.result.messages : [];
    return {
      model: own.result.model,
      label: ranked?.label ?? "",
      ranked,
      hasChosenInputs: isLearner && options.inputs !== undefined,
      station,
      figures,
      messages: [...others, ...messages],
    };
  }

  /** Takes away the last result, which other data or the models now coming in would contradict. */
  #clear(): void {
    for (const part of [this.#tiles, this.#about, this.#actions, this.#network, this.#findings]) fill(part);
    this.#notes.show([]);
    this.#charts.show([]);
    this.#leaderboard.clear();
  }

  #show(chosen: Chosen, estimated: EstimateView, offer: ModelsOnOffer): void {
    const { ranked, model = "" } = chosen;
    this.#text = estimated.text;
    this.model = chosen.label;
    fill(this.#tiles, ...tiles(chosen, estimated, offer));
    setText(this.#about, ranked ? describe(ranked) : "");
    const save = (name: string, text: string, type: string) => () =>
      download(name, new Blob([text], { type }));
    fill(
      this.#actions,
      button("Send to Profile", () => this.#send(estimated, chosen.station), { class: "button primary" }),
      button("Download estimate", save("suncurve-estimate.csv", estimated.text, "text/csv"), {
        class: "button",
      }),
      ranked &&
        button("Save model", save("suncurve-model.json", model, "application/json"), { class: "button" }),
    );
    this.#notes.show([...(chosen.messages ?? []), ...estimated.messages]);
    const figures = [...(estimated.figure ? [estimated.figure] : []), ...(chosen.figures ?? [])];
    this.#charts.element.classList.toggle("first-wide", figures.length % 2 === 1);
    this.#charts.show(figures);
  }

  /** Makes the estimate the data, with a way back to the weather. */
  #send({ withAir, site }: EstimateView, station: string | undefined): void {
    const content = textAsContent("Estimated radiation.csv", withAir);
    this.#host.dispatch({
      type: "estimate",
      from: "weather",
      content,
      site: station ? typedSite(site) : undefined,
    });
  }
}

/** What picks one station of a table. It keeps the position that the table gives it, as in a calibration of all. */
async function ofStation(job: Job, source: Request, station: string | undefined): Promise<Request> {
  if (!station) return {};
  const bare = await job.call<Reading>("read", { ...source, site: {}, station }).catch((error: unknown) => {
    // Some tables cannot be read until a site is given.
    if (!isRefusal(error)) throw error;
  });
  const stated = Object.entries(bare?.site ?? {}).filter(([, value]) => value !== null);
  return { station, site: { ...job.request.site, ...Object.fromEntries(stated) } };
}
