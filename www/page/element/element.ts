// `<sun-curve>`: its life in someone else's page.

import type { Typed } from "../../options/index.js";
import type { Profile } from "../../types.js";
import { ATTRIBUTES, attributeValue, stateOfAttributes } from "../state/attributes.js";
import { chartNamed, namesIn } from "../state/charts.js";
import { reduce } from "../state/reduce.js";
import type { State } from "../state/state.js";
import { Busy } from "../ui/busy.js";
import { button, fill, h } from "../ui/dom.js";
import type { Sources } from "../work/runtime.js";
import { createRuntime } from "../work/runtime.js";
import { positionOf } from "../work/typed.js";
import { Calculator } from "./calculator.js";
import { defineProperties, upgradeProperties } from "./properties.js";

/** Does nothing where there is no page, or where an earlier copy of the script has done it. */
export function define(sources: Sources): void {
  if (!globalThis.customElements || customElements.get("sun-curve")) return;
  const runtime = createRuntime(sources);
  // A constructed sheet needs no style-src in a Content Security Policy.
  const styles = new CSSStyleSheet();
  styles.replaceSync(STYLES);

  /** What starts each lone chart that is not yet near the viewport. */
  const ahead = new Set<() => void>();

  class SunCurve extends HTMLElement {
    static readonly observedAttributes = [...ATTRIBUTES.keys(), "example", "theme", "compact"];

    readonly #shadow = this.attachShadow({ mode: "open" });
    // A page is printed as it stands. So once one element has settled, the lone charts follow, one at a time.
    readonly #busy = new Busy(this, () => this.#calculator && setTimeout(() => [...ahead][0]?.()));
    readonly #begin = (): void => void this.#busy.during(this.#start());
    readonly #nearby = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#begin(),
      { rootMargin: "400px" },
    );
    #calculator: Calculator | undefined;
    /** What a calculator that was closed left for the next one. */
    #state: State | undefined;
    /** What attributes have set while there was no calculator. */
    #values: Typed = {};

    constructor() {
      super();
      this.#shadow.adoptedStyleSheets = [styles];
    }

    get profile(): Profile | undefined {
      return this.#calculator?.profile;
    }

    connectedCallback(): void {
      upgradeProperties(this);
      if (this.#calculator) return;
      this.#wait();
      if (this.hasAttribute("standalone")) return void this.#begin();
      this.#nearby.observe(this);
      addEventListener("beforeprint", this.#begin);
    }

    disconnectedCallback(): void {
      // A move within the page is a removal and an insertion in one go, and should cost nothing.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#stopWaiting();
        this.#state = this.#calculator?.close() ?? this.#state;
        this.#calculator = undefined;
        fill(this.#shadow);
      });
    }

    attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
      const key = ATTRIBUTES.get(name);
      if (key) {
        const values = { [key]: attributeValue(key, value) };
        if (this.#calculator) this.#calculator.dispatch({ type: "configure", values });
        else Object.assign(this.#values, values);
      } else if (name === "compact") {
        this.#calculator?.refresh();
      } else if (name === "theme") {
        this.#calculator?.theme.refresh();
      } else if (value) {
        const action = { type: "example", id: value } as const;
        this.#calculator?.dispatch(action);
        this.#state &&= reduce(this.#state, action, { facts: {}, positionOf });
      }
      if (this.#shadow.querySelector(".waiting:not(.failed)")) this.#wait();
    }

    /** Holds the room that the result will take. */
    #wait(): void {
      const [chart, controls] = [this.getAttribute("chart"), this.getAttribute("controls")];
      const isLone = Boolean(chart) || this.hasAttribute("compact");
      const words = isLone ? "Loading the chart…" : "Loading the solar calculator…";
      const box = h("div", { class: isLone ? "waiting one" : "waiting", role: "status" }, words);
      box.style.setProperty("--controls", String(namesIn(controls ?? "").length));
      fill(this.#shadow, h("div", { class: "frame" }, box));
      // Calibrations take seconds, so they wait until they are seen.
      if (chart && chartNamed(chart)?.view !== "weather") ahead.add(this.#begin);
      else ahead.delete(this.#begin);
    }

    #stopWaiting(): void {
      this.#nearby.disconnect();
      ahead.delete(this.#begin);
      removeEventListener("beforeprint", this.#begin);
    }

    async #start(): Promise<void> {
      this.#stopWaiting();
      try {
        await runtime.loadPage();
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        const retry = button("Try again", this.#begin, { class: "retry" });
        fill(this.#shadow, h("div", { class: "waiting failed", role: "alert" }, reason, retry));
        return;
      }
      this.#stopWaiting();
      if (!this.isConnected || this.#calculator) return;
      const [context, values] = [{ facts: {}, positionOf }, this.#values];
      const state = this.#state
        ? reduce(this.#state, { type: "configure", values }, context)
        : stateOfAttributes(values, this.getAttribute("example"), context);
      [this.#state, this.#values] = [undefined, {}];
      this.#calculator = new Calculator(this, this.#shadow, runtime, state, this.#busy);
    }
  }
  defineProperties(SunCurve.prototype);
  customElements.define("sun-curve", SunCurve);
}
