// The Profile view: totals, one day, the year, and the month-by-hour table.

import { type ColumnOverview, dayFigure, type Overview, yearFigures } from "../../../generated/page.js";
import type { Profile } from "../../../types.js";
import { Chart } from "../../chart/chart.js";
import { withValues } from "../../state/state.js";
import { card, copyButton, fill, h, patch, setText, tabbed, table } from "../../ui/dom.js";
import { addDays, daysBetween, fixed, MONTHS } from "../../ui/format.js";
import { DayPicker, Notes, tile } from "../parts.js";
import type { Host, Job, View } from "../view.js";
import { ProfileChoices } from "./choices.js";

const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, "0"));

export class ProfileView implements View {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #tiles = h("dl", { class: "tiles extra" });
  readonly #notes = new Notes();
  readonly #picker = new DayPicker((date) => this.#pick(date));
  readonly #day: Chart;
  readonly #year: Chart;
  readonly #duration: Chart;
  readonly #orientations: Chart;
  readonly #choices: ProfileChoices;
  readonly #column = h("select", { "aria-label": "Quantity in the table", onchange: () => this.#tabulate() });
  readonly #table = table(
    "Means by month and hour",
    ["Hour", ...HOURS],
    MONTHS.map((month) => [month, ...HOURS.map(() => "–")]),
  );
  #shown: { profile: Profile; overview: Overview } | undefined;
  /** The first date of the heat map. */
  #yearStart = "";

  constructor(host: Host) {
    this.#host = host;
    this.#day = new Chart(host.theme, { footer: this.#picker.element });
    this.#year = new Chart(host.theme, { onPick: (day) => this.#pick(addDays(this.#yearStart, day)) });
    this.#duration = new Chart(host.theme);
    this.#orientations = new Chart(host.theme);
    this.#choices = new ProfileChoices(host);
    this.#table.classList.add("hours");
    const means = card(
      "Mean by month and hour (W/m²)",
      [this.#column, copyButton("Copy", () => this.#tableText())],
      this.#table,
    );
    // Where the table is too wide, it opens on noon rather than on the night.
    new ResizeObserver(() => {
      this.#table.scrollLeft = (this.#table.scrollWidth - this.#table.clientWidth) / 2;
    }).observe(this.#table);
    for (const extra of [this.#year.element, this.#duration.element, this.#orientations.element, means])
      extra.classList.add("extra");
    for (const wide of [this.#notes.element, this.#year.element, this.#orientations.element, means])
      wide.classList.add("wide");
    const charts = h(
      "div",
      { class: "grid lead" },
      this.#day.element,
      this.#duration.element,
      this.#notes.element,
      this.#year.element,
      this.#orientations.element,
      means,
    );
    this.element = h(
      "div",
      { class: "stack" },
      this.#notes.warnings,
      this.#tiles,
      this.#choices.element,
      charts,
    );
  }

  async update(job: Job): Promise<void> {
    const [result, { request }] = [await job.result(), job];
    job.signal.throwIfAborted();
    this.#shown = result;
    const {
      profile,
      overview,
      planes: [orientations],
    } = result;
    this.#choices.show(request);
    this.#orientations.element.hidden = !orientations;
    if (orientations) this.#orientations.show(orientations);
    patch(this.#tiles, ...tiles(overview));
    this.#notes.show(profile.messages);
    this.#picker.span(overview.firstDay, overview.days);
    this.#yearStart = "";
    this.#showDay(this.#host.state.values.date, true);

    await job.pause();
    const columns = overview.columns.filter(({ summing }) => summing !== "never");
    if (columns.length !== this.#column.length)
      fill(this.#column, ...columns.map(({ name, label }) => h("option", { value: name }, label)));
    this.#tabulate();
  }

  #pick(date: string): void {
    this.#host.remember((state) => withValues(state, { date }));
    this.#showDay(date);
  }

  #showDay(wanted: string | undefined, needsValues = false): void {
    if (!this.#shown) return;
    const { profile, overview } = this.#shown;
    const perDay = 1440 / profile.stepMinutes;
    const hasValues = (day: number): boolean =>
      !needsValues ||
      profile.ghi.subarray(perDay * day, perDay * (day + 1)).some((value) => !Number.isNaN(value));
    const date = this.#picker.pick(wanted, (profile.site.latitude ?? 0) < 0, hasValues);
    this.#day.show(dayFigure(profile, date, Math.max(...overview.columns.map(({ peak }) => peak))));

    const newYear = `${date.slice(0, 4)}-01-01`;
    const yearStart = newYear > overview.firstDay ? newYear : overview.firstDay;
    if (yearStart !== this.#yearStart) {
      const [heatMap, duration] = yearFigures(profile, date);
      this.#year.show(heatMap);
      this.#duration.show(duration);
      this.#yearStart = yearStart;
    }
    this.#year.mark(daysBetween(yearStart, date));
  }

  #means(): number[][] {
    return this.#shown?.overview.columns.find(({ name }) => name === this.#column.value)?.monthByHour ?? [];
  }

  #tabulate(): void {
    const means = this.#means().flat();
    this.#table.querySelectorAll("td").forEach((cell, index) => {
      const text = fixed(means[index], 0);
      setText(cell, text);
      cell.classList.toggle("zero", text === "0");
    });
  }

  #tableText(): string {
    const rows = this.#means().map((hours, month) => [
      MONTHS[month] ?? "",
      ...hours.map((mean) => (Number.isNaN(mean) ? "" : mean.toFixed(0))),
    ]);
    return tabbed([["month", ...HOURS.map((hour) => `${hour}:00`)], ...rows]);
  }
}

function tiles({ columns, perYear }: Overview): HTMLElement[] {
  const [ghi, dhi, dni, poa] = ["ghi", "dhi", "dni", "poa"].map((name) =>
    columns.find((column) => column.name === name),
  );
  const total = (label: string, hue: string, { total }: ColumnOverview): HTMLElement =>
    tile(label, fixed(total, total < 100 ? 2 : 0), perYear ? "kWh/m²/year" : "kWh/m² in all", hue);
  if (!ghi || !dhi || !dni) return [];
  return [
    total("Global horizontal", "global", ghi),
    tile("Daily mean", fixed(ghi.daily, 2), "kWh/m²"),
    tile("Diffuse share", fixed((100 * dhi.total) / ghi.total, 0), "%", "diffuse"),
    total("Direct normal", "beam", dni),
    ...(poa ? [total("Tilted plane", "plane", poa)] : []),
    tile(poa ? "Peak on the plane" : "Peak", fixed((poa ?? ghi).peak, 0), "W/m²"),
  ];
}
