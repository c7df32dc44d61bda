// Twelve labelled cells that stand for one line of text.

import { plainCells } from "../../generated/page.js";
import { assign, h } from "../ui/dom.js";
import { MONTHS, monthName } from "../ui/format.js";
import { textInput } from "./fields.js";
import type { Host } from "./host.js";

/** Holds the place of an empty cell, so that the months after it do not move up. */
const EMPTY = "-";

/** No list of twelve values is longer. */
const MOST_CHARACTERS = 2000;

/**
 * Gives `take` the values of a list of at most twelve, or `undefined` for a table. It does so at once for plain
 * numbers, and for any other spelling when the engine has read it.
 */
export function withMonths(
  { busy, theme }: Host,
  text: string,
  take: (values: string[] | undefined) => void,
): void {
  const plain = text.length < MOST_CHARACTERS ? plainCells(text) : undefined;
  if (plain !== null) take(plain);
  else {
    // If the engine cannot be loaded, the work that needs it says so.
    const read = theme.engine.lists().then(
      ({ monthCells }) => monthCells(text),
      () => null,
    );
    busy.during(read.then((values) => take(values ?? undefined)));
  }
}

export class MonthCells {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #cells: HTMLInputElement[];
  readonly #onEdit: (text: string) => void;

  /** The text that was last given to be shown. */
  #given = "";

  /** Each cell is called "`quantity` in January" and so on. */
  constructor(host: Host, quantity: string, onEdit: (text: string) => void = () => {}) {
    this.#host = host;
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
    const faint = plainCells(placeholders.slice(0, MOST_CHARACTERS));
    for (const [month, cell] of this.#cells.entries()) assign(cell, { placeholder: faint?.[month] ?? "" });
    this.#given = text;
    if (text === this.text) return;
    withMonths(this.#host, text, (values) => {
      if (text === this.#given)
        for (const [month, cell] of this.#cells.entries()) cell.value = values?.[month] ?? "";
    });
  }

  /** A pasted row or column spreads over the cells: all twelve from January, fewer from the cell it lands in. */
  #paste(event: ClipboardEvent, month: number): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/\d\D+\d/.test(text) || plainCells(text.slice(0, MOST_CHARACTERS))?.length === 1) return;
    event.preventDefault();
    withMonths(this.#host, text, (values = []) => {
      const first = values.length === 12 ? 0 : month;
      // What cannot be spread stays in its cell, to be refused there.
      const [from, texts] =
        values.length < 2 || first + values.length > 12 ? [month, [text]] : [first, values];
      for (const [place, cell] of this.#cells.slice(from, from + texts.length).entries())
        cell.value = texts[place] ?? "";
      this.#onEdit(this.text);
    });
  }
}
