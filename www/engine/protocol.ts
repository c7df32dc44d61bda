// What the page and its worker say to each other.

import type { SuncurveError } from "../types.js";

export interface Call {
  id: number;
  /** Sent compiled, so that a worker starts again at once after Cancel. */
  module: WebAssembly.Module;
  /** An export of the engine. */
  name: string;
  request: unknown;
}

export type Reply = { id: number } & (
  | { progress: unknown }
  | { result: unknown }
  | { error: Pick<SuncurveError, "name" | "message" | "code" | "option" | "detail"> }
);
