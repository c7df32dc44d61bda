// Saving what is on show: CSV at one click, and every other format of the profile from a menu.

import type { Engine } from "../../engine/protocol.js";
import { refusal } from "../../errors.js";
import type { Message, Written } from "../../generated/engine.js";
import type { Typed } from "../../options/index.js";
import { templateText } from "../../template.js";
import type { Profile, SuncurveError } from "../../types.js";
import type { Host } from "../parts/host.js";
import { choicesOf } from "../parts/menus.js";
import { remedyButtons } from "../parts/remedies.js";
import { omit } from "../state/state.js";
import { waysOn } from "../state/ways-on.js";
import { button, fill, h, menu } from "../ui/dom.js";
import { download, fileButton } from "../ui/files.js";
import { Switch } from "../views/controls.js";
import type { View } from "../views/view.js";
import type { Job } from "../work/job.js";
import { profileOptions } from "../work/typed.js";
import type { Query } from "./export-dialog.js";
import { ExportDialog, twelveValues, whichYear } from "./export-dialog.js";

/** Far more than any hourly EPW has. */
const MOST_TEMPLATE_BYTES = 200e6;

const TOTALS = { day: "Daily totals", month: "Monthly totals" };

/** What can be saved: the view on show, and the profile of its job if the data gives one. */
export interface Offer {
  job: Job;
  view: View;
  profile: Profile | undefined;
}

export class Downloads {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #engine: Engine;
  readonly #csv: HTMLButtonElement;
  readonly #exports: HTMLButtonElement[];
  readonly #menu: HTMLDetailsElement;
  readonly #asShown: Switch;
  readonly #dialog = new ExportDialog();
  readonly #error = h("p", { class: "error", role: "alert" });
  readonly #notes = h("div", { role: "status" });
  #offer: Offer | undefined;

  constructor(host: Host, engine: Engine) {
    this.#host = host;
    this.#engine = engine;
    this.#csv = button("Download CSV", () => this.#saveView(), { class: "button primary", part: "download" });
    const item = (label: string, options: Typed): HTMLButtonElement =>
      button(label, () => this.#export(options), { class: "quiet" });
    const totals = Object.entries(TOTALS).map(([totals, label]) => item(label, { totals }));
    const formats = choicesOf("format").map(({ name, label }) =>
      item(name === "csv" ? "Hours as CSV" : label, { format: name }),
    );
    const [template, picker] = fileButton("Into your own EPW…", (file) => this.#exportInto(file), {
      class: "quiet",
      accept: ".epw",
    });
    this.#exports = [...totals, ...formats, template];
    this.#asShown = new Switch(host, "saveAsShown", "Save charts in the page's colours");
    this.#menu = menu("Export", ...this.#exports, picker, this.#asShown.element, this.#error, this.#notes);
    this.element = h("div", { class: "downloads" }, this.#menu, this.#csv, this.#dialog.element);
    const summary = this.#menu.querySelector("summary");
    summary?.addEventListener("click", (event) => {
      if (this.#menu.matches("[open].report-only")) event.preventDefault();
      this.#menu.classList.remove("report-only");
    });
    this.#dialog.element.addEventListener("close", () => summary?.focus());
    this.offer(undefined);
  }

  /** Follows the choice of colours for saved charts. */
  display(): void {
    this.#asShown.show();
    this.#host.theme.savesAsShown = this.#asShown.isOn;
  }

  /** With no offer, nothing can be saved. */
  offer(offer: Offer | undefined): void {
    this.#offer = offer;
    this.#csv.disabled = !(offer?.view.download ? offer.view.download() : offer?.profile);
    for (const each of this.#exports) each.disabled = !offer?.profile;
    if (offer) return;
    this.#tell(undefined);
    if (this.#menu.matches(".report-only")) this.#menu.open = false;
  }

  /** Says how a save went, in the menu, which opens for that. */
  #tell(error: SuncurveError | undefined, notes: readonly Message[] = []): void {
    const ways = error && remedyButtons(waysOn(error, {}));
    fill(this.#error, error && `The file was not saved. ${error.message}`, ways);
    const note = ({ text, remedies }: Message): HTMLElement =>
      h("p", { class: "hint" }, text, remedyButtons(remedies));
    fill(this.#notes, ...notes.map(note));
    if (!error && notes.length === 0) return;
    this.#menu.open = true;
    (error ? this.#error : this.#notes).scrollIntoView({ block: "nearest" });
  }

  #saveView(): void {
    // Whoever presses this button wants no list of other formats.
    this.#menu.classList.add("report-only");
    const table = this.#offer?.view.download?.();
    if (!this.#offer || !table) return void this.#export({});
    download(`${fileName(this.#offer.job, table.name)}.csv`, new Blob([table.text], { type: "text/csv" }));
  }

  async #exportInto(file: File): Promise<void> {
    const bytes = await file
      .slice(0, MOST_TEMPLATE_BYTES)
      .arrayBuffer()
      .catch(() => undefined);
    if (bytes) await this.#export({ format: "epw", epwTemplate: templateText(bytes) });
    else this.#tell(refusal("invalid-data", `${file.name} could not be opened.`));
  }

  async #export(options: Typed): Promise<void> {
    const offer = this.#offer;
    if (!offer) return;
    const place = this.#host.shown.state.filledBy.latitude;
    const named = hasOwnWeather(options) && place?.by === "place" && { placeName: place.name };
    /** Asks the first of the `queries` or else saves the file. */
    const goOn = async (values: Typed, queries: Query[]): Promise<void> => {
      const { site: _, ...answers } = await profileOptions(values, this.#engine);
      const request = { ...omit(offer.job.request, Object.keys(values)), ...answers };
      const [query, ...later] = queries;
      if (query) {
        // Temperatures that are refused are mended before the next thing is asked for.
        if (values.monthlyTemp) await this.#engine.call("write", { ...request, summary: true });
        // Whoever passes one over is asked no more.
        return this.#dialog.ask(query, (answer) => goOn({ ...values, ...answer }, answer ? later : []));
      }
      const written = await this.#engine
        .call<Written>("write", { ...request, ...options, ...named })
        // A refusal of an answer stays in the dialog. Any other is shown in the menu, with its ways on.
        .catch((error: SuncurveError) =>
          error.option && values[error.option] ? Promise.reject(error) : error,
        );
      if (Object.keys(values).length) this.#host.set(values);
      if ("text" in written) this.#save(offer, options, written);
      else this.#tell(written);
    };
    await goOn({}, queriesFor(this.#host, offer, options));
  }

  #save({ job, profile }: Offer, { format, totals }: Typed, written: Written): void {
    const { text, messages, extension, mediaType } = written;
    const kind = totals ? `${totals}s` : format === extension ? undefined : format;
    download(`${fileName(job, kind)}.${extension}`, new Blob([text], { type: mediaType }));
    // The profile's own notes are in the view.
    const own = messages.filter(({ code }) => !profile?.messages?.some((shown) => shown.code === code));
    this.#tell(undefined, own);
  }
}

const hasOwnWeather = ({ format = "", epwTemplate }: Typed): boolean =>
  /sam|epw|ddy/.test(format) && !epwTemplate;

/** What to ask before a file of these options is saved. Without a clock, most of them are refused anyway. */
function queriesFor(host: Host, { job, profile }: Offer, options: Typed): Query[] {
  const { format = "" } = options;
  if (!profile || (format !== "homer" && job.request.site.longitude === undefined)) return [];
  const isLong = /sam|epw|homer/.test(format) && profile.ghi.length * profile.stepMinutes > 373 * 1440;
  return [
    isLong && whichYear(job),
    hasOwnWeather(options) && !profile.temp && twelveValues(host, "monthlyTemp"),
    hasOwnWeather(options) && format !== "sam" && !profile.rh && twelveValues(host, "monthlyRh"),
  ].filter((query) => query !== false);
}

function fileName({ request: { site }, isClearSky }: Job, kind: string | undefined): string {
  const position = [site.latitude, site.longitude].map((degrees) => degrees?.toFixed(2));
  return ["suncurve", ...position, isClearSky && "clear-sky", kind].filter(Boolean).join("_");
}
