// The two wasm modules, which every element on a page shares.

import initPage from "../../generated/page.js";
import { compile, once, type WasmSource } from "../../wasm.js";

/** Where a build keeps its files. */
export interface Sources {
  page(): WasmSource;
  engine(): WasmSource;
  /** The address of suncurve.js, if that is how we were loaded. */
  script?: string;
}

export interface Runtime {
  /** Once this resolves, the exports of generated/page.js can be called. */
  loadPage(): Promise<unknown>;
  loadEngine(): Promise<WebAssembly.Module>;
  script?: string;
}

export function createRuntime({ page, engine, script }: Sources): Runtime {
  return {
    loadPage: once(async () => initPage({ module_or_path: await compile(page()) })),
    loadEngine: once(() => compile(engine())),
    script,
  };
}
