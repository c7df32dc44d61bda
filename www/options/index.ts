// Every option that can be typed, once: the command's flags, the element's attributes, the page's
// fields and the keys of a share link are all made from this table.

import { refusal } from "../errors.js";
import type { Place } from "../generated/engine.js";
import { parseColumns } from "./columns.js";
import type { Group, Option } from "./option.js";
import { PROFILE, WRITE } from "./profile.js";
import { READ } from "./read.js";
import type { Typed } from "./scope.js";
import { WEATHER } from "./weather.js";

export type { Group, Option, Typed };

export const OPTIONS: readonly Option[] = [...READ, ...PROFILE, ...WEATHER, ...WRITE];

const BY_KEY = new Map(OPTIONS.map((option) => [option.key, option]));

export const optionOf = (key: string | null): Option | undefined => BY_KEY.get(key ?? "");

/** Options as the verbs take them. */
export type Request = { site: Place } & Record<string, unknown>;

/** What the wasm modules offer for reading options. */
export interface Parser {
  parseNumber(option: string, text: string): number;
  /** Only the engine has it. Without it, no option may be a list. */
  parseList?(option: string, text: string): number[];
  parsePlanes(text: string): unknown;
  checkChoice(option: string, name: string): void;
}

export const kebab = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** The options of `groups`, parsed. An empty one is left out. Throws for the first that cannot be parsed. */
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
  switch (kind) {
    case "number":
      return parser.parseNumber(key, text);
    case "choice":
      parser.checkChoice(key, text);
      return text;
    case "numbers":
      return parser.parseList?.(key, text);
    case "planes":
      return parser.parsePlanes(text);
    case "years":
      return text.toLowerCase() === "given" ? "given" : parse({ ...option, kind: "whole" }, text, parser);
    case "whole":
      if (/^\d{1,10}$/.test(text) && Number(text) < 2 ** (key === "seed" ? 32 : 31)) return Number(text);
      throw refusal("invalid-option", `“${text}” is not a whole number from 0 to 2 billion.`, key);
    case "switch":
      return text !== "false";
    case "list":
      return text.split(/[\s,;+]+/).filter(Boolean);
    case "correction": {
      if (text === "annual" || text === "monthly") return text;
      const values = (/\d/.test(text) && parser.parseList?.(key, text)) || [];
      if (values.length === 12) return { site: values };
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
