// The legal time zone at a site, for the package and the command. The page loads the map only when it needs it.

import zoneAt from "@photostructure/tz-lookup";

/** The site may stand in the data, which only Rust reads, so the request carries the look-up itself. */
export const withZoneMap = (request: object): object => ({ ...request, zoneAt });
