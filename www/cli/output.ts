import { isWarning } from "../errors.js";

/** Writes a result to stdout, and its notes to stderr. */
export function print(text: string, notes: readonly string[]): void {
  for (const note of notes) console.error(isWarning(note) ? note.replace("W", "w") : `note: ${note}`);
  process.stdout.write(text);
}

/** Writes a result as JSON, with each list of numbers on one line. Its notes stand in it once, as text. */
export function printJson(result: object, notes: readonly string[]): void {
  const lists = /\[\n(?: *(?:-?\d[\d.e+-]*|null),?\n)+ *\]/g;
  const json = JSON.stringify(result, (key, value) => (key === "messages" ? undefined : value), 2).replace(
    lists,
    (list) => list.replace(/\s+/g, "").replaceAll(",", ", "),
  );
  print(`${json}\n`, notes);
}
