// The inputs that the attribute `controls` names: a slider for a number, and otherwise the usual field.

import { refusal } from "../../errors.js";
import { defaults, planeDefaults } from "../../generated/page.js";
import { optionOf } from "../../options/index.js";
import { exampleMenu } from "../inputs/data.js";
import { Fields } from "../parts/fields.js";
import type { Host } from "../parts/host.js";
import { choicesOf, hasDefault } from "../parts/menus.js";
import { ATTRIBUTES } from "../state/attributes.js";
import { namesIn } from "../state/charts.js";
import { presentExample } from "../state/state.js";
import { fill, h } from "../ui/dom.js";
import { Slider } from "../views/controls.js";
import { positionOf } from "../work/typed.js";

/** The usual range of each number, its step, and what it is when it is left out, unless Rust says. */
// biome-ignore format: a table
const RANGES: Partial<Record<string, [least: number, most: number, step: number, unset?: number]>> = {
  latitude: [-90, 90, 1], longitude: [-180, 180, 1], elevation: [0, 5000, 50, 0], utcOffset: [-12, 14, 0.5],
  harmonics: [0, 12, 1, 12], seed: [1, 50, 1], years: [1, 40, 1, 1], cutoff: [0, 20, 1],
  tilt: [0, 90, 1], azimuth: [0, 360, 5], albedo: [0, 1, 0.05], inputTilt: [0, 90, 1], inputAzimuth: [0, 360, 5],
  trackerAxis: [0, 180, 5], trackerLimit: [5, 90, 5], groundCover: [0, 0.9, 0.05],
  pv: [0.5, 20, 0.5], losses: [0, 50, 1], dcAc: [0.8, 2, 0.05], transmittance: [0.5, 0.9, 0.01],
  inverter: [0.5, 20, 0.5], uncertainty: [0, 20, 1, 0], load: [500, 20000, 250], battery: [0, 30, 0.5, 0],
  batteryEfficiency: [50, 100, 1], batteryPower: [0.5, 15, 0.5], target: [50, 100, 1],
};

interface Input {
  element: HTMLElement;
  show?(): void;
}

export class ChosenInputs {
  readonly element = h("div", { class: "chosen", part: "inputs", hidden: true });
  readonly #host: Host;
  readonly #fields: Fields;
  readonly #inputs = new Map<string, Input>();
  #offered = "";

  constructor(host: Host) {
    this.#host = host;
    this.#fields = new Fields(host);
  }

  /** Makes an input for each key that was asked for, unless the view has its own. Returns all those keys. */
  offer(isOwn: (key: string) => boolean): string[] {
    const keys = namesIn(this.#host.shown.typed.controls ?? "").map((name) => {
      const key = name === "example" ? name : ATTRIBUTES.get(name);
      if (key) return key;
      const message = `There is no control “${name}”. Name attributes, such as harmonics, date, latitude or tilt.`;
      throw refusal("invalid-option", message, "controls");
    });
    // A key of another view's, such as the date beside a fit, has nothing to change here.
    const wanted = keys.filter((key) => !isOwn(key) && (optionOf(key) || ["example", "data"].includes(key)));
    if (wanted.join() !== this.#offered) {
      this.#offered = wanted.join();
      for (const key of wanted) this.#inputs.set(key, this.#inputs.get(key) ?? this.#make(key));
      fill(this.element, ...wanted.map((key) => this.#inputs.get(key)?.element));
      this.element.hidden = wanted.length === 0;
      this.show();
    }
    return keys;
  }

  show(): void {
    this.#fields.show(this.#host.shown.typed);
    for (const input of this.#inputs.values()) input.show?.();
  }

  #make(key: string): Input {
    const range = RANGES[key];
    if (range) return this.#slider(key, ...range);
    if (key === "example") return this.#examples();
    const blank = choicesOf(key).length > 0 && !hasDefault(key) ? "Default" : undefined;
    const box = key === "data" && { label: "Data", control: h("textarea", { rows: 1, spellcheck: "false" }) };
    return { element: this.#fields.add(key, { blank, id: `chosen-${key}`, ...box }) };
  }

  #slider(key: string, least: number, most: number, step: number, unset?: number): Input {
    const move = (value: number): void => this.#host.type({ [key]: String(value) });
    const slider = new Slider(key, optionOf(key)?.label ?? key, move, step);
    const show = (): void => {
      const { typed } = this.#host.shown;
      const site = positionOf(typed);
      const usual =
        key === "azimuth" ? planeDefaults(site.latitude ?? 0).azimuth : (defaults()[key] ?? unset);
      const number = key === "latitude" || key === "longitude" ? site[key] : Number(typed[key] || usual);
      const value = Number.isFinite(number) ? number : undefined;
      // The range grows to hold what the author gave, and stays so while the slider moves.
      [least, most] = [Math.min(least, value ?? least), Math.max(most, value ?? most)];
      slider.show(value, least, most);
    };
    return { element: slider.element, show };
  }

  #examples(): Input {
    const menu = exampleMenu((id) => this.#host.dispatch({ type: "example", id }));
    menu.id = "chosen-example";
    return {
      element: h("div", { class: "field" }, h("label", { for: menu.id }, "Example"), menu),
      show: () => {
        menu.value = presentExample(this.#host.shown.state) ?? "";
      },
    };
  }
}
