// The planes as rows of three fields. One row is the options `tilt`, `azimuth` and `pv`; several are `planes`.

import { planeCells } from "../../generated/page.js";
import type { Typed } from "../../options/index.js";

/** Its tilt, azimuth and size, as typed. */
export type Plane = string[];

export function planesIn({ planes, tilt = "", azimuth = "", pv = "" }: Typed): Plane[] {
  const rows = planeCells(planes ?? "", pv);
  return rows.length > 0
    ? rows.map(([tilt = "", azimuth = "", size = ""]) => [tilt, azimuth, size])
    : [[tilt, azimuth, pv]];
}

/** Quotes keep a slash or a space within its cell. */
const cellOf = (text: string): string => {
  const cell = text.trim().replaceAll('"', "″");
  return /[\s;/]|,$/.test(cell) ? `"${cell}"` : cell;
};

export function valuesOf(planes: Plane[]): Typed {
  const [tilt, azimuth, pv] = planes[0] ?? [];
  if (planes.length === 1) return { tilt, azimuth, pv, planes: "" };
  const texts = planes.map((plane) =>
    plane
      .map(cellOf)
      .slice(0, plane[2]?.trim() ? 3 : 2)
      .join("/"),
  );
  return { tilt: "", azimuth: "", pv: "", planes: texts.join("; ") };
}
