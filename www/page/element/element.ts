// `<sun-curve>`: its life in someone else's page.

import type { Typed } from "../../options/index.js";
import type { Profile } from "../../types.js";
import { ATTRIBUTES, attributeValue, stateOfAttributes } from "../state/attributes.js";
import { reduce } from "../state/reduce.js";
import type { State } from "../state/state.js";
import { Busy } from "../ui/busy.js";
import { button, fill, h } from "../ui/dom.js";
import type { Sources } from "../work/runtime.js";
import { createRuntime } from "../work/runtime.js";
import { positionOf } from "../work/typed.js";
import { Calculator } from "./calculator.js";
import type { SunCurveElement } from "./public.js";

/** Does nothing where there is no page, or where an earlier copy of the script has done it. */
export function define(sources: Sources): void {
  if (!globalThis.customElements || customElements.get("sun-curve")) return;
  const runtime = createRuntime(sources);
  // A constructed sheet needs no style-src in a Content Security Policy.
  const styles = new CSSStyleSheet();
  styles.replaceSync(STYLES);

  class SunCurve extends HTMLElement implements SunCurveElement {
    static readonly observedAttributes = [...ATTRIBUTES.keys(), "example", "theme"];

    readonly #shadow = this.attachShadow({ mode: "open" });
    readonly #busy = new Busy(this);
    readonly #nearby = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#busy.during(this.#start()),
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
      if (this.#calculator) return;
      fill(this.#shadow, h("div", { class: "waiting", role: "status" }, "Loading the solar calculator…"));
      if (this.hasAttribute("standalone")) this.#busy.during(this.#start());
      else this.#nearby.observe(this);
    }

    disconnectedCallback(): void {
      // A move within the page is a removal and an insertion in one go, and should cost nothing.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#nearby.disconnect();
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
      } else if (name === "theme") {
        this.#calculator?.theme.refresh();
      } else if (value) {
        const action = { type: "example", id: value } as const;
        this.#calculator?.dispatch(action);
        this.#state &&= reduce(this.#state, action, { facts: {}, positionOf });
      }
    }

    async #start(): Promise<void> {
      this.#nearby.disconnect();
      try {
        await runtime.loadPage();
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        const retry = button("Try again", () => this.#busy.during(this.#start()), { class: "retry" });
        fill(this.#shadow, h("div", { class: "waiting failed", role: "alert" }, reason, retry));
        return;
      }
      if (!this.isConnected || this.#calculator) return;
      const [context, values] = [{ facts: {}, positionOf }, this.#values];
      const state = this.#state
        ? reduce(this.#state, { type: "configure", values }, context)
        : stateOfAttributes(values, this.getAttribute("example"), context);
      [this.#state, this.#values] = [undefined, {}];
      this.#calculator = new Calculator(this, this.#shadow, runtime, state, this.#busy);
    }
  }
  customElements.define("sun-curve", SunCurve);
}
