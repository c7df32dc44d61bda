/** The files of dist/ that the element loads. The first three are enough for all but places and zones. */
export const FILES = {
  script: "suncurve.js",
  page: "suncurve-page.wasm",
  engine: "suncurve.wasm",
  places: "suncurve-places.bin",
  zones: "suncurve-zones.js",
};
