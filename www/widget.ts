// `import "suncurve/widget"`: defines `<sun-curve>`, for bundlers, which copy the files named here.

import { define } from "./page/element/element.js";

export type { SunCurveElement } from "./page/element/public.js";

define({
  page: () => new URL("./suncurve-page.wasm", import.meta.url),
  engine: () => new URL("./suncurve.wasm", import.meta.url),
  places: () => new URL("./suncurve-places.bin", import.meta.url),
  zones: () => import("./page/places/zones.js"),
  example: (id) =>
    ({
      "graz-hours": new URL("./suncurve-graz-hours.csv", import.meta.url),
      "graz-days": new URL("./suncurve-graz-days.csv", import.meta.url),
    })[id],
});
