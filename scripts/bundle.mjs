// Bundles www/ and the wasm modules into dist/.

import { chmodSync, copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { manifest } from "./manifest.mjs";
import { root, run, say, start, tool } from "./shell.mjs";

/** @param {string} path */
const at = (path) => join(root, path);

/** @type {esbuild.BuildOptions} */
const COMMON = { absWorkingDir: root, bundle: true, target: "es2022", charset: "ascii", logLevel: "warning" };

/**
 * Leaves the map of time zones out of dist/widget.js, so that a bundler can load it apart.
 * @type {esbuild.Plugin}
 */
const ZONES_APART = {
  name: "zones-apart",
  setup: (build) =>
    build.onResolve({ filter: /places\/zones\.js$/ }, () => ({
      path: "./suncurve-zones.js",
      external: true,
    })),
};

const ZONES_CREDIT =
  "/*! @photostructure/tz-lookup (CC0), from timezone-boundary-builder and OpenStreetMap contributors (ODbL) */";

/**
 * @param {string} entry
 * @param {esbuild.BuildOptions} [options]
 * @returns {Promise<string>} The entry and all it imports, minified.
 */
async function minified(entry, options = {}) {
  const { outputFiles } = await esbuild.build({
    ...COMMON,
    entryPoints: [entry],
    minify: true,
    // Only the generated bindings write there, of ways to load a module that we do not use.
    drop: ["console"],
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/** The header of a wasm module, and nothing more. */
const EMPTY_MODULE = Buffer.from("\0asm\x01\0\0\0");

/** The engine, with the script of its worker in a custom section. www/engine/thread.ts reads it. */
async function engineWithWorker() {
  /** @type {(size: number) => number[]} */
  const leb128 = (size) => (size < 128 ? [size] : [(size & 127) | 128, ...leb128(size >> 7)]);
  const sized = (/** @type {Buffer} */ bytes) => Buffer.concat([Buffer.from(leb128(bytes.length)), bytes]);
  const script = Buffer.from(await minified("www/engine/worker.ts"));
  const section = sized(Buffer.concat([sized(Buffer.from("worker")), script]));
  return Buffer.concat([readFileSync(at("www/generated/engine_bg.wasm")), Buffer.of(0), section]);
}

export async function bundle() {
  say("bundling dist/");
  rmSync(at("dist"), { recursive: true, force: true });
  mkdirSync(at("dist/types/generated"), { recursive: true });
  copyFileSync(at("www/generated/page_bg.wasm"), at("dist/suncurve-page.wasm"));
  writeFileSync(at("dist/suncurve.wasm"), await engineWithWorker());
  // Nothing loads it, but sites' scripts copy it by name.
  writeFileSync(at("dist/suncurve-lite.wasm"), EMPTY_MODULE);

  copyFileSync(at("www/generated/places.bin"), at("dist/suncurve-places.bin"));
  const zones = await minified("www/page/places/zones.ts", { format: "esm", banner: { js: ZONES_CREDIT } });
  writeFileSync(at("dist/suncurve-zones.js"), zones);
  cpSync(at("www/examples"), at("dist"), { recursive: true });
  const manual = start(tool("@11ty/eleventy/cmd.cjs", "--config=manual/eleventy.config.mjs", "--quiet"));

  const { version } = JSON.parse(readFileSync(at("package.json"), "utf8"));
  const define = {
    VERSION: JSON.stringify(version),
    STYLES: JSON.stringify(await minified("www/styles/index.css")),
  };
  /** @type {esbuild.BuildOptions} */
  const modules = { ...COMMON, define, format: "esm", outdir: "dist" };
  await esbuild.build({ ...modules, entryPoints: ["www/index.ts", "www/widget.ts"], plugins: [ZONES_APART] });
  await esbuild.build({
    ...modules,
    entryPoints: { cli: "www/cli/main.ts" },
    platform: "node",
    external: ["commander"],
  });
  chmodSync(at("dist/cli.js"), 0o755);
  writeFileSync(at("dist/suncurve.js"), await minified("www/script.ts", { define }));

  writeFileSync(at("dist/custom-elements.json"), JSON.stringify(await manifest(), null, 1));

  const page = readFileSync(at("index.html"), "utf8");
  writeFileSync(at("dist/index.html"), page);
  const script = await minified("www/offline.ts", {
    define,
    loader: { ".wasm": "base64", ".bin": "base64", ".csv": "text" },
  });
  const standalone = page
    .replace(/ *<link rel="preload".*\n/, "")
    .replace(/<a class="manual".*<\/a>/, '<p class="manual">Offline copy, without the manual</p>')
    .replace(/<script src=.*<\/script>/, () => `<script>${script}</script>`);
  writeFileSync(at("dist/suncurve.html"), standalone);

  run(tool("typescript/bin/tsc", "--project", "www/tsconfig.types.json"));
  // What follows the first `InitInput` is for loading the module. It names DOM types, and the package exports none of it.
  const [types = ""] = readFileSync(at("www/generated/engine.d.ts"), "utf8").split("export type InitInput");
  // So does `draw`, which the quick module has because it stands in for the page's too.
  writeFileSync(at("dist/types/generated/engine.d.ts"), types.replace(/^export function draw\(.*\n/m, ""));
  await manual;
}
