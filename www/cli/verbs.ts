// What each verb of the command does.

import { type Command, Option as Flag } from "commander";
import * as engine from "../generated/engine.js";
import { fit, read, score } from "../index.js";
import { addVerb } from "./arguments.js";
import { print, printJson } from "./output.js";
import { addWeatherVerbs } from "./weather.js";

export function addVerbs(program: Command): void {
  addVerb(program, "read", [], (request, { format }) => {
    const { record, ...report } = read(request);
    if (format === "csv") print(engine.recordCsv(record), report.notes);
    else printJson(report, report.notes);
  })
    .description("say what was understood of a file")
    .addOption(
      new Flag("--format <name>", "a report, or the tidy table")
        .choices(["json", "csv"])
        .helpGroup("Output:"),
    );

  addVerb(program, "fit", ["fit"], (request) => {
    const result = fit(request);
    printJson(result, result.notes);
  }).description("monthly means to a curve over the year, as JSON in Wh/m²/day");

  addVerb(program, "profile", ["fit", "profile", "write"], (request) => {
    const { text, notes } = engine.write(request);
    print(text, notes);
  }).description("months or days to hours, as CSV in W/m²");

  addVerb(program, "score", ["score"], (request) => {
    const result = score(request);
    printJson(result, result.notes);
  }).description("rebuild measured hours or days from their totals with every model, and compare");

  addWeatherVerbs(program);
}
