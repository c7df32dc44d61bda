// Which model estimates: one calibrated here or earlier, one from a file, or a published one.

import type { Choice } from "../../../generated/engine.js";
import { button, fill, h } from "../../dom.js";

/** A saved model's text, and whether it is for days. A file's is not known. */
interface Kept {
  label: string;
  text: string;
  isDaily?: boolean;
}

/** Values of the `model` option that stand for a model held here rather than a published one. */
const [EARLIER, FILE, PUBLISHED] = ["earlier", "file", "published"];

export class ModelMenu {
  readonly element: HTMLElement;
  readonly #menu = h("select", { "aria-label": "Model" });
  readonly #kept = new Map<string, Kept>();

  /** `onPick` is given the new value of the `model` option. */
  constructor(onPick: (value: string) => void) {
    this.#menu.addEventListener("input", () => onPick(this.#menu.value));
    const picker = h("input", {
      type: "file",
      accept: ".json,application/json",
      hidden: true,
      class: "model-file",
    });
    picker.addEventListener("change", async () => {
      const file = picker.files?.[0];
      if (!file) return;
      this.#kept.set(FILE, { label: file.name, text: await file.text() });
      picker.value = "";
      onPick(FILE);
    });
    const open = button("Open a saved model", () => picker.click(), { class: "button" });
    this.element = h("div", { class: "row model-menu" }, this.#menu, open, picker);
  }

  /** Keeps a calibrated model for later data that has no radiation. */
  keep(name: string, text: string, isDaily: boolean): void {
    this.#kept.set(EARLIER, { label: `Calibrated earlier: ${name}`, text, isDaily });
  }

  /**
   * Shows the alternatives, and returns the one to use: `undefined` to calibrate, else the `model` of
   * `estimate` with its label. A `wanted` one that does not suit this data is passed over.
   */
  show(
    wanted: string | undefined,
    { published, isDaily, hasRadiation }: { published: Choice[]; isDaily: boolean; hasRadiation: boolean },
  ): { model?: string; label: string } | undefined {
    const kept = [...this.#kept].filter(
      ([value, model]) => value === FILE || (!hasRadiation && model.isDaily === isDaily),
    );
    const choices: (Choice & { model?: string })[] = [
      ...(hasRadiation ? [{ name: "", label: "Calibrate on this record" }] : []),
      ...kept.map(([name, { label, text }]) => ({ name, label, model: text })),
      { name: PUBLISHED, label: "Published constants that suit the columns" },
      ...published.map((choice) => ({ ...choice, model: choice.name })),
    ];
    const chosen = choices.find(({ name }) => name === wanted) ?? choices.find(({ name }) => name !== FILE);
    fill(this.#menu, ...choices.map(({ name, label }) => h("option", { value: name }, label)));
    this.#menu.value = chosen?.name ?? "";
    return chosen?.name ? chosen : undefined;
  }
}
