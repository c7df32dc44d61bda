// Running other programs, and saying so.

import { spawnSync } from "node:child_process";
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
function spawn([program = "", ...args], options) {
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
  const { status, error } = spawn(command, { stdio: ["inherit", 2, 2], env: { ...process.env, ...env } });
  if (status !== 0) fail(`\`${command.join(" ")}\` failed${error ? `: ${error.message}` : "."}`);
}

/**
 * What a command prints, or `undefined` if it is missing, fails or takes over five minutes.
 * @param {string[]} command
 * @returns {string | undefined}
 */
export function ask(command) {
  const { status, stdout } = spawn(command, { timeout: 300_000 });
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
