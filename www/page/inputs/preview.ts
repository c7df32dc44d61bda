// How the data was read, column by column, with a way to correct each choice.

import type { Preview as Start } from "../../generated/page.js";
import type { Reading } from "../../types.js";
import type { ShownColumn } from "../parts/column-roles.js";
import { ColumnRoles } from "../parts/column-roles.js";
import type { Fields } from "../parts/fields.js";
import type { Host } from "../parts/host.js";
import { choicesOf } from "../parts/menus.js";
import { assign, button, h, patch, setText } from "../ui/dom.js";
import { Fold } from "./layout.js";

const DETECT = "Detect";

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
  readonly #fold: Fold;
  readonly #roles: ColumnRoles;
  readonly #names = { sheet: h("select"), station: h("select") };
  readonly #fields: Record<Correction, HTMLElement>;
  readonly #undo: HTMLElement;

  constructor(host: Host, fields: Fields, errors: HTMLElement) {
    this.#host = host;
    const field = (key: Correction): HTMLElement =>
      fields.add(
        key,
        key === "sheet" || key === "station"
          ? { errors, control: this.#names[key] }
          : { errors, blank: DETECT },
      );
    this.#fields = Object.fromEntries(CORRECTIONS.map((key) => [key, field(key)])) as Record<
      Correction,
      HTMLElement
    >;
    const cleared = Object.fromEntries(["columns", ...CORRECTIONS].map((key) => [key, ""]));
    this.#undo = button("Undo corrections", () => host.set(cleared), { class: "button" });
    const columns = h("ul", { class: "columns", "aria-label": "Columns" });
    this.#roles = new ColumnRoles(host, columns, listItems);
    this.#fold = new Fold("How it was read", columns, ...Object.values(this.#fields), this.#undo);
    this.element = this.#fold.element;
    this.element.hidden = true;
  }

  /** Shows `reading`, or the `start` of a table that could not be read. */
  show(reading: Reading | undefined, start: Start | undefined): void {
    const [values, file] = [this.#host.shown.typed, this.#host.shown.state.files.data];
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
    // The columns of a table that was refused are in the results area, which has more room.
    this.#roles.show(reading ? columns : []);

    const isCorrected = ["columns", ...CORRECTIONS].some((key) => values[key]);
    this.#undo.hidden = !isCorrected;
    this.element.hidden = !isCorrected && !CORRECTIONS.some((key) => applies[key]);
    this.#fold.describe(isCorrected && "corrected");
  }

  /** Lets an empty field say what was detected. */
  #showDetected(key: Correction, name: string | null | undefined): void {
    const label = choicesOf(key).find((choice) => choice.name === name)?.label ?? name;
    const text = label && !this.#host.shown.typed[key] ? `Detected: ${label}` : DETECT;
    const blank = this.#fields[key].querySelector("option, input");
    if (blank instanceof HTMLInputElement) assign(blank, { placeholder: text });
    else if (blank) setText(blank, text);
  }

  #showNames(key: "sheet" | "station", names: readonly string[]): void {
    const chosen = this.#host.shown.typed[key] ?? "";
    const all = [...new Set([...names, chosen])].filter(Boolean);
    const first = key === "sheet" ? "The first with radiation" : "The first";
    patch(
      this.#names[key],
      h("option", { value: "" }, first),
      ...all.map((name) => h("option", { value: name }, name)),
    );
    this.#names[key].value = chosen;
  }
}

/** The columns that are used come first. */
function listItems(columns: ShownColumn[]): HTMLElement[] {
  return [...columns]
    .sort((a, b) => Number(!a.role) - Number(!b.role))
    .map(({ name, cells, menu }) => {
      const sample = cells.map((cell) => cell || "–").join("  ");
      return h("li", {}, h("b", { title: name }, name), h("code", { title: sample }, sample), menu);
    });
}
