// `npm run build`: installs what is missing and writes dist/. `-- --quick` skips the optimisers.

import { ensurePackages } from "./setup.mjs";
import { buildWasm } from "./wasm.mjs";

ensurePackages();
buildWasm(process.argv.includes("--quick"));
// Imported late, because it needs the packages.
await (await import("./bundle.mjs")).bundle();
