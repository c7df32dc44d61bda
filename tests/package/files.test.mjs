// The command's and the API's overrides for reading, and its formats for writing.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { init, read } from "../../dist/index.js";
import { suncurve } from "../support/command.mjs";
import { scratch } from "../support/folders.mjs";
import { MONTHLY, SITE_FLAGS } from "../support/samples.mjs";

const TABLE = "when;roof, east;lawn\n01/02/2023 12:00;100;200\n01/02/2023 13:00;300;400\n";

test("a refusal names its flag, and the flags mend it", () => {
  assert.match(suncurve(["read", "-"], TABLE).stderr, /\[--date-order dmy or --date-order mdy\]/);
  assert.match(
    suncurve(["read", "-", "--date-order", "mdy"], TABLE).stderr,
    /Choose “roof, east” or “lawn”\. \[--columns ghi=2 or --columns ghi=3\]/,
  );
  const flags = [
    "--columns",
    "ghi=roof, east,dhi=none",
    "--date-order",
    "mdy",
    "--stamp",
    "end",
    "--clock",
    "-5",
  ];
  const { stdout } = suncurve(["read", "-", "--format", "csv", ...flags], TABLE);
  assert.equal(stdout, "time,ghi\n2023-01-02T11:00-05:00,100\n2023-01-02T12:00-05:00,300\n");
  assert.deepEqual(JSON.parse(suncurve(["read", "-", ...flags], TABLE).stdout).readFrom, {
    date: "when",
    ghi: "roof, east",
  });
});

test("the API takes the same overrides", async () => {
  await init();
  const { record, preview } = read({ data: TABLE, columns: { ghi: "lawn" }, dateOrder: "dmy", clock: "UTC" });
  assert.deepEqual([...record.columns.ghi], [200, 400]);
  assert.equal(record.timeline.intervals.start, "2023-02-01T12:00:00");
  assert.deepEqual(preview.columns[1], { heading: "roof, east", role: null, cells: ["100", "300"] });
});

test("a template makes profile write EPW, with the template's weather", (t) => {
  const profile = (...flags) =>
    suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, ...flags]);
  const bare = profile("--format", "epw");
  assert.match(bare.stderr, /marked as missing/);
  const template = bare.stdout.replaceAll(",?,99.9,", ",?,12.5,");
  const folder = scratch(t, { "own.epw": template });
  assert.equal(profile("--epw-template", join(folder, "own.epw")).stdout, template);
});
