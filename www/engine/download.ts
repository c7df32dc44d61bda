// A file of the page that is fetched once for all who need it, and that a bad connection cannot leave pending.

import { refusal } from "../errors.js";
import { bytesOf, type WasmSource } from "../wasm.js";

/** A download that brings nothing for so long has failed. */
const STALL_SECONDS = 20;

export class Download<Loaded> {
  readonly #source: () => WasmSource;
  readonly #open: (bytes: BufferSource) => Promise<Loaded>;
  #loading: Promise<Loaded> | undefined;
  #attempt = new AbortController();
  /** After a failure, the browser's cache may hold a broken copy. */
  #cache: RequestCache = "default";

  constructor(source: () => WasmSource, open: (bytes: BufferSource) => Promise<Loaded>) {
    this.#source = source;
    this.#open = open;
  }

  /** After a failure, the next call tries again. */
  get(): Promise<Loaded> {
    this.#loading ??= this.#fetch()
      .then(this.#open)
      .catch((error: unknown) => {
        [this.#loading, this.#cache] = [undefined, "reload"];
        throw error;
      });
    return this.#loading;
  }

  /** Begins a download that is under way again. Whoever is waiting for it goes on waiting. */
  restart(): void {
    this.#attempt.abort("restart");
  }

  async #fetch(): Promise<BufferSource> {
    const [attempt, source] = [new AbortController(), this.#source()];
    this.#attempt = attempt;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onData = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => attempt.abort("stalled"), 1000 * STALL_SECONDS);
    };
    try {
      onData();
      return await bytesOf(source, { signal: attempt.signal, cache: this.#cache, onData });
    } catch (error) {
      if (attempt.signal.reason === "restart") return this.#fetch();
      if (!attempt.signal.aborted) throw error;
      throw refusal(
        "not-loaded",
        `Nothing came from ${source} for ${STALL_SECONDS} s. Check the connection.`,
      );
    } finally {
      clearTimeout(timer);
    }
  }
}
