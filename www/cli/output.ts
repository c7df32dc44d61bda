import type { Message } from "../generated/engine.js";
import { flagFor } from "./arguments.js";

/** The flags that would mend what a message is about, in brackets: its remedies, or else the option to change. */
export function waysOut(remedies: Message["remedies"] = [], option: string | null = null): string {
  const flags = remedies.flatMap(({ option, value }) => {
    const flag = flagFor(option);
    const word = /^[\w./:+=,-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
    return flag ? `--${flag}${value === "true" ? "" : ` ${word}`}` : [];
  });
  const flag = flagFor(option);
  return flags.length > 0 ? ` [${flags.join(" or ")}]` : flag ? ` [--${flag}]` : "";
}

/** Writes a result to stdout, and its notes to stderr. */
export function print(text: string, messages: readonly Message[]): void {
  for (const { severity, text, remedies } of messages)
    console.error(`${severity}: ${text}${waysOut(remedies)}`);
  process.stdout.write(text);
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
