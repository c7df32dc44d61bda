// He's study of inputs, for a station or as the means of a zone.

import type { Calibration, Combination, Correlations, Study } from "../../../generated/engine.js";
import { named } from "../../chart/named.js";
import type { About } from "../../chart/table.js";
import { copyableTable } from "../../chart/table.js";
import type { Child } from "../../ui/dom.js";
import { button, card, h } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { fold, hint } from "../details.js";

function combinations(
  name: string,
  change: string,
  rows: [title: Child, Combination][],
  about: About,
): HTMLElement {
  const cells = ([title, set]: [Child, Combination]): Child[] => [
    title,
    fixed(set.rmse, 1),
    set.gain === null ? "–" : `${fixed(set.gain, 1)} ± ${fixed(set.uncertainty, 1)}`,
    ...[set.linearRmse, set.rmseReduction].map((value) => fixed(value, 1)),
    fixed(set.rSquared, 3),
    fixed(set.aicc, 0),
  ];
  return copyableTable(
    name,
    ["Inputs", "RMSE", change, "Linear RMSE", "Below Å-P (%)", "r²", "AICc"],
    rows.map(cells),
    about,
  );
}

/** The steps, then the tables of which input can replace which. */
export function studyTables(
  { steps, recommended, replacements }: Omit<Study, "learner">,
  { names, labels }: Correlations,
  about: About,
): Child[] {
  if (steps.length === 0) return [];
  const label = (name: string): string => labels[names.indexOf(name)] ?? name;
  const step = (set: Combination, place: number): [Child, Combination] => {
    const added = set.inputs.at(-1) ?? "";
    const badge = recommended.includes(added) && h("small", { class: "badge" }, "Use");
    return [h("span", {}, `${place > 0 ? "+ " : ""}${label(added)}`, badge), set];
  };
  const tables = replacements.map(({ title, combinations: sets }) =>
    fold(
      title,
      combinations(
        title,
        "Gain on the best",
        sets.map((set) => [set.inputs.map(label).join(" + "), set]),
        about,
      ),
    ),
  );
  return [
    combinations("Inputs added in turn", "Gain", steps.map(step), about),
    tables.length > 0 && hint("Which can replace which:"),
    ...tables,
  ];
}

/** `onUse` is given the recommended inputs. AICc is shown only while the checkbox in `control` is on. */
export function studyCard(
  { study, correlations }: Calibration,
  about: About,
  control: HTMLElement,
  onUse: (inputs: string[]) => void,
): Child {
  if (!study) return null;
  const hasWeather = study.recommended.some((name) => name !== "extraterrestrial");
  const use =
    hasWeather &&
    button("Use only these inputs", () => onUse(study.recommended), { class: "quiet", "data-control": "" });
  const key = `Added in order of their correlation, and tested with “${study.learner}”. The gain is how far the RMSE falls below the best step before, with its 95 % interval. An input is marked if its gain passes both that and 0.5 %. Å-P is Ångström-Prescott.`;
  const element = card(
    "Which inputs matter",
    [use],
    hint(key),
    control,
    ...studyTables(study, correlations, about),
  );
  element.classList.add("study");
  return named("inputs", element);
}
