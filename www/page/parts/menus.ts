import { type Choice, menus } from "../../generated/page.js";

let all: ReturnType<typeof menus> | undefined;

/** The alternatives of the option with this key. They never change, so wasm is asked once. */
export function choicesOf(key: string): Choice[] {
  all ??= menus();
  return all[key]?.choices ?? [];
}

/** Whether one of them is used if none is chosen. It is then the first. */
export const hasDefault = (key: string): boolean => choicesOf(key).length > 0 && Boolean(all?.[key]?.default);
