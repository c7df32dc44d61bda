// One chart: the canvas that Rust draws on, and the legend, readout and table around it.

import type { Figure, RowsFrame, Series } from "../../generated/engine.js";
import { draw, type Frame } from "../../generated/page.js";
import type { Child } from "../ui/dom.js";
import { button, card, fill, h, setText } from "../ui/dom.js";
import { savePng, saveSvg } from "./image.js";
import { named } from "./named.js";
import type { Spot } from "./text.js";
import { asGenerated, describe, readoutOf, swatch, tableOf } from "./text.js";
import type { Theme } from "./theme.js";

export interface ChartOptions {
  /** What the attribute `chart` calls it, unless its figure says. */
  name?: string;
  /** Controls shown above the chart. */
  header?: Child;
  /** Controls shown beneath the chart. */
  footer?: Child;
  /** Called with the index of the `x` that was clicked, or chosen with Enter. */
  onPick?: (index: number) => void;
}

export class Chart {
  readonly element: HTMLElement;
  readonly #theme: Theme;
  readonly #onPick: ChartOptions["onPick"];
  readonly #plot: HTMLElement;
  readonly #title = h("span");
  readonly #caption = h("p", { class: "hint caption" });
  readonly #canvas = h("canvas", { role: "img" });
  readonly #cursor = h("div", { class: "cursor", hidden: true });
  readonly #marker = h("div", { class: "marker", hidden: true });
  readonly #legend = h("div", { class: "legend", part: "legend" });
  readonly #readout = h("div", { class: "readout", hidden: true });
  readonly #spoken = h("div", { class: "unseen", "aria-live": "polite" });
  readonly #table = h("div", { class: "chart-table", hidden: true });
  readonly #failure = h("p", { class: "error", role: "alert", hidden: true });
  readonly #hidden = new Set<string>();
  #figure: Figure | undefined;
  #frame: Frame | undefined;
  /** In place of the frame, for a figure of rows: the top and the height of each. */
  #spans: RowsFrame["spans"] | undefined;
  #size = { width: 0, height: 0 };
  #spot: Spot | undefined;
  #marked: number | undefined;

  constructor(theme: Theme, { name, header, footer, onPick }: ChartOptions = {}) {
    this.#theme = theme;
    this.#onPick = onPick;
    this.#plot = h(
      "div",
      {
        class: "plot",
        part: "chart",
        tabindex: 0,
        role: "application",
        onpointermove: (event: PointerEvent) => this.#point(event),
        onpointerdown: (event: PointerEvent) => this.#point(event),
        onpointerleave: (event: PointerEvent) => event.pointerType === "mouse" && this.#read(undefined),
        onblur: () => this.#read(undefined),
        onclick: () => this.#spot && onPick?.(this.#spot.index),
        onkeydown: (event: KeyboardEvent) => this.#key(event),
      },
      this.#canvas,
      this.#marker,
      this.#cursor,
      this.#readout,
    );
    this.allowPicks(Boolean(onPick));
    const toggleTable = (): void => {
      this.#table.hidden = !this.#table.hidden;
      tableButton.setAttribute("aria-expanded", String(!this.#table.hidden));
      this.#tabulate();
    };
    const tableButton = button("Table", toggleTable, { class: "quiet", "aria-expanded": "false" });
    this.element = card(
      this.#title,
      [tableButton],
      header,
      this.#caption,
      this.#legend,
      this.#plot,
      this.#spoken,
      footer,
      this.#table,
      this.#failure,
    );
    named(
      name ?? "",
      this.element,
      button("Save as PNG", () => this.#save(savePng), { class: "quiet" }),
      button("Save as SVG", () => this.#save(saveSvg), { class: "quiet" }),
    );

    for (const type of ["change", "print"])
      theme.addEventListener(type, () => this.#draw(), { signal: theme.life });
    const observer = new ResizeObserver(([entry]) => {
      if (entry) this.#size = entry.contentRect;
      this.#draw();
    });
    // Watching device pixels also catches zooming, and a move to another screen.
    const seesPixels = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    observer.observe(this.#canvas, { box: seesPixels ? "device-pixel-content-box" : "content-box" });
    theme.life.addEventListener("abort", () => observer.disconnect(), { once: true });
  }

  show(given: Figure): void {
    const figure = this.#theme.isGenerated ? asGenerated(given) : given;
    const names = (shown?: Figure): string =>
      JSON.stringify(shown?.series.map(({ name, mark, hue }) => [name, mark, hue]));
    const hasNewSeries = names(figure) !== names(this.#figure);
    this.#figure = figure;
    if (figure.name) this.element.dataset.chart = figure.name;
    setText(this.#title, figure.title);
    setText(this.#caption, figure.caption.join("\n"));
    this.#plot.classList.toggle("square", figure.diagonal);
    this.#plot.classList.toggle("rows", Boolean(figure.rows));
    this.#canvas.setAttribute("aria-label", describe(figure));
    if (hasNewSeries) this.#buildLegend(figure);
    this.#tabulate();
    // Setting a canvas's font lays the page out, so drawing waits until the view has made all its changes.
    queueMicrotask(() => {
      if (figure !== this.#figure) return;
      this.#draw();
      if (this.#spot) this.#read(this.#spot.index < figure.x.length ? this.#spot : undefined);
    });
  }

  /** As `show`, but with no figure it takes no room. */
  showAny(figure: Figure | null | undefined): void {
    this.element.hidden = !figure;
    if (figure) this.show(figure);
  }

  /** Says whether a click would pick anything. */
  allowPicks(canPick: boolean): void {
    this.#plot.classList.toggle("pickable", canPick);
    this.#plot.ariaLabel = `Chart. Arrow keys read its values${canPick ? ", and Enter picks one" : ""}.`;
  }

  /** Points out the `x` with this index. */
  mark(index: number): void {
    this.#marked = index;
    this.#marker.hidden = this.#place(this.#marker, index) === undefined;
  }

  #buildLegend({ series }: Figure): void {
    const toggle = (one: Series): HTMLElement => {
      const { name } = one;
      const element = button(name, () => {
        if (!this.#hidden.delete(name)) this.#hidden.add(name);
        element.setAttribute("aria-pressed", String(!this.#hidden.has(name)));
        this.#draw();
      });
      element.setAttribute("aria-pressed", String(!this.#hidden.has(name)));
      element.prepend(swatch(one));
      return element;
    };
    if (series.length < 2) this.#hidden.clear();
    fill(this.#legend, ...(series.length > 1 ? series.map(toggle) : []));
  }

  async #draw(): Promise<void> {
    // Rows set the chart's height, which must not change while a resize is being reported.
    if (this.#figure?.rows && !this.#theme.isPrinting) await new Promise(requestAnimationFrame);
    // A narrow screen leaves out charts that its paper has.
    const size = this.#size.width === 0 && this.#theme.isPrinting ? { width: 480, height: 250 } : this.#size;
    const [{ width, height }, canvas, figure] = [size, this.#canvas, this.#figure];
    if (!figure || width === 0) return;
    const pixels = {
      width: Math.round(width * devicePixelRatio),
      height: Math.round(height * devicePixelRatio),
    };
    if (canvas.width !== pixels.width || canvas.height !== pixels.height) Object.assign(canvas, pixels);
    const look = { ...this.#theme.look, hidden: [...this.#hidden], standalone: false };
    if (figure.rows) {
      const request = { canvas, ratio: devicePixelRatio, figure, look };
      const frame = await this.#theme.engine.call<RowsFrame>("drawRows", request);
      this.#spans = frame.spans;
      this.#plot.style.setProperty("--rows", `${frame.height}px`);
    } else [this.#frame, this.#spans] = [draw(canvas, devicePixelRatio, figure, look), undefined];
    queueMicrotask(() => this.#marked !== undefined && this.mark(this.#marked));
  }

  async #save(save: typeof savePng): Promise<void> {
    this.#failure.hidden = true;
    try {
      if (this.#figure) await save(this.#figure, this.#theme, [...this.#hidden]);
    } catch (error) {
      this.#failure.hidden = false;
      setText(this.#failure, `The chart was not saved. ${error instanceof Error ? error.message : error}`);
    }
  }

  #tabulate(): void {
    const figure = this.#figure;
    if (this.#table.hidden || !figure) return;
    fill(this.#table, tableOf(figure));
  }

  /** Moves `element` to the `x` with this index, and returns its distance from the left, or a row's from the top. */
  #place(element: HTMLElement, index: number): number | undefined {
    if (this.#spans) {
      const [top, height] = this.#spans[index] ?? [];
      element.style.cssText = `top:${top}px;height:${height}px`;
      return top;
    }
    const [frame, x] = [this.#frame, this.#figure?.x[index]];
    if (!frame || x === undefined) return undefined;
    const left = frame.left + (frame.width * (x - frame.xRange[0])) / (frame.xRange[1] - frame.xRange[0]);
    Object.assign(element.style, { left: `${left}px`, top: `${frame.top}px`, height: `${frame.height}px` });
    return left;
  }

  #point({ offsetX, offsetY }: PointerEvent): void {
    const [frame, figure] = [this.#frame, this.#figure];
    if (this.#spans) {
      const index = this.#spans.findIndex(([top, height]) => offsetY >= top && offsetY < top + height);
      this.#read(index < 0 ? undefined : { index, row: 0 });
      return;
    }
    if (!frame || !figure) return;
    const [across, up] = [(offsetX - frame.left) / frame.width, 1 - (offsetY - frame.top) / frame.height];
    const x = frame.xRange[0] + across * (frame.xRange[1] - frame.xRange[0]);
    const distances = figure.x.map((value) => Math.abs(value - x));
    const spot = {
      index: distances.indexOf(Math.min(...distances)),
      row: Math.floor(up * (figure.cells?.rows.length ?? 1)),
    };
    this.#read(across >= 0 && across <= 1 && up >= 0 && up < 1 && spot.index >= 0 ? spot : undefined);
  }

  #key(event: KeyboardEvent): void {
    if (!this.#figure) return;
    const [columns, rows] = [this.#figure.x.length, this.#figure.cells?.rows.length ?? 1];
    const { index, row } = this.#spot ?? { index: this.#marked ?? columns >> 1, row: rows >> 1 };
    const page = Math.ceil(columns / 12);
    const across = {
      ArrowLeft: -1,
      ArrowRight: 1,
      PageUp: -page,
      PageDown: page,
      Home: -columns,
      End: columns,
      ...(this.#spans && { ArrowUp: -1, ArrowDown: 1 }),
    }[event.key];
    const up = rows > 1 ? { ArrowUp: 1, ArrowDown: -1 }[event.key] : undefined;
    if (event.key === "Escape") this.#read(undefined);
    if (event.key === "Enter") this.#onPick?.(index);
    if (across === undefined && up === undefined) return;
    event.preventDefault();
    const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));
    this.#read({ index: within(index + (across ?? 0), columns), row: within(row + (up ?? 0), rows) });
    this.#spoken.textContent = [...this.#readout.children].map((line) => line.textContent).join(", ");
  }

  #read(spot: Spot | undefined): void {
    this.#spot = spot;
    const [figure, left] = [this.#figure, spot && this.#place(this.#cursor, spot.index)];
    this.#cursor.hidden = this.#readout.hidden = left === undefined;
    if (!spot || !figure || left === undefined) return;

    fill(this.#readout, ...readoutOf(figure, spot, this.#hidden));
    if (this.#spans) {
      // It stands clear of its row: above it in the lower half of the chart, and else beneath.
      const shift = left > this.#size.height / 2 ? -this.#readout.offsetHeight : this.#cursor.offsetHeight;
      this.#readout.style.cssText = `top:${left + shift}px`;
      return;
    }
    const room = this.#size.width - this.#readout.offsetWidth;
    const beside = left > this.#size.width / 2 ? left - 10 - this.#readout.offsetWidth : left + 10;
    this.#readout.style.cssText = `left:${Math.max(0, Math.min(room, beside))}px`;
  }
}

/** Keeps one chart for each figure in `container`. */
export class Charts {
  readonly element = h("div", { class: "grid" });
  readonly #theme: Theme;
  readonly #charts: Chart[] = [];

  constructor(theme: Theme) {
    this.#theme = theme;
  }

  show(figures: Figure[]): void {
    while (this.#charts.length < figures.length) {
      const chart = new Chart(this.#theme);
      this.#charts.push(chart);
      this.element.append(chart.element);
    }
    this.#charts.forEach((chart, index) => {
      chart.showAny(figures[index]);
    });
  }
}
