// The Day shapes view: one day's total, spread over its hours by every shape.

import type { Profiled, ShapesView as Shapes } from "../../generated/engine.js";
import { Chart } from "../chart/chart.js";
import { named } from "../chart/named.js";
import { basis, copyTools } from "../chart/table.js";
import type { Host } from "../parts/host.js";
import { csvText } from "../ui/clipboard.js";
import { card, fill, h, setText, table } from "../ui/dom.js";
import { fixed, shortDate } from "../ui/format.js";
import type { Job } from "../work/job.js";
import { DayPicker, Segments } from "./controls.js";
import { hint } from "./details.js";
import { modelButton } from "./metrics.js";
import type { View } from "./view.js";

export class ShapesView implements View {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #picker = new DayPicker((date) => this.#host.type({ date }));
  readonly #scale: Segments<"irradiance" | "ratio">;
  readonly #shapes: Chart;
  readonly #difference: Chart;
  readonly #title = h("span");
  readonly #table = h("div");
  readonly #advice = hint("Choose the one that Profile and the exports use.");
  #subject: { job: Job; result: Profiled } | undefined;
  #shown: Shapes | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#scale = new Segments(
      "hourlyRatio",
      "Scale",
      { irradiance: "Irradiance", ratio: "Hourly ratio" },
      (scale) => host.set({ hourlyRatio: scale === "ratio" ? "true" : "" }),
    );
    this.#shapes = new Chart(host.theme, { name: "shapes", footer: this.#picker.element });
    this.#difference = new Chart(host.theme, { name: "shape-differences" });
    const figures = card(
      this.#title,
      [
        copyTools(
          "Day shapes",
          () => this.#rows(),
          () => basis("W/m²", "hourly"),
        ),
      ],
      this.#table,
      this.#advice,
    );
    this.#advice.dataset.control = "";
    named("shape-table", figures).classList.add("shapes");
    this.element = h(
      "div",
      { class: "stack" },
      h("div", { class: "row" }, this.#scale.element),
      h("div", { class: "grid first-wide" }, this.#shapes.element, this.#difference.element, figures),
    );
  }

  async update(job: Job): Promise<void> {
    // CPR does not keep the day's total, which is what every shape starts from.
    const { shape, correction, ...plain } = job.request;
    const result = await (shape === "cpr" ? job.call<Profiled>("profileView", plain) : job.result());
    this.#subject = { job, result };
    this.#picker.span(result.overview.firstDay, result.overview.days);
    await this.#show(job, result);
  }

  display(): void {
    const { job, result } = this.#subject ?? {};
    if (job && result && !job.signal.aborted) this.#host.busy.during(this.#show(job, result)).catch(() => {});
  }

  download(): { name: string; text: string } | undefined {
    if (!this.#shown) return undefined;
    const { labels, series } = this.#shown.irradiance;
    const rows = labels.map((hour, row) => [
      hour,
      ...series.map(({ y }) => fixed(y[row], 1).replace("–", "")),
    ]);
    return {
      name: "shapes",
      text: csvText([["Hour", ...series.map(({ name }) => `${name} (W/m²)`)], ...rows]),
    };
  }

  async #show(job: Job, { profile }: Profiled): Promise<void> {
    const { date, hourlyRatio, shape } = this.#host.shown.typed;
    const { clearSky, climate } = job.request;
    const hasHours = job.kind.rows === "hours";
    const areMeans = profile.fromMonths === "meanDays";
    const request = {
      profile,
      date: this.#picker.pickIn(profile, date),
      hasHours,
      areMeans,
      clearSky,
      climate,
    };
    const shown = await job.call<Shapes>("shapesView", request);
    this.#shown = shown;
    this.#scale.show(hourlyRatio && hourlyRatio !== "false" ? "ratio" : "irradiance");
    this.#shapes.show(shown[this.#scale.value]);
    this.#difference.show(shown.difference);
    setText(this.#title, `Figures of ${shortDate(request.date)}`);

    const [head = [], ...rows] = this.#rows();
    const canChoose = !hasHours && !job.isClearSky;
    const hadFocus = this.#table.matches(":focus-within");
    const choose = (name: string): void => this.#host.set({ shape: name === "auto" ? "" : name });
    const cells = shown.shapes.map((each, row) => [
      canChoose ? modelButton(each, shape || "auto", choose) : each.label,
      ...(rows[row]?.slice(1) ?? []),
    ]);
    fill(this.#table, table("Day shapes", head, cells));
    if (hadFocus) this.#table.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    this.#advice.hidden = !canChoose;
  }

  #rows(): string[][] {
    const shapes = this.#shown?.shapes ?? [];
    const hasHours = shapes.some(({ rmse }) => rmse !== null);
    const row = ({ label, sum, peak, rmse }: Shapes["shapes"][number]): string[] => [
      label,
      fixed(sum, 3),
      fixed(peak, 0),
      ...(hasHours ? [fixed(rmse, 1)] : []),
    ];
    return [
      ["Shape", "Sum of ratios", "Peak (W/m²)", ...(hasHours ? ["RMSE (W/m²)"] : [])],
      ...shapes.map(row),
    ];
  }
}
