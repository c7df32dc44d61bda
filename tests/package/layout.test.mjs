// Holds the Rust source to the map in docs/architecture.md: who may use whom, and no circles.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { circlesIn, mayUse } from "../support/layers.mjs";

const SOURCE = new URL("../../src/", import.meta.url);

/** Each part may use the parts of its row, and whatever those may use. */
const MAY_USE = {
  message: [],
  data: ["message"],
  parse: ["data"],
  sun: ["data"],
  learn: ["data"],
  metrics: ["data"],
  monthly: ["sun", "learn", "metrics"],
  hourly: ["monthly"],
  plane: ["hourly"],
  air: ["plane"],
  pv: ["air"],
  load: ["data"],
  weather: ["sun", "learn", "metrics"],
  read: ["parse", "sun"],
  write: ["sun"],
  verbs: ["pv", "load", "weather", "read", "write"],
  chart: ["verbs"],
  view: ["chart"],
  wasm: ["view"],
  internals: ["verbs"],
};

/** Each module's code by its path, without comments, strings and tests. */
const modules = new Map(
  readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith(".rs") && file !== "lib.rs")
    .map((file) => [
      file.replace(/([\\/]mod)?\.rs$/, "").replace(/[\\/]/g, "::"),
      readFileSync(new URL(file, SOURCE), "utf8")
        .replace(/#\[cfg\(test\)\]\nmod \w+ \{[\s\S]*/, "")
        .replace(/\/\/.*|'(?:\\.|[^'\\])'|"(?:\\[\s\S]|[^"\\])*"/g, ""),
    ]),
);

/** The paths in some code, with `a::{b, c}` as `a::b` and `a::c`. */
function pathsIn(code) {
  const found = code.matchAll(/(?<![\w:])((?:\w+::)+)(?:\{([^}]*)\}|(\w+))/g);
  return [...found].flatMap(([, head, names, name]) =>
    (names ?? name).split(",").flatMap((each) => (each.trim() ? head + each.trim().split(" ")[0] : [])),
  );
}

const EXPORTS = /^pub(?:\(\w+\))? use [^;]*;/gm;

/** The module that defines what `path` names in `user`: "" for lib.rs, and nothing for another crate. */
function homeOf(user, path) {
  const steps = path.split("::").filter((step) => step !== "self");
  if (!["crate", "super"].includes(steps[0]) && !modules.has(`${user}::${steps[0]}`)) return undefined;
  let home = user;
  for (const step of steps) {
    const child = home ? `${home}::${step}` : step;
    if (step === "crate") home = "";
    else if (step === "super") home = home.split("::").slice(0, -1).join("::");
    else if (modules.has(child)) home = child;
    else {
      const exported = pathsIn(modules.get(home)?.match(EXPORTS)?.join("") ?? "");
      const origin = exported.find((each) => each.endsWith(`::${step}`));
      return (origin && homeOf(home, origin)) ?? home;
    }
  }
  return home;
}

/** The modules that each one uses. To pass on a name is no use of it. */
const uses = new Map(
  [...modules].map(([name, code]) => {
    const homes = pathsIn(code.replace(EXPORTS, "")).map((path) => homeOf(name, path));
    return [name, new Set(homes.filter((home) => home !== undefined && home !== name))];
  }),
);

const partOf = (module) => module.split("::")[0];

test("each part uses only those before it, and nothing goes through lib.rs", () => {
  assert.ok(uses.get("verbs::fit").has("sun::sky"), "the test follows a name to where it is defined");
  const wrong = [...uses].flatMap(([user, used]) =>
    [...used]
      .filter((each) => !mayUse(MAY_USE, partOf(user), partOf(each)))
      .map((each) => `${user} → ${each || "lib.rs"}`),
  );
  assert.deepEqual(wrong, []);
});

test("no modules use each other in a circle", () => {
  assert.deepEqual(circlesIn(uses), []);
});

test("only wasm/ names the crates that talk to JavaScript", () => {
  const outside = [...modules].filter(
    ([name, code]) =>
      partOf(name) !== "wasm" && /\b(wasm_bindgen|js_sys|web_sys|plotters_canvas)::/.test(code),
  );
  assert.deepEqual(
    outside.map(([name]) => name),
    [],
  );
});

test("each message has a code of its own", () => {
  const files = readdirSync(new URL("message/", SOURCE), { recursive: true }).filter((file) =>
    file.endsWith(".rs"),
  );
  const codes = files.flatMap((file) => {
    const text = readFileSync(new URL(`message/${file}`, SOURCE), "utf8");
    return [...text.matchAll(/^ {8}[A-Z]\w*\("([^"]+)", [A-Z]/gm)].map(([, code]) => code);
  });
  assert.ok(codes.includes("no-latitude"));
  assert.deepEqual(
    codes.filter((code, place) => codes.indexOf(code) !== place || !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(code)),
    [],
  );
});
