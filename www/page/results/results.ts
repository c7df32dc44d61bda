// The right-hand side: the tabs and their views, the actions, and what stands in the way of a result.

import type { Engine } from "../../engine/protocol.js";
import type { Preview, Profiled } from "../../generated/engine.js";
import type { Reading, SuncurveError } from "../../types.js";
import { onChartMenu } from "../chart/named.js";
import type { Inputs } from "../inputs/inputs.js";
import type { Fields } from "../parts/fields.js";
import type { Host } from "../parts/host.js";
import { Notes } from "../parts/notes.js";
import { remedyButtons } from "../parts/remedies.js";
import { GENERATED } from "../state/examples.js";
import type { Missing } from "../state/source.js";
import { hasData } from "../state/state.js";
import { waysOn } from "../state/ways-on.js";
import type { Child } from "../ui/dom.js";
import { button, fill, h, setText } from "../ui/dom.js";
import { brief } from "../ui/format.js";
import { VIEWS } from "../views/index.js";
import type { View, ViewEntry } from "../views/view.js";
import type { Job } from "../work/job.js";
import { hasWeather } from "../work/reader.js";
import { Downloads } from "./downloads.js";
import { FirstRows } from "./first-rows.js";
import { creditOf, Heading } from "./heading.js";
import { Lone } from "./lone.js";
import { Progress } from "./progress.js";
import { Question } from "./question.js";
import { inputsCard } from "./report.js";
import { SetAside } from "./set-aside.js";
import { Tabs } from "./tabs.js";

interface Actions {
  cancel(): void;
  retry(): void;
  travel(direction: "undo" | "redo"): void;
  share: HTMLElement;
  /** Gives the part of a chart's menu that copies its embed code. */
  embed(chart: HTMLElement): HTMLElement;
}

export class Results {
  readonly element: HTMLElement;
  readonly downloads: Downloads;
  readonly heading: Heading;
  readonly progress: Progress;
  readonly lone: Lone;
  /** What sticks to an edge of the screen, at one width or another. */
  readonly bars: HTMLElement[];
  readonly #host: Host;
  readonly #inputs: Inputs;
  readonly #tabs: Tabs;
  readonly #question: Question;
  readonly #firstRows: FirstRows;
  readonly #views = new Map<ViewEntry, View>();
  readonly #panel = h("div", { class: "panel", id: "panel", role: "tabpanel" });
  readonly #more = button("Show all charts and notes", () => this.#toggleAll(), {
    class: "button show-all",
  });
  readonly #banner = h("p", { class: "banner" });
  readonly #report = h("div", { class: "report" });
  /** What the reader said of the data. */
  #understood = "";
  readonly #spoken = h("p", { class: "unseen", role: "status" });
  readonly #setAside: SetAside;
  /** Of the reader's messages, the warnings stand here. */
  readonly #ofReading = new Notes();
  readonly #retry: () => void;
  #selected: View | undefined;
  /** The edition of the data that the views show. */
  #shown: { edition?: number } | undefined;
  /** Whether the data that was last read has weather to estimate from. */
  #hasWeather = false;
  /** What the last round found to be missing. With "data", the clear-sky year is on show. */
  #missing: Missing;
  /** The last edition that was given a result or a question. */
  #seenEdition: number | undefined;

  constructor(host: Host, inputs: Inputs, engine: Engine, { cancel, retry, travel, share, embed }: Actions) {
    this.#host = host;
    this.#inputs = inputs;
    this.downloads = new Downloads(host, engine);
    this.heading = new Heading(travel);
    this.#retry = retry;
    this.#setAside = new SetAside(host);
    this.#tabs = new Tabs((view) => host.set({ view }));
    this.#question = new Question(host, inputs);
    this.#firstRows = new FirstRows(host);
    this.lone = new Lone(host, this.#panel);
    onChartMenu(this.#panel, embed);
    const { theme } = host;
    const report = (): void =>
      fill(this.#report, theme.isPrinting && inputsCard(host.shown, this.#understood));
    theme.addEventListener("print", report, { signal: theme.life });
    this.progress = new Progress(() => {
      cancel();
      this.#outdate("Cancelled.", "Cancelled. ", link("Start again", retry));
    });
    const actions = h("div", { class: "actions", part: "actions" }, share, this.downloads.element);
    const toolbar = h("div", { class: "toolbar" }, this.#tabs.element, actions);
    this.bars = [toolbar, actions];
    this.element = h(
      "div",
      { class: "results short", part: "results" },
      toolbar,
      this.progress.element,
      this.heading.element,
      this.#question.element,
      this.#banner,
      this.#ofReading.warnings,
      this.#setAside.element,
      this.#firstRows.element,
      this.#report,
      this.#panel,
      this.lone.inputs,
      this.lone.caption,
      this.#more,
      this.#spoken,
    );
  }

  /** Selects a tab, making its view the first time. */
  select(entry: ViewEntry): View {
    const view = this.#views.get(entry) ?? entry.create(this.#host);
    if (!this.#views.has(entry)) {
      // It stays out of sight until it has something to show.
      view.element.classList.add("empty");
      this.#panel.append(view.element);
    }
    this.#views.set(entry, view);
    this.#selected = view;
    for (const other of this.#views.values()) other.element.hidden = other !== view;
    this.#tabs.select(entry);
    this.#panel.setAttribute("aria-labelledby", `tab-${entry.id}`);
    // On a narrow screen, the first view is cut short so that the inputs below it stay near.
    this.element.classList.toggle("first-view", entry === VIEWS[0]);
    return view;
  }

  /** Shows the same result again, after a change of what to look at in it. */
  display(): void {
    this.downloads.display();
    this.#selected?.display?.();
    this.lone.display();
  }

  /** Shows what the reader warns of, or the first rows of a table that it could not read. */
  showReading(reading: Reading | undefined, start: Preview | undefined): void {
    this.#understood = reading?.summary ?? "";
    this.#hasWeather = reading !== undefined && hasWeather(reading);
    this.#ofReading.show(reading?.messages ?? []);
    this.#setAside.show();
    this.downloads.display();
    this.#firstRows.show(reading ? undefined : start);
  }

  /** Takes away the charts, which are of other data, and asks where the new data is from. */
  askForSite(): void {
    this.#blame(undefined);
    this.#ask("site");
    this.#outdate("There is no result until you say where the data is from.");
    this.#showPanel(false);
  }

  /** Lets a view that shows its progress be seen while it works. */
  introduce(job: Job): void {
    this.#host.theme.isGenerated = creditOf(this.#host.shown.state, this.#host.shown.missing) === GENERATED;
    if (!job.isClearSky && this.#missing === "site") this.#ask(undefined);
    if (!this.element.classList.contains("first-view")) this.#showPanel(true);
  }

  /** Ends the work with a result. The clear-sky year can be saved only if no data is waiting to be confirmed. */
  settle(job: Job, view: View, result: Profiled | undefined): void {
    const isAsking = job.isClearSky && hasData(this.#host.shown.state);
    this.#blame(undefined);
    this.#ask(job.isClearSky ? "data" : undefined);
    const daily = result?.overview.columns[0]?.daily;
    const answer =
      daily === undefined ? "" : `Result updated: ${brief(daily)} kilowatt-hours per square metre per day.`;
    this.#end(job.isClearSky ? `This site needs data. With no clouds: ${answer}` : answer);
    this.#shown = { edition: this.#host.shown.edition };
    this.#showPanel(true);
    this.#panel.classList.toggle("unconfirmed", isAsking);
    if (!isAsking) this.downloads.offer({ job, view, profile: result?.profile });
    fill(this.#banner, this.lone.settle(job, view));
  }

  /** Ends the work with a refusal, whose message is beside its field unless there are no fields. */
  refuse(error: SuncurveError): void {
    const { shown } = this.#host;
    const isOfFiles = error.code === "not-loaded";
    this.#question.hide(shown);
    this.#blame(isOfFiles ? undefined : error);
    this.lone.display();
    const ways = remedyButtons(waysOn(error, shown.typed));
    if (shown.missing === "site" && error.code === "invalid-site") this.askForSite();
    else if (isOfFiles)
      this.#outdate(error.message, `${error.message} `, link("Try again", this.#retry), ways);
    else if (this.lone.hidesInputs) this.#outdate(error.message, error.message, ways);
    else this.#outdate("", this.#keepOrHideCharts(), this.#wayOut(error));
  }

  close(): void {
    this.downloads.offer(undefined);
    this.progress.hide();
    this.#selected = undefined;
    this.#views.clear();
    this.#panel.replaceChildren();
  }

  /** The fields that a refusal is about: the view's own, or else the inputs. */
  #fieldsFor({ option }: SuncurveError): Fields {
    const own = this.#selected?.fields;
    return own?.has(option) ? own : this.#inputs.fields;
  }

  #blame(error: SuncurveError | undefined): void {
    const blamed = error && this.#fieldsFor(error);
    for (const fields of [this.#inputs.fields, this.#selected?.fields])
      fields?.blame(fields === blamed ? error : undefined);
  }

  /** Charts of other data could be taken for those of the new. Later views stay, as they have fields of their own. */
  #keepOrHideCharts(): string {
    const isOfOtherData = this.#shown?.edition !== this.#host.shown.edition;
    if (isOfOtherData && this.element.classList.contains("first-view")) {
      this.#showPanel(false);
      this.heading.clear();
    }
    const hasCharts = [...this.#panel.querySelectorAll("canvas")].some(({ offsetParent }) => offsetParent);
    return hasCharts ? "This is the last good result, from earlier inputs. " : "There is no result yet. ";
  }

  #wayOut(error: SuncurveError): HTMLElement {
    if (error.code !== "no-radiation" || !this.#hasWeather)
      return link("See the message", () => this.#fieldsFor(error).goToError());
    const estimate = button("Estimate it from the weather", () => this.#host.set({ view: "weather" }), {
      class: "button primary",
    });
    return h(
      "span",
      {},
      "The data has weather but no radiation.",
      h("span", { class: "remedies" }, estimate),
    );
  }

  #ask(missing: Missing): void {
    this.#missing = missing;
    this.heading.show(this.#host.shown.state, missing);
    this.#host.theme.credit = creditOf(this.#host.shown.state, missing);
    this.#question.show(this.#host.shown, missing);
    this.#scrollToNewData();
  }

  /** On a narrow screen, a file is opened far below the place where its result or its question appears. */
  #scrollToNewData(): void {
    const { edition } = this.#host.shown;
    if (edition === this.#seenEdition) return;
    this.#seenEdition = edition;
    if (!this.#inputs.isWatched || this.heading.element.getBoundingClientRect().top >= 0) return;
    requestAnimationFrame(() => this.heading.element.scrollIntoView());
  }

  #showPanel(isShown: boolean): void {
    this.#panel.hidden = this.#more.hidden = !isShown;
  }

  #end(announcement: string): void {
    this.progress.hide();
    this.#panel.classList.remove("outdated");
    fill(this.#banner);
    setText(this.#spoken, announcement);
  }

  /** Ends the work with no result. `problem` says why what is shown does not match the inputs. */
  #outdate(announcement: string, ...problem: Child[]): void {
    this.#end(announcement);
    this.#panel.classList.add("outdated");
    fill(this.#banner, ...problem);
    for (const view of this.#views.values()) view.outdate?.();
  }

  #toggleAll(): void {
    const isShort = this.element.classList.toggle("short");
    setText(this.#more, isShort ? "Show all charts and notes" : "Show only the first chart");
    if (isShort) this.#more.scrollIntoView({ block: "nearest" });
  }
}

const link = (label: string, onClick: () => void): HTMLElement => button(label, onClick, { class: "link" });
