// Running other programs, and saying so.

import { spawn, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { setPriority } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Progress goes to stderr, because `npm pack --json` shares stdout with the build.
 * @param {string} message
 */
export function say(message) {
  console.error(`suncurve: ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  say(message);
  process.exit(1);
}

/**
 * @param {string[]} command
 * @param {import("node:child_process").SpawnSyncOptions} options
 */
function finish([program = "", ...args], options) {
  // On Windows, npm is a batch file.
  return spawnSync(program, args, {
    cwd: root,
    shell: process.platform === "win32" && program === "npm",
    ...options,
  });
}

/**
 * Runs a command in the project's root with its output shown, and stops everything if it fails.
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 */
export function run(command, env = {}) {
  const { status, error } = finish(command, { stdio: ["inherit", 2, 2], env: { ...process.env, ...env } });
  if (status !== 0) fail(`\`${command.join(" ")}\` failed${error ? `: ${error.message}` : "."}`);
}

/** @type {Set<import("node:child_process").ChildProcess>} */
const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill();
});

/**
 * As `run`, while other work goes on.
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 * @param {number} [priority]
 * @returns {Promise<void>}
 */
export function start([program = "", ...args], env = {}, priority = undefined) {
  const child = spawn(program, args, { cwd: root, stdio: ["ignore", 2, 2], env: { ...process.env, ...env } });
  const failed = (/** @type {string} */ ending) =>
    fail(`\`${[program, ...args].join(" ")}\` failed${ending}`);
  running.add(child);
  if (child.pid && priority) setPriority(child.pid, priority);
  child.on("error", ({ message }) => failed(`: ${message}`));
  return new Promise((done) => child.on("close", (status) => (status === 0 ? done() : failed("."))));
}

/**
 * The paths from the project's root of all files under `folder`, in order.
 * @param {string} folder
 */
export function filesIn(folder) {
  const entries = readdirSync(join(root, folder), { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  return files.map(({ parentPath, name }) => relative(root, join(parentPath, name))).sort();
}

/**
 * What a command prints, or `undefined` if it is missing, fails or takes over five minutes.
 * @param {string[]} command
 * @returns {string | undefined}
 */
export function ask(command) {
  const { status, stdout } = finish(command, { timeout: 300_000 });
  return status === 0 ? stdout.toString().trim() : undefined;
}

/**
 * The command that runs a Node program from `node_modules`.
 * @param {string} path
 * @param {string[]} args
 * @returns {string[]}
 */
export function tool(path, ...args) {
  return [process.execPath, `node_modules/${path}`, ...args];
}
