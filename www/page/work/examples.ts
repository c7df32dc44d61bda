// The data of the examples that have more than twelve values: loaded if it is measured, and otherwise generated.

import type { Engine } from "../../engine/protocol.js";
import { refusal } from "../../errors.js";
import type { Written } from "../../generated/engine.js";
import * as page from "../../generated/page.js";
import { parseOptions } from "../../options/index.js";
import { exampleWith, isMeasured } from "../state/examples.js";
import type { Content } from "../state/state.js";
import { textAsContent } from "../state/state.js";
import { exampleFile } from "./files.js";
import type { Runtime } from "./runtime.js";

const requestOf = (id: string): object => parseOptions(exampleWith(id)?.values ?? {}, ["site", "read"], page);

/** A link names a generated example without its data, so the means that it is drawn from must never change. */
const MEANS = "0.95 1.47 3.29 4.45 5.33 5.40 5.81 4.80 3.46 2.28 1.01 0.85";

/** Hours drawn at Wien's site, as rows of time, ghi and dhi. */
async function drawnYear(engine: Pick<Engine, "call">, year: number): Promise<string[][]> {
  const request = { ...requestOf("wien"), data: MEANS, year, seed: year };
  const { text } = await engine.call<Written>("write", request);
  const [, ...lines] = text.trim().split("\n");
  return lines.map((line) => line.split(",").slice(0, 3));
}

async function days(engine: Pick<Engine, "call">): Promise<string> {
  const hours = (await Promise.all([2021, 2022, 2023].map((year) => drawnYear(engine, year)))).flat();
  const day = (_: unknown, index: number): string => {
    const rows = hours.slice(24 * index, 24 * index + 24);
    const totals = [1, 2].map((column) => rows.reduce((sum, row) => sum + Number(row[column]), 0).toFixed(0));
    return [rows[0]?.[0]?.slice(0, 10), ...totals].join(",");
  };
  return ["date,GHI (Wh/m2),DHI (Wh/m2)", ...Array.from({ length: hours.length / 24 }, day)].join("\n");
}

function station(engine: Pick<Engine, "call">, request: object, latitude?: number): Promise<string> {
  const { site } = parseOptions(exampleWith("weather-days")?.values ?? {}, ["site"], page);
  return engine.call("weatherExample", {
    site: { ...site, ...(latitude && { latitude }) },
    seed: 1,
    ...request,
  });
}

async function network(engine: Pick<Engine, "call">): Promise<string> {
  const places = [
    ["Northfield", "North", 55],
    ["Northport", "North", 53],
    ["Southfield", "South", 39],
    ["Southport", "South", 36],
  ] as const;
  const lines: string[] = [];
  for (const [seed, [name, zone, latitude]] of places.entries()) {
    const text = await station(engine, { seed, days: 730, measured: 730 }, latitude);
    const [heading, ...rows] = text.trimEnd().split("\n");
    lines[0] = `station,zone,latitude,${heading}`;
    lines.push(...rows.map((row) => `${name},${zone},${latitude},${row}`));
  }
  return lines.join("\n");
}

const MAKERS: Partial<Record<string, (engine: Pick<Engine, "call">) => Promise<string>>> = {
  days,
  hours: async (engine) => ["time,ghi,dhi", ...(await drawnYear(engine, 2023))].join("\n"),
  "weather-days": (engine) => station(engine, { days: 1461, measured: 1095 }),
  "weather-hours": (engine) => station(engine, { hourly: true, days: 546, measured: 365 }),
  "weather-only": (engine) => station(engine, { days: 365, seed: 2 }),
  "weather-stations": network,
};

export async function dataOf(
  id: string,
  engine: Pick<Engine, "call">,
  load: Runtime["loadExample"],
): Promise<Content> {
  if (isMeasured(id)) return textAsContent(exampleFile(id), await load(id));
  const example = exampleWith(id);
  const make = example && MAKERS[id];
  if (!make) throw refusal("invalid-option", `There is no example called “${id}”.`, "data");
  return textAsContent(example.label, await make(engine));
}
