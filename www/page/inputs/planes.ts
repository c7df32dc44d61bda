// Tilt, direction and size: one row for each plane.

import { type PlaneDefaults, planeDefaults } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";
import type { Profile } from "../../types.js";
import type { Fields } from "../parts/fields.js";
import { errorSlot, textInput } from "../parts/fields.js";
import type { Host } from "../parts/host.js";
import { assign, button, fill, h, patch, setText } from "../ui/dom.js";
import { directionName, fixed } from "../ui/format.js";
import { positionOf, typedNumber } from "../work/typed.js";
import { hint, section } from "./layout.js";
import type { Plane } from "./plane-rows.js";
import { planesIn, valuesOf } from "./plane-rows.js";

const COLUMNS = [
  { key: "tilt", name: "Tilt", unit: "°" },
  { key: "azimuth", name: "Direction", unit: "°" },
  { key: "pv", name: "Size", unit: "kWp" },
] as const;

class Row {
  readonly element: HTMLElement;
  readonly inputs: HTMLInputElement[];
  readonly #number: number;
  readonly #caption = h("span");
  readonly #remove: HTMLElement;

  constructor(number: number, onEdit: () => void, onRemove: () => void) {
    this.#number = number;
    const label = `Remove plane ${number}`;
    this.#remove = button("Remove", onRemove, { class: "quiet", "aria-label": label });
    const fields = COLUMNS.map(({ name, unit }) => {
      const own = number > 1 && `${name} (${unit}) of plane ${number}`;
      return h(
        "label",
        { class: "field" },
        `${name} (${unit})`,
        textInput({ "aria-label": own, oninput: onEdit }),
      );
    });
    this.inputs = fields.flatMap((field) => [...field.querySelectorAll("input")]);
    this.element = h(
      "div",
      { class: "roof" },
      h("div", { class: "caption" }, this.#caption, this.#remove),
      h("div", { class: "triple" }, ...fields),
    );
  }

  get plane(): Plane {
    return this.inputs.map(({ value }) => value);
  }

  /** `equator` is the azimuth that an empty field means. */
  show(plane: Plane, isAlone: boolean, equator: number): void {
    const blanks = isAlone ? ["None", String(equator), "None"] : ["", "", "None"];
    this.inputs.forEach((input, column) => {
      if (input.value.trim() !== plane[column]?.trim()) input.value = plane[column] ?? "";
      assign(input, { placeholder: blanks[column] ?? "" });
    });
    const [tilt, azimuth] = plane;
    const degrees = azimuth || !isAlone ? typedNumber("azimuth", azimuth) : tilt ? equator : undefined;
    const facing =
      degrees !== undefined && degrees >= 0 && degrees <= 360 && ` facing ${directionName(degrees)}`;
    const name = h("b", {}, isAlone ? "Solar panels" : `Plane ${this.#number}`);
    patch(this.#caption, name, typedNumber("tilt", tilt) === 0 ? " lying flat" : facing);
    this.#remove.hidden = isAlone;
  }
}

export class PlaneInputs {
  readonly element: HTMLElement;
  readonly #host: Host;
  readonly #rows: Row[] = [];
  readonly #list = h("div", { class: "roofs" });
  readonly #advice = hint();
  /** On a narrow screen the results are out of sight while these fields are typed in. */
  readonly #yield = h("p", { class: "yield" });
  readonly #add = button("Add a roof or plane", () => this.#addPlane(), { class: "link" });

  /** `more` are the system's other inputs. */
  constructor(host: Host, fields: Fields, ...more: HTMLElement[]) {
    this.#host = host;
    const errors = errorSlot("plane");
    this.#showRows(1);
    this.showProfile(undefined);
    for (const [column, input] of (this.#rows[0]?.inputs ?? []).entries())
      fields.showErrorsOf(COLUMNS[column]?.key ?? "", input, errors);
    fields.showErrorsOf("planes", this.#list, errors);
    this.element = section(this.#list, errors, this.#yield, this.#advice, h("p", {}, this.#add), ...more);
  }

  show(values: Typed): void {
    const planes = planesIn(values);
    this.#showRows(planes.length);
    for (const [index, row] of this.#rows.entries())
      row.show(planes[index] ?? [], planes.length === 1, this.#defaults.azimuth);
    this.#add.hidden = planes.length >= this.#defaults.most;
  }

  /** Repeats the yield, and offers the best tilt for a single plane. */
  showProfile(profile: Profile | undefined): void {
    const { tilt } = this.#host.shown.typed;
    const made = profile?.pvYield;
    fill(
      this.#yield,
      made && h("b", {}, `${fixed(made.kwh, 0)} kWh`),
      made && (made.perYear ? " a year" : " in all"),
      profile?.balance && `, covering ${fixed(profile.balance.selfSufficiency, 1)} % of the load`,
    );
    const best = tilt ? profile?.bestTilt : undefined;
    const use = button("Use it", () => this.#host.set({ tilt: String(best) }), { class: "link" });
    if (best === undefined) setText(this.#advice, "Direction: 90 is east, 180 south, 270 west.");
    else fill(this.#advice, `The best tilt in this direction is ${best}°. `, tilt !== String(best) && use);
  }

  get #defaults(): PlaneDefaults {
    return planeDefaults(positionOf(this.#host.shown.typed).latitude ?? 0);
  }

  get #planes(): Plane[] {
    return this.#rows.map(({ plane }) => plane);
  }

  #showRows(count: number): void {
    for (const { element } of this.#rows.splice(count)) element.remove();
    for (let index = this.#rows.length; index < count; index++) {
      const row = new Row(
        index + 1,
        () => this.#host.type(valuesOf(this.#planes)),
        () => this.#removePlane(index),
      );
      this.#rows.push(row);
      this.#list.append(row.element);
    }
  }

  /** The new one is the other side of the last one's roof, which is the commonest second plane. */
  #addPlane(): void {
    const planes = this.#planes.map(([tilt, azimuth, size = ""]) => [
      tilt || String(this.#defaults.tilt),
      azimuth || String(this.#defaults.azimuth),
      size,
    ]);
    const [tilt = "", azimuth, size = ""] = planes.at(-1) ?? [];
    const opposite = ((typedNumber("azimuth", azimuth) ?? 0) + 180) % 360;
    // The side away from the equator seldom gets panels, so the west is offered in its place.
    const next = Math.cos(((opposite - this.#defaults.azimuth) * Math.PI) / 180) < -0.7 ? 270 : opposite;
    this.#host.set(valuesOf([...planes, [tilt, String(Number(next.toFixed(2))), size]]));
    this.#rows.at(-1)?.inputs[0]?.focus();
  }

  #removePlane(index: number): void {
    this.#host.set(valuesOf(this.#planes.filter((_, own) => own !== index)));
    this.#add.focus();
  }
}
