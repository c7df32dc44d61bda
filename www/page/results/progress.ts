// What the calculator is working on, with Cancel.

import { button, h, setText } from "../ui/dom.js";

/** To show it costs a frame, which quick work is spared. */
const PATIENCE_MS = 50;

export class Progress {
  readonly element: HTMLElement;
  readonly #label = h("span", { id: "work" });
  readonly #bar = h("progress", { "aria-labelledby": "work" });
  #latest: { label: string; share?: number } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(cancel: () => void) {
    const stop = button("Cancel", cancel, { class: "quiet" });
    this.element = h("div", { class: "busy", hidden: true }, this.#label, this.#bar, stop);
  }

  /** `share` is how much is done, from 0 to 1, if that is known. */
  show(label: string, share?: number): void {
    this.#latest = { label, share };
    if (this.element.hidden) this.#timer ??= setTimeout(() => this.#draw(), PATIENCE_MS);
    else this.#draw();
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.element.hidden = true;
  }

  #draw(): void {
    const { label = "", share } = this.#latest ?? {};
    this.element.hidden = false;
    setText(this.#label, label);
    if (share === undefined) this.#bar.removeAttribute("value");
    else this.#bar.value = share;
  }
}
