// `npm run examples`: makes again the data that we ship from packages. The build only takes it as it is.

import { ensurePython } from "./setup.mjs";
import { run } from "./shell.mjs";

run([
  ensurePython("examples", "scripts/examples/requirements.txt"),
  "scripts/examples/graz.py",
  "www/examples",
]);
run([ensurePython("loads", "scripts/loads/requirements.txt"), "scripts/loads/bdew.py", "src/load/bdew.rs"]);
