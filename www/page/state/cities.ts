// Written by `cargo run -p fitting -- cities`. Monthly means are in kWh/m²/day.

// biome-ignore format: generated
export const CITIES = [
  {
    id: "desert-rock",
    name: "Desert Rock",
    values: {
      latitude: "36.617", longitude: "-116.017", elevation: "1007", utcOffset: "-8",
      data: "3.15 3.70 6.24 6.87 8.39 8.42 8.11 7.44 5.91 4.96 3.37 2.75",
      diffuse: "0.73 0.90 1.42 1.50 1.64 1.40 1.66 1.28 0.98 0.93 0.73 0.73",
    },
  },
  {
    id: "rock-springs",
    name: "Rock Springs",
    values: {
      latitude: "40.717", longitude: "-77.933", elevation: "376", utcOffset: "-5",
      data: "1.62 2.07 3.53 4.23 5.78 5.42 5.83 5.27 3.90 2.87 1.92 1.38",
      diffuse: "0.83 1.04 1.60 1.69 2.45 2.40 2.52 2.29 1.58 1.28 0.84 0.72",
    },
  },
  {
    id: "wien",
    name: "Wien",
    values: {
      latitude: "48.25", longitude: "16.35", elevation: "203", utcOffset: "1",
      data: "1.00 1.55 3.42 4.62 5.51 5.59 6.00 4.92 3.57 2.32 1.05 0.86",
      diffuse: "0.62 0.87 1.65 1.98 2.42 2.56 2.52 2.08 1.59 1.13 0.66 0.54",
    },
  },
  {
    id: "valentia",
    name: "Valentia",
    values: {
      latitude: "51.8", longitude: "-10.25", elevation: "14", utcOffset: "0",
      data: "0.70 1.17 2.65 3.82 4.63 4.96 4.72 3.89 2.75 1.59 0.83 0.52",
      diffuse: "0.45 0.74 1.57 2.00 2.59 2.60 2.76 2.33 1.61 1.02 0.54 0.36",
    },
  },
  {
    id: "tartu",
    name: "Tartu",
    values: {
      latitude: "58.25", longitude: "26.467", elevation: "70", utcOffset: "2",
      data: "0.32 0.84 2.40 3.60 5.05 5.13 5.49 3.97 2.46 1.13 0.33 0.17",
      diffuse: "0.21 0.47 1.31 1.77 2.39 2.58 2.69 2.11 1.39 0.71 0.24 0.13",
    },
  },
  {
    id: "lerwick",
    name: "Lerwick",
    values: {
      latitude: "60.133", longitude: "-1.183", elevation: "63", utcOffset: "0",
      data: "0.20 0.57 1.87 2.77 4.57 4.31 4.11 3.30 1.97 0.97 0.32 0.12",
      diffuse: "0.15 0.39 1.22 1.69 2.55 2.68 2.65 2.12 1.30 0.68 0.23 0.09",
    },
  },
];
