// A fit's coefficients, and its formula for other programs.

import type { FitView } from "../../../generated/engine.js";
import { named } from "../../chart/named.js";
import { basis, copyTools } from "../../chart/table.js";
import { copyButton } from "../../ui/clipboard.js";
import { card, h, patch, setText, table } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { hint } from "../details.js";

const FORMULAS = { spreadsheet: "Spreadsheet", python: "Python", latex: "LaTeX equation" } as const;

export class CoefficientsCard {
  readonly element: HTMLElement;
  readonly #series = hint("");
  readonly #table = h("div");
  #shown: FitView | undefined;

  constructor() {
    const formulas = Object.entries(FORMULAS).map(([form, label]) =>
      copyButton(label, () => this.#shown?.formulas[form as keyof typeof FORMULAS] ?? "", {
        class: "button",
      }),
    );
    const copy = h(
      "div",
      { class: "row tools formulas", role: "group", "aria-label": "Copy the formula" },
      "Copy the formula:",
      ...formulas,
    );
    this.element = card(
      "Coefficients",
      [
        copyTools(
          "Coefficients",
          () => this.#rows(),
          () => basis("Wh/m²/day", "daily", "as in each heading"),
        ),
      ],
      this.#series,
      copy,
      this.#table,
    );
    named("coefficients", this.element);
  }

  show(view: FitView): void {
    this.#shown = view;
    const series =
      view.fit.method === "cosine"
        ? "H(n) = Σ aᵢ cos(iπn/N)"
        : "H(n) = a₀ + Σ aᵢ cos iθ + bᵢ sin iθ, with θ = 2π(n − ½)/N,";
    const gap = Math.round(view.formulas.largestGap);
    const bound = gap > 0 ? ` It lies within ${gap} Wh/m² of the global curve.` : "";
    setText(this.#series, `${series} on day n of N, in Wh/m²/day.${bound}`);
    const [head = [], ...rows] = this.#rows();
    patch(this.#table, table("Coefficients", head, rows));
  }

  /** A row for each harmonic, so that the table fits a narrow screen. */
  #rows(): string[][] {
    if (!this.#shown) return [];
    const { method, ghi, beam, diffuse } = this.#shown.fit;
    const letters = method === "cosine" ? ["a"] : ["a", "b"];
    const cells = (harmonic: number): string[] =>
      [ghi, beam, diffuse].flatMap(({ coefficients }) =>
        letters.map((_, sine) => {
          const place = letters.length === 1 || harmonic === 0 ? harmonic : 2 * harmonic - 1 + sine;
          return harmonic === 0 && sine ? "" : fixed(coefficients[place], 2);
        }),
      );
    const head = ["Global", "Beam", "Diffuse"].flatMap((name) =>
      letters.map((letter) => `${name} ${letter}`),
    );
    const length = 1 + (ghi.coefficients.length - 1) / letters.length;
    return [
      ["Harmonic", ...head],
      ...Array.from({ length }, (_, harmonic) => [String(harmonic), ...cells(harmonic)]),
    ];
  }
}
