// What the user can do about a refusal or a warning, at one click.

import type { Remedy } from "../../generated/page.js";
import { columnsText, parseColumns } from "../../options/columns.js";
import type { Typed } from "../../options/index.js";
import type { SuncurveError } from "../../types.js";

/** The fields that are always in view, and that there is no result without, or that hold much typing. */
const MAIN_FIELDS = ["latitude", "longitude", "data", "tilt", "azimuth", "planes"];

/** The refusal's own remedies, and then to clear the option that it names, wherever that was set. */
export function waysOn({ option, detail }: SuncurveError, values: Typed): Remedy[] {
  const remedies = detail?.remedies ?? [];
  const canClear = option && !MAIN_FIELDS.includes(option) && values[option]?.trim();
  const isOffered = remedies.some((remedy) => remedy.option === option && !remedy.value);
  return canClear && !isOffered ? [...remedies, { option, value: "" }] : remedies;
}

/** The change that a remedy makes to `values`. A column is added to those already chosen. */
export function changeOf({ option, value }: Remedy, values: Typed): Typed {
  if (option !== "columns" || !value) return { [option]: value };
  return { columns: columnsText({ ...parseColumns(values.columns ?? ""), ...parseColumns(value) }) };
}
