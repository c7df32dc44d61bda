import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A folder outside the checkout that holds `files`, and goes when the test `t` ends. */
export function scratch(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "suncurve-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a command as a user would, free of what `npm test` put in the environment, and returns what it prints. */
export function runIn(cwd, [program, ...args], extra = {}) {
  const own = /^(npm_(package|lifecycle|command|config_local_prefix)|NODE_TEST_|INIT_CWD)/;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name))),
    ...extra,
  };
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  assert.equal(
    status,
    0,
    `${program} ${args.join(" ")}\n${error ?? ""}${stderr?.slice(-3000)}${stdout?.slice(-1000)}`,
  );
  return stdout;
}
