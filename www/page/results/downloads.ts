// Saving the profile as a file: CSV at one click, and every other format from a menu.

import type { Engine } from "../../engine/client.js";
import type { Format, WriteOptions, Written } from "../../generated/engine.js";
import { templateText } from "../../template.js";
import type { Profile } from "../../types.js";
import { button, download, fill, h, menu, setText } from "../ui/dom.js";
import { choicesOf } from "../ui/menus.js";

/** Far more than any hourly EPW has. */
const MOST_TEMPLATE_BYTES = 200e6;

export class Downloads {
  readonly element: HTMLElement;
  readonly #engine: Engine;
  readonly #buttons: HTMLButtonElement[];
  readonly #menu: HTMLDetailsElement;
  readonly #error = h("p", { class: "error", role: "alert" });
  readonly #notes = h("div", { role: "status" });
  #profile: Profile | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    const csv = button("Download CSV", () => this.#save({}), { class: "button primary", part: "download" });
    const formats = choicesOf("format")
      .filter(({ name }) => name !== "csv")
      .map(({ name, label }) =>
        button(label, () => this.#save({ format: name as Format }), { class: "quiet" }),
      );
    const picker = h("input", { type: "file", accept: ".epw", hidden: true });
    picker.addEventListener("change", async () => {
      await this.#saveInto(picker.files?.[0]);
      picker.value = "";
    });
    const template = button("Into your own EPW…", () => picker.click(), { class: "quiet" });

    this.#buttons = [csv, ...formats, template];
    this.#menu = menu("Export", ...formats, template, picker, this.#error, this.#notes);
    this.element = h("div", { class: "downloads" }, this.#menu, csv);
    this.offer(undefined);
  }

  /** The profile on show, which is the one to save. */
  offer(profile: Profile | undefined): void {
    this.#profile = profile;
    for (const each of this.#buttons) each.disabled = !profile;
    this.#tell("", []);
  }

  /** Says how a save went, in the menu, which opens for that. */
  #tell(error: string, notes: readonly string[]): void {
    setText(this.#error, error && `The file was not saved. ${error}`);
    fill(this.#notes, ...notes.map((note) => h("p", { class: "hint" }, note)));
    if (error || notes.length > 0) this.#menu.open = true;
  }

  async #saveInto(file: File | undefined): Promise<void> {
    if (!file) return;
    const bytes = await file
      .slice(0, MOST_TEMPLATE_BYTES)
      .arrayBuffer()
      .catch(() => undefined);
    if (bytes) await this.#save({ format: "epw", epwTemplate: templateText(bytes) });
    else this.#tell(`${file.name} could not be opened.`, []);
  }

  async #save(options: WriteOptions): Promise<void> {
    const profile = this.#profile;
    if (!profile) return;
    try {
      const { text, notes, extension, mediaType } = await this.#engine.call<Written>("write", {
        ...options,
        profile,
      });
      const position = [profile.site.latitude, profile.site.longitude].flatMap(
        (degrees) => degrees?.toFixed(2) ?? [],
      );
      const kind = options.format && options.format !== extension ? [options.format] : [];
      const name = ["suncurve", ...position, ...kind].join("_");
      download(`${name}.${extension}`, new Blob([text], { type: mediaType }));
      this.#tell("", notes);
    } catch (error) {
      this.#tell((error as Error).message, []);
    }
  }
}
