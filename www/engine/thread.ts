// The worker that all elements on a page share. It takes their calls one at a time.

import { isRefusal, refusal } from "../errors.js";
import type { Call, CallOptions, Reply } from "./protocol.js";

interface Task {
  call: Call;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  onProgress?: (progress: never) => void;
}

/** A worker's memory never shrinks, so one that has had nothing to do for this long is ended. */
const IDLE_MS = 30_000;

/** Work that is no longer wanted gets this long to finish, which is cheaper than a new worker. */
const GRACE_MS = 100;

export class Thread {
  readonly #waiting = new Set<Task>();
  #running: Task | undefined;
  #worker: Worker | undefined;
  #script: string | undefined;
  /** Ends the worker, when it has been idle or its task is unwanted. */
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** To abort a call leaves the others alone. */
  run<Result, Progress>(call: Call, { signal, onProgress }: CallOptions<Progress>): Promise<Result> {
    signal?.throwIfAborted();
    const ended = new AbortController();
    return new Promise<Result>((resolve, reject) => {
      const task: Task = { call, resolve, reject, onProgress };
      signal?.addEventListener("abort", () => this.#drop(task, signal.reason), { signal: ended.signal });
      this.#waiting.add(task);
      if (!this.#running) this.#next();
    }).finally(() => ended.abort());
  }

  /** Ends the worker and frees its memory. The call under way fails, and those that wait get a new worker. */
  stop(reason: unknown = new DOMException("Cancelled", "AbortError")): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#running?.reject(reason);
    this.#next();
  }

  #drop(task: Task, reason: unknown): void {
    task.onProgress = undefined;
    task.reject(reason);
    this.#waiting.delete(task);
    if (task === this.#running) this.#timer = setTimeout(() => this.stop(), GRACE_MS);
  }

  #next(): void {
    clearTimeout(this.#timer);
    [this.#running] = this.#waiting;
    if (!this.#running) {
      if (this.#worker) this.#timer = setTimeout(() => this.stop(), IDLE_MS);
      return;
    }
    this.#waiting.delete(this.#running);
    try {
      this.#worker ??= this.#start(this.#running.call.module);
      this.#worker.postMessage(this.#running.call);
    } catch (error) {
      this.stop(error);
    }
  }

  /**
   * The engine carries the script of its worker, which spares the first chart that download. A worker must come
   * from the page's own origin, and a blob does wherever the engine came from.
   */
  #start(module: WebAssembly.Module): Worker {
    const script = new Blob(WebAssembly.Module.customSections(module, "worker"), { type: "text/javascript" });
    this.#script ??= URL.createObjectURL(script);
    const worker = new Worker(this.#script, { name: "suncurve" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => worker === this.#worker && this.#take(data);
    worker.onerror = () => {
      const message =
        "The calculator's worker could not start. A Content Security Policy must allow worker-src blob:.";
      if (worker === this.#worker) this.stop(refusal("not-loaded", message));
    };
    return worker;
  }

  #take(reply: Reply): void {
    if ("progress" in reply) {
      this.#running?.onProgress?.(reply.progress as never);
      return;
    }
    const error = "error" in reply && Object.assign(new Error(), reply.error);
    if ("result" in reply) this.#running?.resolve(reply.result);
    else this.#running?.reject(error);
    // Anything but a refusal may have left the module's memory broken.
    if (error && !isRefusal(error)) this.stop();
    else this.#next();
  }
}
