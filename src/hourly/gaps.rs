//! Estimates for the gaps in a record.
//!
//! A gap gets the clearness that is usual for its month and time of day. Near its ends it leans
//! towards what was measured there, since weather lasts.

use crate::data::aggregate::{Mean, mean};

/// The highest clearness that a gap is given.
const CLEAREST: f64 = 0.8;

/// One row of a record, in any one unit of radiation.
#[derive(Clone, Copy)]
pub struct Row {
    /// What reaches the top of the atmosphere.
    pub extraterrestrial: f64,
    /// Its month, from 0.
    pub month: u8,
    /// Its hour of the day; the same for all rows of a day or more.
    pub hour: u8,
}

impl Row {
    /// Whether there is sun enough for its clearness to tell of the weather.
    fn is_telling(&self) -> bool {
        self.extraterrestrial > 100.0
    }
}

/// Fills each NaN of `ghi`. `persistence` is the correlation of one row's weather with the next's.
pub fn fill(ghi: &mut [f64], rows: &[Row], persistence: f64) {
    let usual = usual_clearness(ghi, rows);
    let usual = |row: &Row| usual[usize::from(row.month)][usize::from(row.hour)];
    let anomalies: Vec<(usize, f64)> = (ghi.iter().zip(rows).enumerate())
        .filter(|(_, (ghi, row))| !ghi.is_nan() && row.is_telling())
        .map(|(index, (ghi, row))| (index, ghi / row.extraterrestrial - usual(row)))
        .collect();
    for (index, (ghi, row)) in ghi.iter_mut().zip(rows).enumerate().filter(|(_, (ghi, _))| ghi.is_nan()) {
        let next = anomalies.partition_point(|(known, _)| *known < index);
        let [(a, before), (b, after)] = [next.wrapping_sub(1), next].map(|end| {
            let weighted =
                |&(known, anomaly): &(usize, f64)| (persistence.powi(index.abs_diff(known) as i32), anomaly);
            anomalies.get(end).map_or((0.0, 0.0), weighted)
        });
        // The expectation of a first-order autoregression between two known values.
        let anomaly = (a * (1.0 - b * b) * before + b * (1.0 - a * a) * after) / (1.0 - (a * b).powi(2));
        *ghi = row.extraterrestrial * (usual(row) + anomaly).clamp(0.02, CLEAREST.max(usual(row)));
    }
}

/// By month and hour. With no value for an hour its month stands in, and for a month its neighbours.
fn usual_clearness(ghi: &[f64], rows: &[Row]) -> [[f64; 24]; 12] {
    let (mut hours, mut months) = ([[Mean::default(); 24]; 12], [Mean::default(); 12]);
    for (ghi, row) in ghi.iter().zip(rows).filter(|(ghi, row)| row.extraterrestrial > **ghi) {
        let (month, clearness) = (usize::from(row.month), ghi / row.extraterrestrial);
        hours[month][usize::from(row.hour)].add(clearness, row.extraterrestrial);
        months[month].add(clearness, row.extraterrestrial);
    }
    let months = between_months(months.map(Mean::value));
    std::array::from_fn(|month| {
        hours[month].map(|hour| if hour.weight() > 0.0 { hour.value() } else { months[month] })
    })
}

/// Each gap from the nearest months before and after it, across New Year; 0.5 if all are gaps.
fn between_months(clearness: [f64; 12]) -> [f64; 12] {
    if mean(clearness).is_nan() {
        return [0.5; 12];
    }
    std::array::from_fn(|month| {
        let mut between = Mean::default();
        for direction in [1, 11] {
            let mut months =
                (0..12).map(|distance| (distance, clearness[(month + direction * distance) % 12]));
            if let Some((distance, known)) = months.find(|(_, known)| !known.is_nan()) {
                between.add(known, 1.0 / distance.max(1) as f64);
            }
        }
        between.value()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Closed form: between neighbours that are both d above the usual, the expectation is 2ρd / (1 + ρ²).
    #[test]
    fn a_gap_leans_towards_its_ends() {
        let mut ghi = [300.0, 700.0, f64::NAN, 700.0, 300.0];
        fill(&mut ghi, &[Row { extraterrestrial: 1000.0, month: 0, hour: 0 }; 5], 0.5);
        assert!((ghi[2] - (500.0 + 200.0 / 1.25)).abs() < 1e-9, "{ghi:?}");
    }

    #[test]
    fn missing_months_lie_on_a_line_between_their_neighbours() {
        let mut clearness = [0.6; 12];
        (clearness[10], clearness[11], clearness[0]) = (0.3, f64::NAN, f64::NAN);
        let filled = between_months(clearness);
        assert!((filled[11] - 0.4).abs() + (filled[0] - 0.5).abs() + (filled[10] - 0.3).abs() < 1e-12);
    }
}
