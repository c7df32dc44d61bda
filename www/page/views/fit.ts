// The Fourier fit view: the curves over the year, how well they fit, and their coefficients.

import type { Curve, Figure, Fit, FitMethod } from "../../generated/engine.js";
import { Charts } from "../chart/chart.js";
import { copyTools } from "../chart/table.js";
import type { Host } from "../parts/host.js";
import { Notes } from "../parts/notes.js";
import { csvText } from "../ui/clipboard.js";
import { card, h, patch, setText, table } from "../ui/dom.js";
import { addDays, fixed } from "../ui/format.js";
import type { Job } from "../work/job.js";
import { Segments } from "./controls.js";
import type { View } from "./view.js";

const ABOUT: Record<FitMethod, string> = {
  smooth: "A series periodic over the year that keeps each month's total.",
  cosine: "Barbón et al. (2020) as published: it misses monthly totals and jumps at New Year.",
  step: "Each month's clearness is held constant.",
};

const ALSO_HOURS = " The hours in Profile and in the exports follow it too.";

export class FitView implements View {
  readonly element: HTMLElement;
  readonly #charts: Charts;
  readonly #method: Segments<FitMethod>;
  readonly #about = h("p", { class: "hint" });
  readonly #errors = h("div");
  readonly #coefficients = h("div");
  #fit: Fit | undefined;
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
    const copy = (name: string, rows: (fit: Fit) => string[][]): HTMLElement =>
      copyTools(name, () => (this.#fit ? rows(this.#fit) : []));
    const tables = h(
      "div",
      { class: "stack extra" },
      card("Fit errors", [copy("Fit errors", errors)], key, this.#errors),
      card("Coefficients", [copy("Coefficients", coefficients)], this.#series, this.#coefficients),
    );
    this.element = h(
      "div",
      { class: "stack" },
      this.#notes.warnings,
      choice,
      this.#notes.caveats,
      this.#charts.element,
      tables,
      this.#notes.element,
    );
  }

  async update(job: Job): Promise<void> {
    const { fit, figures } = await job.call<{ fit: Fit; figures: Figure[] }>("fitView", job.request);
    this.#fit = fit;
    this.#method.show(fit.method);
    setText(
      this.#about,
      `${ABOUT[fit.method]}${fit.method === "smooth" || job.reading.step !== "month" ? "" : ALSO_HOURS}`,
    );
    this.#charts.show(figures);
    this.#notes.show(fit.messages);

    await job.pause();
    const isCosine = fit.method === "cosine";
    const series = isCosine
      ? "H(n) = Σ aᵢ cos(iπn/N)"
      : "H(n) ≈ a₀ + Σ aᵢ cos iθ + bᵢ sin iθ, with θ = 2π(n − ½)/N,";
    setText(this.#series, `${series} on day n of N, in Wh/m²/day.`);
    const [[errorHead = [], ...errorRows], [head = [], ...rows]] = [errors(fit), coefficients(fit)];
    patch(this.#errors, table("Fit errors", errorHead, errorRows));
    patch(this.#coefficients, table("Coefficients", head, rows));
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

const curvesOf = ({ ghi, beam, diffuse }: Fit): [string, Curve][] => [
  ["Global", ghi],
  ["Beam", beam],
  ["Diffuse", diffuse],
];

function errors(fit: Fit): string[][] {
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
  const rows = curvesOf(fit).map(([name, { metrics, largestMiss, largestStep }]) => [
    name,
    ...[metrics.rmse, metrics.mae, metrics.mbe, metrics.mape].map((value) => fixed(value, 1)),
    fixed(metrics.nse, 4),
    fixed(largestMiss, 1),
    fixed(largestStep, 0),
  ]);
  return [head, ...rows];
}

function coefficients(fit: Fit): string[][] {
  const [curves, isCosine] = [curvesOf(fit), fit.method === "cosine"];
  const name = (term: number): string =>
    isCosine || term === 0 ? `a${term}` : `${term % 2 ? "a" : "b"}${Math.ceil(term / 2)}`;
  const head = ["Component", ...(curves[0]?.[1].coefficients.map((_, term) => name(term)) ?? [])];
  const rows = curves.map(([component, curve]) => [
    component,
    ...curve.coefficients.map((value) => fixed(value, 2)),
  ]);
  return [head, ...rows];
}
