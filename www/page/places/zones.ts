// dist/suncurve-zones.js: the IANA time zone at a position, from @photostructure/tz-lookup (CC0), whose
// boundaries are those of timezone-boundary-builder and OpenStreetMap (ODbL).

export { default as zoneAt } from "@photostructure/tz-lookup";
