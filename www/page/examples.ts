// The examples on offer. Each says where its numbers come from.

import type { Engine } from "../engine/client.js";
import type { Typed } from "../options.js";
import { CITIES } from "./cities.js";

export interface Example {
  /** The value of the `example` attribute. */
  id: string;
  label: string;
  group: string;
  about: string;
  /** The site, and the data unless it is generated. */
  values: Typed;
  /** The view to open it in, if one suits it best. */
  view?: string;
  /** Makes the text of the data. */
  generate?(engine: Engine): Promise<string>;
}

const cities = CITIES.map(
  ({ id, name, values }): Example => ({
    id,
    label: name,
    group: "Twelve monthly values",
    about: "PVGIS means for 2005–2014, recovered from the coefficients in Barbón et al. (2020).",
    values: { ...values, unit: "kWh/m2/day" },
  }),
);

export const EXAMPLES: readonly Example[] = [...cities];

export const FIRST_EXAMPLE = "wien";
