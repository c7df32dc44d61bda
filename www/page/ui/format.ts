// Numbers and dates as the page shows them.

export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export const monthName = (month: number): string =>
  new Date(Date.UTC(2001, month)).toLocaleString("en", { month: "long", timeZone: "UTC" });

const DIRECTIONS = ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"];

/** The nearest of eight directions to an azimuth clockwise from north. */
export const directionName = (azimuth: number): string => DIRECTIONS.at(Math.round(azimuth / 45) % 8) ?? "";

type Value = number | null | undefined;

/** With so many decimals, a true minus sign, and a dash for a gap. */
export function fixed(value: Value, decimals: number): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return "–";
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace("-", "") : text.replace("-", "−");
}

/** To about three digits. */
export function brief(value: Value): string {
  const size = Math.abs(value ?? 0);
  return fixed(value, size >= 100 || size === 0 ? 0 : size >= 10 ? 1 : 2);
}

const DAY_MS = 86_400_000;

/** The ISO date so many days after another. */
export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** "21 Jun", from an ISO date. */
export const shortDate = (date: string): string =>
  `${Number(date.slice(8))} ${MONTHS[Number(date.slice(5, 7)) - 1]}`;

/** NaN if either is no date. */
export function daysBetween(first: string, second: string): number {
  return Math.round((Date.parse(second) - Date.parse(first)) / DAY_MS);
}

/** The largest of the values that are not gaps. */
export function highest(values: Iterable<number>): number {
  let most = -Infinity;
  for (const value of values) if (value > most) most = value;
  return most;
}
