// Which model estimates: one calibrated here or earlier, one from a file, or a published one.

import { refusal } from "../../../errors.js";
import type { Choice } from "../../../generated/engine.js";
import type { Reading } from "../../../types.js";
import { EARLIER_MODEL, OPENED_MODEL, withModel, withOpenedModel, withValues } from "../../state/state.js";
import { button, fill, h } from "../../ui/dom.js";
import type { Host } from "../view.js";

interface Situation {
  published: Choice[];
  step: Reading["step"];
  hasRadiation: boolean;
}

/** A calibrated model is offered again only for rows like its own: days, shorter rows, or months, which are neither. */
const isForDays = (step: Reading["step"]): boolean | undefined =>
  step === "month" ? undefined : step === "day";

export class ModelMenu {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #menu = h("select", { "aria-label": "Model" });

  constructor(host: Host) {
    this.#host = host;
    this.#menu.addEventListener("input", () => host.set({ model: this.#menu.value, transmittance: "" }));
    const picker = h("input", {
      type: "file",
      accept: ".json,application/json",
      hidden: true,
      class: "model-file",
    });
    picker.addEventListener("change", async () => {
      const file = picker.files?.[0];
      if (!file) return;
      const text = await file.text();
      picker.value = "";
      host.change((state) => withOpenedModel(state, file.name, text));
    });
    const open = button("Open a saved model", () => picker.click(), { class: "button" });
    this.element = h("div", { class: "row model-menu" }, this.#menu, open, picker);
  }

  /** Keeps a calibrated model for later data that has no radiation. */
  keep(name: string, text: string, step: Reading["step"]): void {
    const model = { label: `Calibrated earlier: ${name}`, text, isDaily: isForDays(step) };
    this.#host.remember((state) => withModel(state, EARLIER_MODEL, model));
  }

  /**
   * Shows the alternatives, and returns the one to use: `undefined` to calibrate, else the `model` of
   * `estimate` with its label. One that is asked for but does not suit this data is passed over.
   */
  show({ published, step, hasRadiation }: Situation): { model?: string; label: string } | undefined {
    const { values, models = {} } = this.#host.state;
    const wanted = values.model ?? "";
    const saved = Object.entries(models).filter(
      ([name, model]) => name === OPENED_MODEL || (!hasRadiation && model.isDaily === isForDays(step)),
    );
    const isAbsent =
      !models[wanted] && (wanted === OPENED_MODEL || (wanted === EARLIER_MODEL && !hasRadiation));
    const choices: (Choice & { model?: string })[] = [
      ...(hasRadiation ? [{ name: "", label: "Calibrate on this record" }] : []),
      ...saved.map(([name, { label, text }]) => ({ name, label, model: text })),
      { name: "published", label: "Published constants that suit the columns" },
      ...published.map((choice) => ({ ...choice, model: choice.name })),
      ...(isAbsent ? [{ name: wanted, label: "A saved model, not yet opened" }] : []),
    ];
    const chosen =
      choices.find(({ name }) => name === wanted) ?? choices.find(({ name }) => name !== OPENED_MODEL);
    const model = chosen?.name ?? "";
    fill(this.#menu, ...choices.map(({ name, label }) => h("option", { value: name }, label)));
    this.#menu.value = model;
    if (isAbsent) {
      const message =
        "This estimate used a saved model, which a link does not carry. Open its file, or choose another model.";
      throw refusal("invalid-model", message, "model");
    }
    // A link must say when the estimate rests on a model that it lacks, and only then.
    if ((model === EARLIER_MODEL) !== (wanted === EARLIER_MODEL))
      this.#host.remember((state) => withValues(state, { model: model === EARLIER_MODEL ? model : "" }));
    return model ? chosen : undefined;
  }
}
