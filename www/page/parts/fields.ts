// A labelled control for each option, with room beside it for an error and its ways out.

import { defaults } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import { optionOf } from "../../options/index.js";
import type { SuncurveError } from "../../types.js";
import { waysOn } from "../state/ways-on.js";
import { assign, h, patch } from "../ui/dom.js";
import type { Host } from "./host.js";
import { choicesOf } from "./menus.js";
import { remedyButtons } from "./remedies.js";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export interface FieldOptions {
  /** What an empty field means, if not the option's default. A menu without it has that as its first alternative. */
  blank?: string;
  /** In place of the usual control for the option's kind. */
  control?: Control;
  label?: string;
  /** Where a second field for the key needs an id of its own. */
  id?: string;
  /** Where its error goes, if not directly beneath it. */
  errors?: HTMLElement;
}

export const errorSlot = (id: string): HTMLElement =>
  h("p", { class: "error", id: `${id}-error`, role: "alert" });

export const textInput = (attributes: Parameters<typeof h>[1] = {}): HTMLInputElement =>
  h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });

export class Fields {
  readonly #host: Host;
  readonly #displaced: (key: string) => Typed;
  /** The controls that hold one value each. */
  readonly #controls = new Map<string, Control>();
  /** What is marked when a value is refused, and where the message goes. */
  readonly #targets = new Map<string, { control: HTMLElement; errors: HTMLElement }>();
  #blamed: HTMLElement | undefined;

  /** `displaced` gives the values that an edit of a field changes besides its own. */
  constructor(host: Host, displaced: (key: string) => Typed = () => ({})) {
    this.#host = host;
    this.#displaced = displaced;
  }

  /** The field for the value with this key. */
  add(key: string, { blank, label, id = key, errors, control: given }: FieldOptions = {}): HTMLElement {
    const option = optionOf(key);
    const control = given ?? this.#control(key, option?.kind, blank);
    const slot = errors ?? errorSlot(id);
    control.id = id;
    control.addEventListener("input", () => {
      const value = isCheckbox(control) ? (control.checked ? "true" : "") : control.value;
      this.#host.type({ ...this.#displaced(key), [key]: value });
    });
    this.#controls.set(key, control);
    this.showErrorsOf(key, control, slot);
    const name = h("label", { for: id, title: option?.help }, label ?? option?.label);
    return h("div", { class: isCheckbox(control) ? "field check" : "field" }, name, control, !errors && slot);
  }

  /** For a value whose controls are made elsewhere. */
  showErrorsOf(key: string, control: HTMLElement, errors: HTMLElement): void {
    control.setAttribute("aria-describedby", errors.id);
    this.#targets.set(key, { control, errors });
  }

  #control(key: string, kind: string | undefined, blank: string | undefined): Control {
    if (kind === "switch") return h("input", { type: "checkbox" });
    if (kind !== "choice") return textInput({ placeholder: blank ?? defaults()[key] });
    const choices = choicesOf(key).map(({ name, label }) => h("option", { value: name }, label));
    return h("select", {}, blank !== undefined && h("option", { value: "" }, blank), ...choices);
  }

  show(values: Typed): void {
    for (const [key, control] of this.#controls) {
      const value = values[key] ?? "";
      if (isCheckbox(control)) control.checked = value !== "" && value !== "false";
      else if (control.value !== value) control.value = value;
      if (!(control instanceof HTMLSelectElement) || control.selectedIndex >= 0) continue;
      // A multiple of a unit, from an attribute or a link, is in no menu.
      if (value && (key === "unit" || key === "fromUnit"))
        control.add(h("option", { value, selected: true }, value));
      else control.selectedIndex = 0;
    }
  }

  /** Whether the value with this key has its field here. */
  has(key: string | null): boolean {
    return this.#targets.has(key ?? "");
  }

  /** Shows `error` beside its field, or beside the data if it has none, and clears the others. */
  blame(error?: SuncurveError): void {
    const blamed = error && (this.#targets.get(error.option ?? "") ?? this.#targets.get("data"));
    this.#blamed = blamed?.errors;
    for (const { control, errors } of this.#targets.values()) {
      assign(control, { ariaInvalid: String(control === blamed?.control) });
      if (errors !== blamed?.errors) patch(errors);
    }
    if (!blamed) return;
    patch(blamed.errors, error.message, remedyButtons(waysOn(error, this.#host.shown.typed)));
    reveal(blamed.errors);
    // Where buttons offer what fits, the field's own long menu may stay folded away.
    if (!error.detail?.remedies.length) reveal(blamed.control);
  }

  /** Scrolls to the message on show. */
  goToError(): void {
    this.#blamed?.scrollIntoView({ block: "center" });
  }

  focus(key: string): void {
    const control = this.#controls.get(key);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }
}

/** Opens the folds around an element, and shows its field. */
function reveal(element: HTMLElement): void {
  for (let part = element.parentElement; part; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) {
      part.open = true;
      part.hidden = false;
    } else if (part.classList.contains("field")) part.hidden = false;
  }
}

function isCheckbox(control: Control): control is HTMLInputElement & { type: "checkbox" } {
  return control.type === "checkbox";
}
