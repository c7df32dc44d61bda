/** Keeps `aria-busy` on an element while anything that will change its results is under way. */
export class Busy {
  readonly #element: HTMLElement;
  readonly #onSettled: () => void;
  #tasks = 0;

  constructor(element: HTMLElement, onSettled: () => void) {
    [this.#element, this.#onSettled] = [element, onSettled];
  }

  /** A task that starts another before it ends leaves no moment in which the element looks settled. */
  async during<Result>(task: Promise<Result>): Promise<Result> {
    if (this.#tasks++ === 0) this.#element.setAttribute("aria-busy", "true");
    try {
      return await task;
    } finally {
      if (--this.#tasks === 0) {
        this.#element.setAttribute("aria-busy", "false");
        this.#onSettled();
      }
    }
  }
}
