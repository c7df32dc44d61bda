// The colours that canvases need, read back from CSS.

import type { Engine } from "../../engine/protocol.js";
import type { Look } from "../../generated/page.js";
import { h } from "../ui/dom.js";

type Rgb = [number, number, number];

/** In the order of `Look.colours`. */
const COLOURS = ["global", "diffuse", "beam", "plane", "power", "air", "text", "muted", "line", "surface"];

/**
 * Follows the host page: it is dark when the text around the element is light. That holds for any
 * site's own theme switch, which `prefers-color-scheme` knows nothing of.
 */
export class Theme extends EventTarget {
  /** Aborts when the calculator closes, for whatever should stop watching then. */
  readonly life: AbortSignal;
  /** Draws the charts of rows, and writes any chart as an SVG file. */
  readonly engine: Engine;
  /** What a saved chart says of its data, since the page around it is not saved. */
  credit = "";
  /** Whether the data is made up, so that no chart may call it measured. */
  isGenerated = false;
  /** Each change of this is sent as `print`. */
  isPrinting = false;
  /** Whether charts are saved in the page's own colours, rather than for paper. */
  savesAsShown = false;
  readonly #host: HTMLElement;
  readonly #root: HTMLElement;
  readonly #probes: HTMLElement[];
  readonly #pixel = h("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
  #colours: Rgb[] = [];
  #font = "";

  constructor(host: HTMLElement, root: HTMLElement, life: AbortSignal, engine: Engine) {
    super();
    this.life = life;
    this.engine = engine;
    this.#host = host;
    this.#root = root;
    // A probe has a transition on its colour, so any change of theme reports itself as an event.
    const probe = (colour: string): HTMLElement => {
      const element = h("i", { class: "probe", ontransitionend: () => this.refresh() });
      element.style.color = colour;
      return element;
    };
    this.#probes = COLOURS.map((name) => probe(`var(--${name})`));
    root.append(...this.#probes);
    root.before(probe("inherit"));

    // Browsers differ in which of these they send.
    const print = (isPrinting: boolean): void => {
      this.isPrinting = isPrinting;
      this.refresh();
      this.dispatchEvent(new Event("print"));
    };
    addEventListener("beforeprint", () => print(true), { signal: life });
    addEventListener("afterprint", () => print(false), { signal: life });
    matchMedia("print").addEventListener("change", ({ matches }) => print(matches), { signal: life });
  }

  get look(): Pick<Look, "colours" | "font"> {
    return { colours: this.#colours, font: this.#font };
  }

  get savedLook(): Theme["look"] {
    return this.savesAsShown ? this.look : { ...this.look, colours: this.#forPaper() };
  }

  /** Reads the theme again, and sends `change` if it has. */
  refresh(): void {
    const [red, green, blue] = this.#rgb(this.#host);
    const asked = this.#host.getAttribute("theme");
    const isDark = asked === "dark" || (asked !== "light" && 0.3 * red + 0.59 * green + 0.11 * blue > 140);
    this.#root.classList.toggle("dark", isDark);
    this.#root.classList.toggle("paper", this.isPrinting);

    const before = JSON.stringify(this.look);
    this.#colours = this.isPrinting ? this.#forPaper() : this.#probes.map((probe) => this.#rgb(probe));
    this.#font = getComputedStyle(this.#root).fontFamily;
    if (JSON.stringify(this.look) !== before) this.dispatchEvent(new Event("change"));
  }

  /** The light theme's own colours, whatever the page and its host have made of them. */
  #forPaper(): Rgb[] {
    const probe = h("i", { class: "paper" });
    this.#root.append(probe);
    const colours = COLOURS.map((name) => {
      probe.style.color = `var(--${name})`;
      return this.#rgb(probe);
    });
    probe.remove();
    return colours;
  }

  /** Painted and read back, because CSS has many ways to write a colour. */
  #rgb(element: Element): Rgb {
    if (!this.#pixel) return [0, 0, 0];
    this.#pixel.clearRect(0, 0, 1, 1);
    this.#pixel.fillStyle = getComputedStyle(element).color;
    this.#pixel.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0] = this.#pixel.getImageData(0, 0, 1, 1).data;
    return [red, green, blue];
  }
}
