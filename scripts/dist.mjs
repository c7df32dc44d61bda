// From a fresh checkout to dist/.

import { ensurePackages } from "./setup.mjs";
import { buildWasm, SHIPPED } from "./wasm.mjs";

/** @param {import("./wasm.mjs").Module[]} optimised The modules to wait for the optimisers for. */
export async function buildDist(optimised) {
  ensurePackages();
  await buildWasm(SHIPPED, optimised);
  // Imported late, because it needs the packages.
  await (await import("./bundle.mjs")).bundle();
}
