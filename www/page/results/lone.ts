// One chart or table of a view, shown alone with its caption and the inputs that its author chose.

import type { Host } from "../parts/host.js";
import { CHARTS, chartNamed, namesIn } from "../state/charts.js";
import { h, setText } from "../ui/dom.js";
import type { View } from "../views/view.js";
import type { Job } from "../work/job.js";
import { captionOf } from "./caption.js";
import { ChosenInputs } from "./chosen-inputs.js";

/**
 * The view works as it always does. What is to be seen of it has the class `shown`, and the boxes that hold those
 * have `around`. lone.css hides the rest.
 */
export class Lone {
  readonly caption = h("p", { class: "hint credit" });
  readonly #host: Host;
  readonly #panel: HTMLElement;
  readonly #chosen: ChosenInputs;
  #viewId = "";
  /** The view's own controls that were asked for. */
  #ownControls: Element[] = [];

  constructor(host: Host, panel: HTMLElement) {
    [this.#host, this.#panel] = [host, panel];
    this.#chosen = new ChosenInputs(host);
  }

  get inputs(): HTMLElement {
    return this.#chosen.element;
  }

  get hidesInputs(): boolean {
    return this.#isOn || Boolean(this.#host.shown.typed.controls);
  }

  get #isOn(): boolean {
    return this.#host.isCompact || Boolean(this.#host.shown.typed.chart);
  }

  /** Gives the results the form that the state asks for. */
  arrange(): void {
    const { chart, controls = "" } = this.#host.shown.typed;
    const results = this.#panel.parentElement;
    results?.classList.toggle("lone", this.#isOn);
    results?.classList.toggle("named", Boolean(chart));
    results?.classList.toggle("bare", this.hidesInputs);
    results?.style.setProperty("--controls", String(namesIn(controls).length));
    this.#chosen.show();
  }

  /** Makes the inputs that were asked for, but for those that `view` has itself. */
  offerInputs(viewId: string, view: View): void {
    this.#viewId = viewId;
    const own = (key: string): Element | null => view.element.querySelector(`[data-control="${key}"]`);
    const keys = this.#chosen.offer((key) => Boolean(own(key)));
    this.#ownControls = keys.flatMap((key) => own(key) ?? []);
  }

  /** Shows the chart, once its view has a result. Returns why it is not there, if it is not. */
  settle(job: Job, view: View): string | undefined {
    if (!this.#isOn) return undefined;
    const wanted = chartNamed(this.#host.shown.typed.chart) ?? this.#candidates()[0];
    const isShown = this.#mark();
    const caption = captionOf(this.#host.shown, job, this.#viewId, wanted?.name ?? "", view.model);
    setText(this.caption, isShown ? caption : "");
    return isShown ? undefined : `These inputs give no chart “${wanted?.name}”. It needs ${wanted?.needs}.`;
  }

  /** Finds the chart again, after a change of what is looked at, or a refusal. */
  display(): void {
    if (this.#isOn && !this.#mark()) setText(this.caption, "");
  }

  #candidates(): typeof CHARTS {
    const chart = chartNamed(this.#host.shown.typed.chart);
    return chart ? [chart] : CHARTS.filter(({ view }) => view === this.#viewId);
  }

  /** Returns whether there is a chart to show. */
  #mark(): boolean {
    const all = (selector: string): Element[] =>
      [...this.#panel.querySelectorAll(selector)].filter((part) => !part.closest("[hidden], .empty"));
    const cards =
      this.#candidates()
        .map(({ name }) => all(`[data-chart="${name}"]`))
        .find((found) => found.length > 0) ?? [];
    // What was assumed for the headline figures stays beside them.
    const notes = all(cards[0]?.matches(".tiles") ? ".warnings, .caveats" : ".warnings");
    const shown = new Set([...cards, ...this.#ownControls, ...notes]);
    const around = new Set<Element>();
    for (const part of shown) {
      if (cards.some((card) => card !== part && card.contains(part))) continue;
      for (let box = part.parentElement; box && box !== this.#panel; box = box.parentElement) around.add(box);
    }
    for (const box of [...this.#panel.querySelectorAll(".shown, .around"), ...shown, ...around]) {
      box.classList.toggle("shown", shown.has(box));
      box.classList.toggle("around", around.has(box));
      if (box instanceof HTMLDetailsElement && around.has(box)) box.open = true;
    }
    // A chart grows into the room that was held for it. A table, or rows, take what they need.
    const grows = cards.some((card) => card.querySelector(":scope > .plot:not(.rows)"));
    // A slider that takes its chart away must stay under the pointer.
    const holds = grows || (cards.length === 0 && Boolean(this.#host.shown.typed.controls));
    this.#panel.parentElement?.classList.toggle("fitted", !holds);
    return cards.length > 0;
  }
}
