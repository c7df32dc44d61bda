// The row of choices above the Profile view's charts: mean days or drawn weather, hours or minutes,
// how many years, the band, gaps, and one year of many.

import type { Overview } from "../../../generated/page.js";
import type { DataRecord } from "../../../types.js";
import type { Host } from "../../parts/host.js";
import { oneYearOptions, oneYearValues } from "../../parts/one-year.js";
import { button, h, patch } from "../../ui/dom.js";
import type { Job } from "../../work/job.js";
import { Segments, Switch } from "../controls.js";

export class ProfileChoices {
  readonly element: HTMLElement;
  readonly #kind: Segments<"mean" | "drawn">;
  readonly #step: Segments<"hours" | "minutes">;
  readonly #another: HTMLElement;
  readonly #band: Switch;
  readonly #gaps: Switch;
  readonly #count = h("select", { "aria-label": "Number of years" });
  readonly #year = h("select", { "aria-label": "Years to show and export" });
  #hasHours = false;

  constructor(host: Host) {
    const seed = (): string => host.shown.typed.seed || "1";
    const labels = { mean: "Mean day", drawn: "Realistic year" };
    this.#kind = new Segments("", "Weather", labels, (kind) =>
      host.set(
        kind === "drawn"
          ? { seed: seed() }
          : { seed: "", years: host.shown.typed.years === "given" ? "given" : "" },
      ),
    );
    this.#step = new Segments("", "Step", { hours: "Hours", minutes: "Minutes" }, (step) =>
      host.set(
        step === "minutes" ? { step: "1", seed: seed() } : { step: "", ...(this.#hasHours && { seed: "" }) },
      ),
    );
    const next = (): void => host.set({ seed: String((Number(seed()) || 0) + 1) });
    this.#another = button("Another draw", next, { class: "button" });
    this.#band = new Switch(host, "band", "Show the 80 % range");
    this.#gaps = new Switch(host, "fillGaps", "Fill gaps with estimates");
    // Years differ by their weather, so asking for several also asks for that.
    this.#count.addEventListener("input", () =>
      host.set({
        years: this.#count.value,
        ...(host.shown.typed.years === "given" && { year: "" }),
        ...(this.#count.value ? { seed: seed() } : { referenceYear: "" }),
      }),
    );
    this.#year.addEventListener("input", () => host.set(oneYearValues(this.#year.value)));
    this.element = h(
      "div",
      { class: "row" },
      this.#year,
      this.#kind.element,
      this.#step.element,
      this.#count,
      this.#another,
      this.#band.element,
      this.#gaps.element,
    );
  }

  show(job: Job, { hasGaps }: Overview): void {
    const { request, kind, isClearSky } = job;
    const { record, seed, load, year, referenceYear, fillGaps } = request;
    const hasHours = kind.rows === "hours";
    this.#hasHours = hasHours;
    this.#kind.show(seed === undefined ? "mean" : "drawn");
    // A load always meets drawn weather.
    this.#kind.element.hidden = hasHours || load !== undefined;
    this.#band.element.hidden = hasHours;
    const [step, own] = [Number(request.step ?? 60), stepOf(record)];
    this.#step.show(step < 60 ? "minutes" : "hours");
    this.#step.element.hidden = own < 60;
    this.#another.hidden = hasHours
      ? seed === undefined || step >= Math.min(own, 60)
      : (seed ?? load) === undefined;
    this.#band.show();

    this.#gaps.show();
    this.#gaps.element.hidden = !hasGaps && !fillGaps;
    const counts = countsFor(record, request.years);
    patch(this.#count, ...counts.map(([value, label]) => h("option", { value }, label)));
    this.#count.value = String(request.years ?? "");
    this.#count.hidden = counts.length < 2;

    // Unless each is kept, months are averaged, and `year` is only the one to lay them on.
    const isChosen = referenceYear ?? (kind.rows === "months" ? undefined : year);
    const years = isOverAYear(record) || request.years || isChosen ? oneYearOptions(job) : [];
    patch(this.#year, h("option", { value: "" }, "All years"), ...years);
    this.#year.value = String(referenceYear ?? year ?? "");
    this.#year.selectedIndex = Math.max(this.#year.selectedIndex, 0);
    this.#year.hidden = years.length === 0;
    this.element.hidden =
      isClearSky || [...this.element.children].every((child) => child.hasAttribute("hidden"));
  }
}

/** The numbers of years on offer, each with its label. Only monthly values can give more than they hold. */
function countsFor({ timeline, columns }: DataRecord, chosen: unknown): [string, string][] {
  const hasYears = typeof timeline === "object" && "months" in timeline;
  const isMonthly = hasYears || timeline === "climatology";
  const hasSeveral = hasYears && ((columns.ghi ?? columns.poa)?.length ?? 0) > 12;
  const counts = new Set(
    [...(hasSeveral ? ["given"] : []), ...(isMonthly ? [10, 20, 40] : []), chosen ?? []].flat(),
  );
  const label = (count: unknown): string => (count === "given" ? "Each year of the data" : `${count} years`);
  return [["", "One year"], ...[...counts].map((count): [string, string] => [String(count), label(count)])];
}

/** The minutes in each of its rows. Months have no such length. */
function stepOf({ timeline }: DataRecord): number {
  if (typeof timeline === "string" || "months" in timeline) return NaN;
  return "days" in timeline ? 1440 : timeline.intervals.stepMinutes;
}

/** Whether it has more than a year of days or shorter rows. */
const isOverAYear = (record: DataRecord): boolean =>
  ((record.columns.ghi ?? record.columns.poa)?.length ?? 0) * stepOf(record) >= 367 * 1440;
