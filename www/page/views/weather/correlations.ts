// How the factors of a calibration go together.

import type { Calibration, Correlations } from "../../../generated/engine.js";
import { named } from "../../chart/named.js";
import type { About } from "../../chart/table.js";
import { copyableTable } from "../../chart/table.js";
import { card, h } from "../../ui/dom.js";
import { fixed } from "../../ui/format.js";
import { fold, hint } from "../details.js";

/** A correlation, tinted by its sign and strength. */
function tinted(r: number | null | undefined): HTMLElement {
  const cell = h("span", { class: (r ?? 0) < 0 ? "tint against" : "tint" }, fixed(r, 2));
  cell.style.setProperty("--strength", `${Math.round(42 * Math.abs(r ?? 0))}%`);
  return cell;
}

const unitless = (about: About): About => ({ ...about, Unit: "none" });

export function matrix(name: string, { labels, pearson }: Correlations, about: About): HTMLElement {
  const rows = labels.map((label, row) => [`${row + 1}. ${label}`, ...(pearson[row] ?? []).map(tinted)]);
  const element = copyableTable(
    name,
    ["Pearson's r", ...labels.map((_, column) => String(column + 1))],
    rows,
    unitless(about),
  );
  element.classList.add("matrix");
  return element;
}

/** The card of correlations. It leads with each factor against the radiation, and for hours the forms that suit it. */
export function correlationCard(
  { correlations, forms }: Calibration,
  about: About,
  more: HTMLElement,
): HTMLElement {
  const { names, labels, pearson, spearman } = correlations;
  const fits = (name: string): string[] => {
    const form = forms.find(({ input }) => input === name);
    return forms.length > 0
      ? [form?.linear, form?.quadratic, form?.cubic, form?.exponential].map((r) => fixed(r, 3))
      : [];
  };
  const factors = copyableTable(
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
    unitless(about),
  );
  const key =
    forms.length > 0 &&
    hint(
      "The last four columns are Pearson's r between the radiation lost in the air and each form of one factor.",
    );
  const pairs = fold("Correlation matrix", matrix("Correlation matrix", correlations, about));
  return named("correlations", card("Correlations", [], key, factors, pairs, more));
}
