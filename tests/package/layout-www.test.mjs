// Holds the TypeScript source to the map in docs/architecture.md: who may use whom, and no circles.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { test } from "node:test";
import { filesIn, root } from "../../scripts/shell.mjs";
import { circlesIn, mayUse } from "../support/layers.mjs";

/** The files directly in www/ are `base`, but for the package's entry and the scripts that define the element. */
const MAY_USE = {
  generated: [],
  base: ["generated"],
  options: ["base"],
  engine: ["base"],
  package: ["options"],
  cli: ["package"],
  state: ["options"],
  places: [],
  work: ["state", "engine", "places"],
  ui: [],
  chart: ["ui", "engine"],
  parts: ["work", "chart"],
  inputs: ["parts"],
  views: ["parts"],
  results: ["inputs", "views"],
  element: ["results"],
  scripts: ["element"],
};

const ENTRIES = {
  "index.ts": "package",
  "script.ts": "scripts",
  "widget.ts": "scripts",
  "offline.ts": "scripts",
};

function partOf(file) {
  const [first, ...rest] = file.replace(/^www\/(page\/)?/, "").split("/");
  return rest.length > 0 ? first : (ENTRIES[first] ?? "base");
}

const sources = new Map(
  filesIn("www")
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => file.endsWith(".ts") && partOf(file) !== "generated")
    .map((file) => [file, readFileSync(`${root}/${file}`, "utf8")]),
);

/** The files that each one imports, types too. */
const uses = new Map(
  [...sources].map(([file, code]) => {
    const paths = [...code.matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)];
    return [file, paths.map(([, path]) => `${posix.join(posix.dirname(file), path)}.ts`)];
  }),
);

test("each part of www/ uses only those before it", () => {
  assert.ok(uses.get("www/page/state/history.ts").includes("www/page/state/reduce.ts"));
  const wrong = [...uses].flatMap(([user, used]) =>
    used.filter((each) => !mayUse(MAY_USE, partOf(user), partOf(each))).map((each) => `${user} → ${each}`),
  );
  assert.deepEqual(wrong, []);
});

test("no files of www/ use each other in a circle", () => assert.deepEqual(circlesIn(uses), []));

test("the state calls no wasm, and neither it nor the work names the DOM", () => {
  const named = (parts, pattern) =>
    [...sources]
      .filter(([file, code]) => parts.includes(partOf(file)) && pattern.test(code))
      .map(([file]) => file);
  assert.deepEqual(named(["state", "options"], /^import (?!type)[^;]*generated\//m), []);
  assert.deepEqual(named(["state", "work"], /\b(document|window|location|indexedDB)\.\w|HTML\w*Element/), []);
});
