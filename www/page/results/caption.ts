// What a lone chart must say of itself: its site, where its data is from, and the models that made it.

import type { Shown } from "../parts/host.js";
import { choicesOf } from "../parts/menus.js";
import type { Job } from "../work/job.js";
import { siteOf, sourceOf } from "./heading.js";

/** The charts that set several models side by side, and name each themselves. */
const OF_SEVERAL =
  /^(three-fits|misses|metrics|leaderboard|inputs|replacements|gains|gpi|correlations|factors-by-sky)$|errors$|^(station|zone|correction|other-source)/;

/** `model` is the one that the view has on show, if the options do not say. */
export function captionOf(
  { state, missing }: Shown,
  job: Job,
  view: string,
  chart: string,
  model?: string,
): string {
  const source = job.isClearSky ? "The clear-sky year: the upper bound" : sourceOf(state, missing);
  const models = model === undefined ? modelsOf(job, view) : model && `Chosen model: ${model}`;
  const sentences = [siteOf(state), source, OF_SEVERAL.test(chart) ? "" : models].filter(Boolean);
  return sentences.map((sentence) => sentence.replace(/\.?$/, ".")).join(" ");
}

function modelsOf({ values, request, reading, kind, isClearSky }: Job, view: string): string {
  const choice = (key: string, noun: string): string => {
    const choices = choicesOf(key);
    const chosen = choices.find(({ name }) => name === values[key]) ?? choices[0];
    return `${chosen?.label.split(/[:,]/)[0]} ${noun}`;
  };
  if (isClearSky) return values.clearSky ? choice("clearSky", "model") : "";
  const [isMonthly, hasHours] = [reading.step === "month", kind.rows === "hours"];
  const fit = choice("fit", values.harmonics ? `fit to harmonic ${values.harmonics}` : "fit");
  if (view === "fit") return fit;
  const isProfile = view === "profile";
  const models = [
    isMonthly && fit,
    isProfile && !hasHours && choice("shape", "day shape"),
    !hasHours && (values.seed || request.load) && `weather drawn with seed ${values.seed || 1}`,
    isProfile &&
      ["tilt", "planes", "tracker", "pv"].some((key) => key in request) &&
      choice("skyModel", "sky"),
    isProfile && values.pv && `${values.pv}\u00a0kWp by the PVWatts method`,
    isProfile &&
      Number(values.load) &&
      `a load of ${values.load}\u00a0kWh a year (${choice("loadShape", "shape")})`,
    isProfile && values.battery && `a battery of ${values.battery}\u00a0kWh`,
  ].filter(Boolean);
  const hours = hasHours
    ? "Hours as given"
    : `Hours modelled from ${isMonthly ? "monthly means" : "daily totals"}`;
  return models.length > 0 ? `${hours}: ${models.join(", ")}` : hours;
}
