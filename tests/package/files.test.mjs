// The command's and the API's overrides for reading, and its formats for writing.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { init, profile, read, write } from "../../dist/index.js";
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
  const run = (...flags) => suncurve(["profile", "--monthly", MONTHLY.join(" "), ...SITE_FLAGS, ...flags]);
  const bare = run("--format", "epw");
  assert.match(bare.stderr, /marked as missing/);
  const template = bare.stdout.replaceAll(",?,99.9,", ",?,12.5,");
  const folder = scratch(t, { "own.epw": template });
  assert.equal(run("--epw-template", join(folder, "own.epw")).stdout, template);
});

test("a weather file says that its weather is modelled, also from a stored profile with no messages", async () => {
  await init();
  const site = { latitude: 48.25, longitude: 16.35 };
  const monthlyTemp = [0, 2, 6, 11, 16, 19, 21, 20, 16, 10, 5, 1];
  const hours = profile({ site, monthly: { ghi: MONTHLY }, unit: "kWh/m2/day", monthlyTemp, weather: true });
  const comment = (own) => write({ profile: own, format: "epw" }).text.split("\n")[5];

  const messages = hours.messages.map((message) => ({ ...message, text: `Reworded ${message.code}.` }));
  assert.match(comment({ ...hours, messages }), /^COMMENTS 1,Reworded weather-modelled\. Humidity/);
  const stored = JSON.parse(write({ profile: hours, format: "json" }).text);
  assert.match(comment(stored), /^COMMENTS 1,Hourly weather is modelled/);
  assert.equal(comment(stored), comment(hours));
});
