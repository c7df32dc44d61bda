// Inputs that several tests share. None is a measurement.

/** Close to Wien's, in kWh/m²/day. */
export const MONTHLY = [1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9];

export const SITE = { latitude: 48.25, longitude: 16.35, elevation: 203, utcOffset: 1 };

export const SITE_FLAGS = ["--lat", "48.25", "--lon", "16.35", "--utc-offset", "1"];

/** In kWh/m²/month. */
export const PVGIS_MEANS = [60, 80, 130, 160, 200, 220, 230, 200, 150, 105, 65, 50];

const NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Two years in the layout of a PVGIS monthly file, 10 % either side of `PVGIS_MEANS`. */
export const PVGIS = [
  "Latitude (decimal degrees):\t41.900",
  "Longitude (decimal degrees):\t12.500",
  "Radiation database:\tPVGIS-SARAH3",
  "",
  "year\t\tmonth\t\tH(i_opt)_m\t\tH(h)_m\t\tKd",
  ...[0.9, 1.1].flatMap((scale, year) =>
    PVGIS_MEANS.map((mean, month) =>
      [2021 + year, NAMES[month], 150, (mean * scale).toFixed(2), 0.35].join("\t\t"),
    ),
  ),
  "H(h)_m: Irradiation on horizontal plane (kWh/m2/mo)",
  "Kd: Ratio of diffuse to global irradiation",
].join("\r\n");

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A CSV file's rows, as objects by column name. */
export function rowsOf(csv) {
  const [names, ...rows] = String(csv)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(names.map((name, column) => [name, cells[column]])));
}
