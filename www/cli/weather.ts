// The `score`, `calibrate` and `estimate` verbs of the command.

import { accessSync, constants, existsSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type Command, Option as Flag } from "commander";
import { refusal } from "../errors.js";
import * as engine from "../generated/engine.js";
import { type CalibrationProgress, calibrate, score } from "../index.js";
import { addVerb, readBytes } from "./arguments.js";
import { print, printJson } from "./output.js";

export function addWeatherVerbs(program: Command): void {
  addVerb(program, "score", ["score"], (request) => {
    const result = score(request);
    printJson(result, result.messages);
  }).description("rebuild measured hours or days from their totals with every model, and compare");

  addVerb(program, "calibrate", ["calibrate"], (request, { save }) => {
    // Found out now, rather than after the work.
    if (save !== undefined)
      saving(save, () => accessSync(existsSync(save) ? save : dirname(save), constants.W_OK));
    const { model, ...result } = calibrate({ ...request, onProgress: showProgress });
    if (save !== undefined) saving(save, () => writeFileSync(save, model));
    printJson({ ...result, measured: undefined, estimated: undefined }, result.messages);
  })
    .description("fit and rank the models of radiation from weather, as JSON")
    .addOption(new Flag("--save <file>", "save the best model, for estimate").helpGroup("Output:"));

  addVerb(program, "estimate", ["estimate"], async (request) => {
    const { text, messages } = engine.estimateView({ ...request, model: await modelOf(request.model) });
    print(text, messages);
  }).description("radiation from weather, as CSV that profile reads");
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

function saving(file: string, attempt: () => void): void {
  try {
    attempt();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = { ENOENT: "there is no such folder", EISDIR: "it is a folder" }[code ?? ""] ?? message;
    throw refusal("invalid-option", `Cannot write ${file}: ${reason}.`);
  }
}

/** One line that rewrites itself, and only for a person to see. */
function showProgress({ done, task }: CalibrationProgress): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  const line = done < 1 ? `${Math.floor(100 * done)} % ${task}`.slice(0, stderr.columns - 1) : "";
  stderr.write(`\r${line}\x1b[K`);
}
