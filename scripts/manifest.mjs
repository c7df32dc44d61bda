// The Custom Elements Manifest of `<sun-curve>`, from which editors and frameworks complete the tag.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { filesIn, root } from "./shell.mjs";

const read = (/** @type {string} */ path) => readFileSync(join(root, path), "utf8");

/** The distinct names that `pattern` finds in the files of `folder`. */
function namesIn(/** @type {string} */ folder, /** @type {RegExp} */ pattern) {
  const names = filesIn(folder).flatMap((file) => [...read(file).matchAll(pattern)].map(([, name]) => name));
  return [...new Set(names)].sort().map((name) => ({ name }));
}

/** The element's own table of properties, and the table of options. */
async function tables() {
  const contents = `export { PROPERTIES } from "./page/element/properties.ts"; export { optionOf } from "./options/index.ts";`;
  const stdin = { contents, resolveDir: join(root, "www") };
  const { outputFiles } = await esbuild.build({ stdin, bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? "")}`);
}

export async function manifest() {
  const { PROPERTIES, optionOf } = await tables();
  const declared = read("www/page/element/public.ts").matchAll(/\/\*\* (.*) \*\/\n +(\w+): (.*);/g);
  const own = new Map([...declared].map(([, description, name, text]) => [name, { description, text }]));
  /** @type {(property: import("../www/page/element/properties.js").Property) => object} */
  const described = ({ name, isSwitch }) => {
    const option = optionOf(name);
    const usual = isSwitch ? "boolean" : /number$|whole/.test(option?.kind) ? "number | string" : "string";
    const { description = `${option.label}: ${option.help}.`, text = usual } = own.get(name) ?? {};
    return { description, type: { text: text.replace("Numbers", "string | Iterable<number>") } };
  };
  /** @type {import("../www/page/element/properties.js").Property[]} */
  const properties = PROPERTIES;
  const profile = { description: "The last good result.", type: { text: "Profile | undefined" } };
  const declaration = {
    kind: "class",
    name: "SunCurve",
    tagName: "sun-curve",
    customElement: true,
    description: "Hourly solar irradiance from monthly means, daily totals or station weather.",
    attributes: properties.map((one) => ({ name: one.attribute, fieldName: one.name, ...described(one) })),
    members: [
      ...properties.map((one) => ({
        kind: "field",
        name: one.name,
        attribute: one.attribute,
        reflects: true,
        ...described(one),
      })),
      { kind: "field", name: "profile", readonly: true, ...profile },
    ],
    events: [{ name: "profile", description: "Each new result.", type: { text: "CustomEvent<Profile>" } }],
    cssProperties: namesIn("www/styles", /var\((--suncurve-[\w-]+)/g),
    cssParts: namesIn("www/page", /\bpart: "(\w+)"/g),
  };
  const path = "dist/widget.js";
  const definition = {
    kind: "custom-element-definition",
    name: "sun-curve",
    declaration: { name: "SunCurve", module: path },
  };
  return {
    schemaVersion: "2.1.0",
    modules: [{ kind: "javascript-module", path, declarations: [declaration], exports: [definition] }],
  };
}
