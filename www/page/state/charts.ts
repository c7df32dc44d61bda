// The charts and tables that can be shown alone. docs/embedding.md says what each one is.

import { refusal } from "../../errors.js";
import type { Typed } from "../../options/index.js";

export interface NamedChart {
  /** The value of the `chart` attribute. */
  name: string;
  view: string;
  /** What the data or the options must have, as it ends the sentence "It needs …". */
  needs: string;
  /** The control that its embed code comes with. */
  control?: string;
}

const [MONTHS, HOURS, MEASURED, WEATHER] = [
  "a year of data",
  "measured hours, such as example=graz-hours",
  "measured hours or days, such as example=graz-hours",
  "weather with measured radiation, such as example=graz-days",
];

/** A compact element shows the first of its view that there is. */
// biome-ignore format: a table
const TABLE: [view: string, names: string, needs: string, control?: string][] = [
  ["profile", "day", "radiation", "date"],
  ["profile", "totals months days hours duration hour-table", "a month of radiation or more"],
  ["profile", "ramps", "a seed and a step under an hour, or measured minutes"],
  ["profile", "temperature", "temperatures"],
  ["profile", "orientation", `a tilt, and ${MONTHS}`],
  ["profile", "horizon", "a tilt and a horizon"],
  ["profile", "power", "a PV system", "date"],
  ["profile", "yield energy-steps", "a PV system"],
  ["profile", "sizing balance load-months", "a PV system and a load", "battery"],
  ["profile", "week", "a PV system and a load", "date"],
  ["profile", "battery", "a PV system, a load and a battery", "date"],
  ["profile", "plane-yields", "a PV system on several planes"],
  ["profile", "years bad-years", "several years"],
  ["fit", "fit three-fits misses fit-errors coefficients beam-fit diffuse-fit daily-coefficient noon", MONTHS, "harmonics"],
  ["fit", "harmonic amplitudes", "a smooth or a cosine fit, with a harmonic or more", "harmonics"],
  ["shapes", "shapes shape-differences shape-table", "radiation", "date"],
  ["accuracy", "hour-residuals distribution", HOURS],
  ["accuracy", "compared-day", HOURS, "date"],
  ["accuracy", "compared-ramps", "measured minutes"],
  ["accuracy", "measured-days", "measured days, such as example=graz-days"],
  ["accuracy", "measured-parts", "measured days with diffuse radiation"],
  ["accuracy", "errors metrics month-residuals scatter", MEASURED],
  ["accuracy", "other-source other-source-table", "measurements and another source"],
  ["accuracy", "corrections correction-table correction-by-latitude station-means", "measured hours at several stations"],
  ["weather", "estimate", "weather, such as example=graz-days"],
  ["weather", "leaderboard tested correlations", WEATHER],
  ["weather", "seasons inputs", `daily ${WEATHER}`],
  ["weather", "sky-losses factors-by-sky", "hourly weather with cloud and measured radiation"],
  ["weather", "stations station-errors zone-errors zone-means gains replacements gpi", "weather with measured radiation at stations in zones"],
];

export const CHARTS: readonly NamedChart[] = TABLE.flatMap(([view, names, needs, control]) =>
  names.split(" ").map((name) => ({ name, view, needs, control })),
);

export const chartNamed = (name: string | undefined): NamedChart | undefined =>
  CHARTS.find((chart) => chart.name === name?.trim());

/** The chart that `values` ask to see alone, if any. */
export function loneChartOf({ chart }: Typed): NamedChart | undefined {
  const found = chartNamed(chart);
  if (found || !chart) return found;
  const names = CHARTS.map(({ name }) => name).join(", ");
  throw refusal("invalid-option", `There is no chart “${chart}”. There are ${names}.`, "chart");
}

/** The names in the value of `controls`. */
export const namesIn = (controls: string): string[] => [...new Set(controls.match(/[^\s,]+/g))];
