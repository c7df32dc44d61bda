//! The statistics by which drawn hours are compared with measured ones.

use suncurve::internals::{Days, Sky};
use suncurve::metrics::pearson;

pub struct Statistics {
    /// Quantiles of irradiance with the sun up, in W/m².
    irradiance: Vec<f64>,
    /// Quantiles of the days' clearness.
    daily_clearness: Vec<f64>,
    /// Quantiles of hourly clearness with the sun low, midway and high.
    hourly_clearness: [Vec<f64>; 3],
    /// The mean change of clearness from one hour to the next, where the extraterrestrial passes 100 W/m².
    pub ramp: f64,
    /// The same over three hours.
    slow_ramp: f64,
    /// The correlation of one day's clearness with the next's, each less the mean of its own month and year.
    pub persistence: f64,
    /// The same from April to September, and in the other months.
    seasonal_persistence: [f64; 2],
}

/// `count` evenly spaced quantiles of weighted values.
fn quantiles(mut sample: Vec<(f64, f64)>, count: usize) -> Vec<f64> {
    sample.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let all: f64 = sample.iter().map(|(_, weight)| weight).sum();
    let (mut below, mut found) = (0.0, Vec::new());
    for (value, weight) in sample {
        below += weight;
        while found.len() < count && below >= all * (found.len() as f64 + 0.5) / count as f64 {
            found.push(value);
        }
    }
    found
}

/// The correlation of each anomaly with the next, in one half of the year or in both.
fn persistence(anomalies: &[(bool, f64)], half: Option<bool>) -> f64 {
    let in_half =
        |&(own, anomaly): &(bool, f64)| if half.is_none_or(|half| half == own) { anomaly } else { f64::NAN };
    let anomalies: Vec<f64> = anomalies.iter().map(in_half).collect();
    pearson(&anomalies[1..], &anomalies[..anomalies.len() - 1]).unwrap_or(0.0)
}

impl Statistics {
    /// Of several series for the same `days`, with a weight for each month.
    pub fn new(sky: &Sky, days: &Days, series: &[Vec<f64>], weights: &[f64; 12]) -> Self {
        let (mut irradiance, mut daily, mut hourly) = (Vec::new(), Vec::new(), [const { Vec::new() }; 3]);
        let (mut ramps, mut anomalies) = ([[0.0; 2]; 2], Vec::new());
        for ghi in series {
            let mut clearness = Vec::new();
            for ((date, day), hours) in days.under(sky).zip(ghi.chunks(24)) {
                let (month, k) =
                    (date.month() as usize - 1, hours.iter().sum::<f64>() / day.extraterrestrial);
                clearness.push((month, k));
                if k.is_nan() {
                    continue;
                }
                let (weight, k_of) =
                    (weights[month], |hour: usize| hours[hour] / day.hourly_extraterrestrial[hour]);
                daily.push((k, weight));
                irradiance.extend(
                    (0..24)
                        .filter(|hour| day.hourly_extraterrestrial[*hour] > 0.0)
                        .map(|hour| (hours[hour], weight)),
                );
                for hour in (0..24).filter(|hour| day.hourly_extraterrestrial[*hour] > 100.0) {
                    hourly[(day.hourly_extraterrestrial[hour] as usize / 400).min(2)]
                        .push((k_of(hour), weight));
                    for (lag, [sum, count]) in [1, 3].into_iter().zip(&mut ramps) {
                        if day
                            .hourly_extraterrestrial
                            .get(hour + lag)
                            .is_some_and(|extraterrestrial| *extraterrestrial > 100.0)
                        {
                            *sum += weight * (k_of(hour + lag) - k_of(hour)).abs();
                            *count += weight;
                        }
                    }
                }
            }
            for month in clearness.chunk_by(|a, b| a.0 == b.0) {
                let known = || month.iter().map(|(_, k)| k).filter(|k| !k.is_nan());
                let mean = known().sum::<f64>() / known().count() as f64;
                anomalies.extend(month.iter().map(|(month, k)| ((3..9).contains(month), k - mean)));
            }
        }
        let [ramp, slow_ramp] = ramps.map(|[sum, count]| sum / count);
        Self {
            irradiance: quantiles(irradiance, 400),
            daily_clearness: quantiles(daily, 10),
            hourly_clearness: hourly.map(|sample| quantiles(sample, 8)),
            ramp,
            slow_ramp,
            persistence: persistence(&anomalies, None),
            seasonal_persistence: [true, false].map(|half| persistence(&anomalies, Some(half))),
        }
    }

    /// The Wasserstein distance between the two distributions of irradiance, in W/m².
    pub fn distance(&self, other: &Self) -> f64 {
        self.irradiance.iter().zip(&other.irradiance).map(|(a, b)| (a - b).abs()).sum::<f64>()
            / self.irradiance.len() as f64
    }

    /// Each statistic less the measured one, in units of a miss that would just be noticed.
    pub fn differences(&self, measured: &Self) -> Vec<f64> {
        let mut all = Vec::new();
        let mut add = |ours: &[f64], theirs: &[f64], every: usize, unit: f64| {
            all.extend(
                ours.iter()
                    .zip(theirs)
                    .skip(every / 2)
                    .step_by(every)
                    .map(|(ours, theirs)| (ours - theirs) / unit),
            );
        };
        add(&self.irradiance, &measured.irradiance, 16, 6.0);
        add(&self.daily_clearness, &measured.daily_clearness, 1, 0.02);
        self.hourly_clearness
            .iter()
            .zip(&measured.hourly_clearness)
            .for_each(|(ours, theirs)| add(ours, theirs, 1, 0.04));
        add(&[self.ramp.ln()], &[measured.ramp.ln()], 1, 0.03);
        add(&[self.slow_ramp.ln()], &[measured.slow_ramp.ln()], 1, 0.06);
        add(&self.seasonal_persistence, &measured.seasonal_persistence, 1, 0.06);
        all
    }
}
