// The Data box: type, paste, drop or open; or fill in twelve cells.

import {
  asData,
  type DataFile,
  isFromExample,
  MOST_EDITABLE,
  type State,
  withData,
  withOpenedModel,
} from "../state/state.js";
import { assign, button, fileButton, fill, h, setText } from "../ui/dom.js";
import { brief } from "../ui/format.js";
import type { Host } from "../views/view.js";
import type { Fields } from "./fields.js";
import { MonthCells, monthsIn } from "./month-cells.js";

/** One byte past the reader's limit is enough for it to refuse the file. */
const MOST_BYTES = 200 * 2 ** 20 + 1;

/** How a saved weather model's file begins. */
const SAVED_MODEL = /^\s*\{\s*"format":\s*"suncurve-model"/;

export class DataBox {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #fields: Fields;
  readonly #box = h("textarea", { spellcheck: "false", autocomplete: "off" });
  readonly #chip = h("div", { class: "chip", hidden: true });
  readonly #cells = new MonthCells("Value", (text) => this.#typeCells(text));
  readonly #toggle = button("", () => this.#toggleCells(), { class: "link" });
  #file: DataFile | undefined;
  /** The edition of the data that the cells were opened for, while they are open. */
  #cellsFor: { edition?: number } | undefined;

  constructor(host: Host, fields: Fields, errors: HTMLElement) {
    this.#host = host;
    this.#fields = fields;
    this.element = fields.add("data", { label: "Data", control: this.#box, errors });
    this.element.classList.add("data");
    this.#box.before(this.#toggle, this.#chip, this.#cells.element);
    this.#box.addEventListener("paste", (event) => this.#paste(event));
  }

  /** A button that opens a file as the data, and its hidden field. */
  opener(label: string): [HTMLButtonElement, HTMLInputElement] {
    return fileButton(label, (file) => this.#open(file));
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

  show(state: State): void {
    const [{ data = "" }, { file }] = [state.values, state];
    this.#showCells(state);
    // A table keeps its rows; a line of twelve values wraps.
    const isTable = data.trim().includes("\n");
    assign(this.#box, {
      wrap: isTable ? "off" : "soft",
      rows: file ? 1 : isTable ? 5 : 3,
      placeholder: file
        ? "Or paste something else"
        : "Twelve monthly values, daily totals or a whole file: type, paste or drop",
    });
    if (file === this.#file) return;
    this.#file = file;
    this.#chip.hidden = !file;
    const remove = button("Remove", () => this.#take(""), { class: "quiet" });
    fill(this.#chip, h("span", {}, file?.name), file && h("small", {}, size(file.bytes.length)), remove);
  }

  /** An example's values stand faintly in the cells, so that none is left among the user's own by mistake. */
  #showCells(state: State): void {
    const { data = "" } = state.values;
    if (state.edition !== this.#cellsFor?.edition && (state.file || !monthsIn(data)))
      this.#cellsFor = undefined;
    const isOpen = this.#cellsFor !== undefined;
    this.#cells.element.hidden = !isOpen;
    this.#box.hidden = isOpen;
    setText(this.#toggle, isOpen ? "Show as text" : "Type by month");
    if (isOpen && isFromExample(state, "data")) this.#cells.show("", data);
    else if (isOpen) this.#cells.show(data);
  }

  #toggleCells(): void {
    const { state } = this.#host;
    this.#cellsFor = this.#cellsFor ? undefined : { edition: state.edition };
    this.#showCells(state);
    (this.#cellsFor ? this.#cells.element.querySelector("input") : this.#box)?.focus();
  }

  /** The first cell that is typed over a table or a file replaces it, which can be undone. */
  #typeCells(text: string): void {
    const { file, values } = this.#host.state;
    if (file || !monthsIn(values.data ?? "")) this.#take(text);
    else this.#host.set({ data: text });
  }

  #take(data: string | DataFile): void {
    this.#host.change((state) => withData(state, data));
  }

  #open(file: File | undefined): Promise<void> {
    return this.#host.busy.during(this.#read(file));
  }

  async #read(file: File | undefined): Promise<void> {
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
    const isOnExample = this.#host.state.filledIn.includes("data") && text.length > 20;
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
