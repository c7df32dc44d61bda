// Twelve labelled cells that stand for one line of text.

import { monthCells } from "../../generated/page.js";
import { assign, h } from "../ui/dom.js";
import { MONTHS, monthName } from "../ui/format.js";
import { textInput } from "./fields.js";

/** Holds the place of an empty cell, so that the months after it do not move up. */
const EMPTY = "-";

/** The values of a line of at most twelve; `undefined` for a table or a file. */
export const monthsIn = (text: string): string[] | undefined =>
  (text.length < 2000 && monthCells(text)) || undefined;

export class MonthCells {
  readonly element: HTMLElement;
  readonly #cells: HTMLInputElement[];
  readonly #onEdit: (text: string) => void;

  /** Each cell is called "`quantity` in January" and so on. */
  constructor(quantity: string, onEdit: (text: string) => void = () => {}) {
    this.#onEdit = onEdit;
    this.#cells = MONTHS.map((_, month) =>
      textInput({
        "aria-label": `${quantity} in ${monthName(month)}`,
        oninput: () => onEdit(this.text),
        onpaste: (event: ClipboardEvent) => this.#paste(event, month),
      }),
    );
    const labelled = this.#cells.map((cell, month) => h("label", {}, MONTHS[month], cell));
    this.element = h("div", { class: "months" }, ...labelled);
  }

  get text(): string {
    // A mark that would part two values becomes one that is refused, so that "2 1/2" is not read as some number.
    const values = this.#cells.map(({ value }) =>
      value
        .trim()
        .replace(/\s+(?=[°℃a-z])/gi, "")
        .replace(/[\s;|:=[\](){}"]+/g, "_"),
    );
    return values.some(Boolean) ? values.map((value) => value || EMPTY).join(" ") : "";
  }

  /** The name of the first month that has no value. */
  get firstEmpty(): string | undefined {
    const month = this.#cells.findIndex(({ value }) => !value.trim());
    return month < 0 ? undefined : monthName(month);
  }

  /** `placeholders` are shown faintly in the cells that are empty. */
  show(text: string, placeholders = ""): void {
    const [values, faint] = [text === this.text ? undefined : (monthsIn(text) ?? []), monthsIn(placeholders)];
    this.#cells.forEach((cell, month) => {
      if (values) cell.value = values[month] ?? "";
      assign(cell, { placeholder: faint?.[month] ?? "" });
    });
  }

  /** A pasted row or column spreads over the cells: all twelve from January, fewer from the cell it lands in. */
  #paste(event: ClipboardEvent, month: number): void {
    const values = monthsIn(event.clipboardData?.getData("text/plain") ?? "") ?? [];
    const first = values.length === 12 ? 0 : month;
    if (values.length < 2 || first + values.length > 12) return;
    event.preventDefault();
    for (const [place, cell] of this.#cells.slice(first, first + values.length).entries())
      cell.value = values[place] ?? "";
    this.#onEdit(this.text);
  }
}
