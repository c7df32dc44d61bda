// Written by `cargo run -p fitting -- cities`. Monthly means are in kWh/m²/day.

// biome-ignore format: generated
export const CITIES = [
  {
    id: "desert-rock",
    name: "Desert Rock",
    values: {
      latitude: "36.617", longitude: "-116.017", elevation: "1007", utcOffset: "-8",
      data: "2.98 3.55 6.01 6.63 8.09 8.17 7.83 7.25 5.71 4.84 3.24 2.72",
      diffuse: "0.69 0.86 1.37 1.45 1.58 1.36 1.60 1.25 0.94 0.91 0.69 0.72",
    },
  },
  {
    id: "rock-springs",
    name: "Rock Springs",
    values: {
      latitude: "40.717", longitude: "-77.933", elevation: "376", utcOffset: "-5",
      data: "1.53 1.99 3.40 4.07 5.58 5.25 5.63 5.14 3.78 2.80 1.86 1.36",
      diffuse: "0.78 1.00 1.55 1.63 2.37 2.32 2.44 2.24 1.53 1.26 0.81 0.71",
    },
  },
  {
    id: "wien",
    name: "Wien",
    values: {
      latitude: "48.25", longitude: "16.35", elevation: "203", utcOffset: "1",
      data: "0.95 1.47 3.29 4.45 5.33 5.40 5.81 4.80 3.46 2.28 1.01 0.85",
      diffuse: "0.58 0.83 1.58 1.91 2.34 2.47 2.44 2.03 1.54 1.11 0.63 0.53",
    },
  },
  {
    id: "valentia",
    name: "Valentia",
    values: {
      latitude: "51.8", longitude: "-10.25", elevation: "14", utcOffset: "0",
      data: "0.66 1.11 2.54 3.68 4.47 4.79 4.58 3.79 2.68 1.55 0.80 0.51",
      diffuse: "0.43 0.70 1.51 1.92 2.50 2.52 2.67 2.27 1.57 1.00 0.52 0.35",
    },
  },
  {
    id: "tartu",
    name: "Tartu",
    values: {
      latitude: "58.25", longitude: "26.467", elevation: "70", utcOffset: "2",
      data: "0.30 0.79 2.31 3.45 4.88 4.95 5.32 3.87 2.40 1.11 0.32 0.17",
      diffuse: "0.19 0.44 1.26 1.70 2.30 2.50 2.61 2.05 1.35 0.70 0.24 0.12",
    },
  },
  {
    id: "lerwick",
    name: "Lerwick",
    values: {
      latitude: "60.133", longitude: "-1.183", elevation: "63", utcOffset: "0",
      data: "0.19 0.53 1.80 2.64 4.42 4.17 3.98 3.21 1.92 0.95 0.32 0.12",
      diffuse: "0.14 0.37 1.17 1.62 2.46 2.59 2.57 2.07 1.27 0.66 0.22 0.09",
    },
  },
];
