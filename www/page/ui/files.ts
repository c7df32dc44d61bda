// Files in and out: a button that opens one, a place to drop one, and saving.

import type { Attributes } from "./dom.js";
import { button, h } from "./dom.js";

/** A button that opens a file, and the hidden field that it needs. */
export function fileButton(
  label: string,
  onOpen: (file: File) => Promise<void>,
  { accept, ...attributes }: Attributes = {},
): [HTMLButtonElement, HTMLInputElement] {
  const picker = h("input", { type: "file", accept, hidden: true });
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) await onOpen(picker.files[0]);
    picker.value = "";
  });
  return [button(label, () => picker.click(), { class: "button", ...attributes }), picker];
}

/** Makes `area` a place to drop a file. Of one such area within another, the inner one takes it. */
export function acceptDrops(area: HTMLElement, onOpen: (file: File) => void): void {
  area.addEventListener("dragover", (event) => {
    const takes = !event.defaultPrevented && (event.dataTransfer?.types.includes("Files") ?? false);
    if (takes) event.preventDefault();
    area.classList.toggle("dropping", takes);
  });
  area.addEventListener("dragleave", () => area.classList.remove("dropping"));
  area.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    area.classList.remove("dropping");
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    onOpen(file);
  });
}

/** Saves a file to the user's computer. */
export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
