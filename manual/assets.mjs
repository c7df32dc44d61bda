// The manual's scripts, styles and fonts, and the text that its search looks through.

import { readFileSync } from "node:fs";
import * as esbuild from "esbuild";
import { root } from "../scripts/shell.mjs";
import { sectionsOf } from "./markdown.mjs";

/**
 * KaTeX has twenty fonts in three formats, and the equations need six of them in one.
 * @type {esbuild.Plugin}
 */
const FEW_FONTS = {
  name: "few-fonts",
  setup: (build) =>
    build.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      loader: "css",
      contents: readFileSync(path, "utf8").replace(/@font-face {.*?}/gs, (face) =>
        /Main-Regular|Math-Italic|Size\d/.test(face) ? face.replace(/(format\("woff2"\)).*;/, "$1;") : "",
      ),
    })),
};

/**
 * @param {string} outdir
 * @param {{ file: string, text: string }[]} pages
 */
export async function writeAssets(outdir, pages) {
  const sections = pages
    .toSorted((one, other) => one.file.localeCompare(other.file))
    .flatMap(({ file, text }) =>
      sectionsOf(text).map(({ level, anchor, title, text }, _, [first]) => ({
        id: level > 1 ? `${file}#${anchor}` : file,
        page: level > 1 ? first?.title : "",
        title,
        text,
      })),
    );
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ["manual/browser/manual.ts", "manual/browser/manual.css", "manual/browser/search.ts"],
    outdir,
    bundle: true,
    minify: true,
    target: "es2022",
    define: { SECTIONS: JSON.stringify(sections) },
    loader: { ".woff2": "file" },
    assetNames: "fonts/[name]",
    plugins: [FEW_FONTS],
    logLevel: "warning",
  });
}
