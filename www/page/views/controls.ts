// Figures and controls that several views use.

import type { Profile } from "../../types.js";
import type { Host } from "../parts/host.js";
import type { Child } from "../ui/dom.js";
import { assign, button, h, setText } from "../ui/dom.js";
import { addDays, daysBetween } from "../ui/format.js";

/** A headline figure. */
export function tile(label: string, value: string, unit: string, hue?: string): HTMLElement {
  const name = h("dt", {}, hue && h("i", { class: `dot ${hue}` }), label);
  return h("div", { class: "tile", part: "total" }, name, h("dd", {}, h("b", {}, value), ` ${unit}`));
}

/** What a view shows when the data is not of the kind it needs. */
export function invitation(title: string, text: string, ...actions: Child[]): HTMLElement {
  return h(
    "div",
    { class: "card invitation" },
    h("h2", {}, title),
    h("p", {}, text),
    h("div", { class: "row" }, ...actions),
  );
}

/** A checkbox for the switch with this key. It stands for `value` when it is on. */
export class Switch {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #key: string;
  readonly #input: HTMLInputElement;

  constructor(host: Host, key: string, label: string, value = "true") {
    [this.#host, this.#key] = [host, key];
    this.#input = h("input", {
      type: "checkbox",
      onchange: () => host.set({ [key]: this.#input.checked ? value : "" }),
    });
    this.element = h("label", { class: "field check", "data-control": key }, this.#input, label);
  }

  get isOn(): boolean {
    return !["", "false"].includes(this.#host.shown.typed[this.#key] ?? "");
  }

  show(): void {
    this.#input.checked = this.isOn;
  }
}

/** A row of buttons of which one is pressed. They set the value with this `key`. */
export class Segments<Value extends string> {
  readonly element: HTMLElement;
  readonly #buttons: Map<Value, HTMLButtonElement>;
  #value: Value;

  constructor(key: string, name: string, labels: Record<Value, string>, onPick: (value: Value) => void) {
    const values = Object.keys(labels) as Value[];
    this.#buttons = new Map(values.map((value) => [value, button(labels[value], () => onPick(value))]));
    this.element = h(
      "div",
      { class: "segments", role: "group", "aria-label": name, "data-control": key },
      ...this.#buttons.values(),
    );
    this.#value = values[0] as Value;
  }

  /** The one that is pressed. */
  get value(): Value {
    return this.#value;
  }

  /** Presses `wanted` if it is among those `offered`, and otherwise the first. With no choice, it is hidden. */
  show(wanted: string | undefined, offered: Value[] = [...this.#buttons.keys()]): void {
    this.#value = offered.find((value) => value === wanted) ?? offered[0] ?? this.#value;
    for (const [value, element] of this.#buttons)
      assign(element, { hidden: !offered.includes(value), ariaPressed: String(value === this.#value) });
    this.element.hidden = offered.length < 2;
  }
}

/** A labelled slider for the number with this `key`, with its value beside it. */
export class Slider {
  readonly element: HTMLElement;
  readonly #input: HTMLInputElement;
  readonly #value = h("b", { "aria-hidden": "true" });

  constructor(key: string, label: string, onMove: (value: number) => void, step = 1) {
    this.#input = h("input", { type: "range", step, oninput: () => onMove(this.#input.valueAsNumber) });
    const named = h("label", {}, h("span", {}, label), this.#input);
    this.element = h("div", { class: "slider", "data-control": key }, named, this.#value);
  }

  /** With no value, it rests at the `least`. */
  show(value: number | undefined, least: number, most: number): void {
    assign(this.#input, { min: String(least), max: String(most), value: String(value ?? least) });
    setText(this.#value, String(value ?? "–").replace("-", "−"));
  }
}

/** A slider and a date field that pick one day of a span. */
export class DayPicker {
  readonly #slider = h("input", { type: "range", min: 0, "aria-label": "Day" });
  readonly #field = h("input", { type: "date", "aria-label": "Date" });
  readonly element = h("div", { class: "day-picker", "data-control": "date" }, this.#slider, this.#field);
  #first = "";
  #days = 1;

  constructor(onPick: (date: string) => void) {
    this.#slider.addEventListener("input", () => onPick(addDays(this.#first, this.#slider.valueAsNumber)));
    this.#field.addEventListener(
      "input",
      () => this.#field.value && this.#field.validity.valid && onPick(this.#field.value),
    );
  }

  span(first: string, days: number): void {
    [this.#first, this.#days] = [first, days];
    assign(this.#slider, { max: String(days - 1) });
    assign(this.#field, { min: first, max: addDays(first, days - 1) });
    this.element.hidden = days < 2;
  }

  /** As `pick`, among the days of a profile that have values. */
  pickIn({ ghi, stepMinutes, site }: Profile, wanted: string | undefined): string {
    const perDay = 1440 / stepMinutes;
    const hasValues = (day: number): boolean =>
      ghi.subarray(perDay * day, perDay * (day + 1)).some((value) => !Number.isNaN(value));
    return this.pick(wanted, (site.latitude ?? 0) < 0, hasValues);
  }

  /**
   * Shows `wanted` if it is in the span, else the same day in another year of it, else midsummer.
   * A day that was not asked for gives way to the next one that `suits`. Returns the date shown.
   */
  pick(wanted: string | undefined, isSouthern: boolean, suits: (day: number) => boolean): string {
    const years = [0, 1].map((later) => String(Number(this.#first.slice(0, 4)) + later).padStart(4, "0"));
    const days = [wanted?.slice(4), isSouthern ? "-12-21" : "-06-21"].flatMap((day) =>
      years.map((year) => `${year}${day}`),
    );
    const offsets = [wanted ?? "", ...days].map((date) => daysBetween(this.#first, date));
    let offset = offsets.find((candidate) => candidate >= 0 && candidate < this.#days) ?? 0;
    const tries = offset === offsets[0] ? 0 : this.#days;
    for (let tried = 0; tried < tries && !suits(offset); tried++) offset = (offset + 1) % this.#days;
    const date = addDays(this.#first, offset);
    this.#slider.value = String(offset);
    this.#slider.setAttribute("aria-valuetext", date);
    if (this.#field.value !== date) this.#field.value = date;
    return date;
  }
}
