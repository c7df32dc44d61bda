import type { Message } from "../generated/engine.js";

/** Writes a result to stdout, and its notes to stderr. */
export function print(text: string, messages: readonly Message[]): void {
  for (const message of messages) console.error(`${message.severity}: ${message.text}`);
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
