// The inputs as a table, which stands in for their fields on paper.

import { OPTIONS } from "../../options/index.js";
import type { Shown } from "../parts/host.js";
import { choicesOf } from "../parts/menus.js";
import { card, table } from "../ui/dom.js";

/** Longer values are tables, and are cut short. */
const MOST_CHARACTERS = 120;

/** `understood` is what the reader said of the data. */
export function inputsCard({ used, files }: Shown, understood: string): HTMLElement {
  const short = (text: string): string =>
    text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
  const rows = OPTIONS.flatMap(({ key, label, kind }) => {
    const text = files[key]?.name ?? used[key]?.trim();
    if (!text || text === "false") return [];
    const chosen = choicesOf(key).find(({ name }) => name === text)?.label;
    return [[label, kind === "switch" ? "Yes" : (chosen ?? short(text))]];
  });
  const data = [files.data?.name ?? (used.data?.includes("\n") ? "" : short(used.data ?? "")), understood];
  return card("Inputs", [], table("Inputs", [], [["Data", data.join("\n").trim() || "None"], ...rows]));
}
