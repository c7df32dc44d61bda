// A labelled control for each option, with room beside it for an error.

import { OPTIONS, type Typed } from "../../options/index.js";
import { h, setText } from "../ui/dom.js";
import { choicesOf } from "../ui/menus.js";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export interface FieldOptions {
  /** What an empty field means. A menu without it has its first alternative as the default. */
  blank?: string;
  /** In place of the usual control for the option's kind. */
  control?: Control;
  label?: string;
  /** Where its error goes, if not directly beneath it. */
  errors?: HTMLElement;
}

export const errorSlot = (id: string): HTMLElement =>
  h("p", { class: "error", id: `${id}-error`, role: "alert" });

export class Fields {
  readonly #onEdit: (values: Typed) => void;
  readonly #fields = new Map<string, { control: Control; errors: HTMLElement }>();

  constructor(onEdit: (values: Typed) => void) {
    this.#onEdit = onEdit;
  }

  /** The field for the value with this key. */
  add(key: string, { blank, label, errors, control: given }: FieldOptions = {}): HTMLElement {
    const option = OPTIONS.find((candidate) => candidate.key === key);
    const control = given ?? this.#control(key, option?.kind, blank);
    const slot = errors ?? errorSlot(key);
    control.id = key;
    control.setAttribute("aria-describedby", slot.id);
    control.addEventListener("input", () => {
      this.#onEdit({ [key]: isCheckbox(control) ? (control.checked ? "true" : "") : control.value });
    });
    this.#fields.set(key, { control, errors: slot });
    const name = h("label", { for: key, title: option?.help }, label ?? option?.label);
    return h("div", { class: isCheckbox(control) ? "field check" : "field" }, name, control, !errors && slot);
  }

  #control(key: string, kind: string | undefined, blank: string | undefined): Control {
    if (kind === "switch") return h("input", { type: "checkbox" });
    if (kind !== "choice")
      return h("input", { type: "text", placeholder: blank, autocomplete: "off", spellcheck: "false" });
    const choices = choicesOf(key).map(({ name, label }) => h("option", { value: name }, label));
    return h("select", {}, blank !== undefined && h("option", { value: "" }, blank), ...choices);
  }

  show(values: Typed): void {
    for (const [key, { control }] of this.#fields) {
      const value = values[key] ?? "";
      if (isCheckbox(control)) control.checked = value !== "" && value !== "false";
      else if (control.value !== value) control.value = value;
      if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.selectedIndex = 0;
    }
  }

  /** Shows `message` beside the field of `key`, or beside the data if it has none, and clears the others. */
  blame(key: string | null, message: string): void {
    const blamed = message ? (this.#fields.get(key ?? "") ?? this.#fields.get("data")) : undefined;
    for (const field of this.#fields.values()) {
      field.control.setAttribute("aria-invalid", String(field === blamed));
      if (field.errors !== blamed?.errors) setText(field.errors, "");
    }
    if (!blamed) return;
    setText(blamed.errors, message);
    for (let part: HTMLElement | null = blamed.control.parentElement; part; part = part.parentElement) {
      if (part instanceof HTMLDetailsElement) part.open = true;
      else if (part.classList.contains("field")) part.hidden = false;
    }
  }
}

function isCheckbox(control: Control): control is HTMLInputElement & { type: "checkbox" } {
  return control.type === "checkbox";
}
