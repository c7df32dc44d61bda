// Metrics as the columns of a table.

import type { Metrics, Regression } from "../../generated/engine.js";
import { brief, fixed } from "../ui/format.js";

export type MetricColumn = [heading: string, cell: (metrics: Metrics) => string];

function equation(regression: Regression | null): string {
  if (!regression) return "–";
  const terms = regression.coefficients.map(
    (value, power) => `${Number(value.toPrecision(3))}${["", " x", " x²"][power]}`,
  );
  const significance = regression.pValue < 0.001 ? "p < 0.001" : `p = ${fixed(regression.pValue, 3)}`;
  return `${terms.join(" + ").replaceAll("+ -", "− ").replace(/^-/, "−")} (${significance})`;
}

export const MAIN_METRICS: MetricColumn[] = [
  ["RMSE", ({ rmse }) => fixed(rmse, 1)],
  ["rRMSE (%)", ({ rrmse }) => fixed(rrmse, 1)],
  ["MBE", ({ mbe }) => fixed(mbe, 1)],
  ["MAE", ({ mae }) => fixed(mae, 1)],
  ["NSE", ({ nse }) => fixed(nse, 3)],
  ["r", ({ pearson }) => fixed(pearson, 3)],
  ["d", ({ willmott }) => fixed(willmott, 3)],
];

export const OTHER_METRICS: MetricColumn[] = [
  ["MAPE (%)", ({ mape }) => fixed(mape, 1)],
  ["RSE", ({ rse }) => brief(rse)],
  ["PE (%)", ({ pe }) => fixed(pe, 2)],
  ["SE", ({ se }) => brief(se)],
  ["Propagated error", ({ propagatedError }) => brief(propagatedError)],
  ["r²", ({ rSquared }) => fixed(rSquared, 3)],
  ["ρ", ({ spearman }) => fixed(spearman, 3)],
  ["KS", ({ ks }) => fixed(ks, 3)],
  ["Pairs", ({ count }) => String(count)],
  ["Zeros skipped", ({ skippedZeros }) => String(skippedZeros)],
  ["Linear fit", ({ linear }) => equation(linear)],
  ["Quadratic fit", ({ quadratic }) => equation(quadratic)],
];
