import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";

/** Runs the built command, and returns its `status`, `stdout` and `stderr`. */
export function suncurve(args, input = "") {
  return spawnSync(process.execPath, [join(root, "dist/cli.js"), ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}
