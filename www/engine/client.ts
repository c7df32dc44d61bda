// The page's handle on the engines: it sends each call to the smaller one that can do it.

import { isRefusal } from "../errors.js";
import type * as Exports from "../generated/engine.js";
import initHere, { fitView, profileView } from "../generated/engine.js";
import type * as LiteExports from "../generated/lite.js";
import { type CallOptions, Thread } from "./thread.js";

export type { CallOptions };

export type ExportName = Exclude<keyof typeof Exports, "default" | "initSync">;

const IN_LITE: readonly (ExportName & keyof typeof LiteExports)[] = [
  "read",
  "preview",
  "profileView",

  "writeCsv",
  "clearSkyRecord",
];

/** The lite engine is built for size, and is slow. Whoever asks it for this many profiles gets the whole one too. */
const PROFILES_BEFORE_WHOLE = 4;

export interface EngineFiles {
  loadEngine(): Promise<WebAssembly.Module>;
  /** `undefined` where there is no such file, as in an embed that was set up before there was one. */
  loadLite(): Promise<WebAssembly.Module | undefined>;
}

export class Engine {
  readonly #files: EngineFiles;
  #lite: Thread | undefined;
  /** Once it is there it takes every call, because it is the faster. */
  #whole: Thread | undefined;
  #profiles = 0;

  constructor(files: EngineFiles) {
    this.#files = files;
  }

  /** Fetches what the first call is likely to need. */
  async prepare(): Promise<unknown> {
    return (await this.#files.loadLite()) ?? this.#files.loadEngine().catch(() => {});
  }

  async call<Result, Progress = number>(
    name: ExportName,
    request: unknown,
    options: CallOptions<Progress> = {},
  ): Promise<Result> {
    const lite = !this.#whole && IN_LITE.some((own) => own === name) && (await this.#files.loadLite());
    if (lite) {
      if (name === "profileView" && ++this.#profiles === PROFILES_BEFORE_WHOLE)
        this.#loadWhole().catch(() => {});
      try {
        this.#lite ??= new Thread(lite);
        return await this.#lite.call(name, request, options);
      } catch (error) {
        if (!isRefusal(error) || error.detail?.code !== "needs-engine") throw error;
      }
    }
    return (await this.#loadWhole()).call(name, request, options);
  }

  /** Works out a view on this thread, which for short work is quicker by half. `undefined` until the whole engine is there. */
  here(name: "fitView" | "profileView", request: unknown): unknown {
    return this.#whole && { fitView, profileView }[name](request);
  }

  async #loadWhole(): Promise<Thread> {
    const module = await this.#files.loadEngine();
    await initHere({ module_or_path: module });
    this.#whole ??= new Thread(module);
    return this.#whole;
  }

  /** Ends the workers and frees their memory. */
  stop(): void {
    this.#lite?.stop();
    this.#whole?.stop();
  }
}
