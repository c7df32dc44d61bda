// Which model estimates: one calibrated here or earlier, one from a file, or a published one.

import { refusal } from "../../../errors.js";
import type { Choice } from "../../../generated/engine.js";
import { errorSlot, type Fields } from "../../parts/fields.js";
import type { Host } from "../../parts/host.js";
import { fileOpener } from "../../parts/open-file.js";
import { canEstimate } from "../../state/source.js";
import { EARLIER_MODEL, OPENED_MODEL } from "../../state/state.js";
import { fill, h } from "../../ui/dom.js";
import { fileButton } from "../../ui/files.js";
import type { Job } from "../../work/job.js";

export class ModelMenu {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #menu = h("select", { "aria-label": "Model" });

  constructor(host: Host, fields: Fields) {
    this.#host = host;
    this.#menu.addEventListener("input", () => host.set({ model: this.#menu.value, transmittance: "" }));
    const openFile = fileOpener(host, fields, "model", (label, bytes) =>
      host.dispatch({ type: "model", model: { label, text: new TextDecoder().decode(bytes) } }),
    );
    const [open, picker] = fileButton("Open a saved model", openFile, { accept: ".json,application/json" });
    const errors = errorSlot("model");
    picker.classList.add("model-file");
    fields.showErrorsOf("model", this.#menu, errors);
    this.element = h(
      "div",
      { class: "field" },
      h("div", { class: "row model-menu" }, this.#menu, open, picker),
      errors,
    );
  }

  /**
   * Shows the alternatives, and returns the one to use: `undefined` to calibrate, else the `model` of
   * `estimate` with its label. One that is asked for but does not suit this data is passed over.
   */
  show(published: Choice[], { values, kind }: Job): { model?: string; label: string } | undefined {
    const [{ models }, hasRadiation] = [this.#host.shown.state, kind.columns.includes("ghi")];
    const wanted = values.model ?? "";
    const saved = Object.entries(models).flatMap(([name, model]) =>
      model && (name === OPENED_MODEL || canEstimate(model, { facts: { kind } }))
        ? [{ name, label: model.label, model: model.text }]
        : [],
    );
    const isAbsent =
      !models[wanted] && (wanted === OPENED_MODEL || (wanted === EARLIER_MODEL && !hasRadiation));
    const choices: (Choice & { model?: string })[] = [
      ...(hasRadiation ? [{ name: "", label: "Calibrate on this record" }] : []),
      { name: "published", label: "Published constants that suit the columns" },
      ...saved,
      ...published.map((choice) => ({ ...choice, model: choice.name })),
      ...(isAbsent ? [{ name: wanted, label: "A saved model, not yet opened" }] : []),
    ];
    const chosen = choices.find(({ name }) => name === wanted) ?? choices[0];
    const model = chosen?.name ?? "";
    fill(this.#menu, ...choices.map(({ name, label }) => h("option", { value: name }, label)));
    this.#menu.value = model;
    if (isAbsent) {
      const message =
        "This estimate used a saved model, which did not come with the link. Open its file, or choose another model.";
      throw refusal("invalid-model", message, "model");
    }
    return model ? chosen : undefined;
  }
}
