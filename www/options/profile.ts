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
  option("profile", "band", "switch", "80 % range", "add the 10 % and 90 % quantiles of each hour"),
  option("profile", "tilt", "number", "Tilt (°)", "add irradiance on a plane, in degrees from the horizontal"),
  option("profile", "azimuth", "number", "Azimuth (°)", "degrees clockwise from north; the default faces the equator"),
  option("profile", "albedo", "number", "Albedo", "the share of light that the ground reflects; the default is 0.2"),
  option("profile", "skyModel", "choice", "Sky model", "how a plane sees diffuse light"),
];

// biome-ignore format: a table, one option to a line
export const WRITE: Option[] = [
  option("write", "format", "choice", "Format", "the format to write"),
  option("write", "epwTemplate", "text", "EPW template", "an EPW file to put the radiation into, keeping its weather"),
];
