// `node tests/reference/run.mjs values|yields|battery`: runs one of the Python programs beside it, with pvlib, SAM and SciPy.

import { ensurePython } from "../../scripts/setup.mjs";
import { fail, run } from "../../scripts/shell.mjs";

const [name = "values"] = process.argv.slice(2);
if (!["values", "yields", "battery"].includes(name)) fail("the programs are values, yields and battery");
run([ensurePython("reference", "tests/reference/requirements.txt"), `tests/reference/${name}.py`]);
