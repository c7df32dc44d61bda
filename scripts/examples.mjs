// `npm run examples`: makes the measured examples in www/examples/ again. The build only copies them.

import { ensurePython } from "./setup.mjs";
import { run } from "./shell.mjs";

run([
  ensurePython("examples", "scripts/examples/requirements.txt"),
  "scripts/examples/graz.py",
  "www/examples",
]);
