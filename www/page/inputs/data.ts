// The data: the box, the ways to get some, what was understood of it, and under a fold what it is.

import type { Preview as Start } from "../../generated/page.js";
import type { Reading } from "../../types.js";
import type { State } from "../state/state.js";
import { button, h, setText } from "../ui/dom.js";
import { AS_SUNSHINE } from "../ui/remedies.js";
import { Notes } from "../views/parts.js";
import type { Host } from "../views/view.js";
import { DataBox } from "./data-box.js";
import { EXAMPLES, exampleIn } from "./examples.js";
import { errorSlot, type Fields } from "./fields.js";
import { Fold, hint, pairs, section } from "./layout.js";
import { monthsIn } from "./month-cells.js";
import { Preview } from "./preview.js";
import { type PowerButton, PvgisLink } from "./services.js";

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

  constructor(host: Host, fields: Fields, power: PowerButton) {
    this.#host = host;
    const errors = errorSlot("data");
    this.box = new DataBox(host, fields, errors);
    this.#preview = new Preview(host, fields, errors);
    this.#pvgis = new PvgisLink(host, (message) =>
      fields.blame(host.state.values.latitude ? "longitude" : "latitude", message),
    );
    this.#examples = exampleMenu((id) => host.showExample(id));

    const goBack = (): void =>
      host.change((state) => ({ ...(state.weather ?? state), models: state.models }));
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

    this.element = section(
      this.box.element,
      errors,
      this.#understood,
      this.#unused,
      this.#estimated,
      this.#notes.warnings,
      this.#notes.element,
      h("div", { class: "sources" }, power.element, ...this.box.opener("Open a file"), this.#pvgis.element),
      power.status,
      h("div", { class: "field inline" }, h("label", { for: "example" }, "Example"), this.#examples),
      h("div", {}, this.#fold.element, this.#preview.element),
    );
  }

  show(state: State): void {
    const { data = "", columns, unit, diffuse, start, inputTilt } = state.values;
    this.box.show(state);
    this.#pvgis.show(state);
    this.#examples.value = (state.filledIn.includes("latitude") && exampleIn(state)?.id) || "";
    const [isList, isSunshine] = [!state.file && monthsIn(data) !== undefined, columns === AS_SUNSHINE];
    this.#kindField.hidden = !isList;
    this.#kind.value = isSunshine ? AS_SUNSHINE : "";
    this.#start.hidden = !start;
    this.#estimated.hidden = !state.weather;
    this.#fold.describe(
      isList && isSunshine && "sunshine",
      unit?.replace("m2", "m²"),
      diffuse && "diffuse",
      inputTilt && `tilted ${inputTilt}°`,
    );
  }

  /** Says what was understood of the data, or nothing if it could not be read. */
  showReading(reading: Reading | undefined, start: Start | undefined): void {
    this.#preview.show(reading, start);
    setText(this.#understood, reading?.summary ?? "");
    const isUnused = !reading && this.#host.state.missing === "data" && !start;
    setText(
      this.#unused,
      isUnused ? "These values were given for another site. Replace them with this one's." : "",
    );
    this.#notes.show(reading?.messages ?? []);
    const takesDiffuse = reading?.record.timeline === "climatology" && !reading.record.columns.dhi;
    this.#diffuse.hidden = !takesDiffuse && !this.#host.state.values.diffuse;
  }
}

function exampleMenu(onPick: (id: string) => void): HTMLSelectElement {
  const groups = [...new Set(EXAMPLES.map(({ group }) => group))].map((label) => {
    const examples = EXAMPLES.filter(({ group }) => group === label);
    return h("optgroup", { label }, ...examples.map(({ id, label }) => h("option", { value: id }, label)));
  });
  const none = h("option", { value: "", disabled: true }, "Choose one");
  const menu = h("select", { id: "example", onchange: () => onPick(menu.value) }, none, ...groups);
  return menu;
}
