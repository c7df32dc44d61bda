// The page's handle on its worker.

import { refusal } from "../errors.js";
import type * as Exports from "../generated/engine.js";
import { once } from "../wasm.js";
import type { Call, Reply } from "./protocol.js";

export type ExportName = Exclude<keyof typeof Exports, "default" | "initSync">;

export interface CallOptions<Progress = number> {
  onProgress?: (progress: Progress) => void;
  /** Aborting stops the worker at once, with whatever else it was asked to do. */
  signal?: AbortSignal;
}

interface Pending {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  onProgress?: (progress: never) => void;
}

/** A worker's memory never shrinks, so one that has had nothing to do for this long is ended. */
const IDLE_MS = 30_000;

/** A worker must come from the page's own origin, and a blob does wherever the script came from. */
const workerUrl = once(async () =>
  URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })),
);

/** Runs the engine's exports in a worker, which starts when it is first needed. */
export class Engine {
  readonly #load: () => Promise<WebAssembly.Module>;
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | undefined;
  #lastId = 0;
  #idle = 0;

  constructor(load: () => Promise<WebAssembly.Module>) {
    this.#load = load;
  }

  async call<Result, Progress = number>(
    name: ExportName,
    request: unknown,
    options: CallOptions<Progress> = {},
  ): Promise<Result> {
    const { signal, onProgress } = options;
    const [module, url] = await Promise.all([this.#load(), workerUrl()]);
    signal?.throwIfAborted();
    clearTimeout(this.#idle);
    const id = ++this.#lastId;
    const stop = (): void => this.stop();
    signal?.addEventListener("abort", stop);
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.#pending.set(id, { resolve, reject, onProgress });
        this.#worker ??= this.#start(url);
        this.#worker.postMessage({ id, module, name, request } satisfies Call);
      });
    } finally {
      signal?.removeEventListener("abort", stop);
      this.#pending.delete(id);
      clearTimeout(this.#idle);
      if (this.#worker && this.#pending.size === 0) this.#idle = window.setTimeout(stop, IDLE_MS);
    }
  }

  /** Ends the worker and frees its memory. Calls under way fail with `reason`. */
  stop(reason: Error = new DOMException("Cancelled", "AbortError")): void {
    clearTimeout(this.#idle);
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#pending.values()) reject(reason);
  }

  #start(url: string): Worker {
    const worker = new Worker(url, { name: "suncurve" });
    worker.onerror = () => {
      const message =
        "The calculator's worker could not start. A Content Security Policy must allow worker-src blob:.";
      this.stop(refusal("not-loaded", message));
    };
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      const pending = this.#pending.get(reply.id);
      if ("progress" in reply) pending?.onProgress?.(reply.progress as never);
      else if ("result" in reply) pending?.resolve(reply.result);
      else {
        const error = Object.assign(new Error(), reply.error);
        // Anything but a refusal may have left the module's memory broken.
        if (error.name === "SuncurveError") pending?.reject(error);
        else this.stop(error);
      }
    };
    return worker;
  }
}
