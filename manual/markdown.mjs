// How the manual reads Markdown: as GitHub does, with live elements and folded tables of stations besides.

import { basename } from "node:path";
import math from "@vscode/markdown-it-katex";
import MarkdownIt from "markdown-it";
import anchors from "markdown-it-anchor";
import Prism from "prismjs";
import loadLanguages from "prismjs/components/index.js";

/** @typedef {ReturnType<MarkdownIt["parse"]>[number]} Token */

loadLanguages(["bash", "python", "yaml"]);

/**
 * The anchor that GitHub gives a heading.
 * @param {string} title
 */
const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

export const markdown = new MarkdownIt({
  html: true,
  highlight(code, language) {
    const grammar = Prism.languages[language];
    return grammar ? Prism.highlight(code, grammar, language) : "";
  },
});
const { rules } = markdown.renderer;

const { fence } = rules;
/** An example of the element is shown live, above its code, unless it depends on a script of its own. */
rules.fence = (tokens, at, ...rest) => {
  const { info, content } = /** @type {Token} */ (tokens[at]);
  const code = `<div class="code">${fence?.(tokens, at, ...rest)}</div>\n`;
  const elements =
    info === "html" && !content.includes("<script>") && content.match(/<sun-curve.*?<\/sun-curve>/gs);
  return elements ? `<div class="example">${elements.join("\n")}${code}</div>\n` : code;
};

// Its types are those of markdown-it as CommonJS, which TypeScript takes for another package.
markdown.use(/** @type {import("markdown-it").PluginWithParams} */ (/** @type {unknown} */ (math.default)), {
  enableFencedBlocks: true,
});
markdown.use(anchors, { slugify: anchorOf, tabIndex: false, permalink: anchors.permalink.headerLink() });

/** A table of stations shows only its means until the reader asks for all. A short one with no means is left whole. */
rules.table_open = (tokens, at) => {
  const end = tokens.findIndex(({ type }, place) => place > at && type === "table_close");
  const [head, ...rows] = tokens.slice(at, end).flatMap((row, place) => {
    return row.type === "tr_open" ? [{ row, name: tokens[at + place + 2]?.content ?? "" }] : [];
  });
  const stations = rows.filter(({ name }) => !name.startsWith("**Mean"));
  const isFolded = head?.name === "Station" && (stations.length < rows.length || rows.length > 8);
  if (!isFolded) return '<div class="table"><div class="scroll"><table>';
  for (const { row } of stations) row.attrSet("class", "station");
  const toggle = `<label><input type="checkbox"> Show the ${stations.length} stations</label>`;
  return `<div class="table">${toggle}<div class="scroll"><table>`;
};
rules.table_close = () => "</table></div></div>\n";

/** What keeps lines readable: a number stays with its unit, a short name stays whole, and a long cell gets room. */
markdown.core.ruler.push("line-breaks", ({ tokens }) => {
  for (const [at, { content, children }] of tokens.entries()) {
    if (tokens[at - 1]?.type === "td_open" && content.length > 36) tokens[at - 1]?.attrSet("class", "long");
    for (const child of children ?? []) {
      if (child.type === "text") child.content = child.content.replace(/(?<=\d) (?=%|°C|k?Wh?\b)/g, "\u00a0");
      if (child.type === "code_inline" && child.content.length <= 20) child.attrSet("class", "short");
    }
  }
});

/** A link to a page goes to its HTML. The site has no source files, so a link to one stays as its text. */
markdown.core.ruler.push("links", ({ tokens }) => {
  const inline = tokens.flatMap(({ children }) => children ?? []);
  for (const [at, token] of inline.entries()) {
    const href = token.attrGet("href");
    if (!href || /^(https?:|#|\.\.\/index\.html)/.test(href)) continue;
    const page = basename(href).replace("README.md", "index.md");
    const close = inline.find(({ type }, place) => place > at && type === "link_close");
    if (/\.md(#|$)/.test(page)) token.attrSet("href", page.replace(".md", ".html"));
    else if (close) [token.hidden, close.hidden] = [true, true];
  }
});

/** @type {(token: Token) => string} */
function wordsOf({ type, content, children }) {
  if (children) return children.map((child) => (child.type === "softbreak" ? " " : wordsOf(child))).join("");
  return ["text", "code_inline"].includes(type) ? content : "";
}

/**
 * Each heading of a page, with the words under it. Equations, and the figures in tables, are left out.
 * @param {string} text
 */
export function sectionsOf(text) {
  /** @type {{ level: number, anchor: string, title: string, text: string }[]} */
  const sections = [];
  markdown.parse(text, {}).forEach((token, at, tokens) => {
    const [before, section, words] = [tokens[at - 1], sections.at(-1), wordsOf(token)];
    if (before?.type === "heading_open")
      sections.push({
        level: before.markup.length,
        anchor: before.attrGet("id") ?? "",
        title: words,
        text: "",
      });
    else if (section && /\p{L}/u.test(words)) section.text += `${words}${before?.tag === "p" ? " " : " · "}`;
    else if (section && token.type === "fence" && token.info !== "math") section.text += `${token.content} `;
  });
  return sections;
}
