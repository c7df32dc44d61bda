// Holds the state and the edition before it, and keeps the address bar in step.

import { Address } from "./address.js";
import { type State, withSourceOf } from "./state.js";

export class Store {
  /** Only a standalone calculator may touch the address bar. */
  readonly #address: Address | undefined;
  #state: State;
  #previous: State | undefined;

  constructor(state: State, isStandalone: boolean) {
    this.#state = state;
    this.#address = isStandalone ? new Address() : undefined;
  }

  get state(): State {
    return this.#state;
  }

  get canUndo(): boolean {
    return this.#previous !== undefined;
  }

  /** A new edition can be undone, and gets a history entry of its own, unless the page opens with it. */
  set(state: State, isOpening = false): void {
    const isNew = !isOpening && state.edition !== this.#state.edition;
    if (isNew) this.#previous = this.#state;
    this.#state = state;
    this.#address?.save(state, isNew);
  }

  undo(): void {
    if (this.#previous) this.set(withSourceOf(this.#state, this.#previous));
    this.#previous = undefined;
  }

  /** Takes on the state in the address, if there is one, and says whether its data is there. */
  async loadLink(): Promise<{ isWhole: boolean } | undefined> {
    const link = await this.#address?.load();
    if (link) [this.#state, this.#previous] = [link.state, undefined];
    return link;
  }

  close(): void {
    this.#address?.close();
    this.#previous = undefined;
  }
}
