// Runs one round of work at a time: each new one ends the one before.

import type { Work } from "./reader.js";

export interface RoundListener {
  progress: Work["progress"];
  /** Called with whatever a round that is still the latest throws. */
  fail(error: unknown): void;
}

export class Rounds {
  readonly #listener: RoundListener;
  #round = new AbortController();

  constructor(listener: RoundListener) {
    this.#listener = listener;
  }

  async begin(task: (work: Work) => Promise<void>): Promise<void> {
    this.stop();
    this.#round = new AbortController();
    const { signal } = this.#round;
    try {
      // Several changes in one go, as of attributes, make one round.
      await Promise.resolve();
      signal.throwIfAborted();
      await task({
        signal,
        progress: (label, share) => signal.aborted || this.#listener.progress(label, share),
      });
    } catch (error) {
      if (!signal.aborted) this.#listener.fail(error);
    }
  }

  stop(): void {
    this.#round.abort();
  }
}
