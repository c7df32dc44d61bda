// Builds the two wasm modules and their bindings into www/generated/.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ensureWasmToolchain, WASM_TARGET } from "./setup.mjs";
import { root, run, say, tool } from "./shell.mjs";

const GENERATED = join(root, "www/generated");

/** The page waits for its module, so that one is built for size; the engine is built for speed. */
const PAGE = { name: "page", features: "wasm-page", profile: "small", optimise: "-Oz" };
const ENGINE = { name: "engine", features: "wasm-engine", profile: "release", optimise: "-O2" };

/** The engine with its learners laid open. Only the benchmark builds it, and it is not shipped. */
export const BENCH = { ...ENGINE, name: "bench", features: "wasm-bench" };

/** What rustc emits by default, and SIMD. Stripping drops the section that would tell wasm-opt. */
const WASM_FEATURES = [
  "simd",
  "bulk-memory",
  "sign-ext",
  "nontrapping-float-to-int",
  "reference-types",
  "multivalue",
];

/** @param {boolean} quick One unoptimised module stands in for both. */
export function buildWasm(quick, modules = [PAGE, ENGINE]) {
  const { cargo, flags, env } = ensureWasmToolchain();
  // Apart from the native build, which may use another compiler.
  const targetDir = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");
  for (const module of modules) {
    const { name, features, profile } = quick
      ? { ...module, features: "wasm-page,wasm-engine", profile: "quick" }
      : module;
    say(`compiling the ${name} module (the first time takes a few minutes)`);
    const what = ["--lib", "--crate-type", "cdylib", "--features", features, "--profile", profile];
    run([cargo, "rustc", "--locked", ...what, "--target", WASM_TARGET, "--target-dir", targetDir, ...flags], {
      ...env,
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "-C target-feature=+simd128",
    });

    const compiled = join(targetDir, WASM_TARGET, profile, "suncurve.wasm");
    const hash = createHash("sha256")
      .update(readFileSync(compiled))
      .update(JSON.stringify(module))
      .digest("hex");
    const [stamp, output] = [join(GENERATED, `${name}.sha256`), join(GENERATED, `${name}_bg.wasm`)];
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) continue;

    say(`binding${quick ? "" : " and optimising"} the ${name} module`);
    run(["cargo", "run", "--locked", "--quiet", "--package", "xtask", "--", compiled, GENERATED, name]);
    if (!quick) {
      const enabled = WASM_FEATURES.map((feature) => `--enable-${feature}`);
      run(tool("binaryen/bin/wasm-opt", module.optimise, "--strip-debug", ...enabled, output, "-o", output));
    }
    writeFileSync(stamp, hash);
  }
}
