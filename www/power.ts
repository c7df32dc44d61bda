// The one request that suncurve makes to another origin: NASA POWER's climatology for a position.

import { refusal } from "./errors.js";

export const POWER_URL = "https://power.larc.nasa.gov/api/temporal/climatology/point";

/** Global and diffuse radiation, temperature and its daily range, humidity and wind. */
const PARAMETERS = "ALLSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DIFF,T2M,T2M_RANGE,RH2M,WS10M";

export const TIMEOUT_SECONDS = 30;

/** The request. It says nothing of the user but the position, to four decimals. */
export function powerAddress(latitude: number, longitude: number, service = POWER_URL): string {
  const position = `longitude=${Number(longitude.toFixed(4))}&latitude=${Number(latitude.toFixed(4))}`;
  return `${service}?parameters=${PARAMETERS}&community=RE&${position}&format=JSON`;
}

/** The text of the answer, which `read` takes. Every failure is a refusal that names its cause. */
export async function fetchClimatology(
  address: string,
  { signal, seconds = TIMEOUT_SECONDS }: { signal?: AbortSignal; seconds?: number } = {},
): Promise<string> {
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
