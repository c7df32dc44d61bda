// What a user might give and choose, right and wrong, for the random walks. None is a measurement.

import { MONTHLY, PVGIS } from "./samples.mjs";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

const dateOf = (day) => new Date(Date.UTC(2021, 11, 20 + day)).toISOString().slice(0, 10);

const hour = (index) => {
  const ghi = Math.max(0, 200 - 60 * Math.abs((index % 24) - 11.5));
  return `${dateOf(Math.floor(index / 24))}T${String(index % 24).padStart(2, "0")}:00+01:00,${ghi},${index % 5}`;
};

export const TEMPERATURES = "0 2 6 11 16 19 21 20 16 10 5 1";

export const HORIZON = lines(8, (step) => `${45 * step} ${5 + step}`);

/** Each kind of data, with and without a site of its own. */
export const DATA = {
  twelve: MONTHLY.join(" "),
  pvgis: PVGIS,
  days: `date,ghi_kwh_m2\n${lines(20, (day) => `${dateOf(day)},${day === 5 ? "" : 0.5 + (day % 4) / 10}`)}`,
  hours: `Latitude: 47.1\nLongitude: 15.4\ntime,ghi,temp\n${lines(72, hour)}`,
  weather: `date,sunshine_h,tmax,tmin\n${lines(20, (day) => `${dateOf(day)},${day % 6},8,1`)}`,
  nonsense: "no numbers here",
};

export const PLACES = {
  "Madrid, Spain": { latitude: "40.416", longitude: "-3.703", elevation: "665", timeZone: "Europe/Madrid" },
  "Vienna, Austria": { latitude: "48.208", longitude: "16.372", elevation: "171", timeZone: "Europe/Vienna" },
  "La Paz, Bolivia": {
    latitude: "-16.5",
    longitude: "-68.15",
    elevation: "3782",
    timeZone: "America/La_Paz",
  },
};

/** Values for every key that the reader or a profile takes. Each can also be cleared. */
export const VALUES = {
  latitude: ["48.25", "41.9", "45", "95", "4x"],
  longitude: ["16.35", "12.5"],
  elevation: ["300", "3000"],
  utcOffset: ["1", "-8"],
  unit: ["kWh/m2/day", "kWh/m2/month", "W/m2"],
  diffuse: ["0.5 0.8 1.5 1.9 2.3 2.4 2.4 2 1.5 1.1 0.6 0.5", "1 2"],
  start: ["2023-06-01"],
  columns: ["ghi=2", "sunshine_h=1", "ghi=9"],
  dateOrder: ["dmy"],
  stamp: ["end"],
  clock: ["UTC", "soon"],
  decimal: ["comma"],
  encoding: ["utf-8", "morse"],
  cloudUnit: ["oktas", "eighths"],
  sheet: ["2"],
  station: ["Elm"],
  inputTilt: ["120"],
  inputAzimuth: ["170"],
  fit: ["cosine", "step"],
  harmonics: ["3", "13"],
  year: ["2022", "2024", "0"],
  clearSky: ["hottel", "solis"],
  climate: ["tropical"],
  shape: ["cpr", "cprg", "clear-sky"],
  correction: ["annual", "3"],
  split: ["erbs"],
  step: ["30", "7"],
  seed: ["1", "x"],
  years: ["2", "given", "0"],
  referenceYear: ["typical", "p90"],
  fillGaps: ["true"],
  timeZone: ["auto", "Europe/Rome", "Mars/Olympus"],
  summerTime: ["true"],
  band: ["true"],
  tilt: ["35", "120"],
  azimuth: ["200"],
  planes: ["30/90/2 30/270", "30/90; 30/270", '30/90/"2 1/2"; 30/270/1'],
  tracker: ["single-axis", "dual-axis"],
  trackerAxis: ["10"],
  trackerLimit: ["100"],
  groundCover: ["0.4"],
  horizon: [HORIZON, "hills"],
  albedo: ["0.3", "2"],
  skyModel: ["isotropic"],
  pv: ["5", "0"],
  losses: ["10", "200"],
  dcAc: ["1.3"],
  inverter: ["4", "400"],
  uncertainty: ["4", "-1"],
  load: ["4000", "300 ".repeat(24).trim(), "-5", "1 2 3"],
  loadShape: ["business"],
  loadUnit: ["kW"],
  loadColumn: ["3"],
  loadClock: ["UTC"],
  battery: ["5", "-1"],
  batteryEfficiency: ["85", "0.9"],
  batteryPower: ["2", "0"],
  offGrid: ["true"],
  target: ["70", "120"],
  mounting: ["roof"],
  weather: ["true"],
  monthlyTemp: [TEMPERATURES, "0 2 - 11 16 19 21 20 16 10 5 1"],
  monthlyTmin: ["-3 -2 2 6 11 14 16 15 11 6 2 -2"],
  monthlyTmax: ["3 5 10 16 21 24 26 26 21 14 8 4"],
  monthlyRh: ["80 75 70 65 65 65 65 65 70 75 80 80", "0.7"],
  monthlyDewPoint: ["-3 -2 1 4 9 12 14 14 10 6 2 -2"],
  monthlyWind: ["3 3 3 3 3 3 3 3 3 3 3 3"],
};
