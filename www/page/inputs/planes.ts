// Tilt, direction and size: one row for each roof.
//
// One row is the options `tilt`, `azimuth` and `pv`. Several are the option `planes`.

import { refusal } from "../../errors.js";
import type { Typed } from "../../options/index.js";
import type { Profile } from "../../types.js";
import { positionOf } from "../state/site.js";
import { assign, button, fill, h, patch, setText } from "../ui/dom.js";
import { directionName, fixed } from "../ui/format.js";
import { typedNumber } from "../ui/numbers.js";
import type { Host } from "../views/view.js";
import { errorSlot, type Fields, textInput } from "./fields.js";
import { hint, section } from "./layout.js";

const MOST_PLANES = 8;

/** The tilt that a first roof gets when a second is added before it has one. */
const USUAL_TILT = "30";

const COLUMNS = [
  { key: "tilt", name: "Tilt", unit: "°" },
  { key: "azimuth", name: "Direction", unit: "°" },
  { key: "pv", name: "Size", unit: "kWp" },
] as const;

/** Its tilt, azimuth and size, as typed. */
type Plane = string[];

function planesIn({ planes, tilt = "", azimuth = "", pv = "" }: Typed): Plane[] {
  if (!planes?.trim()) return [[tilt, azimuth, pv]];
  const typed = planes
    .trim()
    .split(/\s*;\s*|(?<![/\s]),?\s+(?![/\s])/)
    .filter(Boolean);
  // Planes with no size of their own share `pv`.
  const share = (typedNumber("pv", pv) ?? 0) / typed.length;
  return typed.map((plane) => {
    const [ownTilt = "", ownAzimuth = "", size] = plane.split("/").map((part) => part.trim());
    return [ownTilt, ownAzimuth, size ?? (share ? String(Number(share.toFixed(3))) : "")];
  });
}

function valuesOf(planes: Plane[]): Typed {
  const [tilt, azimuth, pv] = planes[0] ?? [];
  if (planes.length === 1) return { tilt, azimuth, pv, planes: "" };
  const texts = planes.map((plane) => {
    const parts = plane.map((part) => part.replace(/[\s;/]/g, ""));
    return (parts[2] ? parts : parts.slice(0, 2)).join("/");
  });
  return { tilt: "", azimuth: "", pv: "", planes: texts.join("; ") };
}

/** Refuses one of several roofs that lacks its tilt or its direction, in the words of the fields. */
export function checkPlanes(values: Typed): void {
  if (!values.planes?.trim()) return;
  for (const [index, [tilt, azimuth]] of planesIn(values).entries())
    if (!tilt || !azimuth)
      throw refusal("invalid-option", `Roof ${index + 1} needs a ${tilt ? "direction" : "tilt"}.`, "planes");
}

class Row {
  readonly element: HTMLElement;
  readonly inputs: HTMLInputElement[];
  readonly #number: number;
  readonly #caption = h("span");
  readonly #remove: HTMLElement;

  constructor(number: number, onEdit: () => void, onRemove: () => void) {
    this.#number = number;
    const label = `Remove roof ${number}`;
    this.#remove = button("Remove", onRemove, { class: "quiet", "aria-label": label });
    const fields = COLUMNS.map(({ name, unit }) => {
      const own = number > 1 && `${name} (${unit}) of roof ${number}`;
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
    const name = h("b", {}, isAlone ? "Solar panels" : `Roof ${this.#number}`);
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
  readonly #add = button("Add another roof", () => this.#addRoof(), { class: "link" });

  /** `more` is the fold of the planes' other inputs. */
  constructor(host: Host, fields: Fields, more: HTMLElement) {
    this.#host = host;
    const errors = errorSlot("plane");
    this.#showRows(1);
    this.showProfile(undefined);
    for (const [column, input] of (this.#rows[0]?.inputs ?? []).entries())
      fields.showErrorsOf(COLUMNS[column]?.key ?? "", input, errors);
    fields.showErrorsOf("planes", this.#list, errors);
    this.element = section(this.#list, errors, this.#yield, this.#advice, h("p", {}, this.#add), more);
  }

  show(values: Typed): void {
    const planes = planesIn(values);
    this.#showRows(planes.length);
    for (const [index, row] of this.#rows.entries())
      row.show(planes[index] ?? [], planes.length === 1, this.#equator);
    this.#add.hidden = planes.length >= MOST_PLANES;
  }

  /** Repeats the yield, and offers the best tilt for a single plane. */
  showProfile(profile: Profile | undefined): void {
    const { tilt } = this.#host.state.values;
    const made = profile?.pvYield;
    fill(
      this.#yield,
      made && h("b", {}, `${fixed(made.kwh, 0)} kWh`),
      made && (made.perYear ? " a year" : " in all"),
    );
    const best = tilt ? profile?.bestTilt : undefined;
    const use = button("Use it", () => this.#host.set({ tilt: String(best) }), { class: "link" });
    if (best === undefined) setText(this.#advice, "Direction: 90 is east, 180 south, 270 west.");
    else fill(this.#advice, `The best tilt in this direction is ${best}°. `, tilt !== String(best) && use);
  }

  get #equator(): number {
    return (positionOf(this.#host.state.values).latitude ?? 0) < 0 ? 0 : 180;
  }

  get #planes(): Plane[] {
    return this.#rows.map(({ plane }) => plane);
  }

  #showRows(count: number): void {
    for (const { element } of this.#rows.splice(count)) element.remove();
    for (let index = this.#rows.length; index < count; index++) {
      const row = new Row(
        index + 1,
        () => this.#host.set(valuesOf(this.#planes)),
        () => this.#removeRoof(index),
      );
      this.#rows.push(row);
      this.#list.append(row.element);
    }
  }

  /** The new roof is the other side of the last one, which is the commonest second roof. */
  #addRoof(): void {
    const planes = this.#planes.map(([tilt, azimuth, size = ""]) => [
      tilt || USUAL_TILT,
      azimuth || String(this.#equator),
      size,
    ]);
    const [tilt = "", azimuth, size = ""] = planes.at(-1) ?? [];
    const opposite = ((typedNumber("azimuth", azimuth) ?? 0) + 180) % 360;
    // The side away from the equator seldom gets panels, so the west is offered in its place.
    const next = Math.cos(((opposite - this.#equator) * Math.PI) / 180) < -0.7 ? 270 : opposite;
    this.#host.set(valuesOf([...planes, [tilt, String(Number(next.toFixed(2))), size]]));
    this.#rows.at(-1)?.inputs[0]?.focus();
  }

  #removeRoof(index: number): void {
    this.#host.set(valuesOf(this.#planes.filter((_, own) => own !== index)));
    this.#add.focus();
  }
}
