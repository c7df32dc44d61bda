// Where the results area asks for the half that is missing: the site of the data, or the data of the site.

import type { Inputs } from "../inputs/inputs.js";
import { PowerButton } from "../inputs/services.js";
import type { Host, Shown } from "../parts/host.js";
import { exampleWith } from "../state/examples.js";
import type { Missing } from "../state/source.js";
import type { State } from "../state/state.js";
import { exampleOf, hasData } from "../state/state.js";
import { button, h, setText } from "../ui/dom.js";

interface Wording {
  title: string;
  text: string;
  /** The label of the button that accepts things as they are. */
  accept?: string;
}

function wordingOf(state: State, missing: Missing): Wording | undefined {
  const [siteExample, dataExample] = ["latitude", "data"].map(
    (key) => exampleWith(exampleOf(state, key))?.label,
  );
  if (missing === "data") {
    const title = "Clear-sky year: the upper bound.";
    if (!hasData(state))
      return { title, text: "This site has no data yet. Clouds will make its real totals lower." };
    const whose = dataExample ? `the example “${dataExample}”` : "another site";
    const text = `The values in Data are from ${whose}, so they are not used.`;
    return { title, text, accept: "Use those values here" };
  }
  if (missing === "site") {
    const title = "Where is this data from?";
    if (!siteExample) return { title, text: "It gives no position. Choose a place, or type the latitude." };
    const text = `It gives no position, and the site is still that of the example “${siteExample}”.`;
    return { title, text, accept: "Keep the example's site" };
  }
  // Links, and a site that the user typed for other data, give a result at once but with a reminder.
  if (state.newData !== "later") return undefined;
  const text = siteExample
    ? `This is still the site of the example “${siteExample}”.`
    : "Check that this is the new data's site too.";
  return { title: "", text, accept: "The site is right" };
}

export class Question {
  readonly element: HTMLElement;
  readonly #title = h("b");
  readonly #text = h("span");
  readonly #power: PowerButton;
  readonly #forData: HTMLElement[];
  readonly #forSite: HTMLElement[];
  readonly #accept: HTMLElement;

  constructor(host: Host, inputs: Inputs) {
    this.#power = new PowerButton(host, inputs.site.search, "Fetch data from NASA POWER", "button primary");
    const [opener, picker] = inputs.data.box.opener("Choose a file");
    this.#forData = [this.#power.element, opener];
    this.#forSite = [
      button("Choose a place", () => inputs.site.search.focus(), { class: "button primary" }),
      button("Type the position", () => inputs.fields.focus("latitude"), { class: "button" }),
    ];
    this.#accept = button("", () => host.dispatch({ type: "confirm" }), { class: "button accept" });
    this.element = h(
      "div",
      { class: "question", hidden: true },
      h("p", {}, this.#title, " ", this.#text),
      h("div", { class: "row" }, ...this.#forData, picker, ...this.#forSite, this.#accept),
      this.#power.status,
    );
  }

  show(shown: Shown, missing: Missing): void {
    const wording = wordingOf(shown.state, missing);
    this.#power.show(shown);
    this.element.hidden = !wording;
    // A lone chart leaves the rest to its caption.
    this.element.classList.toggle("pressing", Boolean(missing) && hasData(shown.state));
    setText(this.#title, wording?.title ?? "");
    setText(this.#text, wording?.text ?? "");
    setText(this.#accept, wording?.accept ?? "");
    this.#accept.hidden = !wording?.accept;
    for (const each of this.#forData) each.hidden = missing !== "data";
    for (const each of this.#forSite) each.hidden = missing !== "site";
  }

  /** An error comes first. */
  hide(shown: Shown): void {
    this.#power.show(shown);
    this.element.hidden = true;
  }
}
