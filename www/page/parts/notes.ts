// What was assumed, changed or left out.

import type { Message } from "../../generated/page.js";
import { h, patch } from "../ui/dom.js";
import { labelList, remedyButtons } from "./remedies.js";

/** Rust names options by their keys, and the page by their labels. */
function textOf({ code, text, parameters: { options } }: Message): string {
  const isOfKeys = code === "unused-options" && Array.isArray(options);
  return isOfKeys ? `Set but not used here: ${labelList(options.map(String))}.` : text;
}

/** Messages in three lists, by how much they matter. None takes room while it is empty. */
export class Notes {
  /** Likely mistakes, for the head of a view. */
  readonly warnings = h("ul", { class: "warnings" });
  /** What can move a headline figure, to stand beside it. */
  readonly caveats = h("ul", { class: "notes caveats", "aria-label": "Assumed for these figures" });
  /** The rest. */
  readonly element: HTMLElement;

  constructor(name = "Notes") {
    this.element = h("ul", { class: "notes", "aria-label": name });
  }

  show(messages: readonly Message[]): void {
    // Two steps of the work can say the same thing.
    const distinct = [...new Map(messages.map((message) => [message.text, message])).values()];
    const listOf = ({ severity, isCaveat }: Message): HTMLElement =>
      severity === "warning" ? this.warnings : isCaveat ? this.caveats : this.element;
    for (const list of [this.warnings, this.caveats, this.element]) {
      const lead = list === this.warnings ? "Warning: " : "";
      const item = (message: Message): HTMLElement =>
        h("li", {}, lead + textOf(message), remedyButtons(message.remedies));
      patch(list, ...distinct.filter((message) => listOf(message) === list).map(item));
    }
  }
}
