// Made-up stations to try the view on.

import type { Engine } from "../../../engine/client.js";
import type { Example } from "../../inputs/examples.js";

const SITE = { latitude: 48, longitude: 11, elevation: 400, utcOffset: 1 };

const station = (engine: Engine, request: object): Promise<string> =>
  engine.call("weatherExample", { site: SITE, seed: 1, ...request });

const example = (id: string, label: string, about: string, generate: Example["generate"]): Example => ({
  id,
  label,
  group: "Station weather",
  about: `Generated, not measured. ${about}`,
  values: Object.fromEntries(Object.entries(SITE).map(([key, value]) => [key, String(value)])),
  view: "weather",
  generate,
});

async function network(engine: Engine): Promise<string> {
  const places = [
    ["Northfield", "North", 55],
    ["Northport", "North", 53],
    ["Southfield", "South", 39],
    ["Southport", "South", 36],
  ] as const;
  const lines: string[] = [];
  for (const [seed, [name, zone, latitude]] of places.entries()) {
    const text = await station(engine, { site: { ...SITE, latitude }, seed, days: 730, measured: 730 });
    const [heading, ...rows] = text.trimEnd().split("\n");
    lines[0] = `station,zone,latitude,${heading}`;
    lines.push(...rows.map((row) => `${name},${zone},${latitude},${row}`));
  }
  return lines.join("\n");
}

export const WEATHER_EXAMPLES: readonly Example[] = [
  example(
    "weather-days",
    "Daily weather",
    "Four years of days, with radiation in the first three.",
    (engine) => station(engine, { days: 1461, measured: 1095 }),
  ),
  example(
    "weather-hours",
    "Hourly weather",
    "Eighteen months of hours, with radiation in the first twelve.",
    (engine) => station(engine, { hourly: true, days: 546, measured: 365 }),
  ),
  example("weather-only", "Weather with no radiation", "One year of days.", (engine) =>
    station(engine, { days: 365, seed: 2 }),
  ),
  {
    ...example("weather-stations", "Four stations in two zones", "Two years of days at each.", network),
    values: { latitude: "55" },
  },
];
