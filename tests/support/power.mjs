// A local stand-in for NASA POWER, with the layout of its climatology and its days. The values are made up.

import { once } from "node:events";
import { createServer } from "node:http";

const KEYS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ");

/** Close to Madrid's, in kWh/m²/day. */
export const GHI = [2.1, 3.1, 4.4, 5.5, 6.6, 7.6, 7.8, 6.8, 5.1, 3.5, 2.3, 1.8];

export const TEMPERATURE = [5, 7, 10, 13, 17, 23, 26, 26, 21, 15, 9, 6];

export const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const PARAMETERS = {
  ALLSKY_SFC_SW_DWN: ["kW-hr/m^2/day", GHI],
  ALLSKY_SFC_SW_DIFF: ["kW-hr/m^2/day", [0.8, 1.1, 1.6, 2.1, 2.3, 2.1, 1.8, 1.7, 1.6, 1.3, 0.9, 0.7]],
  T2M: ["C", TEMPERATURE],
  T2M_RANGE: ["C", [9, 11, 12, 12, 13, 15, 16, 15, 14, 12, 10, 9]],
  T2M_MIN: ["C", TEMPERATURE.map((mean) => mean - 6)],
  T2M_MAX: ["C", TEMPERATURE.map((mean) => mean + 6)],
  PRECTOTCORR: ["mm/day", Array(12).fill(1.2)],
  RH2M: ["%", [80, 72, 65, 62, 55, 42, 32, 34, 45, 62, 75, 81]],
  WS10M: ["m/s", Array(12).fill(3.2)],
};

/** Each day from `start` to `end` has its month's value. Radiation is up to 5 % off by the year, and lacks the last day. */
function days(query, name, values) {
  const [start, end] = ["start", "end"].map((key) =>
    Date.parse(query.get(key).replace(/(....)(..)/, "$1-$2-")),
  );
  const entries = [];
  for (let time = start; time <= end; time += 86_400_000) {
    const date = new Date(time);
    const factor = name.startsWith("ALLSKY") ? 1 + 0.025 * ((date.getUTCFullYear() % 5) - 2) : 1;
    const value = name.startsWith("ALLSKY") && time === end ? -999 : factor * values[date.getUTCMonth()];
    entries.push([date.toISOString().slice(0, 10).replaceAll("-", ""), Number(value.toFixed(4))]);
  }
  return Object.fromEntries(entries);
}

/** The days if the query has a period, and otherwise the climatology. */
function answer(query) {
  const kind = query.has("start") ? "Daily" : "Climatology";
  const asked = query.get("parameters").split(",");
  const each = (make) => Object.fromEntries(asked.map((name) => [name, make(...PARAMETERS[name], name)]));
  const months = (values) => Object.fromEntries(KEYS.map((key, month) => [key, values[month]]));
  return {
    type: "Feature",
    geometry: {
      type: "Point",
      coordinates: [Number(query.get("longitude")), Number(query.get("latitude")), 701.5],
    },
    properties: {
      parameter: each((_, values, name) =>
        query.has("start") ? days(query, name, values) : { ...months(values), ANN: values[3] },
      ),
    },
    header: {
      title: `NASA/POWER ${kind}`,
      api: { name: `POWER ${kind} API` },
      fill_value: -999,
      time_standard: "LST",
    },
    messages: [],
    parameters: each((units, _, longname) => ({ units, longname })),
  };
}

const CORS = { "access-control-allow-origin": "*" };

const json = (response, status, body, headers = CORS) =>
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));

/** How the service behaves, by the path that is asked for. */
const BEHAVIOURS = {
  "/works": (response, query) => json(response, 200, answer(query)),
  "/temporal/daily/point": (response, query) => json(response, 200, answer(query)),
  "/no-cors": (response, query) => json(response, 200, answer(query), {}),
  "/refuses": (response) => json(response, 422, { header: "Failed", messages: ["The point is not valid."] }),
  "/busy": (response) => json(response, 429, {}),
  "/firewall": (response) => response.writeHead(200, CORS).end("<html>Request rejected</html>"),
  "/silent": () => {},
};

/** Starts the server for the test `t`. `requests` lists what it was asked. */
export async function powerServer(t) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://x");
    requests.push({
      query: Object.fromEntries(searchParams),
      method: request.method,
      headers: request.headers,
    });
    (BEHAVIOURS[pathname] ?? (() => json(response, 404, {})))(response, searchParams);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}
