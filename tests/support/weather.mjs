// Weather records for tests, made up from a law that the calibration should find.

import { estimate, init, profile } from "../../dist/index.js";
import { MONTHLY, SITE } from "./samples.mjs";

await init();

/** Spread evenly over 0 to 1, with no period. */
const spread = (row, step) => (row * step) % 1;

const dateOf = (day) => new Date(Date.UTC(2021, 0, 1 + day)).toISOString().slice(0, 10);

const timeOf = (hour) => `${dateOf(Math.floor(hour / 24))}T${String(hour % 24).padStart(2, "0")}:00+01:00`;

const csv = (heading, rows) => `${[heading, ...rows.map((row) => row.join(","))].join("\n")}\n`;

/**
 * Days that follow FAO-56 (a = 0.25, b = 0.50) times `scale`, within 2 %. `truth` has every day's
 * kWh/m²; the table has only the first `measured`.
 */
export function dailyWeather({ days = 500, measured = 400, scale = 0.9, site = SITE } = {}) {
  const sunshine = Array.from({ length: days }, (_, day) => Math.round(80 * spread(day, 0.618034)) / 10);
  const fao = estimate({ site, daily: { start: dateOf(0), sunshine_h: sunshine }, model: "fao" });
  const truth = [...fao.record.columns.ghi].map(
    (ghi, day) => (ghi / 1000) * scale * (0.98 + 0.04 * spread(day, Math.SQRT2)),
  );
  const rows = sunshine.map((hours, day) => {
    const low = Math.round(10 * spread(day, Math.E));
    return [
      dateOf(day),
      day < measured ? (3.6 * truth[day]).toFixed(2) : "",
      hours,
      (low + 4 + hours).toFixed(1),
      low,
    ];
  });
  return { truth, text: csv("date,ghi_mj,sunshine_h,tmax,tmin", rows) };
}

/** Hours whose radiation is a dull day's, times 1 to 2.2 with the sunshine. Cloud is reported every third hour. */
export function hourlyWeather({ days = 60, measured = 45 } = {}) {
  const sunless = estimate({
    site: SITE,
    daily: { start: dateOf(0), sunshine_h: Array(days).fill(0) },
    model: "fao",
  });
  const dull = profile({ ...sunless, shape: "liu-jordan" }).ghi;
  const sunshine = [...dull].map((ghi, hour) => (ghi > 0 ? Math.round(10 * spread(hour, 0.618034)) / 10 : 0));
  const truth = sunshine.map((share, hour) => dull[hour] * (1 + 1.2 * share));
  const rows = truth.map((ghi, hour) => [
    timeOf(hour),
    hour < 24 * measured ? ghi.toFixed(1) : "",
    sunshine[hour],
    hour % 3 === 0 ? Math.round(8 * (1 - sunshine[hour])) : "",
    Math.round(50 + 40 * spread(hour, Math.SQRT2)),
  ]);
  return { truth, text: csv("time,ghi,sunshine_h,cloud_okta,rh", rows) };
}

/** Three stations in two zones, each with its own `scale`, and one with too few days. */
export function stationTable() {
  const stations = [
    ["Alder", "wet", 48, 0.8, 120],
    ["Birch", "wet", 47, 0.9, 120],
    ["Cedar", "dry", 40, 1.1, 120],
    ["Elm", "dry", 41, 1, 10],
  ];
  const rows = stations.flatMap(([name, zone, latitude, scale, days]) => {
    const { text } = dailyWeather({ days, scale, site: { latitude } });
    return text
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => [name, zone, latitude, row]);
  });
  return csv("station,zone,latitude,date,ghi_mj,sunshine_h,tmax,tmin", rows);
}

/** A year of generated hours at a station on each of the `latitudes`. */
export function hourlyStations(latitudes = [48, 46]) {
  const rows = latitudes.flatMap((latitude, seed) => {
    const { ghi } = profile({
      site: { ...SITE, latitude },
      unit: "kWh/m2/day",
      monthly: { ghi: MONTHLY },
      seed,
    });
    return [...ghi].map((value, hour) => [
      `At ${latitude}`,
      latitude,
      SITE.longitude,
      timeOf(hour),
      value.toFixed(1),
    ]);
  });
  return csv("station,latitude,longitude,time,ghi", rows);
}

/** Twenty days of generated minutes. */
export function measuredMinutes() {
  const daily = { start: dateOf(150), ghi: Array.from({ length: 20 }, (_, day) => 3 + (day % 5)) };
  const { ghi } = profile({ site: SITE, unit: "kWh/m2/day", daily, step: 1, seed: 5 });
  const stamp = (row) =>
    timeOf(24 * 150 + Math.floor(row / 60)).replace(":00", `:${String(row % 60).padStart(2, "0")}`);
  return csv(
    "time,ghi",
    [...ghi].map((value, row) => [stamp(row), value.toFixed(1)]),
  );
}

/** A table without its second column, the radiation. */
export const withoutRadiation = (text) => text.replace(/^([^,\n]*),[^,\n]*/gm, "$1");

/** The root mean square of `values − truth`, over the mean of `truth`. */
export function relativeError(values, truth) {
  const mean = (numbers) => numbers.reduce((total, value) => total + value, 0) / numbers.length;
  return Math.sqrt(mean(truth.map((value, row) => (values[row] - value) ** 2))) / mean(truth);
}
