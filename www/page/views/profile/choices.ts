// The row of choices above the Profile view's charts: mean days or drawn weather, how many years,
// the band, gaps, and one year of many.

import type { Overview } from "../../../generated/page.js";
import type { DataRecord } from "../../../types.js";
import { button, h, patch } from "../../ui/dom.js";
import { addDays } from "../../ui/format.js";
import { checkbox, Segments } from "../parts.js";
import type { Host, Job } from "../view.js";

export class ProfileChoices {
  readonly element: HTMLElement;
  readonly #kind: Segments<"mean" | "drawn">;
  readonly #another: HTMLElement;
  readonly #band: ReturnType<typeof checkbox>;
  readonly #gaps: ReturnType<typeof checkbox>;
  readonly #count = h("select", { "aria-label": "Number of years" });
  readonly #year = h("select", { "aria-label": "Years to show and export" });

  constructor(host: Host) {
    const seed = (): string => host.state.values.seed || "1";
    const labels = { mean: "Mean day", drawn: "Realistic year" };
    this.#kind = new Segments("Weather", labels, (kind) =>
      host.set(
        kind === "drawn"
          ? { seed: seed() }
          : { seed: "", years: host.state.values.years === "given" ? "given" : "" },
      ),
    );
    const next = (): void => host.set({ seed: String((Number(host.state.values.seed) || 0) + 1) });
    this.#another = button("Another draw", next, { class: "button" });
    this.#band = checkbox("Show the 80 % range", (isOn) => host.set({ band: isOn ? "true" : "" }));
    this.#gaps = checkbox("Fill gaps with estimates", (isOn) => host.set({ fillGaps: isOn ? "true" : "" }));
    // Years differ by their weather, so asking for several also asks for that.
    this.#count.addEventListener("input", () =>
      host.set({ years: this.#count.value, ...(this.#count.value && { seed: seed() }) }),
    );
    this.#year.addEventListener("input", () => host.set({ year: this.#year.value }));
    this.element = h(
      "div",
      { class: "row extra" },
      this.#year,
      this.#kind.element,
      this.#count,
      this.#another,
      this.#band.element,
      this.#gaps.element,
    );
  }

  show({ request, isClearSky }: Job, { hasGaps }: Overview): void {
    const { record, seed, band, year, fillGaps } = request;
    const hasHours = typeof record.timeline === "object" && "intervals" in record.timeline;
    this.#kind.element.hidden = this.#band.element.hidden = hasHours;
    this.#kind.value = seed === undefined ? "mean" : "drawn";
    this.#another.hidden = hasHours || seed === undefined;
    this.#band.input.checked = band === true;

    this.#gaps.input.checked = fillGaps === true;
    this.#gaps.element.hidden = !hasGaps && !fillGaps;
    const counts = countsFor(record, request.years);
    patch(this.#count, ...counts.map(([value, label]) => h("option", { value }, label)));
    this.#count.value = String(request.years ?? "");
    this.#count.hidden = counts.length < 2;

    const years = yearsOf(record);
    patch(this.#year, h("option", { value: "" }, "All years"), ...years.map((each) => h("option", {}, each)));
    this.#year.value = String(year ?? "");
    this.#year.hidden = years.length === 0;
    this.element.hidden = isClearSky || (hasHours && this.#year.hidden && this.#gaps.element.hidden);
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

/** The years that over a year of days or shorter rows touches; none for anything else. */
function yearsOf({ timeline, columns }: DataRecord): string[] {
  if (typeof timeline === "string" || "months" in timeline) return [];
  const { start, stepMinutes } =
    "days" in timeline ? { ...timeline.days, stepMinutes: 1440 } : timeline.intervals;
  const days = Math.floor((((columns.ghi ?? columns.poa)?.length ?? 0) * stepMinutes) / 1440);
  if (days <= 366) return [];
  const [first = 0, last = 0] = [0, days - 1].map((day) =>
    Number(addDays(start.slice(0, 10), day).slice(0, 4)),
  );
  return Array.from({ length: last - first + 1 }, (_, place) => String(first + place));
}
