// A table that copies as a spreadsheet, a CSV file or LaTeX takes it.

import { copyButton, csvText, tabbed } from "../ui/clipboard.js";
import type { Child } from "../ui/dom.js";
import { h, table } from "../ui/dom.js";

/** What LaTeX needs in place of a character. Others stand for themselves in UTF-8. */
// biome-ignore format: a table
const LATEX: Record<string, string> = {
  "\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}",
  "&": "\\&", "%": "\\%", $: "\\$", "#": "\\#", _: "\\_", "{": "\\{", "}": "\\}", "[": "{[}", "*": "{*}",
  "<": "$<$", ">": "$>$", "|": "$|$", "−": "$-$", "–": "--", "±": "$\\pm$", "×": "$\\times$", "÷": "$\\div$",
  "·": "$\\cdot$", "²": "$^2$", "³": "$^3$", "₀": "$_0$", "°": "$^\\circ$", "√": "$\\surd$",
  Δ: "$\\Delta$", δ: "$\\delta$", ρ: "$\\rho$", φ: "$\\varphi$", "“": "``", "”": "''",
};

/** What a table's numbers are, so that a copy of it explains itself. Empty entries are left out. */
export type About = Record<string, string>;

/** What a table of radiation or of its errors must name: "W/m²", "hourly" and "beam", for example. */
export const basis = (unit: string, timeScale: string, component = "global"): About => ({
  Unit: unit,
  "Time scale": timeScale,
  Component: component,
});

const entriesOf = (about: About): [string, string][] => Object.entries(about).filter(([, text]) => text);

/** "Unit: W/m². Time scale: hourly." */
const noteOf = (about: About): string =>
  entriesOf(about)
    .map(([name, text]) => `${name}: ${text}.`)
    .join(" ");

/** A CSV has no room for a note, so `about` becomes columns after the table's own. */
export const csvTable = (rows: string[][], about: About): string =>
  csvText(
    rows.map((row, place) => [...row, ...entriesOf(about).map(([name, text]) => (place ? text : name))]),
  );

const spreadsheet = (rows: string[][], about: About): string =>
  tabbed(noteOf(about) ? [...rows, [], [noteOf(about)]] : rows);

const escaped = (text: string): string => [...text].map((letter) => LATEX[letter] ?? letter).join("");

/** A `tabular` that needs no package. The first row is the heading, and columns of numbers are set right. */
function latex([head = [], ...rows]: string[][], about: About): string {
  const line = (row: string[]): string => `${row.map(escaped).join(" & ")} \\\\`;
  const isNumbers = (column: number): boolean =>
    rows.every((row) => /^[-−–+\d.± ]*$/.test(row[column] ?? ""));
  const columns = head.map((_, column) => (column > 0 && isNumbers(column) ? "r" : "l")).join("");
  const lines = ["\\hline", line(head), "\\hline", ...rows.map(line), "\\hline"];
  const note = noteOf(about) && `\n{\\footnotesize ${escaped(noteOf(about))}}\n`;
  return `\\begin{tabular}{${columns}}\n${lines.join("\n")}\n\\end{tabular}\n${note}`;
}

/** Buttons that copy `rows`, of which the first is the heading. */
export function copyTools(name: string, rows: () => string[][], about?: () => About): HTMLElement {
  const tool = (label: string, purpose: string, write: typeof csvTable): HTMLElement =>
    copyButton(label, () => write(rows(), about?.() ?? {}), { title: `Copy ${purpose}` });
  return h(
    "div",
    { class: "tools copy-tools", role: "toolbar", "aria-label": `Copy: ${name}` },
    tool("Copy", "for a spreadsheet", spreadsheet),
    tool("CSV", "as CSV", csvTable),
    tool("LaTeX", "as a LaTeX table", latex),
  );
}

/** A cell's text, without the remarks that are set small in it. */
function textOf(cell: Child): string {
  if (!(cell instanceof Element)) return cell ? String(cell) : "";
  const copy = cell.cloneNode(true) as Element;
  for (const remark of copy.querySelectorAll("small")) remark.remove();
  return copy.textContent ?? "";
}

/** As `table`, with buttons beneath that copy it. */
export function copyableTable(name: string, head: Child[], rows: Child[][], about: About = {}): HTMLElement {
  const tools = copyTools(
    name,
    () => [head, ...rows].map((row) => row.map(textOf)),
    () => about,
  );
  return h("div", { class: "copyable" }, table(name, head, rows), tools);
}
