import type { MeasuredId } from "../state/examples.js";

/** The files of dist/ that the element loads. The first three are enough for all but places, zones and measured examples. */
export const FILES = {
  script: "suncurve.js",
  page: "suncurve-page.wasm",
  engine: "suncurve.wasm",
  places: "suncurve-places.bin",
  zones: "suncurve-zones.js",
};

export const exampleFile = (id: MeasuredId): string => `suncurve-${id}.csv`;
