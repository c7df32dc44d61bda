// The `score`, `calibrate` and `estimate` verbs of the command.

import { statSync } from "node:fs";
import { type Command, Option as Flag } from "commander";
import { isRefusal, refusal } from "../errors.js";
import * as engine from "../generated/engine.js";
import { type CalibrationProgress, calibrate, score, scoreStations } from "../index.js";
import type { ReadRequest } from "../types.js";
import { addVerb, readBytes } from "./arguments.js";
import { checkSavable, save } from "./files.js";
import { print, printJson } from "./output.js";

export function addWeatherVerbs(program: Command): void {
  addVerb(program, "score", ["score"], async (request, { from, typedSource }) => {
    const result =
      from !== undefined
        ? score({ ...request, from: await readBytes(from) })
        : typedSource !== undefined
          ? scoreAgainstTyped({ ...request, from: typedSource })
          : scoreOneOrMore(request);
    printJson(result, result.messages);
  })
    .description("test every model on measured hours or days, from their own totals or from another source")
    .hook("preAction", takeMonthlyAsOtherSource);

  addVerb(program, "calibrate", ["calibrate"], (request, { save: target, file }) => {
    // Found out now, rather than after the work.
    if (target !== undefined) checkSavable(target, file);
    const { model, ...result } = calibrate({ ...request, onProgress: showProgress });
    if (target !== undefined) save(target, model);
    printJson({ ...result, measured: undefined, estimated: undefined }, result.messages);
  })
    .description("fit and rank the models of radiation from weather, as JSON")
    .addOption(new Flag("--save <file>", "save the best model, for estimate").helpGroup("Output:"));

  addVerb(program, "estimate", ["estimate"], async (request) => {
    const { text, messages } = engine.estimateView({ ...request, model: await modelOf(request.model) });
    print(text, messages);
  }).description("radiation from weather, as CSV that profile reads");
}

/** Beside a file of measurements, `--monthly` and `--monthly-diffuse` give the other source. */
function takeMonthlyAsOtherSource(command: Command): void {
  const { monthly, monthlyDiffuse, from, fromDiffuse } = command.opts();
  if (command.args.length === 0 || monthly === undefined) return;
  if (from !== undefined)
    throw refusal(
      "invalid-option",
      "Give the other source as a file or as monthly values, not both.",
      "from",
    );
  command
    .setOptionValue("typedSource", monthly)
    .setOptionValue("fromDiffuse", fromDiffuse ?? monthlyDiffuse)
    .setOptionValue("monthly", undefined)
    .setOptionValue("monthlyDiffuse", undefined);
}

/** The other source was given as `--monthly`, so that is the flag to leave out. */
function scoreAgainstTyped(request: Parameters<typeof score>[0]): engine.Score {
  try {
    return score(request);
  } catch (error) {
    for (const remedy of (isRefusal(error) && error.detail?.remedies) || [])
      if (remedy.option === "from") remedy.option = "monthly";
    throw error;
  }
}

function scoreOneOrMore(request: ReadRequest): engine.Score | engine.StationScores {
  try {
    return score(request);
  } catch (error) {
    if (isRefusal(error) && error.detail?.code === "several-stations") return scoreStations(request);
    throw error;
  }
}

/** The text of the file `name`, unless it is no file and looks like a published model's name. */
async function modelOf(name: unknown): Promise<unknown> {
  if (typeof name !== "string") return name;
  const isFile = /[./\\]/.test(name) || statSync(name, { throwIfNoEntry: false })?.isFile();
  if (!isFile) return name;
  const text = new TextDecoder().decode(await readBytes(name));
  if (text.trimStart().startsWith("{")) return text;
  throw refusal(
    "invalid-model",
    `${name} is not a saved model. Use the file that calibration saved.`,
    "model",
  );
}

/** One line that rewrites itself, and only for a person to see. */
function showProgress({ done, task }: CalibrationProgress): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  const line = done < 1 ? `${Math.floor(100 * done)} % ${task}`.slice(0, stderr.columns - 1) : "";
  stderr.write(`\r${line}\x1b[K`);
}
