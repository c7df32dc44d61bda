import { isRefusal } from "../../errors.js";
import { parseNumber } from "../../generated/page.js";

/** The number typed for the option with this key; `undefined` if there is none, or it cannot be read. */
export function typedNumber(key: string, text: string | undefined): number | undefined {
  try {
    return text?.trim() ? parseNumber(key, text.trim()) : undefined;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
