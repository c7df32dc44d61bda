// Saving the profile as a file.

import type { Engine } from "../engine/client.js";
import type { Written } from "../generated/engine.js";
import type { Profile } from "../types.js";
import { button, download, h, setText } from "./dom.js";

export class Downloads {
  readonly element: HTMLElement;
  readonly #engine: Engine;
  readonly #csv = button("Download CSV", () => this.#save(), {
    class: "button primary",
    part: "download",
    disabled: true,
  });
  readonly #error = h("p", { class: "error popup", role: "alert" });
  #profile: Profile | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.element = h("div", { class: "downloads" }, this.#csv, this.#error);
  }

  /** The profile on show, which is the one to save. */
  offer(profile: Profile | undefined): void {
    this.#profile = profile;
    this.#csv.disabled = !profile;
    setText(this.#error, "");
  }

  async #save(): Promise<void> {
    const profile = this.#profile;
    if (!profile) return;
    try {
      const { text, extension, mediaType } = await this.#engine.call<Written>("write", { profile });
      const position = [profile.site.latitude, profile.site.longitude].flatMap(
        (degrees) => degrees?.toFixed(2) ?? [],
      );
      download(`${["suncurve", ...position].join("_")}.${extension}`, new Blob([text], { type: mediaType }));
    } catch (error) {
      setText(this.#error, `The file was not saved. ${(error as Error).message}`);
    }
  }
}
