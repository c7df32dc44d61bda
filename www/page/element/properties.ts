// A property for each attribute, as frameworks set them. It is written to the attribute, which does the rest.

import { ATTRIBUTES } from "../state/attributes.js";
import { isSwitchKey } from "../state/keys.js";

/** The attributes that are the element's own, and no part of its state. */
const OWN_SWITCHES = ["compact", "standalone"];
const OWN = ["example", "theme", "power-url", ...OWN_SWITCHES];

const camel = (name: string): string => name.replace(/-./g, (pair) => pair.slice(1).toUpperCase());

export interface Property {
  name: string;
  attribute: string;
  isSwitch: boolean;
}

export const PROPERTIES: readonly Property[] = [...ATTRIBUTES.keys(), ...OWN].map((attribute) => ({
  name: camel(attribute),
  attribute,
  isSwitch: OWN_SWITCHES.includes(attribute) || isSwitchKey(ATTRIBUTES.get(attribute) ?? ""),
}));

/** A value as one would type it. Lists, planes and saved models may come as the package takes them. */
function textOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, textOf).join(" ");
  const { tilt, azimuth, kwp } = value as Record<string, unknown>;
  return tilt === undefined ? JSON.stringify(value) : [tilt, azimuth, kwp].join("/").replace(/\/+$/, "");
}

export function defineProperties(prototype: HTMLElement): void {
  for (const { name, attribute, isSwitch } of PROPERTIES) {
    /** What was set, to be given back for as long as the attribute stands for it. */
    const given = new WeakMap<HTMLElement, { value: unknown; text: string }>();
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement): unknown {
        const [text, last] = [this.getAttribute(attribute), given.get(this)];
        if (isSwitch) return text !== null && text !== "false";
        return last?.text === text ? last.value : (text ?? undefined);
      },
      set(this: HTMLElement, value: unknown): void {
        const text = value === true ? "" : textOf(value);
        given.set(this, { value, text });
        if ([undefined, null, false].includes(value as never)) this.removeAttribute(attribute);
        // Frameworks set what has not changed, and that must not undo what the reader did.
        else if (text !== this.getAttribute(attribute)) this.setAttribute(attribute, text);
      },
    });
  }
}

/** What was set before the element was defined hides its own property, so it is set again. */
export function upgradeProperties(element: HTMLElement): void {
  for (const { name } of PROPERTIES.filter(({ name }) => Object.hasOwn(element, name))) {
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
