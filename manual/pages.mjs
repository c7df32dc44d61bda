// What the manual takes from the README and the calculator's page, so that it is written once.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/shell.mjs";

const readme = readFileSync(join(root, "README.md"), "utf8");

/** The calculator's icon, as a data URL. */
export const icon = readFileSync(join(root, "index.html"), "utf8").match(/rel="icon" href="(.*?)"/)?.[1];

/** The sidebar: a group for each of the README's tables of pages, named by its first heading. */
export const contents = [...readme.matchAll(/^\| (.*?) +\|.*\n\| -.*\n((?:\| \[.*\n)+)/gm)].map(
  ([, title, rows = ""]) => ({
    title,
    pages: [...rows.matchAll(/^\| \[(.*?)\]\(docs\/(.*?)\.md\)/gm)].map(([, title, name]) => ({
      title,
      name,
    })),
  }),
);

/**
 * A line that is only a link to one of the README's headings stands for the README from there on.
 * @param {string} text
 */
export const withReadme = (text) =>
  text.replace(/^\[(.*)\]\(\.\.\/README\.md#.*\)$/m, (_, heading) => {
    const start = readme.indexOf(`## ${heading}\n`);
    if (start < 0) throw new Error(`README.md has no heading "${heading}"`);
    return readme.slice(start);
  });
