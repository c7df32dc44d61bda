// The script of dist/suncurve.html, which carries the page's module, the engine, the larger towns, the time zones
// and the measured examples inside it.

import engine from "../dist/suncurve.wasm";
import days from "./examples/suncurve-graz-days.csv";
import hours from "./examples/suncurve-graz-hours.csv";
import page from "./generated/page_bg.wasm";
import towns from "./generated/towns.bin";
import { define } from "./page/element/element.js";

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

define({
  page: () => decode(page),
  engine: () => decode(engine),
  places: () => decode(towns),
  zones: () => import("./page/places/zones.js"),
  example: (id) => new TextEncoder().encode({ "graz-hours": hours, "graz-days": days }[id]),
});
