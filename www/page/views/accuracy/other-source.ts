// A second input: another source for the station's site, and how far off it is.

import type { Bias, Figure, Place } from "../../../generated/engine.js";
import type { Typed } from "../../../options/index.js";
import type { SuncurveError } from "../../../types.js";
import { Charts } from "../../chart/chart.js";
import { copyableTable } from "../../chart/table.js";
import { Fields } from "../../inputs/fields.js";
import { asData, type DataFile } from "../../state/state.js";
import { button, card, fileButton, fill, h, setText } from "../../ui/dom.js";
import { fixed, MONTHS } from "../../ui/format.js";
import { fold, hint } from "../details.js";
import { withProfileOf } from "../new-data.js";
import type { Host } from "../view.js";

const KEYS = ["from", "fromUnit", "fromDiffuse"];
const EMPTY: Typed = Object.fromEntries(KEYS.map((key) => [key, ""]));

/** A percentage with its sign. */
export const signed = (percent: number): string => `${percent >= 0.05 ? "+" : ""}${fixed(percent, 1)}`;

export class OtherSourceCard {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #fields: Fields;
  readonly #charts: Charts;
  readonly #fileName = hint("");
  readonly #clear: HTMLElement;
  readonly #verdict = h("div", { class: "verdict" });
  readonly #action = h("div", { class: "row" });
  readonly #table = h("div");
  /** A file that is too long for the box, and the edition of the data that it was opened for. */
  #file: (DataFile & { edition?: number }) | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#charts = new Charts(host.theme);
    this.#charts.element.classList.add("first-wide");
    this.#fields = new Fields((values) => {
      if ("from" in values) this.#file = undefined;
      host.set(values);
    });
    const placeholder = "Twelve values, or a table";
    const box = h("textarea", { rows: 1, spellcheck: "false", wrap: "off", placeholder });
    this.#clear = button("Remove", () => this.#take(""), { class: "button" });
    const open = fileButton("Open its file", async (file) =>
      this.#take(asData(file.name, new Uint8Array(await file.arrayBuffer()))),
    );
    const details = [
      this.#fields.add("fromUnit", { blank: "Find it out" }),
      this.#fields.add("fromDiffuse", { blank: "None" }),
    ];
    const input = card(
      "How far is another source off here?",
      [],
      hint(
        "Give satellite or model values for the same site, such as PVGIS's. The fits are then made from them, and tested on your measurements.",
      ),
      h(
        "div",
        { class: "row source-input" },
        this.#fields.add("from", { control: box }),
        ...open,
        this.#clear,
      ),
      this.#fileName,
      fold("Unit and diffuse values", h("div", { class: "settings" }, ...details)),
      this.#verdict,
      this.#action,
      this.#table,
    );
    input.classList.add("other-source");
    this.element = h("div", { class: "stack extra" }, input, this.#charts.element);
  }

  /** Shows the fields as they stand, and returns the source to compare with, if there is one. */
  read(): string | Uint8Array | undefined {
    const { values, edition } = this.#host.state;
    if (this.#file?.edition !== edition) this.#file = undefined;
    this.#fields.show(values);
    setText(
      this.#fileName,
      this.#file ? `${this.#file.name}. A link or a reload does not keep this file.` : "",
    );
    const source = this.#file?.bytes ?? (values.from?.trim() || undefined);
    this.#clear.hidden = source === undefined;
    return source;
  }

  /** Shows a refusal beside its field, if that is one of these. With none, it clears them. */
  blame(error?: SuncurveError): boolean {
    const isOwn = error !== undefined && KEYS.includes(error.option ?? "");
    this.#fields.blame(error?.option ?? null, isOwn ? error.message : "", error?.detail?.remedies);
    return isOwn;
  }

  show(bias: Bias | null, figure: Figure | null, site: Place): void {
    this.#charts.show(figure ? [figure] : []);
    this.#charts.element.hidden = !figure;
    fill(this.#table, bias && fold("Month by month", copyableTable("Month by month", ...monthRows(bias))));
    const use = (values: number[]): void => {
      const data = values.map((mean) => (mean / 1000).toFixed(3)).join(" ");
      this.#host.change((state) => withProfileOf(state, data, site, { ...EMPTY, unit: "kWh/m2/day" }));
    };
    fill(
      this.#action,
      bias?.corrected.every(Number.isFinite) &&
        button("Use the corrected months", () => use(bias.corrected), {
          class: "button primary",
        }),
    );
  }

  /** What was found, in the words of the notes. */
  say(texts: string[]): void {
    fill(this.#verdict, ...texts.map((text) => h("p", {}, text)));
  }

  outdate(): void {
    fill(this.#action);
  }

  #take(data: string | DataFile): void {
    const isText = typeof data === "string";
    this.#file = isText ? undefined : { ...data, edition: this.#host.state.edition };
    this.#host.set({ ...EMPTY, from: isText ? data : "" });
  }
}

/** The heading of the table of months, and its rows. */
export function monthRows({ source, measured, corrected }: Bias): [string[], string[][]] {
  const row = (name: string, month: number): string[] => {
    const [ours = NaN, theirs = NaN, mended = NaN] = [measured, source, corrected].map(
      (means) => means[month],
    );
    return [
      name,
      ...[ours, theirs, mended].map((mean) => fixed(mean / 1000, 2)),
      signed(100 * (theirs / ours - 1)),
    ];
  };
  return [
    ["Month (kWh/m²/day)", "Measured", "Other source", "Corrected", "Source is off by (%)"],
    MONTHS.map(row),
  ];
}
