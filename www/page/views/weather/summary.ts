// The model in use, in headline figures and a sentence.

import type { EstimateView, Figure, Message, ModelsOnOffer, RankedModel } from "../../../generated/engine.js";
import type { Child } from "../../ui/dom.js";
import { brief, fixed } from "../../ui/format.js";
import { tile } from "../controls.js";

/** The model to estimate with, and what there is to say of it. */
export interface Chosen {
  model?: string;
  label: string;
  /** Only for one that was calibrated on this record. */
  ranked?: RankedModel;
  /** Whether the user chose its inputs, perhaps on the rows that it was tested on. */
  hasChosenInputs?: boolean;
  station?: string;
  figures?: Figure[];
  messages?: Message[];
}

export function tiles(
  { ranked, hasChosenInputs }: Chosen,
  { meanDailyGhi }: EstimateView,
  { unit, baseline }: ModelsOnOffer,
): Child[] {
  return [
    tile("Estimated mean", brief(meanDailyGhi), "kWh/m²/day", "global"),
    ranked &&
      tile(
        hasChosenInputs ? "RMSE, not wholly out of sample" : "RMSE out of sample",
        fixed(ranked.metrics.rmse, 0),
        unit,
      ),
    ranked && tile("Relative RMSE", fixed(ranked.metrics.rrmse, 1), "%"),
    ranked &&
      ranked.rmseReduction !== null &&
      tile(`Gain on ${baseline}`, fixed(ranked.rmseReduction, 0), "%"),
  ];
}

/** An equation's coefficients go with its inputs. A learner derives so many that its columns say more. */
export function describe({ name, label, inputs, columns, coefficients }: RankedModel): string {
  const numbers = coefficients.map((value) => String(Number(value.toPrecision(4))).replace("-", "−"));
  const from =
    numbers.length > 0 ? `${inputs.join(", ")}. Coefficients: ${numbers.join(", ")}` : columns.join(", ");
  return `${label} (“${name}”). From ${from}.`;
}
