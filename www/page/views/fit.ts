// The Fourier fit view: the curves over the year, how well they fit, and their coefficients.

import type { Curve, Figure, Fit, FitMethod } from "../../generated/page.js";
import { Charts } from "../chart.js";
import { card, copyButton, fill, h, table } from "../dom.js";
import { fixed } from "../format.js";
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
  readonly #tables = h("div", { class: "stack extra" });
  readonly #notes = new Notes();

  constructor(host: Host) {
    this.#charts = new Charts(host.theme);
    this.#charts.element.classList.add("first-wide");
    this.#method = new Segments("Method", { smooth: "Smooth", cosine: "Cosine", step: "Step" }, (fit) =>
      host.set({ fit }),
    );
    const choice = h("div", { class: "row extra" }, this.#method.element, this.#about);
    this.element = h(
      "div",
      { class: "stack" },
      this.#notes.warnings,
      choice,
      this.#charts.element,
      this.#tables,
      this.#notes.element,
    );
  }

  async update(job: Job): Promise<void> {
    const { fit, figures } = await job.run<{ fit: Fit; figures: Figure[] }>("fitView", job.request);
    this.#method.value = fit.method;
    this.#about.textContent = ABOUT[fit.method];
    this.#charts.show(figures);
    this.#notes.show(fit.notes);
    const curves: [string, Curve][] = [
      ["Global", fit.ghi],
      ["Beam", fit.beam],
      ["Diffuse", fit.diffuse],
    ];
    fill(this.#tables, errors(curves), coefficients(curves, fit.method === "cosine"));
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
  const about = h(
    "p",
    { class: "hint" },
    "The fitted curve's monthly means against the given ones, in Wh/m²/day.",
  );
  return card("Fit errors", [], about, table("Fit errors", head, rows));
}

function coefficients(curves: [string, Curve][], isCosine: boolean): HTMLElement {
  const name = (term: number): string =>
    isCosine || term === 0 ? `a${term}` : `${term % 2 ? "a" : "b"}${Math.ceil(term / 2)}`;
  const head = ["Component", ...(curves[0]?.[1].coefficients.map((_, term) => name(term)) ?? [])];
  const rows = curves.map(([component, curve]) => [
    component,
    ...curve.coefficients.map((value) => fixed(value, 2)),
  ]);
  const text = (): string => [head, ...rows].map((row) => row.join("\t").replaceAll("−", "-")).join("\n");
  const series = isCosine
    ? "H(n) = Σ aᵢ cos(iπn/N)"
    : "H(n) ≈ a₀ + Σ aᵢ cos iθ + bᵢ sin iθ, with θ = 2π(n − ½)/N,";
  const about = h("p", { class: "hint" }, `${series} on day n of N, in Wh/m²/day.`);
  return card("Coefficients", [copyButton("Copy", text)], about, table("Coefficients", head, rows));
}
