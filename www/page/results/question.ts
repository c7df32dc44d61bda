// Where the results area asks for the half that is missing: the site of the data, or the data of the site.

import { EXAMPLES } from "../inputs/examples.js";
import type { Inputs } from "../inputs/inputs.js";
import { PowerButton } from "../inputs/services.js";
import { confirmed } from "../state/site.js";
import { hasData, isFromExample, type State } from "../state/state.js";
import { button, h, setText } from "../ui/dom.js";
import type { Host } from "../views/view.js";

/** What the last round found to be missing. With "data", the clear-sky year is on show. */
export type Missing = State["missing"];

interface Wording {
  title: string;
  text: string;
  /** The label of the button that accepts things as they are. */
  accept?: string;
}

function wordingOf(state: State, missing: Missing): Wording | undefined {
  const example = EXAMPLES.find(({ id }) => id === state.source)?.label;
  const hasExampleSite = isFromExample(state, "latitude");
  if (missing === "data") {
    const title = "Clear-sky year: the upper bound.";
    if (!hasData(state))
      return { title, text: "This site has no data yet. Clouds will make its real totals lower." };
    const whose = isFromExample(state, "data") ? `the example “${example}”` : "another site";
    const text = `The values in Data are from ${whose}, so they are not used.`;
    return { title, text, accept: "Use those values here" };
  }
  if (missing === "site") {
    const title = "Where is this data from?";
    if (!hasExampleSite)
      return { title, text: "It gives no position. Choose a place, or type the latitude." };
    const text = `It gives no position, and the site is still that of the example “${example}”.`;
    return { title, text, accept: "Keep the example's site" };
  }
  // Links, and a site that the user typed for other data, give a result at once but with a reminder.
  const isOld = state.isSiteOld && state.values.latitude && !state.filledIn.includes("latitude");
  const accept = "The site is right";
  if (hasExampleSite && !state.filledIn.includes("data"))
    return { title: "", text: `This is still the site of the example “${example}”.`, accept };
  return isOld ? { title: "", text: "Check that this is the new data's site too.", accept } : undefined;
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
    this.#power = new PowerButton(host, "Fetch data from NASA POWER", "button primary");
    const [opener, picker] = inputs.data.box.opener("Choose a file");
    this.#forData = [this.#power.element, opener];
    this.#forSite = [
      button("Choose a place", () => inputs.site.search.focus(), { class: "button primary" }),
      button("Type the position", () => inputs.fields.focus("latitude"), { class: "button" }),
    ];
    this.#accept = button("", () => host.change(confirmed), { class: "button" });
    this.element = h(
      "div",
      { class: "question", hidden: true },
      h("p", {}, this.#title, " ", this.#text),
      h("div", { class: "row extra" }, ...this.#forData, picker, ...this.#forSite, this.#accept),
      this.#power.status,
    );
  }

  show(state: State, missing: Missing): void {
    const wording = wordingOf(state, missing);
    this.#power.show(state);
    this.element.hidden = !wording;
    this.element.classList.toggle("extra", !missing);
    setText(this.#title, wording?.title ?? "");
    setText(this.#text, wording?.text ?? "");
    setText(this.#accept, wording?.accept ?? "");
    this.#accept.hidden = !wording?.accept;
    for (const each of this.#forData) each.hidden = missing !== "data";
    for (const each of this.#forSite) each.hidden = missing !== "site";
  }

  /** An error comes first. */
  hide(state: State): void {
    this.#power.show(state);
    this.element.hidden = true;
  }
}
