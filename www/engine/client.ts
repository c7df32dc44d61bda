// The page's one handle on the engine, which all its elements share.

import * as engine from "../generated/engine.js";
import { meanYearView, readTwelve } from "../generated/page.js";
import { once } from "../wasm.js";
import type { CallOptions, Engine, ExportName, ListReader } from "./protocol.js";
import { isShort } from "./size.js";
import { Thread } from "./thread.js";

type Request = Record<string, unknown>;

/** Those of the engine's exports that `isShort` may keep on this thread. */
const HERE: Partial<Record<ExportName, (request: never) => unknown>> = {
  read: engine.read,
  preview: engine.preview,
  profileView: engine.profileView,
  fitView: engine.fitView,
  fitComparison: engine.fitComparison,
  shapesView: engine.shapesView,
  clearSkyRecord: engine.clearSkyRecord,
  modelsOnOffer: engine.modelsOnOffer,
  drawRows: engine.drawRows,
  powerFigures: engine.powerFigures,
};

/** The page's own module reads twelve plain numbers and makes their default profile. For all else, `undefined`. */
function withoutEngine(name: ExportName, request: Request): unknown {
  const { site, record, data, unit, diffuse, ...others } = request;
  if (Object.keys(others).length > 0) return undefined;
  if (name === "profileView") return meanYearView(site, record);
  const isList = name === "read" && typeof data === "string" && data.length < 2000;
  return isList ? readTwelve(data, diffuse as string | undefined, unit, site) : undefined;
}

const startHere = once((module: WebAssembly.Module) => engine.default({ module_or_path: module }));

export class EngineClient implements Engine {
  readonly #load: () => Promise<WebAssembly.Module>;
  readonly #thread = new Thread();
  #users = 0;

  constructor(load: () => Promise<WebAssembly.Module>) {
    this.#load = load;
  }

  /** Fetches the engine before it is needed. A failure is for the first call to report. */
  prepare(): void {
    this.#load().catch(() => {});
  }

  async call<Result, Progress = number>(
    name: ExportName,
    request: unknown,
    options: CallOptions<Progress> = {},
  ): Promise<Result> {
    const answer = withoutEngine(name, request as Request);
    if (answer) return answer as Result;
    const module = await this.#load();
    const here = isShort(name, request as Request) && HERE[name];
    if (!here) return this.#thread.run({ module, name, request }, options);
    await startHere(module);
    options.signal?.throwIfAborted();
    return here(request as never) as Result;
  }

  async lists(): Promise<ListReader> {
    await startHere(await this.#load());
    return { parseList: engine.parseList, monthCells: engine.monthCells };
  }

  /** Counts a user until `life` aborts. The worker ends with the last one. */
  serve(life: AbortSignal): void {
    this.#users++;
    life.addEventListener("abort", () => --this.#users === 0 && this.#thread.stop(), { once: true });
  }
}
