// The `fetch` verb of the command.

import { type Command, Option as Flag } from "commander";
import { isRefusal, refusal } from "../errors.js";
import { parseNumber } from "../generated/engine.js";
import { read } from "../index.js";
import { fetchPower, POWER_URL, powerAddress, TIMEOUT_SECONDS } from "../power.js";
import { print } from "./output.js";

type Flags = Record<"lat" | "lon" | "url", string> & { timeout?: string; daily?: boolean };

export function addFetchVerb(program: Command): void {
  const { months, days } = TIMEOUT_SECONDS;
  program
    .command("fetch")
    .description(
      "ask NASA POWER for a site's radiation and weather; only the position and the period are sent",
    )
    .requiredOption("--lat <value>", "degrees north: 48.25, -33.9 or 48°15′N")
    .requiredOption("--lon <value>", "degrees east")
    .option("--daily", "the days of the last twenty years, in place of twelve monthly means")
    .addOption(new Flag("--url <address>", "the service to ask").env("SUNCURVE_POWER_URL").default(POWER_URL))
    .option(
      "--timeout <seconds>",
      `how long to wait for the answer (default: ${months}, or ${days} for days)`,
    )
    .action(async ({ lat, lon, url, daily, timeout = String(daily ? days : months) }: Flags) => {
      const address = powerAddress(angle("latitude", lat, 90), angle("longitude", lon, 180), daily, url);
      const data = await download(address, secondsOf(timeout));
      // An answer that the other verbs could not use is refused here.
      const { messages } = read({ data });
      print(`${data.trimEnd()}\n`, messages);
    });
}

function angle(key: string, text: string, limit: number): number {
  const degrees = parseNumber(key, text);
  if (Math.abs(degrees) <= limit) return degrees;
  throw refusal(
    "invalid-site",
    `The ${key} must be from -${limit} to ${limit} degrees, not ${degrees}.`,
    key,
  );
}

function secondsOf(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= 3600) return seconds;
  throw refusal("invalid-option", `The timeout must be above 0 and at most 3600 seconds, not “${text}”.`);
}

async function download(address: string, seconds: number): Promise<string> {
  try {
    return await fetchPower(address, seconds);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw refusal(error.code, `${error.message} You can also save this address from a browser: ${address}`);
  }
}
