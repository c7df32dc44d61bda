// The Fourier fit view: the curve over the year, what each harmonic does, and the three methods side by side.

import type { Fit, FitComparison, FitMethod, FitView as Fitted } from "../../../generated/engine.js";
import { Chart, Charts } from "../../chart/chart.js";
import type { Host } from "../../parts/host.js";
import { Notes } from "../../parts/notes.js";
import { csvText } from "../../ui/clipboard.js";
import { h, setText } from "../../ui/dom.js";
import { addDays } from "../../ui/format.js";
import type { Job } from "../../work/job.js";
import { Segments, Slider } from "../controls.js";
import { hint } from "../details.js";
import type { View } from "../view.js";
import { CoefficientsCard } from "./coefficients.js";
import { METHODS, MethodsSection } from "./methods.js";

const ABOUT: Record<FitMethod, string> = {
  smooth: "A series that is periodic over the year. From six harmonics on, it keeps each month's total.",
  cosine: "Barbón et al. (2020) as published. Its period is two years, so it jumps at New Year.",
  step: "Each month's clearness is held constant.",
};

const ALSO_HOURS = " The hours in Profile and in the exports follow this fit.";

export class FitView implements View {
  readonly element: HTMLElement;
  readonly #method: Segments<FitMethod>;
  readonly #harmonics: Slider;
  readonly #about = hint("");
  readonly #global: Chart;
  readonly #amplitudes: Chart;
  readonly #added: Chart;
  readonly #methods: MethodsSection;
  readonly #coefficients = new CoefficientsCard();
  readonly #parts: Charts;
  readonly #notes = new Notes();
  #fit: Fit | undefined;
  #most = 0;

  constructor(host: Host) {
    const { theme } = host;
    const stopAt = (count: number): string => (count === this.#most ? "" : String(count));
    this.#method = new Segments("fit", "Method of the fit", METHODS, (fit) =>
      host.set({ fit: fit === "smooth" ? "" : fit }),
    );
    this.#harmonics = new Slider("harmonics", "Harmonics", (count) =>
      host.type({ harmonics: stopAt(count) }),
    );
    this.#global = new Chart(theme, { name: "fit" });
    this.#amplitudes = new Chart(theme, {
      name: "amplitudes",
      onPick: (place) => host.set({ harmonics: stopAt(place + 1) }),
    });
    this.#added = new Chart(theme, { name: "harmonic" });
    this.#methods = new MethodsSection(theme);
    this.#parts = new Charts(theme);
    // What changes in length as the slider moves stands below the first chart, so that the chart stays still.
    const remarks = h("div", { class: "stack wide" }, this.#about, this.#notes.caveats);
    this.element = h(
      "div",
      { class: "stack" },
      this.#notes.warnings,
      h("div", { class: "row" }, this.#method.element, this.#harmonics.element),
      h(
        "div",
        { class: "grid first-wide" },
        this.#global.element,
        remarks,
        this.#added.element,
        this.#amplitudes.element,
      ),
      this.#methods.element,
      this.#coefficients.element,
      this.#parts.element,
      this.#notes.element,
    );
  }

  async update(job: Job): Promise<void> {
    const view = await job.call<Fitted>("fitView", job.request);
    const { fit, harmonics, mostHarmonics, ofHarmonics } = view;
    [this.#fit, this.#most] = [fit, mostHarmonics];
    this.#method.show(fit.method);
    this.#harmonics.show(harmonics, 0, mostHarmonics);
    this.#harmonics.element.hidden = !ofHarmonics || job.isClearSky;
    const isChanged = (fit.method !== "smooth" || harmonics < mostHarmonics) && job.reading.step === "month";
    setText(this.#about, ABOUT[fit.method] + (isChanged ? ALSO_HOURS : ""));
    this.#notes.show(fit.messages);
    this.#global.show(view.global);
    this.#amplitudes.showAny(ofHarmonics?.[0]);
    this.#added.showAny(ofHarmonics?.[1]);

    await job.pause();
    this.#methods.show(await job.call<FitComparison>("fitComparison", job.request));
    this.#coefficients.show(view);
    this.#parts.show(view.parts);
  }

  download(): { name: string; text: string } | undefined {
    if (!this.#fit) return undefined;
    const { year, ghi, beam, diffuse } = this.#fit;
    const row = (_: number, day: number): string[] => [
      addDays(`${String(year).padStart(4, "0")}-01-01`, day),
      ...[ghi, beam, diffuse].map(({ daily }) => ((daily[day] ?? NaN) / 1000).toFixed(4).replace("NaN", "")),
    ];
    return {
      name: "fit",
      text: csvText([["date", "ghi_kwh_m2", "beam_kwh_m2", "dhi_kwh_m2"], ...ghi.daily.map(row)]),
    };
  }
}
