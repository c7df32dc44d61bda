// Runs the commands and code in the manual, and follows its links.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { sectionsOf } from "../../manual/markdown.mjs";
import { ensurePython } from "../../scripts/setup.mjs";
import { root } from "../../scripts/shell.mjs";
import { dist, open, pixels, serve } from "../support/browser.mjs";
import { suncurve } from "../support/command.mjs";
import { runIn, scratch } from "../support/folders.mjs";
import { MONTHLY, PVGIS, rowsOf, SITE_FLAGS, sum } from "../support/samples.mjs";

const PAGES = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");

/** The files that the manual's examples name, made from one generated year. */
function sampleFiles() {
  const hours = suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, "--seed", "1"]).stdout;
  const rows = rowsOf(hours);
  const days = Array.from({ length: 365 }, (_, day) => rows.slice(24 * day, 24 * day + 24)).map((day) => ({
    date: day[0].time.slice(0, 10),
    ghi_kwh_m2: (sum(day.map(({ ghi }) => Number(ghi))) / 1000).toFixed(3),
    sunshine_h: sum(day.filter(({ ghi }) => ghi > 50).map(({ dni }) => Math.min(1, dni / 700))).toFixed(1),
  }));
  const table = (...columns) => [columns, ...days.map((day) => columns.map((name) => day[name]))].join("\n");
  return {
    "pvgis.csv": PVGIS,
    "hours.csv": hours,
    "days.csv": table("date", "ghi_kwh_m2"),
    "station.csv": table("date", "ghi_kwh_m2", "sunshine_h"),
    "other-years.csv": table("date", "sunshine_h"),
    "weather.epw": suncurve(["profile", "-", "--format", "epw"], PVGIS).stdout,
  };
}
const SAMPLES = sampleFiles();

/** A folder with those files, in which the package and the command are installed. */
function workplace(t) {
  const folder = scratch(t, SAMPLES);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/suncurve"));
  symlinkSync(join(dist, "cli.js"), join(folder, "suncurve"));
  return folder;
}

/** These recipes are run by the tests of the sites, so they must stand there word for word. */
const inSite = (file) => (_, code) =>
  assert.ok(textOf(`tests/fixtures/sites/${file}`).includes(code), `it is not in ${file}`);

const withCommand = (folder) => ({ PATH: `${folder}${delimiter}${process.env.PATH}` });

/** What the comments after a program's calls of `console.log` or `print` say that it prints. */
const claimedBy = (code) =>
  [...code.matchAll(/^(?:console\.log.*\/\/|print.*#) (.*)$/gm)].map(([, output]) => `${output}\n`).join("");

const RUNNERS = {
  sh(t, code) {
    const folder = workplace(t);
    runIn(folder, ["bash", "-euo", "pipefail", "-c", code], withCommand(folder));
  },
  js(t, code) {
    const folder = workplace(t);
    writeFileSync(join(folder, "example.mjs"), code);
    assert.equal(runIn(folder, [process.execPath, "example.mjs"]), claimedBy(code));
  },
  async html(t, code) {
    const pages = { "/example.html": `<!doctype html><meta charset="utf-8">${code}` };
    const page = await open(t, `${await serve(dist, { prefix: "/", pages })}example.html`);
    await pixels(
      code.includes("<iframe") ? page.frameLocator("iframe") : page,
      code.includes("chart=") ? /./ : /21 June/,
    );
    if (code.includes("<output")) await page.getByText(/^Peak: \d+/).waitFor();
  },
  csv: (_, code) => assert.ok(JSON.parse(suncurve(["read", "-"], code).stdout).meanDailyGhi > 0),
  console(_, code) {
    const { scripts } = JSON.parse(textOf("package.json"));
    for (const [, script] of code.matchAll(/^\$ npm (?:run )?(\w+)/gm)) assert.ok(script in scripts, script);
  },
  yaml: inSite("mkdocs/mkdocs.yml"),
  python: inSite("sphinx/conf.py"),
  rst: inSite("sphinx/index.rst"),
};

const anchorsOf = (text) => sectionsOf(text).map(({ anchor }) => anchor);

const blocksOf = (text) => [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)];

const RECIPE = "docs/python.md";

test(`${RECIPE} runs as one program, and pvlib agrees with it`, (t) => {
  const recipe = blocksOf(textOf(RECIPE))
    .map(([, , code]) => code)
    .join("");
  const folder = workplace(t);
  writeFileSync(join(folder, "recipe.py"), recipe + textOf("tests/fixtures/python/checks.py"));
  const python = ensurePython("recipe", "tests/fixtures/python/requirements.txt");
  assert.equal(runIn(folder, [python, "recipe.py"], withCommand(folder)), claimedBy(recipe));
});

for (const page of PAGES) {
  const text = textOf(page);
  for (const { 1: language, 2: code, index } of page === RECIPE ? [] : blocksOf(text)) {
    // Equations and outlines are no code. tests/browser/manual-charts.test.mjs draws the elements that stand alone.
    if (["", "text", "math"].includes(language) || code.startsWith("<sun-curve")) continue;
    test(`${page}:${text.slice(0, index).split("\n").length} runs as ${language}`, (t) =>
      RUNNERS[language](t, code));
  }

  test(`${page} links only to what exists`, () => {
    for (const [link, file, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(
        existsSync(join(root, target)) && (!anchor || anchorsOf(textOf(target)).includes(anchor)),
        link,
      );
    }
  });
}
