// The Profile view: the totals, one day, the months and the year, then what was asked for beyond the light.

import type { DegreeDays, Profiled } from "../../../generated/engine.js";
import { dayFigure, daysFigure, yearView } from "../../../generated/page.js";
import { Chart, Charts } from "../../chart/chart.js";
import type { Host } from "../../parts/host.js";
import { Notes } from "../../parts/notes.js";
import { h, patch, setText } from "../../ui/dom.js";
import { addDays, daysBetween, fixed } from "../../ui/format.js";
import type { Job } from "../../work/job.js";
import { DayPicker } from "../controls.js";
import type { View } from "../view.js";
import { ProfileChoices } from "./choices.js";
import { HoursTable } from "./hours-table.js";
import { tiles } from "./tiles.js";
import { YearsSection } from "./years.js";
import { YieldSection } from "./yield.js";

/** Notes that give the command's user what the page shows in tiles and tables. */
const SHOWN_AS_FIGURES = [
  "pv-yield",
  "pv-stages",
  "bad-year",
  "dark-spells",
  "load-balance",
  "load-balance-off-grid",
  "load-bad-year",
];

export class ProfileView implements View {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #tiles = h("dl", { class: "tiles", "data-chart": "totals" });
  readonly #notes = new Notes();
  readonly #picker = new DayPicker((date) => this.#host.type({ date }));
  readonly #dayFooter = h("div", {}, this.#picker.element);
  readonly #degreeDays = h("p", { class: "hint" });
  readonly #table: HoursTable;
  readonly #charts: Record<"day" | "months" | "days" | "temperature" | "heatMap" | "duration", Chart>;
  readonly #planes: Charts;
  readonly #choices: ProfileChoices;
  readonly #yield: YieldSection;
  readonly #years: YearsSection;
  #shown: Profiled | undefined;
  #date = "";

  constructor(host: Host) {
    const { theme } = host;
    const pickDay = (day: number): void => host.set({ date: addDays(this.#yearStart, day) });
    const pickMonth = (month: number): void =>
      host.set({ date: `${this.#date.slice(0, 4)}-${String(month + 1).padStart(2, "0")}-15` });
    this.#host = host;
    this.#charts = {
      day: new Chart(theme, { name: "day", footer: this.#dayFooter }),
      months: new Chart(theme, { name: "months", onPick: pickMonth }),
      days: new Chart(theme, { name: "days", onPick: pickDay }),
      temperature: new Chart(theme, { name: "temperature", footer: this.#degreeDays }),
      heatMap: new Chart(theme, { name: "hours", onPick: pickDay }),
      duration: new Chart(theme, { name: "duration" }),
    };
    this.#planes = new Charts(theme);
    this.#choices = new ProfileChoices(host);
    this.#yield = new YieldSection(host, pickMonth);
    this.#years = new YearsSection(host);
    this.#table = new HoursTable(host);

    const { day, months, days, temperature, heatMap, duration } = this.#charts;
    const wide = (...parts: { element: HTMLElement }[]): HTMLElement[] =>
      parts.map(({ element }) => {
        element.classList.add("wide");
        return element;
      });
    const charts = h(
      "div",
      { class: "grid lead" },
      day.element,
      months.element,
      ...wide(this.#yield, this.#years, days, this.#notes, temperature, this.#planes),
      heatMap.element,
      duration.element,
      ...wide(this.#table),
    );
    this.element = h(
      "div",
      { class: "stack" },
      this.#notes.warnings,
      this.#tiles,
      this.#notes.caveats,
      this.#choices.element,
      charts,
    );
  }

  async update(job: Job): Promise<void> {
    const result = await job.result();
    job.signal.throwIfAborted();
    this.#shown = result;
    const { profile, overview } = result;
    this.#choices.show(job, overview);
    patch(this.#tiles, ...tiles(result));
    const assumed = job.reading.messages.filter(({ isCaveat }) => isCaveat);
    this.#notes.show([
      ...assumed,
      ...profile.messages.filter(({ code }) => !SHOWN_AS_FIGURES.includes(code)),
    ]);
    this.#picker.span(overview.firstDay, overview.days);
    this.#charts.months.showAny(result.months);
    this.#charts.day.element.classList.toggle("wide", !result.months);
    this.#yield.show(result);
    this.#lead(Boolean(profile.pvYield) && !this.#host.isCompact);
    this.#showDay();
    if (!profile.pvYield) this.#showDays();

    // What lies below the first screen waits for the next frame.
    await job.pause();
    this.#yield.showTables(result);
    if (profile.pvYield) this.#showDays();
    this.#showYear();
    this.#markDay();
    this.#planes.show(result.planes);
    this.#planes.element.hidden = result.planes.length === 0;
    this.#planes.element.classList.toggle("first-wide", result.planes.length % 2 === 1);
    setText(this.#degreeDays, profile.degreeDays ? degreeDayWords(profile.degreeDays) : "");
    this.#showTables();
  }

  display(): void {
    const year = this.#yearStart;
    this.#showDay();
    if (this.#yearStart !== year) {
      this.#showDays();
      this.#showYear();
    }
    this.#markDay();
    this.#showTables();
  }

  /** With a PV system its yield comes first, and takes the picker of the date with it. */
  #lead(isYield: boolean): void {
    const footer = isYield ? this.#yield.footer : this.#dayFooter;
    if (footer.contains(this.#picker.element)) return;
    footer.append(this.#picker.element);
    if (isYield) this.#charts.day.element.before(this.#yield.element);
    else this.#charts.months.element.after(this.#yield.element);
  }

  #showTables(): void {
    const { yearsQuantity, hoursQuantity } = this.#host.shown.typed;
    if (!this.#shown) return;
    this.#years.show(this.#shown, yearsQuantity);
    this.#table.show(this.#shown.overview.columns, hoursQuantity);
  }

  #showDay(): void {
    if (!this.#shown) return;
    const { profile, overview } = this.#shown;
    this.#date = this.#picker.pickIn(profile, this.#host.shown.typed.date);
    const peaks = overview.columns.flatMap(({ info, peak }) => (info.unit === "W/m²" ? peak : []));
    this.#charts.day.show(dayFigure(profile, this.#date, Math.max(...peaks)));

    this.#yield.showDay(this.#shown, this.#date);
  }

  /** The first date of the year's charts. */
  get #yearStart(): string {
    const [year, first = ""] = [this.#date.slice(0, 4), this.#shown?.overview.firstDay];
    return first.startsWith(year) ? first : `${year}-01-01`;
  }

  #showDays(): void {
    if (!this.#shown) return;
    const { profile, overview } = this.#shown;
    this.#charts.days.showAny(overview.days > 1 ? daysFigure(profile, this.#date) : null);
  }

  #showYear(): void {
    if (!this.#shown) return;
    const { temperature, heatMap, duration } = this.#charts;
    const figures = yearView(this.#shown.profile, this.#date);
    temperature.showAny(figures.temperature);
    heatMap.show(figures.heatMap);
    duration.show(figures.duration);
  }

  #markDay(): void {
    const { days, heatMap } = this.#charts;
    for (const chart of [days, heatMap]) chart.mark(daysBetween(this.#yearStart, this.#date));
  }
}

function degreeDayWords({ base, heating, cooling, meanTemperature, isYearly, days }: DegreeDays): string {
  const span = isYearly ? "A year has" : `These ${days} days have`;
  return (
    `The mean is ${fixed(meanTemperature, 1)} °C. ${span} ${fixed(heating, 0)} heating degree-days ` +
    `and ${fixed(cooling, 0)} cooling degree-days, counted from ${base} °C.`
  );
}
