// The Profile view of ten drawn years with a load, whose sizing chart runs 105 systems or more through every hour.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";
import { medianTime, SITE } from "../measure.mjs";

/** @returns {AsyncIterable<import("../measure.mjs").Row>} */
export async function* run() {
  // The package does not export what only the page calls.
  const engine = await import("../../www/generated/engine.js");
  engine.initSync({ module: readFileSync(join(root, "dist/suncurve.wasm")) });
  const monthly = { ghi: [1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9] };
  const request = {
    site: SITE,
    unit: "kWh/m2/day",
    monthly,
    years: 10,
    tilt: 35,
    pv: 5,
    load: 4000,
    battery: 5,
  };
  const ours = medianTime(() => engine.profileView(request), 9);
  yield {
    work: "Ten drawn years to a sizing chart of 105 systems",
    ours,
    peer: "the budget",
    theirs: 500,
    unit: "ms",
    most: 1,
  };
}
