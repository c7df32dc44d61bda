// Turns README.md and docs/ into the pages of dist/manual/, which the calculator links to.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Marked, Renderer } from "marked";
import { root } from "./shell.mjs";

const STYLE = `
body { max-width: 860px; margin: 0 auto; padding: 16px 20px 48px; font: 16px/1.55 system-ui, sans-serif }
nav { display: flex; gap: 20px; padding-bottom: 12px; border-bottom: 1px solid #8884 }
h1, h2, h3 { margin-top: 1.5em; line-height: 1.25 }
code { font: 0.875em ui-monospace, Menlo, Consolas, monospace }
pre { padding: 12px; overflow: auto; border-radius: 8px; background: #8882 }
table { display: block; overflow: auto; border-collapse: collapse; font-size: 14px }
th, td { padding: 6px 10px; border-bottom: 1px solid #8884; vertical-align: top }
th:not([align]) { text-align: left }
img { max-width: 100% }`;

/** @param {string} file */
const pageName = (file) =>
  file.endsWith("README.md") ? "index.html" : basename(file).replace(/\.md$/, ".html");

const markdown = new Marked({
  renderer: {
    /** With the anchor that GitHub would give it, which the pages' own links use. */
    heading({ tokens, depth, text }) {
      const anchor = text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
      return `<h${depth} id="${anchor}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    /** An example of the element is followed by the element itself. */
    code(token) {
      const element = token.lang === "html" && token.text.match(/<sun-curve.*?<\/sun-curve>/s)?.[0];
      return element ? `${new Renderer().code(token)}${element}\n` : false;
    },
    /** The site has no source files, so a link to one stays as its text. */
    link({ href, tokens }) {
      if (/^(https?:|#)/.test(href)) return false;
      const [[file = "", anchor], text] = [href.split("#"), this.parser.parseInline(tokens)];
      return file.endsWith(".md")
        ? `<a href="${pageName(file)}${anchor ? `#${anchor}` : ""}">${text}</a>`
        : text;
    },
  },
  walkTokens(token) {
    if (token.type === "image") token.href = basename(token.href);
  },
});

/** @param {string} folder */
export function buildManual(folder) {
  mkdirSync(folder);
  for (const file of ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]) {
    if (file.endsWith(".md"))
      writeFileSync(join(folder, pageName(file)), pageOf(readFileSync(join(root, file), "utf8")));
    else if (/\.(png|svg)$/.test(file)) copyFileSync(join(root, file), join(folder, basename(file)));
  }
}

/** @param {string} text */
function pageOf(text) {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${text.match(/^# (.*)/)?.[1]}: the manual</title>
<style>${STYLE}</style>
<nav><a href="../index.html">Calculator</a><a href="index.html">Contents</a><a href="guide.html">Guide</a></nav>
<main>${markdown.parse(text, { async: false })}</main>
<script src="../suncurve.js"></script>
</html>
`;
}
