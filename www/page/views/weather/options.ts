// The view's fields as the options of `calibrate`.

import type { ModelsOnOffer } from "../../../generated/engine.js";
import * as page from "../../../generated/page.js";
import type { Typed } from "../../../options/index.js";
import { parseOptions } from "../../../options/index.js";

/** What an edit clears. The learners' inputs come from a list or a preset, and another family has other models. */
export function displacedBy(key: string): Typed {
  if (key === "inputs" || key === "preset") return { inputs: "", preset: "" };
  return key === "family" ? { only: "" } : {};
}

/**
 * `models` says which models the leaderboard has, and `only` which of them was picked. Options that do not suit
 * this record are passed over, since they may be left from an earlier one.
 */
export function calibrationOptions(
  values: Typed,
  { families, withChosenInputs }: ModelsOnOffer,
): { only?: string; models: object } & Record<string, unknown> {
  const family = families.find((name) => name === values.family);
  const hasLearners = withChosenInputs.length > 0 && (family ?? "learners") === "learners";
  const typed = { ...values, only: "", family: "", ...(!hasLearners && { inputs: "", preset: "" }) };
  const { site: _, ...options } = parseOptions(typed, ["calibrate"], page);
  const only = values.only?.trim();
  const isList = /[,; ]/.test(only ?? "");
  return { ...options, only, models: isList ? { only } : family ? { family } : {} };
}
