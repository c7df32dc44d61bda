// The Place field: a combobox of places by name, which also takes a pair of coordinates.

import type { Host } from "../parts/host.js";
import type { ListedPlace } from "../places/list.js";
import { positionName } from "../places/position.js";
import type { State } from "../state/state.js";
import { fill, h, setText } from "../ui/dom.js";
import type { Found } from "../work/find-place.js";
import { coordinatesIn, findPlaces } from "../work/find-place.js";
import type { Runtime } from "../work/runtime.js";

const CREDIT = "Places from GeoNames (CC BY 4.0)";

export class PlaceSearch {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #runtime: Runtime;
  readonly #input = h("input", {
    id: "place",
    class: "draft",
    type: "text",
    role: "combobox",
    placeholder: "Your town, or 40.42, -3.70",
    autocomplete: "off",
    spellcheck: "false",
    enterkeyhint: "search",
    "aria-autocomplete": "list",
    "aria-controls": "places",
    "aria-expanded": "false",
  });
  readonly #list = h("div", { id: "places", role: "listbox", "aria-label": "Matches" });
  readonly #popup = h("div", { class: "popup", hidden: true }, this.#list, h("p", { class: "hint" }, CREDIT));
  readonly #remark = h("p", { class: "hint", role: "status" });
  #places: ListedPlace[] = [];
  #active = 0;
  /** The search under way, which ends with whether it is still the latest. */
  #search: Promise<boolean> = Promise.resolve(true);
  /** The choice that leaving the field has begun. */
  #leaving: Promise<void> = Promise.resolve();
  #isInDoubt = false;
  #name = "";
  /** The site that the field was last filled in for. */
  #site = "";

  constructor(host: Host, runtime: Runtime) {
    this.#host = host;
    this.#runtime = runtime;
    const label = h("label", { for: "place" }, "Place");
    this.element = h("div", { class: "field place" }, label, this.#input, this.#popup, this.#remark);
    this.#input.addEventListener("input", (event) => {
      const { value } = this.#input;
      if ((event as InputEvent).inputType === "insertFromPaste" && coordinatesIn(value)) this.enter(value);
      else this.#find();
    });
    this.#input.addEventListener("keydown", (event) => this.#key(event));
    this.#input.addEventListener("focus", () => this.#input.select());
    this.#input.addEventListener("blur", () => this.#leave());
    // A press on the list must not take the focus, or the list would close before the click.
    this.#popup.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** A site that changes in any other way takes the place of what is being typed here. */
  show({ values, filledBy }: State): void {
    this.#name = filledBy.latitude?.by === "place" ? filledBy.latitude.name : "";
    const site = [this.#name, values.latitude, values.longitude].join("\n");
    if (site !== this.#site) this.#restore();
    this.#site = site;
  }

  /** Whether the field holds something else than the name of the present site. */
  get isOpen(): boolean {
    return this.#input.value.trim() !== "" && this.#input.value !== this.#name;
  }

  /** Resolves once a name that was typed has become the site, or has not been found. */
  get left(): Promise<void> {
    return this.#leaving;
  }

  focus(): void {
    this.#input.focus();
  }

  /** Goes to the best match for `text`, as if it had been typed and entered. */
  enter(text: string): void {
    this.#input.value = text;
    this.#find();
    this.#chooseWhenFound();
  }

  #restore(): void {
    this.#input.value = this.#name;
    this.#offer({ places: [] });
  }

  /** To leave the field, as with Tab, takes the best match. To leave the window does not. */
  #leave(): void {
    this.#open(false);
    if (!document.hasFocus()) return;
    if (this.isOpen) this.#leaving = this.#chooseWhenFound(false);
    else if (this.#input.value !== this.#name) this.#restore();
  }

  #find(): void {
    const text = this.#input.value;
    const isSearchable = text.trim().length > 1;
    if (this.#places.length === 0) setText(this.#remark, isSearchable ? "Searching…" : "");
    const finding = isSearchable ? findPlaces(this.#runtime, text) : Promise.resolve({ places: [] });
    this.#search = this.#host.busy.during(finding).then((found) => {
      if (text === this.#input.value) this.#offer(found);
      return text === this.#input.value;
    });
  }

  #offer({ places, remark = "", isInDoubt = false }: Found): void {
    [this.#places, this.#isInDoubt] = [places, isInDoubt];
    const option = (place: ListedPlace, index: number): HTMLElement =>
      h(
        "div",
        { role: "option", id: `place-${index}`, onclick: () => this.#choose(place) },
        place.name,
        h("small", {}, positionName(place.latitude, place.longitude)),
      );
    fill(this.#list, ...places.map(option));
    setText(this.#remark, remark);
    this.#activate(0);
    this.#open(this.#input.matches(":focus"));
  }

  #open(isWanted: boolean): void {
    const isOpen = isWanted && this.#places.length > 0;
    this.#popup.hidden = !isOpen;
    this.#input.setAttribute("aria-expanded", String(isOpen));
    if (isOpen) this.#input.setAttribute("aria-activedescendant", `place-${this.#active}`);
    else this.#input.removeAttribute("aria-activedescendant");
  }

  #activate(index: number): void {
    this.#active = index;
    for (const [own, option] of [...this.#list.children].entries())
      option.setAttribute("aria-selected", String(own === index));
  }

  #key(event: KeyboardEvent): void {
    const [count, step] = [this.#places.length, { ArrowDown: 1, ArrowUp: -1 }[event.key]];
    if (event.key === "Enter" && !event.isComposing) this.#chooseWhenFound();
    else if (event.key === "Escape") this.#restore();
    else if (step && count > 0) {
      event.preventDefault();
      this.#activate((this.#active + step + count) % count);
      this.#open(true);
    }
  }

  #chooseWhenFound(takesDoubtful = true): Promise<void> {
    const choose = (isLatest: boolean): void => {
      const place = isLatest && (takesDoubtful || !this.#isInDoubt) && this.#places[this.#active];
      if (place) this.#choose(place);
    };
    return this.#host.busy.during(this.#search.then(choose));
  }

  #choose({ name, ...site }: ListedPlace): void {
    const remark = this.#isInDoubt ? "" : (this.#remark.textContent ?? "");
    const values = Object.fromEntries(Object.entries(site).map(([key, value]) => [key, String(value ?? "")]));
    this.#host.dispatch({ type: "place", name, site: values });
    this.#input.value = name;
    this.#offer({ places: [], remark });
    // On a phone, the keyboard would cover the answer.
    if (matchMedia("(pointer: coarse)").matches) this.#input.blur();
  }
}
