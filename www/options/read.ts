// The site, and how to read the data.

import { type Option, option } from "./option.js";
import { POSITION, THIS_DATA } from "./scope.js";

// biome-ignore format: a table, one option to a line
export const READ: Option[] = [
  option("site", "latitude", "number", POSITION, "Latitude", "degrees north: 48.25, -33.9 or 48°15′N", "lat"),
  option("site", "longitude", "number", POSITION, "Longitude", "degrees east; without it, times are solar", "lon"),
  option("site", "elevation", "number", POSITION, "Elevation (m)", "metres above sea level"),
  option("site", "utcOffset", "number", POSITION, "UTC offset (h)", "hours; the default is the zone nearest the longitude"),
  option("read", "unit", "choice", THIS_DATA, "Unit", "the unit of the radiation values, perhaps with a multiple, as in “0.01 MJ/m2”"),
  option("read", "diffuse", "text", THIS_DATA, "Monthly diffuse", "twelve monthly diffuse values, in the same unit", "monthly-diffuse"),
  option("read", "start", "text", THIS_DATA, "First day", "the date of the first value of a bare list"),
  option("read", "columns", "columns", THIS_DATA, "Columns", "which column holds what, by heading or number: ghi=Q,date=1,dhi=none; sunshine_h=1 for typed hours"),
  option("read", "dateOrder", "choice", THIS_DATA, "Date order", "the order of day, month and year"),
  option("read", "stamp", "choice", THIS_DATA, "Each time is the", "which moment of its interval a row's time names"),
  option("read", "clock", "text", THIS_DATA, "Clock of the rows", "local, solar, UTC, an offset such as +05:30 or a zone such as Europe/Madrid"),
  option("read", "decimal", "choice", THIS_DATA, "Decimal mark", "the mark before decimals"),
  option("read", "encoding", "text", THIS_DATA, "Encoding", "the text encoding, such as windows-1252 or shift_jis"),
  option("read", "cloudUnit", "choice", THIS_DATA, "Cloud unit", "the unit of cloud cover"),
  option("read", "sheet", "text", THIS_DATA, "Sheet", "a workbook's sheet or a text's titled table, by name or number"),
  option("read", "station", "text", THIS_DATA, "Station", "the station to read from a table of several"),
  option("read", "inputTilt", "number", THIS_DATA, "Tilt of the data (°)", "the tilt of the plane that the given values lie on; the default is the file's own"),
  option("read", "inputAzimuth", "number", THIS_DATA, "Azimuth of the data (°)", "where that plane faces; the default is the file's own, or the equator"),
];
