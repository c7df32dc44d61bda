// The site: a place by name, its position, and under a fold its height and clock.

import type { Typed } from "../../options/index.js";
import type { Runtime } from "../element/runtime.js";
import { coordinatesIn } from "../places/finder.js";
import { PlaceSearch } from "../places/search-box.js";
import { FROM_DATA, isFromExample, LOCAL_KEYS, type State, withValues } from "../state/state.js";
import { button, fill, h } from "../ui/dom.js";
import type { Host } from "../views/view.js";
import { errorSlot, type Fields, textInput } from "./fields.js";
import { Fold, hint, pairs, section } from "./layout.js";

export class SiteInputs {
  readonly search: PlaceSearch;
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #origin = hint();
  readonly #fold: Fold;
  /** The site that the user had typed before a file's took its place. */
  #overruled: Typed | undefined;

  constructor(host: Host, fields: Fields, runtime: Runtime) {
    this.#host = host;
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

  show(state: State): void {
    const { elevation, utcOffset, timeZone, summerTime } = state.values;
    this.search.show(state);
    this.#fold.describe(
      elevation && `${elevation} m`,
      timeZone || (utcOffset && `UTC${/^\d/.test(utcOffset) ? "+" : ""}${utcOffset}`),
      summerTime && "summer time",
    );

    const isFromFile = state.source === FROM_DATA && state.filledIn.includes("latitude");
    const typed = isFromFile ? this.#overruled : undefined;
    const goBack = (): void => this.#host.change((now) => withValues(now, typed ?? {}));
    fill(
      this.#origin,
      state.missing === "site" &&
        isFromExample(state, "latitude") &&
        h("span", { class: "warning" }, "This position is the example's. Give your data's own."),
      isFromFile && "This site is from the file. ",
      typed && button(`Use latitude ${typed.latitude} instead`, goBack, { class: "link" }),
    );
  }

  /** Offers the way back, if `after` replaced a site that the user had typed. */
  noteNewSite(before: State, after: State): void {
    const wasTyped = Boolean(before.values.latitude) && !before.filledIn.includes("latitude");
    const site = Object.fromEntries(LOCAL_KEYS.map((key) => [key, before.values[key]]));
    this.#overruled = wasTyped && after.filledIn.includes("latitude") ? site : undefined;
  }

  /** Maps copy both coordinates at once. Two whole numbers could also be degrees and minutes, so they stay. */
  #pastePair(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/\d\.\d.*\d\.\d|[NS].*\d.*[EW]/i.test(text) || !coordinatesIn(text)) return;
    event.preventDefault();
    this.search.enter(text);
  }
}
