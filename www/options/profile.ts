// From months and days to hours, and from hours to a file.

import { type Option, option } from "./option.js";

// biome-ignore format: a table, one option to a line
export const PROFILE: Option[] = [
  option("fit", "fit", "choice", "Months to days", "how monthly means become daily values"),
  option("fit", "year", "whole", "Year", "the year to lay monthly means on (2023), or the one to keep of days or hours"),
  option("fit", "clearSky", "choice", "Clear sky", "the clear-sky model; the default suits the elevation"),
  option("fit", "climate", "choice", "Hottel climate", "Hottel's climate; the default suits the latitude"),
  option("profile", "shape", "choice", "Day shape", "the curve of a day"),
  option("profile", "correction", "correction", "CPR correction", "for the cpr shape: annual, monthly, or the site's twelve values"),
  option("profile", "split", "choice", "Diffuse split", "how diffuse is estimated for days and hours"),
  option("profile", "step", "whole", "Step (minutes)", "minutes per row, a divisor of 60"),
  option("profile", "seed", "whole", "Seed", "draw weather-like days and hours; each number gives another year"),
  option("profile", "years", "years", "Years", "from months: so many drawn years (with a seed), or \"given\" for each year of the record"),
  option("profile", "fillGaps", "switch", "Fill gaps", "fill gaps and a missing 29 February with estimates, and mark them"),
  option("profile", "timeZone", "text", "Time zone", "an IANA zone such as Europe/Madrid, or auto for the site's; times are in its standard time"),
  option("profile", "summerTime", "switch", "Summer time", "let the times of a CSV file follow the zone's summer time"),
  option("profile", "band", "switch", "80 % range", "add the 10 % and 90 % quantiles of each hour"),
  option("profile", "tilt", "number", "Tilt (°)", "add irradiance on a plane, in degrees from the horizontal"),
  option("profile", "azimuth", "number", "Azimuth (°)", "degrees clockwise from north; the default faces the equator"),
  option("profile", "planes", "planes", "Planes", "TILT/AZIMUTH or TILT/AZIMUTH/KWP; repeat it for up to eight planes", "plane"),
  option("profile", "tracker", "choice", "Tracker", "a plane that follows the sun"),
  option("profile", "trackerAxis", "number", "Axis azimuth (°)", "where the tracker's axis points; the default is north to south"),
  option("profile", "trackerLimit", "number", "Rotation limit (°)", "how far the tracker turns either way; the default is 60"),
  option("profile", "groundCover", "number", "Ground cover ratio", "what the tracker backtracks for; the default is 0.35, and 0 never backtracks"),
  option("profile", "horizon", "text", "Horizon", "PVGIS's horizon file, or pairs of azimuth and elevation"),
  option("profile", "albedo", "numbers", "Albedo", "the share of light that the ground reflects, or twelve monthly shares; the default is 0.2"),
  option("profile", "skyModel", "choice", "Sky model", "how a plane sees diffuse light"),
  option("profile", "pv", "number", "Size (kWp)", "add the AC power of a PV system of this size"),
  option("profile", "losses", "number", "System losses (%)", "soiling, wiring, mismatch and the like; the default is 14"),
  option("profile", "dcAc", "number", "DC/AC ratio", "the modules' power over the inverter's; the default is 1.2"),
  option("profile", "mounting", "choice", "Mounting", "how the modules are mounted"),
  option("profile", "weather", "switch", "List the weather", "add temp, and rh and wind_ms where they are known"),
  option("profile", "monthlyTemp", "numbers", "Monthly temperature (°C)", "twelve mean air temperatures in °C"),
  option("profile", "monthlyTmin", "numbers", "Mean daily low (°C)", "twelve means of the day's lowest temperature"),
  option("profile", "monthlyTmax", "numbers", "Mean daily high (°C)", "twelve means of the day's highest temperature"),
  option("profile", "monthlyWind", "numbers", "Monthly wind (m/s)", "twelve mean wind speeds in m/s"),
];

// biome-ignore format: a table, one option to a line
export const WRITE: Option[] = [
  option("write", "format", "choice", "Format", "the format to write"),
  option("write", "totals", "choice", "Totals", "write the total of each day or month, in place of the hours"),
  option("write", "epwTemplate", "text", "EPW template", "an EPW file to put the radiation into, keeping its weather"),
];
