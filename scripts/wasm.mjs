// Builds the wasm modules and their bindings into www/generated/.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { constants } from "node:os";
import { join, resolve } from "node:path";
import { ensureWasmToolchain, WASM_TARGET } from "./setup.mjs";
import { ask, filesIn, root, run, say, start, tool } from "./shell.mjs";

/**
 * @typedef {object} Module
 * @property {string} name
 * @property {string} features
 * @property {string[]} rustc Its `-C` options.
 * @property {string[]} [wasmOpt]
 */

/** Apart from the native build, which may use another compiler. */
export const TARGET_DIR = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");

/** Link-time optimisation drops all that a module's exports do not reach. */
const WHOLE = ["lto=fat", "codegen-units=1"];

/** To inline large functions would make the file smaller, but its gzipped form larger. */
const FOR_SIZE = {
  rustc: ["opt-level=s", ...WHOLE],
  wasmOpt: ["--one-caller-inline-max-function-size=30", "-Oz", "-Oz", "--reorder-functions-by-name"],
};

/** @type {Module} The first chart waits for it. */
export const PAGE = { name: "page", features: "wasm-page", ...FOR_SIZE };

/** @type {Module} Built for speed. Level 3, with no limit on inlining, would add about 8 % to its gzipped size. */
export const ENGINE = {
  name: "engine",
  features: "wasm-engine",
  rustc: ["opt-level=2", ...WHOLE],
  wasmOpt: ["--one-caller-inline-max-function-size=30", "-O2", "--reorder-functions-by-name"],
};

/** The engine with its learners laid open. Only the benchmark builds it, and it is not shipped. */
export const BENCH = { ...ENGINE, name: "bench", features: "wasm-bench" };

export const SHIPPED = [ENGINE, PAGE];

/** @type {Module} It has the exports of both, and stands in for one that is not optimised. */
const QUICK = {
  name: "quick",
  features: "wasm-page,wasm-engine",
  rustc: ["opt-level=1", "lto=off", "codegen-units=8", `incremental=${join(TARGET_DIR, "incremental")}`],
};

/** What rustc emits by default, and SIMD. Stripping drops the section that would tell wasm-opt. */
const WASM_FEATURES = [
  "simd",
  "bulk-memory",
  "sign-ext",
  "nontrapping-float-to-int",
  "reference-types",
  "multivalue",
];

const builtAt = (/** @type {Module} */ { name }, hash = sourceHash()) =>
  join(TARGET_DIR, "built", name, hash);

/** Whether `module` itself has been built from the present sources, so that nothing stands in for it. */
export const isOptimised = (/** @type {Module} */ module) => existsSync(builtAt(module));

/**
 * A module is kept under the hash of all that it is made from, so that no checkout builds it a second time.
 * @param {Module[]} wanted
 * @param {Module[]} optimised Those of them to wait for the optimisers for, if they have not run yet.
 */
export async function buildWasm(wanted, optimised = wanted) {
  const hash = sourceHash();
  const folderOf = (/** @type {Module} */ module) => builtAt(module, hash);
  const isBuilt = (/** @type {Module} */ module) => existsSync(folderOf(module));
  const sourceOf = (/** @type {Module} */ module) =>
    optimised.includes(module) || isBuilt(module) ? module : QUICK;

  const missing = [...new Set(wanted.map(sourceOf))].filter((module) => !isBuilt(module));
  if (missing.length > 0) await build(missing, folderOf);

  mkdirSync(join(root, "www/generated"), { recursive: true });
  for (const module of wanted)
    for (const ending of [".js", ".d.ts", "_bg.wasm"])
      copyFileSync(
        join(folderOf(sourceOf(module)), `module${ending}`),
        join(root, "www/generated", `${module.name}${ending}`),
      );
}

function sourceHash() {
  const settings = ["Cargo.toml", "Cargo.lock", "package-lock.json", "scripts/wasm.mjs"];
  const hash = createHash("sha256").update(ask(["rustc", "--version"]) ?? "");
  for (const file of [...settings, ...filesIn("src"), ...filesIn("xtask")])
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest("hex").slice(0, 16);
}

/**
 * Cargo compiles one module at a time, so each is bound and optimised while the next compiles.
 * @param {Module[]} modules
 * @param {(module: Module) => string} folderOf
 */
async function build(modules, folderOf) {
  const { cargo, flags, env } = ensureWasmToolchain();
  run(["cargo", "fetch", "--locked", "--quiet"]);
  const xtask = ["--locked", "--quiet", "--package", "xtask", "--target-dir", TARGET_DIR];
  // It is needed last, so it takes the processor time that the modules leave.
  const binder = start(["cargo", "build", ...xtask], {}, constants.priority.PRIORITY_LOW);
  const finishing = [];
  for (const module of modules) {
    const { name, rustc, wasmOpt } = module;
    const keepsPanics = !SHIPPED.includes(module);
    const features = keepsPanics ? `${module.features},wasm-panic-messages` : module.features;
    say(`compiling the ${name} module (the first time takes a few minutes)`);
    const what = [
      "--lib",
      "--crate-type",
      "cdylib",
      "--no-default-features",
      "--features",
      features,
      "--profile",
      "wasm",
    ];
    const where = ["--target", WASM_TARGET, "--target-dir", TARGET_DIR];
    const options = rustc.flatMap((option) => ["-C", option]);
    // The dependencies keep their bitcode beside their code, so that they serve builds with and without LTO.
    await start([cargo, "rustc", "--locked", ...what, ...where, ...flags, "--", ...options], {
      ...env,
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "-C target-feature=+simd128 -C embed-bitcode=yes",
    });

    const all = join(TARGET_DIR, "built", name);
    const draft = join(all, "draft");
    const [compiled, bound] = [join(draft, "compiled.wasm"), join(draft, "module_bg.wasm")];
    rmSync(all, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    copyFileSync(join(TARGET_DIR, WASM_TARGET, "wasm", "suncurve.wasm"), compiled);
    const finish = async () => {
      await binder;
      await start([
        "cargo",
        "run",
        ...xtask,
        "--",
        compiled,
        draft,
        ...(keepsPanics ? ["--keep-panics"] : []),
      ]);
      if (wasmOpt) {
        const enabled = WASM_FEATURES.map((feature) => `--enable-${feature}`);
        await start(
          tool(
            "binaryen/bin/wasm-opt",
            ...wasmOpt,
            "--strip-debug",
            "--strip-producers",
            ...enabled,
            bound,
            "-o",
            bound,
          ),
        );
      }
      renameSync(draft, folderOf(module));
    };
    finishing.push(finish());
  }
  await Promise.all(finishing);
}
