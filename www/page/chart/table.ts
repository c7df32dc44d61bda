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

/** A `tabular` that needs no package. The first row is the heading, and columns of numbers are set right. */
export function latex([head = [], ...rows]: string[][]): string {
  const line = (row: string[]): string =>
    `${row.map((cell) => [...cell].map((letter) => LATEX[letter] ?? letter).join("")).join(" & ")} \\\\`;
  const isNumbers = (column: number): boolean =>
    rows.every((row) => /^[-−–+\d.± ]*$/.test(row[column] ?? ""));
  const columns = head.map((_, column) => (column > 0 && isNumbers(column) ? "r" : "l")).join("");
  const lines = ["\\hline", line(head), "\\hline", ...rows.map(line), "\\hline"];
  return `\\begin{tabular}{${columns}}\n${lines.join("\n")}\n\\end{tabular}\n`;
}

/** Buttons that copy `rows`, of which the first is the heading. */
export function copyTools(name: string, rows: () => string[][]): HTMLElement {
  const tool = (label: string, purpose: string, write: (rows: string[][]) => string): HTMLElement =>
    copyButton(label, () => write(rows()), { title: `Copy ${purpose}` });
  return h(
    "div",
    { class: "tools copy-tools", role: "toolbar", "aria-label": `Copy: ${name}` },
    tool("Copy", "for a spreadsheet", tabbed),
    tool("CSV", "as CSV", csvText),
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
export function copyableTable(name: string, head: Child[], rows: Child[][]): HTMLElement {
  const tools = copyTools(name, () => [head, ...rows].map((row) => row.map(textOf)));
  return h("div", { class: "copyable" }, table(name, head, rows), tools);
}
