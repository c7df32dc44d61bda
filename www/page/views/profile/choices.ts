// The row of choices above the Profile view's charts: mean days or drawn weather, the band, and one year of many.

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
  readonly #year = h("select", { "aria-label": "Years to show and export" });

  constructor(host: Host) {
    const labels = { mean: "Mean day", drawn: "Realistic year" };
    this.#kind = new Segments("Weather", labels, (kind) =>
      host.set({ seed: kind === "drawn" ? host.state.values.seed || "1" : "" }),
    );
    const next = (): void => host.set({ seed: String((Number(host.state.values.seed) || 0) + 1) });
    this.#another = button("Another draw", next, { class: "button" });
    this.#band = checkbox("Show the 80 % range", (isOn) => host.set({ band: isOn ? "true" : "" }));
    this.#year.addEventListener("input", () => host.set({ year: this.#year.value }));
    this.element = h(
      "div",
      { class: "row extra" },
      this.#year,
      this.#kind.element,
      this.#another,
      this.#band.element,
    );
  }

  show({ record, seed, band, year }: Job["request"]): void {
    const hasHours = typeof record.timeline === "object" && "intervals" in record.timeline;
    this.#kind.element.hidden = this.#band.element.hidden = hasHours;
    this.#kind.value = seed === undefined ? "mean" : "drawn";
    this.#another.hidden = hasHours || seed === undefined;
    this.#band.input.checked = band === true;

    const years = yearsOf(record);
    patch(this.#year, h("option", { value: "" }, "All years"), ...years.map((each) => h("option", {}, each)));
    this.#year.value = String(year ?? "");
    this.#year.hidden = years.length === 0;
    this.element.hidden = hasHours && this.#year.hidden;
  }
}

/** The years that over a year of days or shorter rows touches; none for anything else. */
function yearsOf({ timeline, columns }: DataRecord): string[] {
  if (typeof timeline === "string" || "months" in timeline) return [];
  const { start, stepMinutes } =
    "days" in timeline ? { ...timeline.days, stepMinutes: 1440 } : timeline.intervals;
  const days = Math.floor(((columns.ghi?.length ?? 0) * stepMinutes) / 1440);
  if (days <= 366) return [];
  const [first = 0, last = 0] = [0, days - 1].map((day) =>
    Number(addDays(start.slice(0, 10), day).slice(0, 4)),
  );
  return Array.from({ length: last - first + 1 }, (_, place) => String(first + place));
}
