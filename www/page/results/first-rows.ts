// The start of a table that could not be read, where the user points at the columns.

import type { Preview } from "../../generated/page.js";
import type { ShownColumn } from "../parts/column-roles.js";
import { ColumnRoles } from "../parts/column-roles.js";
import type { Host } from "../parts/host.js";
import { card, h } from "../ui/dom.js";

export class FirstRows {
  readonly element: HTMLElement;
  readonly #roles: ColumnRoles;

  constructor(host: Host) {
    const rows = h("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "The first rows" });
    this.#roles = new ColumnRoles(host, rows, (columns) => [tableOf(columns)]);
    const help = h(
      "p",
      { class: "hint" },
      "If a column was misread, choose what it holds in the menu above it.",
    );
    this.element = card("The first rows of your table", [], help, rows);
    this.element.classList.add("first-rows");
    this.show(undefined);
  }

  show(start: Preview | undefined): void {
    this.#roles.show(start?.columns ?? []);
    this.element.hidden = !start?.columns.length;
  }
}

function tableOf(columns: ShownColumn[]): HTMLElement {
  const row = (cell: (column: ShownColumn) => HTMLElement): HTMLElement => h("tr", {}, ...columns.map(cell));
  const length = Math.max(...columns.map(({ cells }) => cells.length));
  const rows = Array.from({ length }, (_, index) => row(({ cells }) => h("td", {}, cells[index])));
  const head = [row(({ menu }) => h("td", {}, menu)), row(({ name }) => h("th", { scope: "col" }, name))];
  return h("table", {}, h("thead", {}, ...head), h("tbody", {}, ...rows));
}
