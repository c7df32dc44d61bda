// The parts of the page that need no DOM, loaded into Node with both wasm modules.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { filesIn, root } from "../../scripts/shell.mjs";

const files = [...filesIn("www/page/state"), "www/page/work/prepare.ts", "www/page/work/typed.ts"];

const contents = `
  ${files.map((file) => `export * from ${JSON.stringify(`./${file}`)};`).join("\n")}
  export { OPTIONS } from "./www/options/index.ts";
  export * as engine from "./www/generated/engine.js";
  export * as small from "./www/generated/page.js";`;

const [{ text }] = buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

// A name of its own keeps the whole bundle out of each stack trace.
const source = `${text}\n//# sourceURL=page-modules.js`;

export const page = await import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);

page.engine.initSync({ module: readFileSync(join(root, "www/generated/engine_bg.wasm")) });
page.small.initSync({ module: readFileSync(join(root, "www/generated/page_bg.wasm")) });
