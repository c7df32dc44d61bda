// Runs one round of work at a time: each new one ends the one before.

export interface Work {
  signal: AbortSignal;
  /** Says that work is under way, and how far it has come (0 to 1) if that is known. */
  progress(label: string, share?: number): void;
}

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

  /** Resolves when the round has ended, or has been stopped. */
  async begin(task: (work: Work) => Promise<void>): Promise<void> {
    this.stop();
    this.#round = new AbortController();
    const { signal } = this.#round;
    try {
      // Several changes in one go, as of attributes, make one round.
      await Promise.resolve();
      signal.throwIfAborted();
      const stopped = new Promise((resolve) => signal.addEventListener("abort", resolve));
      const progress: Work["progress"] = (label, share) =>
        signal.aborted || this.#listener.progress(label, share);
      await Promise.race([task({ signal, progress }), stopped]);
    } catch (error) {
      if (!signal.aborted) this.#listener.fail(error);
    }
  }

  stop(): void {
    this.#round.abort();
  }
}
