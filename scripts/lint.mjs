// `npm run lint`: formatters, linters and the type checker. It needs a build, for the generated types.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildDist } from "./dist.mjs";
import { ensurePackages, ensureRustLinters } from "./setup.mjs";
import { root, run, say, tool } from "./shell.mjs";

ensurePackages();
if (!existsSync(join(root, "www/generated"))) await buildDist([]);
ensureRustLinters();

say("checking Rust");
run(["cargo", "fmt", "--all", "--check"]);
run([
  "cargo",
  "clippy",
  "--locked",
  "--workspace",
  "--all-targets",
  "--all-features",
  "--",
  "-D",
  "warnings",
]);
run(["cargo", "doc", "--locked", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" });

say("checking TypeScript and JavaScript");
run(tool("@biomejs/biome/bin/biome", "ci", "--error-on-warnings"));
run(tool("typescript/bin/tsc"));
