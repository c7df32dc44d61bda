// `import "suncurve/widget"`: defines `<sun-curve>`, for bundlers, which copy the files named here.

import { define } from "./page/element/element.js";
import { inPackage } from "./wasm.js";

export type { SunCurveElement, SunCurveProperties } from "./page/element/public.js";

define({
  page: () => inPackage(new URL("./suncurve-page.wasm", import.meta.url)),
  engine: () => inPackage(new URL("./suncurve.wasm", import.meta.url)),
  places: () => inPackage(new URL("./suncurve-places.bin", import.meta.url)),
  zones: () => import("./page/places/zones.js"),
  example: (id) =>
    ({
      "graz-hours": inPackage(new URL("./suncurve-graz-hours.csv", import.meta.url)),
      "graz-days": inPackage(new URL("./suncurve-graz-days.csv", import.meta.url)),
    })[id],
});
