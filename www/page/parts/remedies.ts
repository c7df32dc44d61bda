// The ways out of a warning or a refusal, as buttons.

import type { Remedy } from "../../generated/page.js";
import { AS_SUNSHINE, parseColumns } from "../../options/columns.js";
import { optionOf } from "../../options/index.js";
import { KEYS } from "../state/keys.js";
import { SAVED_MODEL } from "../state/link.js";
import { h } from "../ui/dom.js";
import { choicesOf } from "./menus.js";

/** More would be a menu again. The best come first. */
const MOST_BUTTONS = 3;

/** The buttons have no listeners of their own, so `patch` may keep them; `onRemedy` hears them all. */
export function remedyButtons(remedies: readonly Remedy[]): HTMLElement | undefined {
  // The format is chosen anew for each export, and is no part of the state.
  const usable = remedies.filter(({ option }) => KEYS.includes(option));
  if (usable.length === 0) return undefined;
  const buttons = usable
    .slice(0, MOST_BUTTONS)
    .map((remedy) =>
      h(
        "button",
        { type: "button", class: "button remedy", name: remedy.option, value: remedy.value },
        labelOf(remedy),
      ),
    );
  return h("span", { class: "remedies" }, ...buttons);
}

export function onRemedy(area: HTMLElement, apply: (remedy: Remedy) => void): void {
  area.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement && target.classList.contains("remedy"))
      apply({ option: target.name, value: target.value });
  });
}

/** What the page calls the values that are no option. */
const OTHER_LABELS: Partial<Record<string, string>> = {
  data: "Data",
  view: "View",
  [SAVED_MODEL]: "Saved model",
};

const labelFor = (key: string): string => optionOf(key)?.label ?? OTHER_LABELS[key] ?? key;

/** The labels of these keys' fields, each in quotes. */
export const labelList = (keys: readonly string[]): string =>
  new Intl.ListFormat("en-GB").format(keys.map((key) => `“${labelFor(key)}”`));

const choiceLabel = (key: string, name: string): string =>
  choicesOf(key).find((choice) => choice.name === name)?.label ?? name;

function labelOf({ option: key, value }: Remedy): string {
  const [label, kind] = [labelFor(key), optionOf(key)?.kind];
  if (!value || (kind === "switch" && value === "false")) return `Clear “${label}”`;
  if (kind === "switch") return label;
  if (key === "timeZone" && value === "auto") return "Use the site's legal time zone";
  if (key === "unit") return `Use ${choiceLabel(key, value)}`;
  if (key === "stamp") return `${label} ${choiceLabel(key, value).toLowerCase()}`;
  if (value === AS_SUNSHINE) return "These are hours of sunshine";
  if (key === "columns") return columnsLabel(value);
  return `${label}: ${choiceLabel(key, value)}`;
}

function columnsLabel(text: string): string {
  const parts = Object.entries(parseColumns(text) ?? {}).map(([role, column]) => {
    const quantity = choiceLabel("variable", role).replace(/^[A-Z]/, (capital) => capital.toLowerCase());
    if (column === "none") return `no column as ${quantity}`;
    return `${/^\d+$/.test(column) ? `column ${column}` : `“${column}”`} as ${quantity}`;
  });
  return `Read ${parts.join(", ")}`;
}
