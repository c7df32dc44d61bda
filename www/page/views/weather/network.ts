// A table of several stations: each one's best model, and the means of each zone.

import type { MeanModel, Network, StationCalibration, Zone } from "../../../generated/engine.js";
import { named } from "../../chart/named.js";
import type { About } from "../../chart/table.js";
import { copyableTable } from "../../chart/table.js";
import type { Child } from "../../ui/dom.js";
import { button, card } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { fold } from "../details.js";
import { matrix } from "./correlations.js";
import { studyTables } from "./study.js";

function means(name: string, models: MeanModel[], about: About): HTMLElement {
  const row = ({ label, metrics: { rmse, mbe, mae, rSquared }, rmseReduction, gpi }: MeanModel): string[] => [
    label,
    ...[rmse, mbe, mae, rmseReduction].map((value) => fixed(value, 1)),
    fixed(rSquared, 3),
    fixed(gpi, 2),
  ];
  return copyableTable(
    name,
    ["Mean of the stations", "RMSE", "MBE", "MAE", "Gain (%)", "r²", "GPI"],
    models.map(row),
    about,
  );
}

const summary = (title: string, [best]: MeanModel[]): string =>
  best ? `${title}: “${best.name}” is best, with a mean RMSE of ${fixed(best.metrics.rmse, 1)}` : title;

function zoneFold(zone: Zone, about: About): HTMLElement {
  const title = `Zone ${zone.name}`;
  return fold(
    summary(title, zone.models),
    ...studyTables(zone, zone.correlations, about),
    fold("Correlations", matrix(`Correlations in zone ${zone.name}`, zone.correlations, about)),
    fold("Every model", means(title, zone.models, about)),
  );
}

/** `onPick` is given a station's name. */
export function networkCard(
  { stations, zones, models }: Network,
  about: About,
  shown: string,
  charts: HTMLElement,
  onPick: (name: string) => void,
): HTMLElement {
  const row = ({ name, zone, calibration }: StationCalibration): Child[] => {
    const best = calibration.models.find((model) => model.name === calibration.best);
    const choose = button(name, () => onPick(name), {
      class: "choose",
      "aria-pressed": String(name === shown),
    });
    return [choose, zone ?? "–", fixed(best?.metrics.rmse, 1), fixed(best?.rmseReduction, 1), best?.label];
  };
  const element = card(
    "Stations and zones",
    [],
    copyableTable(
      "Stations",
      ["Station", "Zone", "RMSE", "Gain (%)", "Best model"],
      stations.map(row),
      about,
    ),
    ...zones.map((zone) => zoneFold(zone, about)),
    fold(summary("All stations", models), means("All stations", models, about)),
    charts,
  );
  return named("stations", element);
}
