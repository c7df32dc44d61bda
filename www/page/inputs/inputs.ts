// The left-hand side: the place, the data, the planes, and the folds.

import { Fields } from "../parts/fields.js";
import type { Host, Shown } from "../parts/host.js";
import { h } from "../ui/dom.js";
import type { Runtime } from "../work/runtime.js";
import { DataInputs } from "./data.js";
import type { Folded } from "./folds.js";
import { airFold, modelsFold, systemFold } from "./folds.js";
import { loadInputs } from "./load.js";
import { methodMenu } from "./method.js";
import { PlaneInputs } from "./planes.js";
import { PowerButton } from "./services.js";
import { SiteInputs } from "./site.js";

export class Inputs {
  readonly element: HTMLElement;
  readonly fields: Fields;
  readonly site: SiteInputs;
  readonly data: DataInputs;
  readonly planes: PlaneInputs;
  readonly #power: PowerButton;
  readonly #folds: Folded[];
  #wasUsed = false;

  constructor(host: Host, runtime: Runtime) {
    const fields = new Fields(host);
    const [system, air, models] = [systemFold(host, fields), airFold(host, fields), modelsFold(fields)];
    this.fields = fields;
    const method = methodMenu(host);
    const load = loadInputs(host, fields);
    this.#folds = [load, system, air, method, models];
    this.site = new SiteInputs(host, fields, runtime);
    this.#power = new PowerButton(host, this.site.search, "Get from NASA POWER", "button");
    this.data = new DataInputs(host, fields, this.site.search, this.#power);
    this.planes = new PlaneInputs(host, fields, load.element, system.element);

    // The search is a box of its own, because on a narrow screen it alone stands above the results.
    const search = h("div", { class: "card search" }, this.site.search.element);
    const sections = [
      this.site.element,
      this.data.element,
      this.planes.element,
      air.element,
      method.element,
      models.element,
    ];
    this.element = h(
      "div",
      { class: "side", part: "inputs", role: "group", "aria-label": "Inputs" },
      search,
      h("div", { class: "card inputs" }, ...sections),
    );
    for (const type of ["pointerdown", "focusin", "drop"])
      this.element.addEventListener(type, () => {
        this.#wasUsed = true;
      });
  }

  /** Whether the user has been using the inputs, and is not in the middle of typing twelve cells. */
  get isWatched(): boolean {
    const { top, bottom } = this.data.element.getBoundingClientRect();
    return this.#wasUsed && top < innerHeight && bottom > 0 && !this.element.querySelector(".months :focus");
  }

  show(shown: Shown): void {
    for (const part of [this.fields, this.planes, ...this.#folds]) part.show(shown.typed);
    for (const part of [this.site, this.data, this.#power]) part.show(shown);
  }
}
