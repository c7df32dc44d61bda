// Text for other programs: the clipboard, and rows as a spreadsheet takes them.

import type { Attributes } from "./dom.js";
import { button, setText } from "./dom.js";

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
function inert(text: string): string {
  const plain = text.replaceAll("−", "-");
  return /^\s*[=+\-@]/.test(plain) && Number.isNaN(Number(plain)) ? `'${plain}` : plain;
}

/** A tab, a line end or a leading quote would let a text out of its cell. */
export const tabbed = (rows: string[][]): string =>
  rows
    .map((row) => row.map((text) => inert(text.replace(/[\t\r\n]+/g, " ").replace(/^"/, "”"))).join("\t"))
    .join("\n");

export function csvText(rows: string[][]): string {
  const quoted = (text: string): string =>
    /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return rows.map((row) => `${row.map(inert).map(quoted).join(",")}\n`).join("");
}

/** Safari opens the clipboard only during the click, so a text that is still to come is promised to it. */
function write(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string") return navigator.clipboard.writeText(text);
  if (!globalThis.ClipboardItem) return text.then((ready) => (ready ? write(ready) : undefined));
  const blob = text.then((ready) => (ready ? new Blob([ready], { type: "text/plain" }) : Promise.reject()));
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

/** A button that copies text, and says whether that worked. An empty text is not copied. */
export function copyButton(
  label: string,
  textOf: () => string | Promise<string>,
  attributes: Attributes = {},
): HTMLButtonElement {
  const copy = async (): Promise<void> => {
    const text = textOf();
    try {
      if (text) await write(text);
      if (await text) element.textContent = "Copied";
    } catch {
      // Browsers keep the clipboard from pages that are not served securely.
      if (await text) prompt("Copy this:", await text);
    }
    setTimeout(() => setText(element, label), 1500);
  };
  const element = button(label, copy, { class: "quiet", "aria-live": "polite", ...attributes });
  return element;
}
