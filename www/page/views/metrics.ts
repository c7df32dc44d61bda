// Models and their metrics as the rows and columns of a table.

import type { Metrics, Regression } from "../../generated/engine.js";
import { button, h } from "../ui/dom.js";
import { brief, fixed } from "../ui/format.js";

export type MetricColumn = [heading: string, cell: (metrics: Metrics) => string];

export function equation(regression: Regression | null): string {
  if (!regression) return "–";
  const terms = regression.coefficients.map(
    (value, power) => `${Number(value.toPrecision(3))}${["", " x", " x²"][power]}`,
  );
  const significance = regression.pValue < 0.001 ? "p < 0.001" : `p = ${fixed(regression.pValue, 3)}`;
  return `${terms.join(" + ").replaceAll("+ -", "− ").replace(/^-/, "−")} (${significance})`;
}

/** A column for each field of Rust's `Metrics`, so that the compiler notices a new one. The main ones come first. */
const COLUMNS: Record<keyof Metrics, MetricColumn> = {
  rmse: ["RMSE", ({ rmse }) => fixed(rmse, 1)],
  rrmse: ["rRMSE (%)", ({ rrmse }) => fixed(rrmse, 1)],
  mbe: ["MBE", ({ mbe }) => fixed(mbe, 1)],
  mae: ["MAE", ({ mae }) => fixed(mae, 1)],
  nse: ["NSE", ({ nse }) => fixed(nse, 3)],
  pearson: ["r", ({ pearson }) => fixed(pearson, 3)],
  willmott: ["d", ({ willmott }) => fixed(willmott, 3)],
  mape: ["MAPE (%)", ({ mape }) => fixed(mape, 1)],
  rse: ["RSE", ({ rse }) => brief(rse)],
  pe: ["PE (%)", ({ pe }) => fixed(pe, 2)],
  se: ["SE", ({ se }) => brief(se)],
  propagatedError: ["Propagated error", ({ propagatedError }) => brief(propagatedError)],
  rSquared: ["r²", ({ rSquared }) => fixed(rSquared, 3)],
  spearman: ["ρ", ({ spearman }) => fixed(spearman, 3)],
  ks: ["KS", ({ ks }) => fixed(ks, 3)],
  count: ["Pairs", ({ count }) => String(count)],
  skippedZeros: ["Zeros skipped", ({ skippedZeros }) => String(skippedZeros)],
  linear: ["Linear fit", ({ linear }) => equation(linear)],
  quadratic: ["Quadratic fit", ({ quadratic }) => equation(quadratic)],
};

export const ALL_METRICS = Object.values(COLUMNS);
export const MAIN_METRICS = ALL_METRICS.slice(0, 7);

/** A model's authors and year as a button that chooses it, with the name that the command takes after it. */
export function modelButton(
  { name, label }: { name: string; label: string },
  chosen: string | undefined,
  onPick: (name: string) => void,
): HTMLElement {
  const state = { "aria-pressed": String(name === chosen), disabled: chosen === undefined };
  const element = button("", () => onPick(name), { class: "choose model", ...state });
  element.append(h("span", {}, label, " ", h("small", {}, name)));
  return element;
}
