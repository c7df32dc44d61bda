// `npm run build`: installs what is missing and writes dist/.
// `-- --quick`, or SUNCURVE_QUICK=1 for an install from git, waits for no optimiser.

import { buildDist } from "./dist.mjs";
import { SHIPPED } from "./wasm.mjs";

await buildDist(process.argv.includes("--quick") || process.env.SUNCURVE_QUICK ? [] : SHIPPED);
