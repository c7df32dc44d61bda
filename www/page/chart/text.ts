// A figure in words and numbers: its text alternative, its readout and its table.

import type { Figure, Series } from "../../generated/engine.js";
import type { Child } from "../ui/dom.js";
import { h } from "../ui/dom.js";
import { addDays, brief, fixed, highest, shortDate } from "../ui/format.js";
import { copyableTable } from "./table.js";

/** Where the readout stands: an index into `x`, and a row of a heat map. */
export interface Spot {
  index: number;
  row: number;
}

export const swatch = ({ mark, hue }: Series): HTMLElement => h("i", { class: `swatch ${mark} ${hue}` });

/** Figures call the data that they were given "measured". This is for data that we made. */
export function asGenerated(figure: Figure): Figure {
  const worded = (text: string): string =>
    text.replace(
      /\b([Mm])easure(d|ments)\b/g,
      (_, first: string, ending: string) =>
        `${first === "M" ? "G" : "g"}enerated${ending === "d" ? "" : " data"}`,
    );
  const { title, xAxis, yAxis, series } = figure;
  return {
    ...figure,
    title: worded(title),
    xAxis: { ...xAxis, title: worded(xAxis.title) },
    yAxis: { ...yAxis, title: worded(yAxis.title) },
    series: series.map((one) => ({ ...one, name: worded(one.name) })),
  };
}

/** The lines of the readout: where it stands, then each value that is not `hidden`. */
export function readoutOf(figure: Figure, { index, row }: Spot, hidden: ReadonlySet<string>): HTMLElement[] {
  const { cells, series, yAxis } = figure;
  const line = (key: Child, name: string, value: string, unit: string): HTMLElement =>
    h("div", {}, key, `${name} `, h("b", {}, `${value} ${unit}`.trim()));
  const lines = cells
    ? [
        line(
          null,
          cells.rows[row] ?? "",
          cellAt(figure, index, row),
          figure.diagonal ? "points" : cells.scale.unit,
        ),
      ]
    : series
        .filter(({ name }) => !hidden.has(name))
        .map((one) => line(swatch(one), one.name, valueAt(figure, one, index), yAxis.unit));
  return [h("strong", {}, labelAt(figure, index)), ...lines];
}

export function tableOf(figure: Figure): HTMLElement {
  const { series, cells } = figure;
  const names = series.map(({ name }) => withUnit(name, figure.yAxis.unit));
  const values = (index: number): string[] =>
    cells
      ? cells.rows.map((_, row) => cellAt(figure, index, row))
      : series.map((one) => valueAt(figure, one, index));
  const rows = figure.x.map((_, index) => [labelAt(figure, index), ...values(index)]);
  const { title, unit } = cells?.scale ?? figure.yAxis;
  const about = { Chart: [figure.title, ...figure.caption].join("; "), Quantity: title, Unit: unit };
  return copyableTable(figure.title, [figure.xAxis.title, ...(cells?.rows ?? names)], rows, about);
}

const withUnit = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);

function labelAt({ labels, firstDay, x, xAxis }: Figure, index: number): string {
  if (firstDay) return shortDate(addDays(firstDay, index));
  return labels[index] ?? `${xAxis.title} ${brief(x[index])} ${xAxis.unit}`;
}

/** The cells of a scatter hold counts. */
function cellAt({ cells, diagonal }: Figure, index: number, row: number): string {
  const value = cells?.values[index * cells.rows.length + row];
  return diagonal ? String(value) : brief(value);
}

const shown = ({ decimals }: Figure, value?: number): string =>
  decimals ? fixed(value, decimals) : brief(value);

function valueAt(figure: Figure, { y, low }: Series, index: number): string {
  return (low.length > 0 ? [low, y] : [y]).map((values) => shown(figure, values[index])).join(" to ");
}

/** The text alternative: what is plotted, and which rows are best or else where each series peaks. */
export function describe(figure: Figure): string {
  const { cells, xAxis, yAxis } = figure;
  const peak = (name: string, values: number[], unit: string, perX: number): string => {
    const most = highest(values);
    const where = Math.floor(values.indexOf(most) / perX);
    return where < 0
      ? `${name} has no values.`
      : `${name} peaks at ${shown(figure, most)} ${unit}, ${labelAt(figure, where)}.`;
  };
  const peaks = cells
    ? [peak(cells.scale.title, cells.values, cells.scale.unit, cells.rows.length)]
    : figure.series.map(({ name, y }) => peak(name, y, yAxis.unit, 1));
  const best = figure.rows?.best.map((index) => `${labelAt(figure, index)} is best.`) ?? [];
  const facts = [...figure.caption.map((line) => `${line}.`), ...(figure.diagonal || best[0] ? best : peaks)];
  const pins = figure.pins.map(({ name }) => `${name} is marked.`);
  return [`${figure.title}: ${yAxis.title} against ${xAxis.title}.`, ...facts, ...pins].join(" ");
}
