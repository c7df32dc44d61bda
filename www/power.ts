// The one request that suncurve makes to another origin: NASA POWER's climatology or days for a position.

import { refusal } from "./errors.js";

export const POWER_URL = "https://power.larc.nasa.gov/api/temporal/climatology/point";

/** Global and diffuse radiation, temperature and its daily range, humidity and wind. */
const OF_MONTHS = "ALLSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DIFF,T2M,T2M_RANGE,RH2M,WS10M";

/** Days have their lows and highs in place of a range, and precipitation. */
const OF_DAYS = `${OF_MONTHS.replace("T2M_RANGE", "T2M_MIN,T2M_MAX")},PRECTOTCORR`;

/** How long to wait for the climatology, and for the days. */
export const TIMEOUT_SECONDS = { months: 30, days: 120 };

/**
 * The request, for the last twenty calendar years if it is `daily`. It says nothing of the user but the position, to
 * four decimals. The daily service is the one that has `daily` in place of `climatology` in its path.
 */
export function powerAddress(
  latitude: number,
  longitude: number,
  daily = false,
  service = POWER_URL,
): string {
  const position = `longitude=${Number(longitude.toFixed(4))}&latitude=${Number(latitude.toFixed(4))}`;
  const [query, year] = [`&community=RE&${position}&format=JSON`, new Date().getUTCFullYear()];
  return daily
    ? `${service.replace("/climatology/", "/daily/")}?parameters=${OF_DAYS}${query}&start=${year - 20}0101&end=${year - 1}1231`
    : `${service}?parameters=${OF_MONTHS}${query}`;
}

/** The text of the answer, which `read` takes. Every failure is a refusal that names its cause. */
export async function fetchPower(address: string, seconds: number, signal?: AbortSignal): Promise<string> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(), 1000 * seconds);
  signal?.addEventListener("abort", () => request.abort());
  let [status, text] = [0, ""];
  try {
    const response = await fetch(address, {
      signal: request.signal,
      credentials: "omit",
      referrerPolicy: "no-referrer",
    });
    [status, text] = [response.status, await response.text()];
  } catch {
    signal?.throwIfAborted();
    throw failure(
      request.signal.aborted
        ? `gave no answer in ${seconds} s.`
        : "could not be reached. The network may be down, or a security policy may block the request.",
    );
  } finally {
    clearTimeout(timer);
  }
  return checked(status, text);
}

const failure = (what: string): Error => refusal("not-loaded", `NASA POWER ${what}`);

interface Answer {
  properties?: { parameter?: Record<string, unknown> };
  /** Where the service gives its reasons for a refusal. */
  messages?: unknown;
  detail?: unknown;
}

function checked(status: number, text: string): string {
  const answer = parsed(text);
  if (status === 200 && answer?.properties?.parameter?.ALLSKY_SFC_SW_DWN) return text;
  if (status === 429) throw failure("has had too many requests. Try again in a minute.");
  const reasons = [answer?.messages, answer?.detail].flat().map((each) => Object(each).msg ?? each);
  const reason = reasons.find((each) => typeof each === "string")?.slice(0, 300);
  const what = status === 200 ? "sent no radiation values" : `answered with status ${status}`;
  throw failure(reason ? `${what}: “${reason}”` : `${what}.`);
}

function parsed(text: string): Answer | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
