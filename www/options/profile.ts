// From months and days to hours, and from hours to a file.

import { type Option, option } from "./option.js";
import {
  ANY,
  CPR_SHAPE,
  IN_ZONE,
  MONTHS,
  ONE_SITE,
  REAL_SKY,
  TEMPERATURE,
  WIND,
  YEAR_OF_DATA,
  ZONE,
} from "./scope.js";

// biome-ignore format: a table, one option to a line
export const PROFILE: Option[] = [
  option("fit", "fit", "choice", REAL_SKY, "Months to days", "how monthly means become daily values"),
  option("fit", "harmonics", "whole", REAL_SKY, "Harmonics", "the harmonic at which the series stops, from 0 to 12"),
  option("fit", "year", "whole", YEAR_OF_DATA, "Year", "the year to lay monthly means on (2023), or the one to keep of days or hours"),
  option("fit", "clearSky", "choice", ANY, "Clear sky", "the clear-sky model; the default suits the elevation"),
  option("fit", "climate", "choice", ONE_SITE, "Hottel climate", "Hottel's climate; the default suits the latitude"),
  option("profile", "shape", "choice", REAL_SKY, "Day shape", "the curve of a day"),
  option("profile", "correction", "correction", CPR_SHAPE, "CPR correction", "for the cpr shape: annual, monthly, or the site's twelve values"),
  option("profile", "split", "choice", REAL_SKY, "Diffuse split", "how diffuse is estimated for days and hours"),
  option("profile", "step", "whole", ANY, "Step (minutes)", "minutes per row, a divisor of 60"),
  option("profile", "seed", "whole", REAL_SKY, "Seed", "draw weather-like days and hours; each number gives another year"),
  option("profile", "years", "years", MONTHS, "Years", "from months: so many drawn years (with a seed), or \"given\" for each year of the record"),
  option("profile", "fillGaps", "switch", REAL_SKY, "Fill gaps", "fill gaps and a missing 29 February with estimates, and mark them"),
  option("profile", "timeZone", "text", ZONE, "Time zone", "an IANA zone such as Europe/Madrid, or auto for the site's; times are in its standard time"),
  option("profile", "summerTime", "switch", IN_ZONE, "Summer time", "let the times of a CSV file follow the zone's summer time"),
  option("profile", "band", "switch", REAL_SKY, "80 % range", "add the 10 % and 90 % quantiles of each hour"),
  option("profile", "tilt", "number", ANY, "Tilt (°)", "add irradiance on a plane, in degrees from the horizontal"),
  option("profile", "azimuth", "number", ANY, "Azimuth (°)", "degrees clockwise from north; the default faces the equator"),
  option("profile", "planes", "planes", ANY, "Planes", "TILT/AZIMUTH or TILT/AZIMUTH/KWP; repeat it for up to eight planes", "plane"),
  option("profile", "tracker", "choice", ANY, "Tracker", "a plane that follows the sun"),
  option("profile", "trackerAxis", "number", ANY, "Axis azimuth (°)", "where the tracker's axis points; the default is north to south"),
  option("profile", "trackerLimit", "number", ANY, "Rotation limit (°)", "how far the tracker turns either way"),
  option("profile", "groundCover", "number", ANY, "Ground cover ratio", "what the tracker backtracks for; 0 never backtracks"),
  option("profile", "horizon", "text", ONE_SITE, "Horizon", "PVGIS's horizon file, or pairs of azimuth and elevation"),
  option("profile", "albedo", "numbers", ONE_SITE, "Albedo", "the share of light that the ground reflects, or twelve monthly shares"),
  option("profile", "skyModel", "choice", ANY, "Sky model", "how a plane sees diffuse light"),
  option("profile", "pv", "number", ANY, "Size (kWp)", "add the AC power of a PV system of this size"),
  option("profile", "losses", "number", ANY, "System losses (%)", "soiling, wiring, mismatch and the like"),
  option("profile", "dcAc", "number", ANY, "DC/AC ratio", "the modules' power over the inverter's"),
  option("profile", "mounting", "choice", ANY, "Mounting", "how the modules are mounted"),
  option("profile", "weather", "switch", ANY, "List the weather", "add temp, and rh and wind_ms where they are known"),
  option("profile", "monthlyTemp", "numbers", TEMPERATURE, "Monthly temperature (°C)", "twelve mean air temperatures in °C"),
  option("profile", "monthlyTmin", "numbers", TEMPERATURE, "Mean daily low (°C)", "twelve means of the day's lowest temperature"),
  option("profile", "monthlyTmax", "numbers", TEMPERATURE, "Mean daily high (°C)", "twelve means of the day's highest temperature"),
  option("profile", "monthlyWind", "numbers", WIND, "Monthly wind (m/s)", "twelve mean wind speeds in m/s"),
];

// biome-ignore format: a table, one option to a line
export const WRITE: Option[] = [
  option("write", "format", "choice", ANY, "Format", "the format to write"),
  option("write", "totals", "choice", ANY, "Totals", "write the total of each day or month, in place of the hours"),
  option("write", "summary", "switch", ANY, "Summary", "write JSON with no rows: the totals, the yield, the years, the degree-days and the messages"),
  option("write", "epwTemplate", "text", ANY, "EPW template", "an EPW file to put the radiation into, keeping its weather"),
];
