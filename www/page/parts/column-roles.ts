// The menus with which the user says what each column of a table holds.

import type { PreviewColumn } from "../../generated/page.js";
import { columnsText, parseColumns } from "../../options/columns.js";
import { fill, h } from "../ui/dom.js";
import type { Host } from "./host.js";
import { choicesOf } from "./menus.js";

/** The roles that a column can have besides the measured quantities. */
const ROLES = {
  beam: "Direct radiation on the horizontal",
  kd: "Diffuse share of global",
  date: "Date",
  time: "Date and time, or time",
  year: "Year",
  month: "Month",
  day: "Day",
  hour: "Hour",
  minute: "Minute",
  station: "Station",
  zone: "Climate zone",
};

export interface ShownColumn extends PreviewColumn {
  /** Its heading, or its number if it has none. */
  name: string;
  menu: HTMLSelectElement;
}

export class ColumnRoles {
  readonly #host: Host;
  readonly #element: HTMLElement;
  readonly #layOut: (columns: ShownColumn[]) => HTMLElement[];
  /** The headings and cells on show, as JSON. */
  #shown = "";

  /** `layOut` makes the children of `element`. */
  constructor(host: Host, element: HTMLElement, layOut: (columns: ShownColumn[]) => HTMLElement[]) {
    this.#host = host;
    this.#element = element;
    this.#layOut = layOut;
  }

  show(columns: readonly PreviewColumn[]): void {
    const shown = JSON.stringify(columns.map(({ heading, cells }) => [heading, cells]));
    // The menus are kept while only roles change, so that the focus and the order stay.
    if (shown !== this.#shown) {
      const filled = columns.flatMap((column, index) => {
        const name = column.heading || `Column ${index + 1}`;
        const isFilled = column.heading || column.cells.some(Boolean);
        return isFilled ? [{ ...column, name, menu: this.#menu(name, index + 1) }] : [];
      });
      fill(this.#element, ...(filled.length > 0 ? this.#layOut(filled) : []));
    }
    this.#shown = shown;
    this.#element.hidden = columns.length === 0;
    const chosen = Object.entries(this.#chosen());
    for (const menu of this.#element.querySelectorAll("select")) {
      const own = chosen.find(([, column]) => column === menu.name)?.[0];
      menu.value = own ?? columns[Number(menu.name) - 1]?.role ?? "";
      menu.dataset.role = menu.value;
    }
  }

  #chosen(): Record<string, string> {
    return parseColumns(this.#host.shown.typed.columns ?? "") ?? {};
  }

  #menu(name: string, number: number): HTMLSelectElement {
    const quantities = choicesOf("variable").map(({ name, label }) => [name, label]);
    const roles = [["", "Not used"], ...quantities, ...Object.entries(ROLES)];
    const menu = h(
      "select",
      { name: number, "aria-label": `Read “${name}” as`, onchange: () => this.#assign(menu) },
      ...roles.map(([value, label]) => h("option", { value }, label)),
    );
    return menu;
  }

  #assign({ name: number, value: role, dataset }: HTMLSelectElement): void {
    const chosen = this.#chosen();
    for (const [other, column] of Object.entries(chosen)) if (column === number) delete chosen[other];
    if (role) chosen[role] = number;
    else if (dataset.role) chosen[dataset.role] = "none";
    this.#host.set({ columns: columnsText(chosen) });
  }
}
