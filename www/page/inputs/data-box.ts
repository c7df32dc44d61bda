// The Data box: type, paste, drop or open.

import { asData, type DataFile, MOST_EDITABLE, withData, withOpenedModel } from "../state/state.js";
import { button, fill, h } from "../ui/dom.js";
import { brief } from "../ui/format.js";
import type { Host } from "../views/view.js";
import type { Fields } from "./fields.js";

/** One byte past the reader's limit is enough for it to refuse the file. */
const MOST_BYTES = 200 * 2 ** 20 + 1;

/** How a saved weather model's file begins. */
const SAVED_MODEL = /^\s*\{\s*"format":\s*"suncurve-model"/;

export class DataBox {
  readonly element: HTMLElement;
  readonly opener: HTMLElement;
  readonly #host: Host;
  readonly #fields: Fields;
  readonly #box = h("textarea", { rows: 5, spellcheck: "false", autocomplete: "off" });
  readonly #chip = h("div", { class: "chip", hidden: true });
  #file: DataFile | undefined;

  constructor(host: Host, fields: Fields) {
    this.#host = host;
    this.#fields = fields;
    this.element = fields.add("data", { label: "Data", control: this.#box });
    this.#box.before(this.#chip);
    this.#box.addEventListener("paste", (event) => this.#paste(event));
    this.show(undefined);

    const picker = h("input", { type: "file", hidden: true });
    picker.addEventListener("change", async () => {
      await this.#open(picker.files?.[0]);
      picker.value = "";
    });
    this.opener = h(
      "span",
      {},
      button("Open a file", () => picker.click(), { class: "button" }),
      picker,
    );
  }

  /** Makes all of `area` a place to drop a file. */
  acceptDrops(area: HTMLElement): void {
    const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
    area.addEventListener("dragover", (event) => {
      if (hasFiles(event)) event.preventDefault();
      area.classList.toggle("dropping", hasFiles(event));
    });
    area.addEventListener("dragleave", () => area.classList.remove("dropping"));
    area.addEventListener("drop", (event) => {
      area.classList.remove("dropping");
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.#open(event.dataTransfer.files[0]);
    });
  }

  show(file: DataFile | undefined): void {
    const { data = "" } = this.#host.state.values;
    // A table keeps its rows; a line of twelve values wraps.
    this.#box.wrap = data.trim().includes("\n") ? "off" : "soft";
    this.#box.rows = file ? 1 : 5;
    this.#box.placeholder = file
      ? "Or paste something else"
      : "Twelve monthly values, daily totals or a whole file: type, paste or drop";
    if (file === this.#file) return;
    this.#file = file;
    this.#chip.hidden = !file;
    const remove = button("Remove", () => this.#take(""), { class: "quiet" });
    fill(this.#chip, h("span", {}, file?.name), file && h("small", {}, size(file.bytes.length)), remove);
  }

  #take(data: string | DataFile): void {
    this.#host.change((state) => withData(state, data));
  }

  async #open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
      const text = (part: Uint8Array): string => new TextDecoder().decode(part);
      if (SAVED_MODEL.test(text(bytes.subarray(0, 100))))
        this.#host.change((state) => withOpenedModel(state, file.name, text(bytes)));
      else this.#take(asData(file.name, bytes));
    } catch {
      this.#fields.blame(
        "data",
        `${file.name} could not be opened. If it is a folder, drop one file from it.`,
      );
    }
  }

  /** A paste is new data when it covers all there was, or lands on an untouched example. */
  #paste(event: ClipboardEvent): void {
    const [text, file] = [event.clipboardData?.getData("text/plain") ?? "", event.clipboardData?.files[0]];
    const { selectionStart, selectionEnd, value } = this.#box;
    const isOnExample = this.#host.state.borrowed.includes("data") && text.length > 20;
    if (text && text.length <= MOST_EDITABLE && !isOnExample && selectionEnd - selectionStart < value.length)
      return;
    event.preventDefault();
    if (text) this.#take(asData("Pasted text", new TextEncoder().encode(text)));
    else this.#open(file);
    this.#box.setSelectionRange(0, 0);
    this.#box.scrollTo(0, 0);
  }
}

const size = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${brief(bytes / 1e6)} MB`;
