// Pieces that several views use.

import type { Message } from "../../generated/page.js";
import { assign, button, type Child, h, patch } from "../ui/dom.js";
import { addDays, daysBetween } from "../ui/format.js";
import { remedyButtons } from "../ui/remedies.js";

/** A headline figure. */
export function tile(label: string, value: string, unit: string, hue?: string): HTMLElement {
  const name = h("dt", {}, hue && h("i", { class: `dot ${hue}` }), label);
  return h("div", { class: "tile", part: "total" }, name, h("dd", {}, h("b", {}, value), ` ${unit}`));
}

/** What was assumed, changed or left out, with likely mistakes apart. Neither part takes room while empty. */
export class Notes {
  readonly element: HTMLElement;
  /** For the head of a view. */
  readonly warnings = h("ul", { class: "warnings" });

  constructor(name = "Notes") {
    this.element = h("ul", { class: "notes extra", "aria-label": name });
  }

  show(messages: readonly Message[]): void {
    // Two steps of the work can say the same thing.
    const distinct = [...new Map(messages.map((message) => [message.text, message])).values()];
    const items = (wanted: Message["severity"], lead: string): HTMLElement[] =>
      distinct
        .filter(({ severity }) => severity === wanted)
        .map(({ text, remedies }) => h("li", {}, lead + text, remedyButtons(remedies)));
    patch(this.element, ...items("note", ""));
    patch(this.warnings, ...items("warning", "Warning: "));
  }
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

export function checkbox(
  label: string,
  onChange: (isOn: boolean) => void,
): { element: HTMLElement; input: HTMLInputElement } {
  const input = h("input", { type: "checkbox", onchange: () => onChange(input.checked) });
  return { element: h("label", { class: "field check" }, input, label), input };
}

/** A row of buttons of which one is pressed. */
export class Segments<Value extends string> {
  readonly element: HTMLElement;
  readonly #buttons: Map<Value, HTMLButtonElement>;
  #value: Value;

  constructor(name: string, labels: Record<Value, string>, onPick: (value: Value) => void) {
    const values = Object.keys(labels) as Value[];
    const pick = (value: Value): void => {
      this.value = value;
      onPick(value);
    };
    this.#buttons = new Map(values.map((value) => [value, button(labels[value], () => pick(value))]));
    this.element = h(
      "div",
      { class: "segments", role: "group", "aria-label": name },
      ...this.#buttons.values(),
    );
    this.#value = this.value = values[0] as Value;
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    for (const [own, element] of this.#buttons) element.setAttribute("aria-pressed", String(own === value));
  }

  /** Shows only these alternatives, and nothing at all if that leaves no choice. */
  offer(values: [Value, ...Value[]]): void {
    const isNew = [...this.#buttons].some(([value, { hidden }]) => hidden === values.includes(value));
    for (const [value, element] of this.#buttons) element.hidden = !values.includes(value);
    if (isNew) this.value = values[0];
    this.element.hidden = values.length < 2;
  }
}

/** A slider and a date field that pick one day of a span. */
export class DayPicker {
  readonly #slider = h("input", { type: "range", min: 0, "aria-label": "Day" });
  readonly #field = h("input", { type: "date", "aria-label": "Date" });
  readonly element = h("div", { class: "day-picker" }, this.#slider, this.#field);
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

  /**
   * Shows `wanted` if it is in the span, else the same day in another year of it, else midsummer; or
   * the next day after that one which `suits`. Returns the date shown.
   */
  pick(
    wanted: string | undefined,
    isSouthern: boolean,
    suits: (day: number) => boolean = () => true,
  ): string {
    const years = [0, 1].map((later) => String(Number(this.#first.slice(0, 4)) + later).padStart(4, "0"));
    const days = [wanted?.slice(4), isSouthern ? "-12-21" : "-06-21"].flatMap((day) =>
      years.map((year) => `${year}${day}`),
    );
    const offsets = [wanted ?? "", ...days].map((date) => daysBetween(this.#first, date));
    let offset = offsets.find((candidate) => candidate >= 0 && candidate < this.#days) ?? 0;
    for (let tried = 0; tried < this.#days && !suits(offset); tried++) offset = (offset + 1) % this.#days;
    const date = addDays(this.#first, offset);
    this.#slider.value = String(offset);
    this.#slider.setAttribute("aria-valuetext", date);
    if (this.#field.value !== date) this.#field.value = date;
    return date;
  }
}
