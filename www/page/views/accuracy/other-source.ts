// A second input: another source for the station's site, and how far off it is.

import type { AccuracyForm, Bias, CorrectedMonths } from "../../../generated/engine.js";
import type { SuncurveError } from "../../../types.js";
import { Charts } from "../../chart/chart.js";
import { named } from "../../chart/named.js";
import { basis, copyableTable } from "../../chart/table.js";
import { Fields } from "../../parts/fields.js";
import type { Host } from "../../parts/host.js";
import { fileOpener } from "../../parts/open-file.js";
import type { Content } from "../../state/state.js";
import { asContent } from "../../state/state.js";
import { button, fill, h, setText } from "../../ui/dom.js";
import { acceptDrops, fileButton } from "../../ui/files.js";
import { fixed, MONTHS } from "../../ui/format.js";
import { fold, hint } from "../details.js";

/** A percentage with its sign. */
export const signed = (percent: number): string => `${percent >= 0.05 ? "+" : ""}${fixed(percent, 1)}`;

export class OtherSourceCard {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #fields: Fields;
  readonly #charts: Charts;
  readonly #fileName = hint("");
  readonly #clear: HTMLElement;
  /** It opens by itself once there is a source, and until then leaves the first screen to the models. */
  readonly #fold: HTMLDetailsElement;
  readonly #verdict = h("div", { class: "verdict" });
  readonly #action = h("div", { class: "row" });
  readonly #table = h("div");

  constructor(host: Host) {
    this.#host = host;
    this.#charts = new Charts(host.theme);
    this.#charts.element.classList.add("first-wide");
    this.#fields = new Fields(host);
    const placeholder = "Twelve values, or a table";
    const box = h("textarea", { rows: 1, spellcheck: "false", wrap: "off", placeholder });
    const take = (content: Content): void => host.dispatch({ type: "other-source", content });
    const openFile = fileOpener(host, this.#fields, "from", (name, bytes) => take(asContent(name, bytes)));
    this.#clear = button("Remove", () => take(""), { class: "button" });
    const details = [
      this.#fields.add("fromUnit", { blank: "Find it out" }),
      this.#fields.add("fromDiffuse", { blank: "None" }),
      this.#fields.add("fromTilt"),
      this.#fields.add("fromAzimuth"),
    ];
    const body = h(
      "div",
      { class: "stack" },
      hint(
        "Give satellite or model values for the same site, such as PVGIS's. The fits are then made from them, and tested on your measurements.",
      ),
      h(
        "div",
        { class: "row source-input" },
        this.#fields.add("from", { control: box }),
        ...fileButton("Open its file", openFile),
        this.#clear,
      ),
      this.#fileName,
      fold("Unit, diffuse values and plane", h("div", { class: "settings" }, ...details)),
      this.#verdict,
      this.#action,
      this.#table,
    );
    this.#fold = fold("How far is another source off here?", body);
    const input = h("div", { class: "card other-source", part: "card" }, this.#fold);
    acceptDrops(input, openFile);
    this.element = h("div", { class: "stack" }, input, this.#charts.element);
  }

  /** Shows the fields as they stand. */
  showInputs(): void {
    const { typed, files } = this.#host.shown;
    this.#fields.show(typed);
    this.#fields.blame();
    setText(this.#fileName, files.from?.name ?? "");
    this.#clear.hidden = !files.from && !typed.from;
    this.#fold.open ||= !this.#clear.hidden;
  }

  /** Shows a refusal beside its field, if that is one of these. */
  blame(error: SuncurveError): boolean {
    const isOwn = this.#fields.has(error.option);
    if (isOwn) this.#fields.blame(error);
    return isOwn;
  }

  show(bias: Bias | null, { bias: figure, corrected }: Partial<AccuracyForm>): void {
    this.#charts.show(figure ? [figure] : []);
    this.#charts.element.hidden = !figure;
    fill(
      this.#table,
      bias &&
        fold(
          "Month by month",
          named("other-source-table", copyableTable("Month by month", ...monthRows(bias), OF_MONTHS)),
        ),
    );
    const use = ({ data, diffuse, unit, air }: CorrectedMonths): void => {
      const isAirTyped = air.some(([key]) => this.#host.shown.used[key]);
      const values = { ...Object.fromEntries(isAirTyped ? [] : air), unit, diffuse: diffuse ?? "" };
      this.#host.dispatch({
        type: "estimate",
        from: "other-source",
        content: data,
        values,
      });
    };
    fill(
      this.#action,
      corrected && button("Use the corrected months", () => use(corrected), { class: "button primary" }),
    );
  }

  /** What was found, in the words of the notes. */
  say(texts: string[]): void {
    fill(this.#verdict, ...texts.map((text) => h("p", {}, text)));
  }

  outdate(): void {
    fill(this.#action);
  }
}

export const OF_MONTHS = basis("kWh/m²/day", "monthly");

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
