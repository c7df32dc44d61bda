// Every option that can be typed, once: the command's flags, the element's attributes, the page's
// fields and the keys of a share link are all made from this table.

import { refusal } from "./errors.js";
import type { Place } from "./generated/engine.js";

/** The step of the work that an option belongs to. */
export type Group = "site" | "read" | "fit" | "profile" | "score" | "calibrate" | "estimate" | "write";

export interface Option {
  /** Its name in JavaScript. The attribute and the flag are the same in kebab case. */
  key: string;
  group: Group;
  /** A `choice` takes its alternatives from the Rust table of the same key. */
  kind: "number" | "whole" | "choice" | "switch" | "text" | "list" | "correction" | "columns";
  label: string;
  help: string;
  /** Where the flag differs from the key. */
  flag?: string;
}

const option = (
  group: Group,
  key: string,
  kind: Option["kind"],
  label: string,
  help: string,
  flag?: string,
): Option => ({
  group,
  key,
  kind,
  label,
  help,
  flag,
});

// biome-ignore format: a table, one option to a line
export const OPTIONS: readonly Option[] = [
  option("site", "latitude", "number", "Latitude", "degrees north: 48.25, -33.9 or 48°15′N", "lat"),
  option("site", "longitude", "number", "Longitude", "degrees east; without it, times are solar", "lon"),
  option("site", "elevation", "number", "Elevation (m)", "metres above sea level"),
  option("site", "utcOffset", "number", "UTC offset (h)", "hours; the default is the zone nearest the longitude"),
  option("read", "unit", "choice", "Unit", "the unit of the radiation values"),
  option("read", "diffuse", "text", "Monthly diffuse", "twelve monthly diffuse values, in the same unit", "monthly-diffuse"),
  option("read", "start", "text", "First day", "the date of the first value of a bare list"),
  option("read", "columns", "columns", "Columns", "which column holds what, by heading or number: ghi=Q,date=1,dhi=none"),
  option("read", "dateOrder", "choice", "Date order", "the order of day, month and year"),
  option("read", "stamp", "choice", "Each time is the", "which moment of its interval a row's time names"),
  option("read", "clock", "text", "Clock of the rows", "local, solar, UTC or an offset such as +05:30"),
  option("read", "decimal", "choice", "Decimal mark", "the mark before decimals"),
  option("read", "encoding", "text", "Encoding", "the text encoding, such as windows-1252 or shift_jis"),
  option("read", "cloudUnit", "choice", "Cloud unit", "the unit of cloud cover"),
  option("read", "sheet", "text", "Sheet", "a workbook's sheet, by name or number"),
  option("read", "station", "text", "Station", "the station to read from a table of several"),
  option("fit", "fit", "choice", "Months to days", "how monthly means become daily values"),
  option("fit", "year", "whole", "Year", "the year to lay monthly means on (2023), or the one to keep of days or hours"),
  option("fit", "clearSky", "choice", "Clear sky", "the clear-sky model; the default suits the elevation"),
  option("fit", "climate", "choice", "Hottel climate", "Hottel's climate; the default suits the latitude"),
  option("profile", "shape", "choice", "Day shape", "the curve of a day"),
  option("profile", "correction", "correction", "CPR correction", "for the cpr shape: annual, monthly, or the site's twelve values"),
  option("profile", "split", "choice", "Diffuse split", "how diffuse is estimated for days and hours"),
  option("profile", "step", "whole", "Step (minutes)", "minutes per row, a divisor of 60"),
  option("profile", "seed", "whole", "Seed", "draw weather-like days and hours; each number gives another year"),
  option("profile", "band", "switch", "80 % range", "add the 10 % and 90 % quantiles of each hour"),
  option("profile", "tilt", "number", "Tilt (°)", "add irradiance on a plane, in degrees from the horizontal"),
  option("profile", "azimuth", "number", "Azimuth (°)", "degrees clockwise from north; the default faces the equator"),
  option("profile", "albedo", "number", "Albedo", "the share of light that the ground reflects; the default is 0.2"),
  option("profile", "skyModel", "choice", "Sky model", "how a plane sees diffuse light"),
  option("score", "cutoff", "number", "Cut-off", "leave out hours with the sun below this many degrees; Kambezidis uses 5"),
  option("calibrate", "only", "text", "Model", "fit only the model of this name"),
  option("calibrate", "validation", "choice", "Test on", "how rows are held out for testing"),
  option("calibrate", "rankBy", "choice", "Rank by", "what the models are ordered by"),
  option("calibrate", "inputs", "list", "Learners' inputs", "the inputs of mlr, svr, gbdt, mars and elm: sunshine_h,extraterrestrial,tmax"),
  option("calibrate", "preset", "choice", "Inputs for a climate zone", "the same, as He et al. recommend for a climate zone"),
  option("calibrate", "learner", "choice", "Compare inputs with", "the learner that compares sets of inputs"),
  option("estimate", "model", "text", "Model", "a saved model's file, or a published model's name; the default suits the columns"),
  option("estimate", "keepMeasured", "switch", "Keep measured values, and estimate only the rest", "keep sound measurements, and estimate only the other rows"),
  option("estimate", "transmittance", "number", "Transmittance", "the air's transmittance, for the watanabe model"),
  option("write", "format", "choice", "Format", "the format to write"),
  option("write", "epwTemplate", "text", "EPW template", "an EPW file to put the radiation into, keeping its weather"),
];

/** Options as typed, by key. An empty one is left out. */
export type Typed = Partial<Record<string, string>>;

/** Options as the verbs take them. */
export type Request = { site: Place } & Record<string, unknown>;

/** What both wasm modules offer for reading options. */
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
    (option.group === "site" ? site : request)[option.key] = parse(option, text, parser);
  }
  return request;
}

function parse({ key, kind }: Option, text: string, parser: Parser): unknown {
  switch (kind) {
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
      const values = text.split(/[\s;]+|,\s+|(?<=\.\d+),/);
      if (values.length === 12) return { site: values.map((value) => parser.parseNumber(key, value)) };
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

/** `ghi=Q,date=1` as an object; `undefined` if it is not of that form. A heading may hold commas. */
export function parseColumns(text: string): Record<string, string> | undefined {
  const pairs = text.split(/[,;]\s*(?=\w+\s*=)/).map((pair) => /^\s*(\w+)\s*=\s*(.*\S)/.exec(pair));
  return pairs.every((pair) => pair !== null)
    ? Object.fromEntries(pairs.map(([, role, column]) => [role, column]))
    : undefined;
}
