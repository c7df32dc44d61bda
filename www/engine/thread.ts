// One engine in a worker of its own.

import { refusal } from "../errors.js";

import type { Call, Reply } from "./protocol.js";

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

const scripts = new WeakMap<WebAssembly.Module, string>();

/**
 * Each engine carries the script of its worker, which spares the first chart that download. A worker must come
 * from the page's own origin, and a blob does wherever the engine came from.
 */
function scriptOf(module: WebAssembly.Module): string {
  const sections = (): ArrayBuffer[] => WebAssembly.Module.customSections(module, "worker");
  const url = scripts.get(module) ?? URL.createObjectURL(new Blob(sections(), { type: "text/javascript" }));
  scripts.set(module, url);
  return url;
}

/** Runs an engine's exports in a worker, which starts when it is first needed. */
export class Thread {
  readonly #module: WebAssembly.Module;
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | undefined;
  #lastId = 0;
  #idle = 0;

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  async call<Result, Progress>(
    name: string,
    request: unknown,
    { signal, onProgress }: CallOptions<Progress>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    clearTimeout(this.#idle);
    const id = ++this.#lastId;
    const stop = (): void => this.stop();
    signal?.addEventListener("abort", stop);
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.#pending.set(id, { resolve, reject, onProgress });
        this.#worker ??= this.#start();
        this.#worker.postMessage({ id, module: this.#module, name, request } satisfies Call);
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

  #start(): Worker {
    const worker = new Worker(scriptOf(this.#module), { name: "suncurve" });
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
