// Says which of the user's values the result does not use, and offers what can be done with them.

import type { Host } from "../parts/host.js";
import { labelList } from "../parts/remedies.js";
import { each } from "../state/state.js";
import type { Child } from "../ui/dom.js";
import { button, fill, h } from "../ui/dom.js";

export class SetAside {
  readonly element = h("ul", { class: "notes aside", "aria-label": "Not used" });
  readonly #host: Host;
  /** What is on show, as JSON. */
  #shown = "";

  constructor(host: Host) {
    this.#host = host;
  }

  show(): void {
    const { aside, state, missing } = this.#host.shown;
    const others =
      missing === "site" ? [] : aside.filter(({ objection }) => !objection).map(({ key }) => key);
    // The clear-sky year stands in for the data, and what suits that is not known yet.
    const unsuited = missing ? [] : aside.filter(({ objection }) => objection);
    const omitted = state.omitted.filter((key) => key !== "data");
    const shown = JSON.stringify([others, unsuited, omitted]);
    if (shown === this.#shown) return;
    this.#shown = shown;

    const action = (label: string, onClick: () => void): Child => button(label, onClick, { class: "button" });
    const clear = (keys: string[]): Child => action("Clear", () => this.#host.set(each(keys, "")));
    const item = (text: string, ...actions: Child[]): HTMLElement =>
      h("li", {}, text, h("span", { class: "remedies" }, ...actions));
    fill(
      this.element,
      others.length > 0 &&
        item(
          `${labelList(others)} ${others.length > 1 ? "are set aside: they were" : "is set aside: it was"} given for another site or other data.`,
          action("Use here", () => this.#host.dispatch({ type: "take-over", keys: others })),
          clear(others),
        ),
      ...unsuited.map(({ key, objection }) =>
        item(`${labelList([key])} is set aside: ${objection}.`, clear([key])),
      ),
      omitted.length > 0 &&
        item(
          `Too large to travel with this link, and so missing here: ${labelList(omitted)}.`,
          clear(omitted),
        ),
    );
  }
}
