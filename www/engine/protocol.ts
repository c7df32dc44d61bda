// How the engine is called, and what the page and its worker say to each other.

import type * as Exports from "../generated/engine.js";
import type { SuncurveError } from "../types.js";

export type ExportName = Exclude<keyof typeof Exports, "default" | "initSync">;

export interface CallOptions<Progress = number> {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

/** What reads twelve values in any spelling. It weighs too much for the page's own module. */
export type ListReader = Pick<typeof Exports, "parseList" | "monthCells">;

export interface Engine {
  lists(): Promise<ListReader>;
  call<Result, Progress = number>(
    name: ExportName,
    request: unknown,
    options?: CallOptions<Progress>,
  ): Promise<Result>;
}

export interface Call {
  /** Sent compiled, so that a worker starts again at once after Cancel. */
  module: WebAssembly.Module;
  name: ExportName;
  request: unknown;
}

export type Reply =
  | { progress: unknown }
  | { result: unknown }
  | { error: Pick<SuncurveError, "name" | "message" | "code" | "option" | "detail"> };
