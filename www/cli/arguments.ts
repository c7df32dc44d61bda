// From the command line to a request.

import { createReadStream } from "node:fs";
import { type Command, Option as Flag } from "commander";
import { refusal } from "../errors.js";
import * as engine from "../generated/engine.js";
import {
  type Group,
  kebab,
  OPTIONS,
  type Option,
  optionOf,
  parseOptions,
  type Request,
} from "../options/index.js";
import type { ReadRequest } from "../types.js";

/** Reading stops just past the core's own limit, and the core then refuses the input. */
const MOST_BYTES = 200 * 2 ** 20;

const HEADINGS: Partial<Record<Group, string>> = {
  site: "Site (overrides the file):",
  read: "Input:",
  write: "Output:",
};

const flagOf = (option: Option): string => option.flag ?? kebab(option.key);

/** The flag that sets the option with this key. `--monthly` is the command's own. */
export function flagFor(key: string | null): string | undefined {
  const option = optionOf(key);
  return key === "monthly" ? key : option && flagOf(option);
}

function toFlag(option: Option): Flag {
  const menu = option.kind === "choice" ? engine.menus()[option.key] : undefined;
  const value = option.kind === "switch" ? "" : ` <${menu ? "name" : "value"}>`;
  const byDefault = menu?.default ?? engine.defaults()[option.key];
  const usual = byDefault ? ` (default: ${byDefault})` : "";
  const help = menu
    ? `${option.help}: ${menu.choices.map(({ name }) => name).join(", ")}${usual}`
    : option.help + usual;
  const flag = new Flag(`--${flagOf(option)}${value}`, help).helpGroup(HEADINGS[option.group] ?? "Models:");
  return option.kind === "planes"
    ? flag.argParser((plane, earlier?: string) => `${earlier ?? ""} ${plane}`)
    : flag;
}

/** The flags as commander gives them, and the name of the data's `file`. */
export type Flags = Record<string, string | undefined>;

/** Adds a verb that takes FILE or `--monthly`, the site, the reading options and those of `groups`. */
export function addVerb(
  program: Command,
  name: string,
  groups: Group[],
  action: (request: Request & ReadRequest, flags: Flags) => void | Promise<void>,
): Command {
  const all: Group[] = ["site", "read", ...groups];
  const flags = OPTIONS.filter((option) => all.includes(option.group)).map((option) => ({
    ...option,
    flag: toFlag(option),
  }));
  const command = program.command(name).argument("[file]", "the data, or - for standard input");
  command.addOption(
    new Flag("--monthly <values>", "twelve monthly values, in place of a file").helpGroup("Input:"),
  );
  for (const { flag } of flags) command.addOption(flag);

  return command.action(async (file: string | undefined, values: Flags) => {
    const typed = Object.fromEntries(
      flags.map(({ key, flag }) => [key, values[flag.attributeName()]?.toString()]),
    );
    const request = parseOptions(typed, all, engine);
    await action({ ...request, data: await dataOf(file, values.monthly) }, { ...values, file });
  });
}

async function dataOf(file: string | undefined, monthly: string | undefined): Promise<string | Uint8Array> {
  if (file !== undefined && monthly === undefined) return readBytes(file);
  if (file === undefined && monthly !== undefined) return monthly;
  throw refusal("invalid-option", 'Give either a file, - for standard input, or --monthly "12 values".');
}

/** The bytes of a file, or of standard input for `-`. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-"
      ? process.stdin
      : createReadStream(file, { highWaterMark: 2 ** 22 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MOST_BYTES) break;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[code ?? ""] ?? message;
    throw refusal("invalid-data", `Cannot read ${file}: ${reason}.`);
  }
  return Buffer.concat(chunks);
}
