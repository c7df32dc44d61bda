// Installs what a build or a test lacks. It runs before `node_modules` exists, so it imports no package.

import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ask, fail, root, run, say } from "./shell.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

/** @typedef {{ cargo: string, flags: string[], env: Record<string, string> }} Toolchain */

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

/** Installs the npm packages, unless each is there at its locked version. */
export function ensurePackages() {
  const [manifest, lock] = [readJson("package.json"), readJson("package-lock.json")];
  const isCurrent = (/** @type {string} */ name) => {
    const file = `node_modules/${name}/package.json`;
    return (
      existsSync(join(root, file)) && readJson(file).version === lock.packages[`node_modules/${name}`].version
    );
  };
  if (Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every(isCurrent)) return;
  say("installing the npm packages");
  // Under `npm install --global`, the flag and its prefix would pass on to this install.
  run(["npm", "ci", "--ignore-scripts", "--include=dev", "--no-global", "--prefix", root]);
}

let hasPackageLists = false;

/**
 * Installs Debian packages, or prints the command for a user who is not root.
 * @param {string} purpose
 * @param {string[]} packages
 * @param {string} otherwise What to do on another system.
 */
export function aptInstall(purpose, packages, otherwise) {
  if (!existsSync("/usr/bin/apt-get")) fail(`${purpose} is missing. ${otherwise}`);
  const install = ["apt-get", "install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0) {
    fail(
      `${purpose} is missing. ${otherwise} On Debian, run:\n\n  sudo apt-get update && sudo ${install.join(" ")}\n`,
    );
  }
  say(`installing ${purpose} from Debian: ${packages.join(" ")}`);
  if (!hasPackageLists) run(["apt-get", "update"]);
  hasPackageLists = true;
  run(install, { DEBIAN_FRONTEND: "noninteractive" });
}

/** @returns {Toolchain | undefined} */
function prebuiltTarget() {
  const libraries = ask(["rustc", "--print", "target-libdir", "--target", WASM_TARGET]);
  return libraries && existsSync(libraries) ? { cargo: "cargo", flags: [], env: {} } : undefined;
}

/** The major version of the LLVM behind Debian's rustc, which its linker must match. */
const debianLlvm = () => ask(["/usr/bin/rustc", "-vV"])?.match(/LLVM version: (\d+)/)?.[1];

/**
 * Debian's compiler has no wasm standard library, so it builds one from source.
 * @returns {Toolchain | undefined}
 */
function debianToolchain() {
  const linker = `/usr/bin/wasm-ld-${debianLlvm()}`;
  const source = `${ask(["/usr/bin/rustc", "--print", "sysroot"])}/lib/rustlib/src/rust/library`;
  if (![linker, source, "/usr/bin/cargo"].every((path) => existsSync(path))) return undefined;
  const env = {
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  };
  return { cargo: "/usr/bin/cargo", flags: ["-Zbuild-std=std,panic_abort"], env };
}

/**
 * A Rust that can build for wasm: through rustup where that works, otherwise Debian's.
 * @returns {Toolchain}
 */
export function ensureWasmToolchain() {
  const present = prebuiltTarget() ?? debianToolchain();
  if (present) return present;

  if (ask(["rustup", "--version"])) {
    say(`adding the ${WASM_TARGET} target with rustup`);
    ask(["rustup", "target", "add", WASM_TARGET]);
    const added = prebuiltTarget();
    if (added) return added;
    say("rustup could not fetch it");
  }
  const otherwise = `Install Rust from https://rustup.rs and run \`rustup target add ${WASM_TARGET}\`.`;
  if (!debianLlvm() || !ask(["dpkg", "--status", "rust-web-src", "cargo-web"])) {
    aptInstall("Rust for WebAssembly", ["rustc-web", "cargo-web", "rust-web-src"], otherwise);
  }
  if (!debianToolchain()) aptInstall("the WebAssembly linker", [`lld-${debianLlvm()}`], otherwise);
  return debianToolchain() ?? fail(`Debian's Rust cannot build for WebAssembly here. ${otherwise}`);
}

/** Installs rustfmt and clippy for the Rust on the path. */
export function ensureRustLinters() {
  if (ask(["cargo", "fmt", "--version"]) && ask(["cargo", "clippy", "--version"])) return;
  if (ask(["rustup", "--version"])) run(["rustup", "component", "add", "rustfmt", "clippy"]);
  else
    aptInstall(
      "rustfmt and clippy",
      ["rustfmt-web", "rust-web-clippy"],
      "Install Rust from https://rustup.rs.",
    );
}

/**
 * The browser that tests drive: `$CHROMIUM`, or one on the path.
 * @returns {string}
 */
export function ensureChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  // The headless shell opens a page for a third of the work.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  const candidates = [
    process.env.CHROMIUM ?? "",
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  ];
  const found = candidates.find((path) => existsSync(path));
  if (found) return found;
  aptInstall(
    "Chromium",
    ["chromium-headless-shell"],
    "Install Chromium or Chrome, and set CHROMIUM to its path.",
  );
  return "/usr/bin/chromium-headless-shell";
}

/**
 * A virtual environment in `.cache/` with the packages of a requirements file.
 * @param {string} name
 * @param {string} requirements
 * @param {string} [python]
 * @returns {string} Its Python.
 */
export function ensurePython(name, requirements, python = "python3") {
  const folder = join(root, ".cache", name);
  const program = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(program)) {
    if (ask([python, "-c", "import ensurepip"]) === undefined)
      aptInstall("Python", ["python3-venv"], "Install Python 3.");
    say(`making a Python environment for ${requirements}`);
    run([python, "-m", "venv", folder]);
  }
  run([program, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", requirements]);
  return program;
}
