// The script of dist/suncurve.html, which carries the page's module, the engine, the larger towns and the time zones inside it.

import engine from "../dist/suncurve.wasm";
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
});
