// The ways to make one year of several, as the options of a menu.

import type { Typed } from "../../options/index.js";
import { h } from "../ui/dom.js";
import type { Job } from "../work/job.js";
import { choicesOf } from "./menus.js";

/** The reference years, if there are enough years for them, and then each of the data's own. */
export function oneYearOptions({ kind, request: { years } }: Job): HTMLElement[] {
  const areDrawn = typeof years === "number";
  const references = (areDrawn ? years : kind.years.length) < 5 ? [] : choicesOf("referenceYear");
  return [
    ...references.map(({ name, label }) => h("option", { value: name }, label)),
    ...(areDrawn ? [] : kind.years).map((year) => h("option", {}, String(year))),
  ];
}

/** What the option with this value sets. */
export const oneYearValues = (value: string): Typed =>
  Number(value) ? { year: value, referenceYear: "" } : { year: "", referenceYear: value };
