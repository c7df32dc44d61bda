// Asks for twelve temperatures before a weather file is saved without any.

import type { Host } from "../parts/host.js";
import { MonthCells } from "../parts/month-cells.js";
import { button, h, setText } from "../ui/dom.js";

/** Saves the file with these temperatures, or with none for "". A refusal keeps the dialog open. */
type Save = (temperatures: string) => Promise<void>;

export class TemperatureDialog {
  readonly element: HTMLDialogElement;
  readonly #cells: MonthCells;
  readonly #error = h("p", { class: "error", role: "alert" });
  #save: Save | undefined;

  constructor(host: Host) {
    this.#cells = new MonthCells(host, "Mean temperature");
    const submit = (event: Event): void => {
      event.preventDefault();
      const { firstEmpty, text } = this.#cells;
      if (firstEmpty) setText(this.#error, `${firstEmpty} has no value. Give all 12 months.`);
      else this.#try(text);
    };
    const form = h(
      "form",
      { class: "stack", onsubmit: submit },
      h("h2", { id: "temperatures" }, "This file needs temperatures"),
      h(
        "p",
        {},
        "A simulator gives wrong results without them. Type or paste each month's mean air temperature in °C.",
      ),
      this.#cells.element,
      this.#error,
      h(
        "div",
        { class: "row" },
        h("button", { class: "button primary" }, "Save with temperatures"),
        button("Save without", () => this.#try(""), { class: "button" }),
        button("Cancel", () => this.element.close(), { class: "quiet" }),
      ),
    );
    this.element = h("dialog", { "aria-labelledby": "temperatures" }, form);
  }

  ask(save: Save): void {
    this.#save = save;
    this.#cells.show("");
    setText(this.#error, "");
    this.element.showModal();
  }

  async #try(temperatures: string): Promise<void> {
    try {
      await this.#save?.(temperatures);
      this.element.close();
    } catch (error) {
      setText(this.#error, (error as Error).message);
    }
  }
}
