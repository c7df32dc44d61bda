// Every option that can be typed, once: the command's flags, the element's attributes, the page's
// fields and the keys of a share link are all made from this table.

import { refusal } from "../errors.js";
import type { Place } from "../generated/engine.js";
import type { Group, Option } from "./option.js";
import { PROFILE, WRITE } from "./profile.js";
import { READ } from "./read.js";
import { WEATHER } from "./weather.js";

export type { Group, Option };

export const OPTIONS: readonly Option[] = [...READ, ...PROFILE, ...WEATHER, ...WRITE];

/** Options as typed, by key. An empty one is left out. */
export type Typed = Partial<Record<string, string>>;

/** Options as the verbs take them. */
export type Request = { site: Place } & Record<string, unknown>;

/** What every wasm module offers for reading options. */
export interface Parser {
  parseNumber(option: string, text: string): number;
}

export const kebab = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** The options of `groups`, parsed. Throws for the first that cannot be. */
export function parseOptions(typed: Typed, groups: readonly Group[], parser: Parser): Request {
  const site: Record<string, unknown> = {};
  const request: Request = { site };
  for (const option of OPTIONS) {
    const text = typed[option.key]?.trim();
    if (!text || !groups.includes(option.group)) continue;
    const value = parse(option, text, parser);
    // One albedo and twelve are two options in Rust.
    if (option.key === "albedo" && Array.isArray(value))
      Object.assign(request, value.length === 1 ? { albedo: value[0] } : { monthlyAlbedo: value });
    else (option.group === "site" ? site : request)[option.key] = value;
  }
  return request;
}

function parse(option: Option, text: string, parser: Parser): unknown {
  const { key, kind } = option;
  const numbers = (texts: string[]): number[] => texts.map((each) => parser.parseNumber(key, each));
  switch (kind) {
    case "numbers":
      return numbers(splitNumbers(text));
    case "years":
      return text.toLowerCase() === "given" ? "given" : parse({ ...option, kind: "whole" }, text, parser);
    case "planes":
      return text
        .replace(/\s*\/\s*/g, "/")
        .split(/,?[\s;]+/)
        .filter(Boolean)
        .map((plane) => {
          const parts = plane.split("/");
          if (parts.length < 2 || parts.length > 3)
            throw refusal(
              "invalid-option",
              `“${plane}” is not a plane. Write its tilt and azimuth like 30/90, or with its size in kWp like 30/90/4.5.`,
              key,
            );
          const [tilt, azimuth, kwp] = numbers(parts);
          return { tilt, azimuth, kwp };
        });
    case "number":
      return parser.parseNumber(key, text);
    case "whole":
      if (/^\d{1,10}$/.test(text) && Number(text) < 2 ** (key === "seed" ? 32 : 31)) return Number(text);
      throw refusal("invalid-option", `“${text}” is not a whole number from 0 to 2 billion.`, key);
    case "switch":
      return text !== "false";
    case "list":
      return text.split(/[\s,;+]+/).filter(Boolean);
    case "correction": {
      if (text === "annual" || text === "monthly") return text;
      const values = splitNumbers(text);
      if (values.length === 12) return { site: numbers(values) };
      throw refusal("invalid-option", "The correction must be annual, monthly, or twelve values.", key);
    }
    case "columns": {
      const columns = parseColumns(text);
      if (columns) return columns;
      throw refusal("invalid-option", `“${text}” does not assign columns. Write it like ghi=Q,date=1.`, key);
    }
    default:
      return text;
  }
}

/** A comma is a decimal mark, unless a space follows it, it follows decimals, or it alone parts many numbers. */
export function splitNumbers(text: string): string[] {
  const parts = text.split(/,?[\s;]+|(?<=\.\d+),/).filter(Boolean);
  return !/[\s;]/.test(text) && text.split(",").length > 2 ? text.split(",") : parts;
}

/** `ghi=Q,date=1` as an object; `undefined` if it is not of that form. A heading may hold commas. */
export function parseColumns(text: string): Record<string, string> | undefined {
  const pairs = text.split(/[,;]\s*(?=\w+\s*=)/).map((pair) => /^\s*(\w+)\s*=\s*(.*\S)/.exec(pair));
  return pairs.every((pair) => pair !== null)
    ? Object.fromEntries(pairs.map(([, role, column]) => [role, column]))
    : undefined;
}
