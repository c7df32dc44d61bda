// The two services that have monthly values for any position: NASA POWER by a button, and PVGIS by a link.

import { isRefusal } from "../../errors.js";
import { fetchPower, powerAddress, TIMEOUT_SECONDS } from "../../power.js";
import type { Host, Shown } from "../parts/host.js";
import { dataIdentity } from "../state/state.js";
import { button, fill, h } from "../ui/dom.js";
import { coordinatesOf } from "../work/typed.js";
import type { PlaceSearch } from "./place.js";

const NEW_TAB = { target: "_blank", rel: "noopener noreferrer" };

/** Why `service` cannot be asked for the site on show, if it cannot. */
function objection(service: string, { shown }: Host, place: PlaceSearch): string | undefined {
  if (place.isOpen) return "The name under Place is not a site yet. Choose one of its matches, or clear it.";
  const advice = "needs the latitude and the longitude. Type both, or choose a place.";
  return coordinatesOf(shown.typed) ? undefined : `${service} ${advice}`;
}

export class PowerButton {
  readonly element: HTMLButtonElement;
  /** Says that the request is under way, or why it failed and what to do then. */
  readonly status = h("p", { class: "request", role: "status" });
  readonly #host: Host;
  readonly #place: PlaceSearch;
  #request: AbortController | undefined;
  /** The position and the data that the status is about. */
  #subject: unknown[] = [];

  constructor(host: Host, place: PlaceSearch, label: string, kind: string) {
    this.#host = host;
    this.#place = place;
    this.element = button(label, () => this.fetch(), {
      class: kind,
      title: "Sends only the latitude and the longitude",
    });
    host.theme.life.addEventListener("abort", () => this.#stop());
  }

  /** An answer for another position, or one that would replace newer data, is no longer wanted. */
  show({ state }: Shown): void {
    const subject = [state.values.latitude, state.values.longitude, dataIdentity(state)];
    if (subject.some((part, place) => part !== this.#subject[place])) this.#stop();
    this.#subject = subject;
  }

  #stop(): void {
    this.#request?.abort();
    this.#request = undefined;
    fill(this.status);
  }

  /** Twelve monthly means, or the days of twenty years. */
  async fetch(daily = false): Promise<void> {
    await this.#place.left;
    if (this.#request) return;
    const [reason, coordinates] = [
      objection("NASA POWER", this.#host, this.#place),
      coordinatesOf(this.#host.shown.typed),
    ];
    if (reason || !coordinates) return fill(this.status, h("span", { class: "error" }, reason));
    const address = powerAddress(...coordinates, daily, this.#host.powerUrl);
    this.#request = new AbortController();
    const { signal } = this.#request;
    fill(
      this.status,
      "Asking NASA POWER… ",
      button("Cancel", () => this.#stop(), { class: "link" }),
    );
    try {
      const bytes = new TextEncoder().encode(
        await fetchPower(address, TIMEOUT_SECONDS[daily ? "days" : "months"], signal),
      );
      signal.throwIfAborted();
      this.#host.dispatch({
        type: "data",
        content: { name: `NASA POWER ${daily ? "days" : "climatology"}`, bytes },
      });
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

  constructor(host: Host, place: PlaceSearch, refuse: (message: string) => void) {
    this.element.addEventListener("click", (event) => {
      const reason = objection("PVGIS", host, place);
      if (!reason) return;
      event.preventDefault();
      refuse(reason);
    });
  }

  show({ typed }: Shown): void {
    const [lat, lon] = coordinatesOf(typed)?.map((degrees) => Number(degrees.toFixed(4))) ?? [];
    const query = `lat=${lat}&lon=${lon}&horirrad=1&d2g=1&avtemp=1&outputformat=csv&browser=1`;
    this.element.href = lat === undefined ? "#" : `https://re.jrc.ec.europa.eu/api/v5_3/MRcalc?${query}`;
  }
}
