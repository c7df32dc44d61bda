// Programs written against the first release keep working. tests/released/main.rs is the one in Rust.

import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { root, tool } from "../../scripts/shell.mjs";
import { runIn } from "../support/folders.mjs";

const PROGRAM = "tests/released/program.ts";

test("a TypeScript program of the first release compiles and runs untouched", () => {
  const strict = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext", "--target", "esnext"];
  // With Node's types alone, and none of the DOM's.
  runIn(root, tool("typescript/bin/tsc", ...strict, "--lib", "es2023", "--types", "node", PROGRAM));
  const [{ text }] = buildSync({ absWorkingDir: root, entryPoints: [PROGRAM], write: false }).outputFiles;
  assert.deepEqual(JSON.parse(runIn(root, [process.execPath, "--input-type=module", "--eval", text])), {
    coefficients: 13,
    optional: [8760, 8760, 8760],
    hasBestTilt: true,
    hasNotes: true,
    heading: "time,ghi,dhi,dni",
    mean: "3.386",
    days: 365,
    isNetwork: false,
    model: "angstrom-prescott",
    isExact: true,
    done: 1,
    refusal: { code: "invalid-option", option: "tilt" },
  });
});
