// The worker's script: runs one export of the engine for each message.

import * as engine from "../generated/engine.js";
import type { SuncurveError } from "../types.js";
import type { Call, Reply } from "./protocol.js";

type Export = (request: unknown, progress: (value: unknown) => void) => unknown;

const reply = (message: Reply): void => postMessage(message, { transfer: buffersIn(message) });

/** The typed arrays' memory, which can move to the page without a copy. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (value instanceof Float64Array) return [value.buffer as ArrayBuffer];
  const isPlain =
    typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
  return isPlain ? Object.values(value).flatMap(buffersIn) : [];
}

self.onmessage = ({ data: { module, name, request } }: MessageEvent<Call>) => {
  try {
    engine.initSync({ module });
    const run = Reflect.get(engine, name) as Export;
    reply({ result: run(request, (progress) => reply({ progress })) });
  } catch (thrown) {
    const { name, message, code, option, detail } = thrown as SuncurveError;
    reply({ error: { name, message, code, option, detail } });
  }
};
