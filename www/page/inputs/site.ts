// The site: a place by name, its position, and under a fold its height and clock.

import type { Fields } from "../parts/fields.js";
import { errorSlot, textInput } from "../parts/fields.js";
import type { Host, Shown } from "../parts/host.js";
import { assign, button, fill, h, setText } from "../ui/dom.js";
import { coordinatesIn } from "../work/find-place.js";
import type { Runtime } from "../work/runtime.js";
import { Fold, hint, pairs, section } from "./layout.js";
import { PlaceSearch } from "./place.js";

export class SiteInputs {
  readonly search: PlaceSearch;
  readonly element: HTMLElement;
  readonly #words = h("span");
  readonly #keep: HTMLElement;
  readonly #origin: HTMLElement;
  readonly #fold: Fold;

  constructor(host: Host, fields: Fields, runtime: Runtime) {
    this.#keep = button("", () => host.dispatch({ type: "keep-site" }), { class: "link" });
    this.#origin = hint(this.#words, this.#keep);
    this.search = new PlaceSearch(host, runtime);
    const [errors, clockErrors] = [errorSlot("site"), errorSlot("clock-of-site")];
    const position = pairs(
      fields.add("latitude", { errors, blank: "48.25 or 48°15′N" }),
      fields.add("longitude", { errors, blank: "Solar time" }),
    );
    position.addEventListener("paste", (event) => this.#pastePair(event));

    const zones = h("datalist", { id: "zones" });
    const zone = textInput({ list: "zones", placeholder: "Europe/Madrid, or auto" });
    const listZones = (): void =>
      fill(zones, ...["auto", ...Intl.supportedValuesOf("timeZone")].map((value) => h("option", { value })));
    zone.addEventListener("focus", listZones, { once: true });
    this.#fold = new Fold(
      "Height, zone",
      pairs(
        fields.add("elevation", { errors: clockErrors, blank: "0" }),
        fields.add("utcOffset", { errors: clockErrors, blank: "From the zone" }),
      ),
      fields.add("timeZone", { errors: clockErrors, control: zone }),
      zones,
      fields.add("summerTime", { errors: clockErrors, label: "Follow summer time in the CSV file" }),
      clockErrors,
    );
    this.element = section(position, errors, this.#origin, this.#fold.element);
  }

  show({ state, typed, missing, overruledLatitude }: Shown): void {
    const { elevation, utcOffset, timeZone, summerTime } = typed;
    this.search.show(state);
    this.#fold.describe(
      elevation && `${elevation} m`,
      timeZone || (utcOffset && `UTC${/^\d/.test(utcOffset) ? "+" : ""}${utcOffset}`),
      summerTime && "summer time",
    );

    const by = state.filledBy.latitude?.by;
    setText(this.#keep, `Use latitude ${overruledLatitude} instead`);
    assign(this.#keep, { hidden: !overruledLatitude });
    const isBorrowed = missing === "site" && by === "example";
    this.#origin.classList.toggle("warning", isBorrowed);
    setText(
      this.#words,
      isBorrowed ? "This position is the example's. Give your data's own." : "This site is from the file. ",
    );
    assign(this.#origin, { hidden: !isBorrowed && by !== "data" });
  }

  /** Maps copy both coordinates at once. Two whole numbers could also be degrees and minutes, so they stay. */
  #pastePair(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/\d\.\d.*\d\.\d|[NS].*\d.*[EW]/i.test(text) || !coordinatesIn(text)) return;
    event.preventDefault();
    this.search.enter(text);
  }
}
