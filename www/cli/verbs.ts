// What each verb of the command does.

import { type Command, Option as Flag } from "commander";
import * as engine from "../generated/engine.js";
import { fit, read } from "../index.js";

import { addVerb } from "./arguments.js";
import { print, printJson } from "./output.js";
import { addProfileVerb } from "./profile.js";
import { addWeatherVerbs } from "./weather.js";

export function addVerbs(program: Command): void {
  addVerb(program, "read", [], (request, { format }) => {
    const { record, preview, ...report } = read(request);
    const used = preview.columns.flatMap(({ role, heading }, index) =>
      role ? [[role, heading || index + 1]] : [],
    );
    if (format === "csv") print(engine.recordCsv(record), report.messages);
    else printJson({ ...report, readFrom: Object.fromEntries(used) }, report.messages);
  })
    .description("say what was understood of a file")
    .addOption(
      new Flag("--format <name>", "a report, or the tidy table")
        .choices(["json", "csv"])
        .helpGroup("Output:"),
    );

  addVerb(program, "fit", ["fit"], (request) => {
    const result = fit(request);
    printJson(result, result.messages);
  }).description("monthly means to a curve over the year, as JSON in Wh/m²/day");

  addProfileVerb(program);
  addWeatherVerbs(program);
}
