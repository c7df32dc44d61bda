import type { Message } from "../generated/engine.js";
import { flagFor } from "./arguments.js";
import { writeOut } from "./files.js";

/** The flags that would mend what a message is about, in brackets: its remedies, or else the option to change. */
export function waysOut(remedies: Message["remedies"] = [], option: string | null = null): string {
  const flags = remedies.flatMap(({ option, value }) => {
    const flag = flagFor(option);
    if (!flag) return [];
    if (value === "") return `leave out --${flag}`;
    const word = /^[\w./:+=,-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
    return `--${flag}${value === "true" ? "" : ` ${word}`}`;
  });
  const flag = flagFor(option);
  return flags.length > 0 ? ` [${flags.join(" or ")}]` : flag ? ` [--${flag}]` : "";
}

/** The note on unused options names them by their JavaScript keys, so their flags follow in brackets. */
function unusedFlags({ code, parameters: { options } }: Message): string {
  if (code !== "unused-options" || !Array.isArray(options)) return "";
  return ` [${options.map((key) => `--${flagFor(String(key))}`).join(", ")}]`;
}

/** Writes a result to stdout, and its notes to stderr. */
export function print(text: string, messages: readonly Message[]): void {
  for (const message of messages)
    console.error(`${message.severity}: ${message.text}${waysOut(message.remedies)}${unusedFlags(message)}`);
  writeOut(text);
}

/** Writes a result as JSON, with each list of numbers on one line. Its notes stand in it once, as text. */
export function printJson(result: object, messages: readonly Message[]): void {
  const lists = /\[\n(?: *(?:-?\d[\d.e+-]*|null),?\n)+ *\]/g;
  const json = JSON.stringify(result, (key, value) => (key === "messages" ? undefined : value), 2).replace(
    lists,
    (list) => list.replace(/\s+/g, "").replaceAll(",", ", "),
  );
  print(`${json}\n`, messages);
}
