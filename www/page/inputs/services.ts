// The two services that have monthly values for any position: NASA POWER by a button, and PVGIS by a link.

import { isRefusal } from "../../errors.js";
import { fetchClimatology, powerAddress } from "../../power.js";
import { coordinatesOf } from "../state/site.js";
import { type State, withData } from "../state/state.js";
import { button, fill, h } from "../ui/dom.js";
import type { Host } from "../views/view.js";

const NEW_TAB = { target: "_blank", rel: "noopener noreferrer" };

const needsPosition = (service: string): string =>
  `${service} needs the latitude and the longitude. Type both, or choose a place.`;

export class PowerButton {
  readonly element: HTMLButtonElement;
  /** Says that the request is under way, or why it failed and what to do then. */
  readonly status = h("p", { class: "request", role: "status" });
  readonly #host: Host;
  #request: AbortController | undefined;
  /** The position and the edition of the data that the status is about. */
  #subject = "";

  constructor(host: Host, label: string, kind: string) {
    this.#host = host;
    this.element = button(label, () => this.#fetch(), {
      class: kind,
      title: "Sends only the latitude and the longitude",
    });
    host.theme.life.addEventListener("abort", () => this.#stop());
  }

  /** An answer for another position, or one that would replace newer data, is no longer wanted. */
  show(state: State): void {
    const subject = `${coordinatesOf(state.values)} ${state.edition}`;
    if (subject !== this.#subject) this.#stop();
    this.#subject = subject;
  }

  #stop(): void {
    this.#request?.abort();
    this.#request = undefined;
    fill(this.status);
  }

  async #fetch(): Promise<void> {
    if (this.#request) return;
    const coordinates = coordinatesOf(this.#host.state.values);
    if (!coordinates) return fill(this.status, h("span", { class: "error" }, needsPosition("NASA POWER")));
    const address = powerAddress(...coordinates, this.#host.powerUrl);
    this.#request = new AbortController();
    const { signal } = this.#request;
    fill(
      this.status,
      "Asking NASA POWER… ",
      button("Cancel", () => this.#stop(), { class: "link" }),
    );
    try {
      const bytes = new TextEncoder().encode(await fetchClimatology(address, { signal }));
      this.#host.change((state) => withData(state, { name: "NASA POWER climatology", bytes }));
    } catch (error) {
      if (signal.aborted) return;
      if (!isRefusal(error)) throw error;
      this.#request = undefined;
      const link = h(
        "a",
        { ...NEW_TAB, class: "link", href: address, download: true },
        "Download it yourself",
      );
      fill(
        this.status,
        h("span", { class: "error" }, error.message),
        " ",
        link,
        ", then open or paste the file here.",
      );
    }
  }
}

/** PVGIS forbids calls from a page, but `browser=1` makes its answer a download that can be dropped back in. */
export class PvgisLink {
  readonly element = h("a", { ...NEW_TAB, class: "button" }, "Get from PVGIS");

  constructor(host: Host, refuse: (message: string) => void) {
    this.element.addEventListener("click", (event) => {
      if (coordinatesOf(host.state.values)) return;
      event.preventDefault();
      refuse(needsPosition("PVGIS"));
    });
  }

  show(state: State): void {
    const [lat, lon] = coordinatesOf(state.values)?.map((degrees) => Number(degrees.toFixed(4))) ?? [];
    const query = `lat=${lat}&lon=${lon}&horirrad=1&d2g=1&avtemp=1&outputformat=csv&browser=1`;
    this.element.href = lat === undefined ? "#" : `https://re.jrc.ec.europa.eu/api/v5_3/MRcalc?${query}`;
  }
}
