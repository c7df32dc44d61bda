// The keys of the state's values: every option, and what only the page has.

import { OPTIONS, optionOf } from "../../options/index.js";
import type { Scope } from "../../options/scope.js";
import { ANY, THIS_DATA } from "../../options/scope.js";

interface PageKey {
  scope: Scope;
  /** Whether it only chooses what to look at in a result that is already worked out. */
  isDisplay?: boolean;
  isSwitch?: boolean;
}

const display: PageKey = { scope: ANY, isDisplay: true };

/** docs/embedding.md says what each one sets. */
const PAGE_KEYS: Partial<Record<string, PageKey>> = {
  data: { scope: ANY },
  estimatedFrom: { scope: THIS_DATA },
  view: { scope: ANY },
  chart: { scope: ANY },
  controls: { scope: ANY },
  scoredModel: { scope: ANY },
  shownStation: { scope: THIS_DATA },
  date: display,
  hoursQuantity: display,
  yearsQuantity: display,
  timeScale: display,
  component: display,
  sky: display,
  hourlyRatio: { ...display, isSwitch: true },
  allMetrics: { ...display, isSwitch: true },
  allModels: { ...display, isSwitch: true },
  aicc: { ...display, isSwitch: true },
  saveAsShown: { ...display, isSwitch: true },
};

export const KEYS: readonly string[] = [
  ...OPTIONS.filter(({ group }) => group !== "write").map(({ key }) => key),
  ...Object.keys(PAGE_KEYS),
];

export const scopeOf = (key: string): Scope => (optionOf(key) ?? PAGE_KEYS[key])?.scope ?? ANY;

export const isDisplayKey = (key: string): boolean => PAGE_KEYS[key]?.isDisplay ?? false;

export const isSwitchKey = (key: string): boolean =>
  PAGE_KEYS[key]?.isSwitch ?? optionOf(key)?.kind === "switch";

export const keysBoundTo = (...owners: Scope["boundTo"][]): string[] =>
  KEYS.filter((key) => owners.includes(scopeOf(key).boundTo));

/** The keys that data can state of its site. */
export const SITE_KEYS = ["latitude", "longitude", "elevation", "utcOffset"] as const;

export const isSiteKey = (key: string): boolean => optionOf(key)?.group === "site";

/** Where the site is, and its clock. */
export const POSITION_KEYS: readonly string[] = keysBoundTo("position");

/** How a link or an attribute says that a part of the site stays empty, though the data may state it. */
export const DECLINED = "none";
