// `<sun-curve>`: its life in someone else's page.

import type { Profile } from "../../types.js";
import { Calculator } from "../calculator.js";
import { emptyState, type State, withValues } from "../state/state.js";
import { fill, h } from "../ui/dom.js";
import { ATTRIBUTES, attributeValue } from "./attributes.js";
import { Busy } from "./busy.js";
import type { SunCurveElement } from "./public.js";
import { createRuntime, type Sources } from "./runtime.js";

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
    /** All that is kept while there is no calculator. */
    #state: State = emptyState();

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
        if (this.#calculator) this.#calculator.configure(values);
        else this.#state = withValues(this.#state, values);
      } else if (name === "theme") {
        this.#calculator?.theme.refresh();
      } else if (value) {
        this.#calculator?.showExample(value);
      }
    }

    async #start(): Promise<void> {
      this.#nearby.disconnect();
      try {
        await runtime.loadPage();
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        fill(this.#shadow, h("div", { class: "waiting failed", role: "alert" }, reason));
        return;
      }
      if (!this.isConnected || this.#calculator) return;
      this.#calculator = new Calculator(this, this.#shadow, runtime, this.#state, this.#busy);
      this.#state = emptyState();
    }
  }
  customElements.define("sun-curve", SunCurve);
}
