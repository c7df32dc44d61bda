// `npm run bench [-- GROUP…]`: measures dist/ as it stands beside its peers, and prints the ratios.
// Each file in cases/ is a group, whose `run` yields rows.

import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { fail, root, say } from "../scripts/shell.mjs";

const groups = readdirSync(join(root, "bench/cases")).map((file) => file.replace(/\.mjs$/, ""));
const asked = process.argv.slice(2).filter((argument) => argument !== "--no-build");
if (!asked.every((group) => groups.includes(group))) fail(`the groups are ${groups.join(", ")}`);
if (!process.argv.includes("--no-build") || !existsSync(join(root, "dist")))
  await import("../scripts/build.mjs");

const brief = (/** @type {number} */ value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
const lines = [
  "| Work | suncurve | Beside | Its figure | Ratio | Target |",
  "| --- | --: | --- | --: | --: | --- |",
];
for (const group of asked.length > 0 ? asked : groups) {
  say(`measuring ${group}`);
  /** @type {{ run(): AsyncIterable<import("./measure.mjs").Row> }} */
  const cases = await import(`./cases/${group}.mjs`);
  for await (const { work, ours, peer, theirs, unit, most } of cases.run()) {
    const target =
      most === undefined
        ? ""
        : `≤ ${Number(most.toPrecision(3))}: ${ours / theirs <= most ? "met" : "**missed**"}`;
    lines.push(
      `| ${work} | ${brief(ours)} ${unit} | ${peer} | ${brief(theirs)} ${unit} | ${brief(ours / theirs)} | ${target} |`,
    );
  }
}
console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}\n\n${lines.join("\n")}`);
