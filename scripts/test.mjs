// `npm test`: the Rust tests and, beside them, a build and the tests of what was built.

import { buildDist } from "./dist.mjs";
import { ensureChromium, ensurePackages, ensureWasmToolchain } from "./setup.mjs";
import { filesIn, say, start } from "./shell.mjs";
import { PAGE, TARGET_DIR } from "./wasm.mjs";

// Installers take locks, so they run before anything else does.
ensurePackages();
ensureWasmToolchain();
ensureChromium();

async function testRust() {
  say("running the Rust tests");
  const test = (/** @type {string[]} */ ...which) =>
    start(["cargo", "test", "--locked", "--quiet", ...which]);
  await test("--all-features", "--package", "suncurve", "--package", "fitting", "--test", "*");
  await test("--all-features", "--doc");
  // The unit tests are short, and not worth optimising the crate a second time for.
  await test("--all-features", "--lib", "--config", "profile.dev.package.suncurve.opt-level=0");
  await test("--package", "xtask", "--target-dir", TARGET_DIR);
}
const rust = testRust();

// The page's module is always optimised, for its size budget. The engine is if `npm run build` has been run.
await buildDist([PAGE]);

say("running the package, command and browser tests");
const tests = filesIn("tests").filter((file) => file.endsWith(".test.mjs"));
await start([process.execPath, "--test", "--test-reporter=spec", "--test-concurrency=3", ...tests]);
await rust;
