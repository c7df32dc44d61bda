// The Data box: type, paste, drop or open; or fill in twelve cells.

import type { Fields } from "../parts/fields.js";
import type { Host, Shown } from "../parts/host.js";
import { MonthCells, withMonths } from "../parts/month-cells.js";
import { fileOpener } from "../parts/open-file.js";
import type { Content, DataFile } from "../state/state.js";
import { asContent, exampleOf, MOST_EDITABLE, textAsContent, untouchedExample } from "../state/state.js";
import { assign, button, fill, h, setText } from "../ui/dom.js";
import { acceptDrops, fileButton } from "../ui/files.js";
import { brief } from "../ui/format.js";

/** How a saved weather model's file begins. */
const SAVED_MODEL = /^\s*\{\s*"format":\s*"suncurve-model"/;

export class DataBox {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #open: (file: File) => Promise<void>;
  readonly #box = h("textarea", { spellcheck: "false", autocomplete: "off" });
  readonly #chip = h("div", { class: "chip", hidden: true });
  readonly #cells: MonthCells;
  readonly #toggle = button("", () => this.#toggleCells(), { class: "link" });
  #file: DataFile | undefined;
  /** Whether the data is a list that cells can hold. */
  #isList = true;
  /** The edition of the data that the cells were opened for, while they are open. */
  #cellsFor: { edition?: number } | undefined;

  constructor(host: Host, fields: Fields, errors: HTMLElement) {
    this.#host = host;
    this.#cells = new MonthCells(host, "Value", (text) => this.#typeCells(text));
    this.#open = fileOpener(host, fields, "data", (name, bytes) => this.#takeFile(name, bytes));
    this.element = fields.add("data", { label: "Data", control: this.#box, errors });
    this.element.classList.add("data");
    this.#box.before(this.#toggle, this.#chip, this.#cells.element);
    this.#box.addEventListener("paste", (event) => this.#paste(event));
  }

  /** A button that opens a file as the data, and its hidden field. */
  opener(label: string): [HTMLButtonElement, HTMLInputElement] {
    return fileButton(label, this.#open);
  }

  /** Makes all of `area` a place to drop a file. */
  acceptDrops(area: HTMLElement): void {
    acceptDrops(area, this.#open);
  }

  /** `onKind` is told whether the data is a list, once that is known. */
  show(shown: Shown, onKind: (isList: boolean) => void): void {
    const [{ data = "" }, file] = [shown.typed, shown.state.files.data];
    withMonths(this.#host, shown.state.values.data ?? "", (values) => {
      if (shown !== this.#host.shown) return;
      this.#isList = !file && values !== undefined;
      this.#showCells(shown);
      onKind(this.#isList);
    });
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
  #showCells({ state, edition }: Shown): void {
    const { data = "" } = state.values;
    if (this.#cellsFor && edition !== this.#cellsFor.edition && !this.#isList) this.#cellsFor = undefined;
    const isOpen = this.#cellsFor !== undefined;
    this.#cells.element.hidden = !isOpen;
    this.#box.hidden = isOpen;
    setText(this.#toggle, isOpen ? "Show as text" : "Type by month");
    if (isOpen && untouchedExample(state)) this.#cells.show("", data);
    else if (isOpen) this.#cells.show(data);
  }

  #toggleCells(): void {
    const { shown } = this.#host;
    this.#cellsFor = this.#cellsFor ? undefined : { edition: shown.edition };
    this.#showCells(shown);
    (this.#cellsFor ? this.#cells.element.querySelector("input") : this.#box)?.focus();
  }

  /** The first cell that is typed over a table or a file replaces it, which can be undone. */
  #typeCells(text: string): void {
    if (this.#isList) this.#host.type({ data: text });
    else this.#take(text);
  }

  #take(content: Content): void {
    this.#host.dispatch({ type: "data", content });
  }

  #takeFile(name: string, bytes: Uint8Array): void {
    const text = (part: Uint8Array): string => new TextDecoder().decode(part);
    if (SAVED_MODEL.test(text(bytes.subarray(0, 100))))
      this.#host.dispatch({ type: "model", model: { label: name, text: text(bytes) } });
    else this.#take(asContent(name, bytes));
  }

  /** A paste is new data when it covers all there was, or lands on an example. */
  #paste(event: ClipboardEvent): void {
    const [text, file] = [event.clipboardData?.getData("text/plain") ?? "", event.clipboardData?.files[0]];
    const { selectionStart, selectionEnd, value } = this.#box;
    const isOnExample = exampleOf(this.#host.shown.state, "data") && text.length > 20;
    if (text && text.length <= MOST_EDITABLE && !isOnExample && selectionEnd - selectionStart < value.length)
      return;
    event.preventDefault();
    if (text) this.#take(textAsContent("Pasted text", text));
    else if (file) this.#open(file);
    this.#box.setSelectionRange(0, 0);
    this.#box.scrollTo(0, 0);
  }
}

const size = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${brief(bytes / 1e6)} MB`;
