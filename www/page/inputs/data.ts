// The data: the box, the ways to get some, what was understood of it, and under a fold what it is.

import type { Preview as Start } from "../../generated/page.js";
import { AS_SUNSHINE } from "../../options/columns.js";
import type { Reading } from "../../types.js";
import type { Fields } from "../parts/fields.js";
import { errorSlot } from "../parts/fields.js";
import type { Host, Shown } from "../parts/host.js";
import { Notes } from "../parts/notes.js";
import { EXAMPLES } from "../state/examples.js";
import { exampleOf, hasData, presentExample } from "../state/state.js";
import { assign, button, fill, h, setText } from "../ui/dom.js";
import { DataBox } from "./data-box.js";
import { Fold, hint, pairs, section } from "./layout.js";
import type { PlaceSearch } from "./place.js";
import { Preview } from "./preview.js";
import type { PowerButton } from "./services.js";
import { PvgisLink } from "./services.js";

export class DataInputs {
  readonly element: HTMLElement;
  readonly box: DataBox;
  readonly #host: Host;
  readonly #preview: Preview;
  readonly #pvgis: PvgisLink;
  readonly #examples: HTMLSelectElement;
  readonly #understood = h("p", { class: "understood", role: "status" });
  readonly #unused = h("p", { class: "hint warning" });
  readonly #notes = new Notes("Notes on the data");
  readonly #estimated: HTMLElement;
  readonly #fold: Fold;
  readonly #kind: HTMLSelectElement = h(
    "select",
    { id: "kind", onchange: () => this.#host.set({ columns: this.#kind.value, unit: "" }) },
    h("option", { value: "" }, "Radiation"),
    h("option", { value: AS_SUNSHINE }, "Hours of sunshine"),
  );
  readonly #kindField = h(
    "div",
    { class: "field" },
    h("label", { for: "kind" }, "The values are"),
    this.#kind,
  );
  readonly #diffuse: HTMLElement;
  readonly #start: HTMLElement;
  readonly #realYears: HTMLElement;

  constructor(host: Host, fields: Fields, place: PlaceSearch, power: PowerButton) {
    this.#host = host;
    const errors = errorSlot("data");
    this.box = new DataBox(host, fields, errors);
    this.#preview = new Preview(host, fields, errors);
    this.#pvgis = new PvgisLink(host, place, (message) =>
      fill(power.status, h("span", { class: "error" }, message)),
    );
    this.#examples = exampleMenu((id) => host.dispatch({ type: "example", id }));

    const goBack = (): void => host.dispatch({ type: "back-to-weather" });
    this.#estimated = h(
      "p",
      { class: "hint warning" },
      "This radiation is an estimate from weather. ",
      button("Back to the weather record", goBack, { class: "link" }),
    );

    const diffuse = h("textarea", { rows: 2, spellcheck: "false", placeholder: "Estimated if left empty" });
    this.#diffuse = fields.add("diffuse", { label: "Monthly diffuse (optional)", control: diffuse });
    this.#start = fields.add("start", { errors, control: h("input", { type: "date" }) });
    this.#fold = new Fold(
      "Unit and kind",
      this.#kindField,
      fields.add("unit", { errors, blank: "Detect" }),
      this.#start,
      this.#diffuse,
      pairs(
        fields.add("inputTilt", { errors, label: "Values' tilt (°)", blank: "Horizontal" }),
        fields.add("inputAzimuth", { errors, label: "Values' direction (°)", blank: "The equator" }),
      ),
      hint("Give these two only if the values are for a tilted plane."),
    );

    this.#realYears = hint(
      "For a typical year and a P90: ",
      button("Fetch 20 years from NASA POWER", () => power.fetch(true), { class: "link" }),
    );

    this.element = section(
      this.box.element,
      errors,
      this.#understood,
      this.#unused,
      this.#estimated,
      this.#notes.element,
      h("div", { class: "sources" }, power.element, ...this.box.opener("Open a file"), this.#pvgis.element),
      power.status,
      this.#realYears,
      h("div", { class: "field inline" }, h("label", { for: "example" }, "Example"), this.#examples),
      h("div", {}, this.#fold.element, this.#preview.element),
    );
  }

  show(shown: Shown): void {
    const { state, typed } = shown;
    const { columns, unit, diffuse, start, inputTilt } = typed;
    const isSunshine = columns === AS_SUNSHINE;
    this.box.show(shown, (isList) => {
      this.#kindField.hidden = !isList;
      this.#fold.describe(
        isList && isSunshine && "sunshine",
        unit?.replace("m2", "m²"),
        diffuse && "diffuse",
        inputTilt && `tilted ${inputTilt}°`,
      );
    });
    this.#pvgis.show(shown);
    assign(this.#examples, { value: (exampleOf(state, "latitude") && presentExample(state)) || "" });
    this.#kind.value = isSunshine ? AS_SUNSHINE : "";
    this.#start.hidden = !start;
    this.#estimated.hidden = !state.weather;
  }

  /** Says what was understood of the data, or nothing if it could not be read. */
  showReading(reading: Reading | undefined, start: Start | undefined): void {
    this.#preview.show(reading, start);
    setText(this.#understood, reading?.summary ?? "");
    const { state, missing, typed } = this.#host.shown;
    const isUnused = missing === "data" && hasData(state);
    setText(
      this.#unused,
      isUnused ? "These values were given for another site. Replace them with this one's." : "",
    );
    // Its warnings and caveats stand beside the results.
    this.#notes.show(reading?.messages ?? []);
    this.#realYears.hidden = reading?.format !== "nasa-power" || reading.record.timeline !== "climatology";
    const takesDiffuse = reading?.record.timeline === "climatology" && !reading.record.columns.dhi;
    this.#diffuse.hidden = !takesDiffuse && !typed.diffuse;
  }
}

/** An example with no group is not offered, but the menu names it when a link has opened it. */
export function exampleMenu(onPick: (id: string) => void): HTMLSelectElement {
  const groups = [...new Set(EXAMPLES.map(({ group }) => group))].flatMap((label) => {
    const options = EXAMPLES.filter(({ group }) => group === label).map((example) =>
      h("option", { value: example.id, hidden: !label }, example.label),
    );
    return label ? [h("optgroup", { label }, ...options)] : options;
  });
  const none = h("option", { value: "", disabled: true }, "Choose one");
  const menu = h("select", { id: "example", onchange: () => onPick(menu.value) }, none, ...groups);
  return menu;
}
