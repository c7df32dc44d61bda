// Eleventy turns docs/ into dist/manual/. Every page is in that one folder and every link is relative,
// so the manual works from any path.

import { writeAssets } from "./assets.mjs";
import { markdown, sectionsOf } from "./markdown.mjs";
import { contents, icon, withReadme } from "./pages.mjs";

/** @typedef {{ page: { fileSlug: string, filePathStem: string, rawInput: string } }} Data */

export const config = {
  dir: { input: "docs", output: "dist/manual", includes: "../manual" },
  templateFormats: ["md"],
  markdownTemplateEngine: false,
};

/**
 * What is used of Eleventy, which ships no types.
 * @typedef {"setLibrary" | "addPreprocessor" | "addPassthroughCopy" | "addGlobalData" | "addFilter" | "on"} Method
 * @param {Record<Method, (...args: unknown[]) => void>} eleventy
 */
export default function configure(eleventy) {
  eleventy.setLibrary("md", markdown);
  eleventy.addPreprocessor("readme", "md", (/** @type {Data} */ _, /** @type {string} */ text) =>
    withReadme(text),
  );
  eleventy.addPassthroughCopy("docs/*.png");

  eleventy.addGlobalData("layout", "layout.njk");
  eleventy.addGlobalData("icon", icon);
  eleventy.addGlobalData("contents", contents);
  eleventy.addGlobalData("permalink", () => (/** @type {Data} */ data) => `${data.page.filePathStem}.html`);
  eleventy.addFilter("sections", sectionsOf);

  eleventy.on("eleventy.after", (/** @type {{ results: { url: string, rawInput: string }[] }} */ built) =>
    writeAssets(
      config.dir.output,
      built.results.map(({ url, rawInput }) => ({ file: url.slice(1) || "index.html", text: rawInput })),
    ),
  );
}
