// The ways out of a warning or a refusal, as buttons.

import type { Remedy } from "../../generated/page.js";
import { OPTIONS, parseColumns, type Typed } from "../../options/index.js";
import { h } from "./dom.js";
import { choicesOf } from "./menus.js";

/** The value of `columns` that declares a bare list as hours of sunshine. */
export const AS_SUNSHINE = "sunshine_h=1";

/** More would be a menu again. The best come first. */
const MOST_BUTTONS = 3;

/** The buttons have no listeners of their own, so `patch` may keep them; `onRemedy` hears them all. */
export function remedyButtons(remedies: readonly Remedy[]): HTMLElement | undefined {
  if (remedies.length === 0) return undefined;
  const buttons = remedies
    .slice(0, MOST_BUTTONS)
    .map((remedy) =>
      h(
        "button",
        { type: "button", class: "button remedy", name: remedy.option, value: remedy.value },
        labelOf(remedy),
      ),
    );
  return h("span", { class: "remedies extra" }, ...buttons);
}

export function onRemedy(area: HTMLElement, apply: (remedy: Remedy) => void): void {
  area.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement && target.classList.contains("remedy"))
      apply({ option: target.name, value: target.value });
  });
}

/** The change that a remedy makes to `values`. A column is added to those already chosen. */
export function changeOf({ option, value }: Remedy, values: Typed): Typed {
  if (option !== "columns" || !value) return { [option]: value };
  const columns = { ...parseColumns(values.columns ?? ""), ...parseColumns(value) };
  return { columns: columnsText(columns) };
}

export const columnsText = (columns: Record<string, string>): string =>
  Object.entries(columns)
    .map((pair) => pair.join("="))
    .join(",");

const choiceLabel = (key: string, name: string): string =>
  choicesOf(key).find((choice) => choice.name === name)?.label ?? name;

function labelOf({ option: key, value }: Remedy): string {
  const { label = key, kind } = OPTIONS.find((option) => option.key === key) ?? {};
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
