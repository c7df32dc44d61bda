// What a calibration found out about the inputs, and about a network's stations.

import type { Calibration, Combination, Correlations, Network, Study } from "../../../generated/engine.js";
import { button, type Child, card, h, table } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";

const hint = (text: string): HTMLElement => h("p", { class: "hint" }, text);

export const fold = (title: string, ...children: Child[]): HTMLElement =>
  h("details", { class: "more" }, h("summary", {}, title), ...children);

/** A correlation, tinted by its sign and strength. */
function tinted(r: number | null | undefined): HTMLElement {
  const cell = h("span", { class: (r ?? 0) < 0 ? "tint against" : "tint" }, fixed(r, 2));
  cell.style.setProperty("--strength", `${Math.round(42 * Math.abs(r ?? 0))}%`);
  return cell;
}

/** A factor's label by its name. */
function labeller({ names, labels }: Correlations): (name: string) => string {
  return (name) => labels[names.indexOf(name)] ?? name;
}

function matrix({ labels, pearson }: Correlations): HTMLElement {
  const rows = labels.map((label, row) => [`${row + 1}. ${label}`, ...(pearson[row] ?? []).map(tinted)]);
  const element = table(
    "Correlation matrix",
    ["Pearson's r", ...labels.map((_, column) => String(column + 1))],
    rows,
  );
  element.classList.add("matrix");
  return element;
}

/** The card of correlations. For hours it leads with each factor against the clearness, and the forms that suit it. */
export function correlationCard({ correlations, forms }: Calibration): HTMLElement {
  const { names, labels, pearson, spearman } = correlations;
  const fits = (name: string): string[] => {
    const form = forms.find(({ input }) => input === name);
    return forms.length > 0
      ? [form?.linear, form?.quadratic, form?.cubic, form?.exponential].map((r) => fixed(r, 3))
      : [];
  };
  const factors = table(
    "Factors",
    [
      `With ${labels[0]?.toLowerCase()}`,
      "Pearson",
      "Spearman",
      ...(forms.length > 0 ? ["Linear", "Quadratic", "Cubic", "Exponential"] : []),
    ],
    names
      .map((name, row) => [labels[row], tinted(pearson[0]?.[row]), tinted(spearman[row]), ...fits(name)])
      .slice(1),
  );
  if (forms.length === 0)
    return card("Correlations", [], matrix(correlations), fold("Rank correlations", factors));
  const key = hint(
    "The last four columns are Pearson's r between the radiation lost in the air and each form of one factor.",
  );
  return card("Correlations", [], key, factors, fold("Every pair", matrix(correlations)));
}

function combinations(name: string, rows: [title: Child, Combination][]): HTMLElement {
  const cells = ([title, set]: [Child, Combination]): Child[] => [
    title,
    ...[set.rmse, set.linearRmse, set.rmseReduction].map((value) => fixed(value, 1)),
    fixed(set.rSquared, 3),
    fixed(set.aicc, 0),
  ];
  return table(name, ["Inputs", "RMSE", "Linear RMSE", "Gain (%)", "r²", "AICc"], rows.map(cells));
}

function steps(
  { steps, recommended }: Pick<Study, "steps" | "recommended">,
  label: (name: string) => string,
): HTMLElement {
  const title = ({ inputs }: Combination): Child =>
    h(
      "span",
      {},
      `${inputs.length > 1 ? "+ " : ""}${label(inputs.at(-1) ?? "")}`,
      inputs.length === recommended.length && h("span", { class: "badge" }, "Enough"),
    );
  return combinations(
    "Inputs added in turn",
    steps.map((step) => [title(step), step]),
  );
}

/** He's study. `onUse` is given the recommended inputs. */
export function studyCard({ study, correlations }: Calibration, onUse: (inputs: string[]) => void): Child {
  if (!study) return null;
  const label = labeller(correlations);
  const replacements = study.replacements.map(({ title, combinations: sets }) =>
    fold(
      title,
      combinations(
        title,
        sets.map((set) => [set.inputs.map(label).join(" + "), set]),
      ),
    ),
  );
  const use = button("Use only these inputs", () => onUse(study.recommended), { class: "quiet" });
  const key = `Added in order of their correlation, and tested with “${study.learner}”. Past “Enough”, the RMSE falls by under 0.5 %.`;
  return card(
    "Which inputs matter",
    [use],
    hint(key),
    steps(study, label),
    replacements.length > 0 && hint("Which can replace which:"),
    ...replacements,
  );
}

/** Each station's best model, then each zone's means. `onPick` is given a station's name. */
export function networkCard(
  { stations, zones, models }: Network,
  shown: string,
  onPick: (name: string) => void,
): HTMLElement {
  const row = ({ name, zone, calibration }: Network["stations"][number]): Child[] => {
    const best = calibration.models.find((model) => model.name === calibration.best);
    const choose = button(name, () => onPick(name), {
      class: "choose",
      "aria-pressed": String(name === shown),
    });
    return [
      choose,
      zone ?? "–",
      calibration.best,
      fixed(best?.metrics.rmse, 1),
      fixed(best?.rmseReduction, 1),
    ];
  };
  const means = (name: string, ranked: Network["models"]): HTMLElement =>
    table(
      name,
      ["Mean of the stations", "RMSE", "MBE", "MAE", "Gain (%)", "r²", "GPI"],
      ranked.map(({ name, metrics: { rmse, mbe, mae, rSquared }, rmseReduction, gpi }) => [
        name,
        ...[rmse, mbe, mae, rmseReduction].map((value) => fixed(value, 1)),
        fixed(rSquared, 3),
        fixed(gpi, 2),
      ]),
    );
  const summary = (title: string, [best]: Network["models"]): string =>
    best ? `${title}: ${best.name} is best, with a mean RMSE of ${fixed(best.metrics.rmse, 1)}` : title;
  const zone = (zone: Network["zones"][number]): HTMLElement => {
    const first = stations.find(({ name }) => name === zone.stations[0]);
    const study = first && zone.steps.length > 0 && steps(zone, labeller(first.calibration.correlations));
    return fold(summary(`Zone ${zone.name}`, zone.models), study, means(`Zone ${zone.name}`, zone.models));
  };
  return card(
    "Stations and zones",
    [],
    table("Stations", ["Station", "Zone", "Best model", "RMSE", "Gain (%)"], stations.map(row)),
    ...zones.map(zone),
    fold(summary("All stations", models), means("All stations", models)),
  );
}
