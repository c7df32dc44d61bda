// The Fourier fit view: the curves over the year, how well they fit, and their coefficients.

import type { Curve, Figure, Fit, FitMethod } from "../../generated/page.js";
import { Charts } from "../chart/chart.js";
import { card, copyButton, h, patch, setText, tabbed, table } from "../ui/dom.js";
import { fixed } from "../ui/format.js";
import { Notes, Segments } from "./parts.js";
import type { Host, Job, View } from "./view.js";

const ABOUT: Record<FitMethod, string> = {
  smooth: "A series periodic over the year that keeps each month's total.",
  cosine: "Barbón et al. (2020) as published: it misses monthly totals and jumps at New Year.",
  step: "Each month's clearness is held constant.",
};

export class FitView implements View {
  readonly element: HTMLElement;
  readonly #charts: Charts;
  readonly #method: Segments<FitMethod>;
  readonly #about = h("p", { class: "hint" });
  readonly #errors = h("div");
  readonly #coefficients = h("div");
  #terms: string[][] = [];
  readonly #series = h("p", { class: "hint" });
  readonly #notes = new Notes();

  constructor(host: Host) {
    this.#charts = new Charts(host.theme);
    this.#charts.element.classList.add("first-wide");
    this.#method = new Segments("Method", { smooth: "Smooth", cosine: "Cosine", step: "Step" }, (fit) =>
      host.set({ fit }),
    );
    const choice = h("div", { class: "row extra" }, this.#method.element, this.#about);
    const key = h(
      "p",
      { class: "hint" },
      "The fitted curve's monthly means against the given ones, in Wh/m²/day.",
    );
    const copy = copyButton("Copy", () => tabbed(this.#terms));
    const tables = h(
      "div",
      { class: "stack extra" },
      card("Fit errors", [], key, this.#errors),
      card("Coefficients", [copy], this.#series, this.#coefficients),
    );
    this.element = h(
      "div",
      { class: "stack" },
      this.#notes.warnings,
      choice,
      this.#charts.element,
      tables,
      this.#notes.element,
    );
  }

  async update(job: Job): Promise<void> {
    const { fit, figures } = await job.run<{ fit: Fit; figures: Figure[] }>("fitView", job.request);
    this.#method.value = fit.method;
    setText(this.#about, ABOUT[fit.method]);
    this.#charts.show(figures);
    this.#notes.show(fit.messages);

    await job.pause();
    const curves: [string, Curve][] = [
      ["Global", fit.ghi],
      ["Beam", fit.beam],
      ["Diffuse", fit.diffuse],
    ];
    const isCosine = fit.method === "cosine";
    const series = isCosine
      ? "H(n) = Σ aᵢ cos(iπn/N)"
      : "H(n) ≈ a₀ + Σ aᵢ cos iθ + bᵢ sin iθ, with θ = 2π(n − ½)/N,";
    setText(this.#series, `${series} on day n of N, in Wh/m²/day.`);
    this.#terms = coefficients(curves, isCosine);
    const [head = [], ...rows] = this.#terms;
    patch(this.#errors, errors(curves));
    patch(this.#coefficients, table("Coefficients", head, rows));
  }
}

function errors(curves: [string, Curve][]): HTMLElement {
  const head = [
    "Component",
    "RMSE",
    "MAE",
    "MBE",
    "MAPE (%)",
    "R² (NSE)",
    "Worst month (%)",
    "Largest daily step",
  ];
  const rows = curves.map(([name, { metrics, largestMiss, largestStep }]) => [
    name,
    ...[metrics.rmse, metrics.mae, metrics.mbe, metrics.mape].map((value) => fixed(value, 1)),
    fixed(metrics.nse, 4),
    fixed(largestMiss, 1),
    fixed(largestStep, 0),
  ]);
  return table("Fit errors", head, rows);
}

function coefficients(curves: [string, Curve][], isCosine: boolean): string[][] {
  const name = (term: number): string =>
    isCosine || term === 0 ? `a${term}` : `${term % 2 ? "a" : "b"}${Math.ceil(term / 2)}`;
  const head = ["Component", ...(curves[0]?.[1].coefficients.map((_, term) => name(term)) ?? [])];
  const rows = curves.map(([component, curve]) => [
    component,
    ...curve.coefficients.map((value) => fixed(value, 2)),
  ]);
  return [head, ...rows];
}
