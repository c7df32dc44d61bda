// How the data was read, column by column, with a way to correct each choice.

import type { Preview as Start } from "../../generated/page.js";
import { parseColumns } from "../../options/index.js";
import type { Reading } from "../../types.js";
import { button, fill, h, patch, setText } from "../ui/dom.js";
import { choicesOf } from "../ui/menus.js";
import type { Host } from "../views/view.js";
import type { Fields } from "./fields.js";

const DETECT = "Detect";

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

const CORRECTIONS = [
  "sheet",
  "station",
  "dateOrder",
  "stamp",
  "clock",
  "cloudUnit",
  "decimal",
  "encoding",
] as const;
type Correction = (typeof CORRECTIONS)[number];

export class Preview {
  readonly element: HTMLDetailsElement;
  readonly #host: Host;
  readonly #columns = h("ul", { class: "columns", "aria-label": "Columns" });
  readonly #names = { sheet: h("select"), station: h("select") };
  readonly #fields: Record<Correction, HTMLElement>;
  readonly #undo: HTMLElement;
  /** The headings and cells on show, as JSON. */
  #shown = "";

  constructor(host: Host, fields: Fields) {
    this.#host = host;
    const field = (key: Correction): HTMLElement =>
      fields.add(
        key,
        key === "sheet" || key === "station" ? { control: this.#names[key] } : { blank: DETECT },
      );
    this.#fields = Object.fromEntries(CORRECTIONS.map((key) => [key, field(key)])) as Record<
      Correction,
      HTMLElement
    >;
    const cleared = Object.fromEntries(["columns", ...CORRECTIONS].map((key) => [key, ""]));
    this.#undo = button("Undo corrections", () => host.set(cleared), { class: "button" });
    this.element = h(
      "details",
      { class: "fold", hidden: true },
      h("summary", {}, "How it was read"),
      h("div", { class: "section" }, this.#columns, ...Object.values(this.#fields), this.#undo),
    );
  }

  /** Shows `reading`, or the `start` of a table that could not be read. */
  show(reading: Reading | undefined, start: Start | undefined): void {
    const { values, file } = this.#host.state;
    const columns = start?.columns ?? [];
    const hasCloud = columns.some(({ role }) => role === "cloud_tenths");
    const applies: Record<Correction, unknown> = {
      sheet: (start?.sheets.length ?? 0) > 1,
      station: reading?.stations.length,
      dateOrder: reading?.dateOrder,
      stamp: reading?.stamp,
      clock: reading?.clock,
      cloudUnit: hasCloud,
      decimal: columns.length > 0,
      encoding: file && !start?.sheets.length,
    };
    for (const key of CORRECTIONS) this.#fields[key].hidden = !applies[key] && !values[key];
    for (const key of ["dateOrder", "stamp", "clock"] as const) this.#showDetected(key, reading?.[key]);
    this.#showNames("sheet", start?.sheets ?? []);
    this.#showNames("station", reading?.stations ?? []);
    this.#showColumns(columns);

    const isCorrected = ["columns", ...CORRECTIONS].some((key) => values[key]);
    this.#undo.hidden = !isCorrected;
    this.element.hidden = !isCorrected && !CORRECTIONS.some((key) => applies[key]);
    if (!reading && columns.length > 0) this.element.open = true;
  }

  /** Lets an empty field say what was detected. */
  #showDetected(key: Correction, name: string | null | undefined): void {
    const label = choicesOf(key).find((choice) => choice.name === name)?.label ?? name;
    const text = label && !this.#host.state.values[key] ? `Detected: ${label}` : DETECT;
    const blank = this.#fields[key].querySelector("option, input");
    if (blank instanceof HTMLInputElement) blank.placeholder = text;
    else if (blank) setText(blank, text);
  }

  #showNames(key: "sheet" | "station", names: readonly string[]): void {
    const chosen = this.#host.state.values[key] ?? "";
    const all = [...new Set([...names, chosen])].filter(Boolean);
    const first = key === "sheet" ? "The first with radiation" : "The first";
    patch(
      this.#names[key],
      h("option", { value: "" }, first),
      ...all.map((name) => h("option", { value: name }, name)),
    );
    this.#names[key].value = chosen;
  }

  #showColumns(columns: Start["columns"]): void {
    const shown = JSON.stringify(columns.map(({ heading, cells }) => [heading, cells]));
    // The list is kept while only roles change, so that the focus and the order stay.
    if (shown !== this.#shown) {
      const numbered = columns.map((column, index) => ({ ...column, number: index + 1 }));
      const filled = numbered.filter(({ heading, cells }) => heading || cells.some(Boolean));
      filled.sort((a, b) => Number(!a.role) - Number(!b.role));
      fill(
        this.#columns,
        ...filled.map(({ heading, cells, number }) => this.#column(heading, cells, number)),
      );
    }
    this.#shown = shown;
    for (const select of this.#columns.querySelectorAll("select")) {
      select.value = columns[Number(select.name) - 1]?.role ?? "";
      select.dataset.role = select.value;
    }
  }

  #column(heading: string, cells: string[], number: number): HTMLElement {
    const options = (pairs: string[][]): HTMLElement[] =>
      pairs.map(([value, label]) => h("option", { value }, label));
    const quantities = choicesOf("variable").map(({ name, label }) => [name, label]);
    const name = heading || `Column ${number}`;
    const select = h(
      "select",
      { name: number, "aria-label": `Read “${name}” as`, onchange: () => this.#assign(select) },
      ...options([["", "Not used"], ...quantities, ...Object.entries(ROLES)]),
    );
    const sample = cells.map((cell) => cell || "–").join("  ");
    return h("li", {}, h("b", { title: name }, name), h("code", { title: sample }, sample), select);
  }

  #assign({ name: number, value: role, dataset }: HTMLSelectElement): void {
    const chosen = parseColumns(this.#host.state.values.columns ?? "") ?? {};
    for (const [other, column] of Object.entries(chosen)) if (column === number) delete chosen[other];
    if (role) chosen[role] = number;
    else if (dataset.role) chosen[dataset.role] = "none";
    const pairs = Object.entries(chosen).map((pair) => pair.join("="));
    this.#host.set({ columns: pairs.join(",") });
  }
}
