// The left-hand side: the site, the data and the models.

import { isRefusal } from "../../errors.js";
import * as page from "../../generated/page.js";
import { parseOptions, type Typed } from "../../options/index.js";
import type { Profile, Reading } from "../../types.js";
import { FROM_DATA, SITE_KEYS, type State } from "../state/state.js";
import { button, type Child, fill, h, setText } from "../ui/dom.js";
import { Notes } from "../views/parts.js";
import type { Host } from "../views/view.js";
import { DataBox } from "./data-box.js";
import { EXAMPLES, exampleIn } from "./examples.js";
import { errorSlot, Fields } from "./fields.js";
import { Preview } from "./preview.js";

const STEPS = [60, 30, 20, 15, 12, 10, 6, 5, 4, 3, 2, 1];

export class Inputs {
  readonly element: HTMLElement;
  readonly fields: Fields;
  readonly data: DataBox;
  readonly #host: Host;
  readonly #preview: Preview;
  readonly #examples: HTMLSelectElement;
  readonly #origin = h("p", { class: "hint" });
  readonly #about = h("p", { class: "hint" });
  readonly #understood = h("p", { class: "understood", role: "status" });
  readonly #notes = new Notes("Notes on the data");
  readonly #estimated: HTMLElement;
  /** What is set in each fold, beside its title. */
  readonly #briefs = { plane: h("small"), models: h("small") };
  readonly #pvgis = h(
    "a",
    { target: "_blank", rel: "noopener noreferrer", class: "button" },
    "Get from PVGIS",
  );
  readonly #bestTilt = h("p", { class: "hint" });
  readonly #optional: Record<"diffuse" | "start" | "correction", HTMLElement>;
  /** The site that the user had typed before a file's took its place. */
  #overruled: Typed | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.fields = new Fields((values) => host.set(values));
    this.data = new DataBox(host, this.fields);
    this.#preview = new Preview(host, this.fields);
    this.#examples = exampleMenu((id) => host.showExample(id));
    const add = this.fields.add.bind(this.fields);
    const steps = STEPS.map((step) => h("option", { value: step }, String(step)));
    this.#optional = {
      diffuse: add("diffuse", {
        label: "Monthly diffuse (optional)",
        control: h("textarea", { rows: 2, spellcheck: "false", placeholder: "Estimated if left empty" }),
      }),
      start: add("start", { control: h("input", { type: "date" }) }),
      correction: add("correction", { blank: "None; or annual, monthly, 12 values" }),
    };
    this.#pvgis.addEventListener("click", (event) => this.#askForSite(event));

    const goBack = (): void =>
      host.change((state) => ({ ...(state.weather ?? state), models: state.models }));
    this.#estimated = h(
      "p",
      { class: "hint warning" },
      "This radiation is an estimate from weather. ",
      button("Back to the weather record", goBack, { class: "link" }),
    );

    const [errors, planeErrors] = [errorSlot("site"), errorSlot("plane")];
    const site = h(
      "div",
      { class: "pairs" },
      add("latitude", { errors, blank: "48.25 or 48°15′N" }),
      add("longitude", { errors, blank: "Solar time" }),
      add("elevation", { errors, blank: "0" }),
      add("utcOffset", { errors, blank: "Nearest zone" }),
    );
    this.element = h(
      "div",
      { class: "inputs card extra", part: "inputs", role: "group", "aria-label": "Inputs" },
      section(
        h("div", { class: "field" }, h("label", { for: "example" }, "Example"), this.#examples),
        this.#about,
      ),
      section(site, errors, this.#origin),
      section(
        this.data.element,
        this.#understood,
        this.#estimated,
        this.#notes.warnings,
        this.#notes.element,
        h("div", { class: "row" }, this.data.opener, this.#pvgis),
        add("unit", { blank: "Detect" }),
        this.#optional.start,
        this.#optional.diffuse,
      ),
      this.#preview.element,
      fold(
        ["Tilted plane", this.#briefs.plane],
        h(
          "div",
          { class: "pairs" },
          add("tilt", { errors: planeErrors, blank: "None" }),
          add("azimuth", { errors: planeErrors, blank: "The equator" }),
        ),
        planeErrors,
        this.#bestTilt,
        h("div", { class: "pairs" }, add("albedo", { blank: "0.2" }), add("skyModel")),
      ),
      fold(
        ["Models", this.#briefs.models],
        add("fit"),
        add("shape"),
        this.#optional.correction,
        add("split", { blank: "Suited to the data" }),
        add("clearSky", { blank: "Suited to the elevation" }),
        add("climate", { blank: "Suited to the latitude" }),
        h(
          "div",
          { class: "pairs" },
          add("step", { control: h("select", {}, h("option", { value: "" }, "Default"), ...steps) }),
          add("year", { blank: "Default" }),
        ),
        add("seed", { label: "Seed of the realistic year", blank: "None: the mean day" }),
      ),
    );
  }

  /** Brings the fields in step with `state`. */
  show(state: State): void {
    const { values, borrowed, lender } = state;
    this.fields.show(values);
    this.data.show(state.file);
    const example = EXAMPLES.find(({ id }) => id === lender);
    const untouched = exampleIn(state);
    this.#examples.value = untouched?.id ?? "";
    setText(this.#about, untouched?.about ?? "");
    this.#optional.correction.hidden = values.shape !== "cpr" && !values.correction;
    this.#optional.start.hidden = !values.start;
    this.#estimated.hidden = !state.weather;
    const { tilt, azimuth, correction, step } = values;
    const chosen = ["fit", "shape", "split", "clearSky", "climate", "year"].map((key) => values[key]);
    setText(this.#briefs.plane, tilt ? `${tilt}°${azimuth ? `, facing ${azimuth}°` : ""}` : "");
    setText(
      this.#briefs.models,
      [...chosen, correction && "corrected", step && `${step} min`].filter(Boolean).join(", "),
    );
    this.#pvgis.href = pvgisAddress(values) ?? "#";

    const isLent = borrowed.includes("latitude") && !untouched;
    const overruled = isLent && lender === FROM_DATA ? this.#overruled : undefined;
    const isOld = Boolean(state.isSiteOld && values.latitude) && !isLent;
    fill(
      this.#origin,
      isOld && "Check that this is the new data's site too.",
      isLent &&
        (example
          ? `This is still the site of the ${example.label} example. `
          : "This site is from the file. "),
      overruled &&
        button(`Use latitude ${overruled.latitude} instead`, () => this.#host.set(overruled), {
          class: "link",
        }),
    );
    this.#origin.classList.toggle("warning", isOld || (isLent && example !== undefined));
  }

  /** Offers the way back, if `after` replaced a site that the user had typed. */
  noteNewSite(before: State, after: State): void {
    const wasTyped = Boolean(before.values.latitude) && !before.borrowed.includes("latitude");
    const site = Object.fromEntries(SITE_KEYS.map((key) => [key, before.values[key]]));
    this.#overruled = wasTyped && after.borrowed.includes("latitude") ? site : undefined;
  }

  /** Says what was understood of the data, or nothing if it could not be read. */
  showReading(reading: Reading | undefined, start: page.Preview | undefined): void {
    this.#preview.show(reading, start);
    setText(this.#understood, reading?.summary ?? "");
    this.#notes.show(reading?.messages ?? []);
    const takesDiffuse = reading?.record.timeline === "climatology" && !reading.record.columns.dhi;
    this.#optional.diffuse.hidden = !takesDiffuse && !this.#host.state.values.diffuse;
  }

  /** Offers the best tilt, once a plane has been worked out. */
  showProfile(profile: Profile | undefined): void {
    const best = profile?.bestTilt;
    const use = button("Use it", () => this.#host.set({ tilt: String(best) }), { class: "link" });
    if (best === undefined)
      setText(this.#bestTilt, "Azimuth runs clockwise from north: 90 is east, 180 south.");
    else
      fill(
        this.#bestTilt,
        `The year's best tilt at this azimuth is ${best}°. `,
        this.#host.state.values.tilt !== String(best) && use,
      );
  }

  #askForSite(event: Event): void {
    if (pvgisAddress(this.#host.state.values)) return;
    event.preventDefault();
    const missing = this.#host.state.values.latitude ? "longitude" : "latitude";
    this.fields.blame(
      missing,
      "PVGIS needs the latitude and the longitude. It then sends a file to drop here.",
    );
  }
}

const section = (...children: Child[]): HTMLElement => h("div", { class: "section" }, ...children);

const fold = (title: Child[], ...children: Child[]): HTMLElement =>
  h("details", { class: "fold" }, h("summary", {}, ...title), section(...children));

function exampleMenu(onPick: (id: string) => void): HTMLSelectElement {
  const groups = [...new Set(EXAMPLES.map(({ group }) => group))].map((label) => {
    const examples = EXAMPLES.filter(({ group }) => group === label);
    return h("optgroup", { label }, ...examples.map(({ id, label }) => h("option", { value: id }, label)));
  });
  const own = h("option", { value: "", disabled: true }, "Your own");
  const menu = h("select", { id: "example", onchange: () => onPick(menu.value) }, own, ...groups);
  return menu;
}

/** PVGIS forbids calls from a page, but `browser=1` makes its answer a download that can be dropped back in. */
function pvgisAddress({ latitude, longitude }: Typed): string | undefined {
  try {
    const { latitude: lat, longitude: lon } = parseOptions({ latitude, longitude }, ["site"], page).site;
    if (typeof lat !== "number" || typeof lon !== "number") return undefined;
    const position = `lat=${Number(lat.toFixed(4))}&lon=${Number(lon.toFixed(4))}`;
    return `https://re.jrc.ec.europa.eu/api/v5_3/MRcalc?${position}&horirrad=1&d2g=1&outputformat=csv&browser=1`;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
