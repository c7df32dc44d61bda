// From a fresh checkout to dist/.

import { ensurePackages } from "./setup.mjs";
import { buildWasm, SHIPPED } from "./wasm.mjs";

/** @param {import("./wasm.mjs").Module[]} optimised The modules to wait for the optimisers for. */
export async function buildDist(optimised) {
  const modules = buildWasm(SHIPPED, optimised);
  // This blocks, so the packages are there before the first module needs wasm-opt. Cargo goes on meanwhile.
  ensurePackages();
  // Imported late, because they need the packages.
  const [{ buildPlaces }, { bundle }] = await Promise.all([import("./places.mjs"), import("./bundle.mjs")]);
  buildPlaces();
  await modules;
  await bundle();
}
