//! The page's six example cities: monthly means recovered from the cosine coefficients that Barbón
//! et al. (2020) print in Tables 2 and 3. That is 13 equations in 12 unknowns, solved by least squares.

use std::fmt::Write;

use anyhow::{Result, ensure};
use nalgebra::DMatrix;
use suncurve::internals::{cosine_coefficients, months_of};

use crate::least_squares::LeastSquares;
use crate::output::save;

/// Table 1, with each city's standard time. Tartu lies east, though the paper prints west.
const CITIES: [(&str, &str, [f64; 4]); 6] = [
    ("desert-rock", "Desert Rock", [36.617, -116.017, 1007.0, -8.0]),
    ("rock-springs", "Rock Springs", [40.717, -77.933, 376.0, -5.0]),
    ("wien", "Wien", [48.25, 16.35, 203.0, 1.0]),
    ("valentia", "Valentia", [51.8, -10.25, 14.0, 0.0]),
    ("tartu", "Tartu", [58.25, 26.467, 70.0, 2.0]),
    ("lerwick", "Lerwick", [60.133, -1.183, 63.0, 0.0]),
];

/// Table 2: a0 to a12 down, the cities across.
const BEAM: [[f64; 6]; 13] = [
    [4476.86, 1986.11, 1764.84, 1103.18, 1206.02, 755.391],
    [279.197, 98.0274, 204.244, 210.253, 264.719, 164.234],
    [-2291.36, -1282.74, -1510.84, -980.396, -1316.17, -825.182],
    [-187.328, -80.1521, -121.157, -207.499, -233.75, -215.53],
    [-184.786, -87.5333, -55.6244, 7.84896, 137.428, 52.0427],
    [24.9205, -24.1356, -125.404, 7.26317, -38.4792, 67.3993],
    [-15.1567, 63.009, 62.6737, 27.581, 26.8608, 77.8388],
    [-49.939, 53.1485, 83.4012, 2.4224, 45.8375, -20.321],
    [8.43416, -47.7465, 54.2894, 42.0222, -4.78397, -75.4989],
    [95.9171, -13.7244, -58.6139, 39.2357, -58.5892, -12.3567],
    [198.933, 47.9965, 43.6117, -23.1641, 20.1261, 62.1661],
    [14.8378, 79.0238, 50.1859, -22.8897, 82.8322, 59.3987],
    [24.6464, 16.2031, 16.5524, 3.65283, 15.01, 10.8709],
];

/// Table 3.
const DIFFUSE: [[f64; 6]; 13] = [
    [1121.72, 1556.64, 1503.58, 1501.75, 1294.18, 1274.98],
    [155.541, 105.811, 172.773, 169.451, 181.402, 174.097],
    [-397.745, -860.503, -971.612, -1154.25, -1235.59, -1287.45],
    [-135.601, -33.4797, -124.129, -100.433, -109.37, -142.541],
    [-43.9826, 35.7292, -23.5482, -11.4527, 49.7589, 84.0568],
    [-73.9628, -43.9483, -42.298, -74.1795, -76.3396, -32.6241],
    [-22.5274, -12.0927, -18.2578, 7.84464, -6.0078, 4.74353],
    [44.9484, -4.29593, -3.61199, 26.2797, 14.7053, -0.246708],
    [18.8433, -45.8628, 29.8982, -2.96431, 22.4768, -14.5981],
    [-37.0028, -15.755, 5.86139, -5.42537, 3.46068, 9.94276],
    [46.3967, 95.677, 42.6488, 51.715, 38.1176, 60.9544],
    [46.9924, 37.7102, 26.4452, 44.9967, 45.0682, 43.5623],
    [9.15202, 12.9872, 10.8591, 13.8244, 13.428, 14.0856],
];

/// The tables have six digits, so the last of a large coefficient is worth this much, in Wh/m².
const ROUNDING: f64 = 0.01;

/// Twelve means in Wh/m²/day, and the largest error left in a coefficient.
fn recover(table: &[[f64; 6]; 13], city: usize) -> Result<(Vec<f64>, f64)> {
    // The paper integrates each month from its first day's number to its last: [1, 31], [32, 59] and so on.
    let months = months_of("2023-01-01".parse()?).map(|days| days.start + 1..days.end);
    let of_month =
        |month| cosine_coefficients(&std::array::from_fn(|other| f64::from(other == month)), &months);
    let design = DMatrix::from_fn(13, 12, |term, month| of_month(month)[term]);
    let rows = || {
        design.row_iter().map(|row| row.iter().copied().collect::<Vec<_>>()).zip(table.map(|row| row[city]))
    };
    let mut problem = LeastSquares::new(12);
    rows().for_each(|(row, printed)| problem.add(&row, printed, 1.0));
    let means = problem.solve()?;
    let error = |(row, printed): (Vec<f64>, f64)| {
        (row.iter().zip(&means).map(|(a, b)| a * b).sum::<f64>() - printed).abs()
    };
    let worst = rows().map(error).fold(0.0, f64::max);
    Ok((means, worst))
}

/// Writes www/page/state/cities.ts.
pub fn run() -> Result<()> {
    let mut text =
        "// Written by `cargo run -p fitting -- cities`. Monthly means are in kWh/m²/day.\n\n".to_owned();
    text += "// biome-ignore format: generated\nexport const CITIES = [\n";
    for (city, (id, name, [latitude, longitude, elevation, offset])) in CITIES.into_iter().enumerate() {
        let ((beam, beam_error), (diffuse, diffuse_error)) =
            (recover(&BEAM, city)?, recover(&DIFFUSE, city)?);
        let error = beam_error.max(diffuse_error);
        ensure!(error < ROUNDING, "no twelve means give {name}'s coefficients: one is off by {error} Wh/m²");
        println!("{name}: coefficients are met to {error:.4} Wh/m²");
        let ghi: Vec<f64> = beam.iter().zip(&diffuse).map(|(beam, diffuse)| beam + diffuse).collect();
        let [ghi, diffuse] = [ghi, diffuse].map(|means| {
            means.iter().map(|mean| format!("{:.2}", mean / 1000.0)).collect::<Vec<_>>().join(" ")
        });
        writeln!(text, "  {{\n    id: {id:?},\n    name: {name:?},")?;
        writeln!(
            text,
            "    values: {{\n      latitude: \"{latitude}\", longitude: \"{longitude}\", elevation: \"{elevation}\", \
             utcOffset: \"{offset}\",\n      data: {ghi:?},\n      diffuse: {diffuse:?},\n    }},\n  }},"
        )?;
    }
    save("www/page/state/cities.ts", &(text + "];\n"))
}
