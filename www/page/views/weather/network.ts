// A table of several stations: each one's best model, and the means of each zone.

import type { MeanModel, Network, StationCalibration, Zone } from "../../../generated/engine.js";
import { copyableTable } from "../../chart/table.js";
import type { Child } from "../../ui/dom.js";
import { button, card } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { fold } from "../details.js";
import { matrix } from "./correlations.js";
import { studyTables } from "./study.js";

function means(name: string, models: MeanModel[]): HTMLElement {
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
  );
}

const summary = (title: string, [best]: MeanModel[]): string =>
  best ? `${title}: “${best.name}” is best, with a mean RMSE of ${fixed(best.metrics.rmse, 1)}` : title;

function zoneFold(zone: Zone): HTMLElement {
  const title = `Zone ${zone.name}`;
  return fold(
    summary(title, zone.models),
    ...studyTables(zone, zone.correlations),
    fold("Correlations", matrix(`Correlations in zone ${zone.name}`, zone.correlations)),
    fold("Every model", means(title, zone.models)),
  );
}

/** `onPick` is given a station's name. */
export function networkCard(
  { stations, zones, models }: Network,
  shown: string,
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
  return card(
    "Stations and zones",
    [],
    copyableTable("Stations", ["Station", "Zone", "RMSE", "Gain (%)", "Best model"], stations.map(row)),
    ...zones.map(zoneFold),
    fold(summary("All stations", models), means("All stations", models)),
  );
}
