// `npm test`: builds, then runs the Rust tests and the tests of what was built.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureChromium } from "./setup.mjs";
import { root, run, say } from "./shell.mjs";

await import("./build.mjs");
ensureChromium();

say("running the Rust tests");
run(["cargo", "test", "--locked", "--workspace", "--all-features"]);

say("running the package, command and browser tests");
const tests = readdirSync(join(root, "tests"), { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".test.mjs"),
);
run([process.execPath, "--test", "--test-reporter=spec", ...tests.sort().map((file) => join("tests", file))]);
