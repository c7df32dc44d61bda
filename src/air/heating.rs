//! Solar heating of the air, which gives temperature and wind their daily cycle.

use super::spans::{Spans, known_or, usual};
use crate::data::Rows;
use crate::data::aggregate::mean;
use crate::data::calendar::days_from;
use crate::sun::Sky;

/// The clearness of a day whose radiation is unknown, or too weak to tell.
const ORDINARY_CLEARNESS: f64 = 0.45;

/// The sun alone shapes a day on which its heating rises and falls by this much, as with a noon of 180 W/m².
const LEAST_AMPLITUDE: f64 = 0.3;

/// The air follows the sun with two delays: a short one of its own, and the long one of the ground.
#[derive(Clone, Copy, Debug, Default)]
pub struct Response {
    /// Heating goes with irradiance to this power.
    pub exponent: f64,
    /// The time constant of the short delay, in hours.
    pub fast_hours: f64,
    /// That of the long delay.
    pub slow_hours: f64,
    /// The weight of the long delay.
    pub slow_share: f64,
}

impl Response {
    /// Hours of `heating` after both delays. The first day is taken to follow one like it.
    pub fn lagged(&self, heating: &[f64]) -> Vec<f64> {
        let [fast_rate, slow_rate] =
            [self.fast_hours, self.slow_hours].map(|hours| 1.0 - (-1.0 / hours).exp());
        let first_day = &heating[..24];
        let (mut fast, mut slow) = (0.0, mean(first_day.iter().copied()));
        let mut next = |heat: &f64| {
            fast += fast_rate * (heat - fast);
            slow += slow_rate * (heat - slow);
            fast + self.slow_share * (slow - fast)
        };
        first_day.iter().for_each(|heat| _ = next(heat));
        heating.iter().map(next).collect()
    }
}

/// The solar heating and the clearness of whole days.
pub struct SolarHeating {
    /// The site's latitude in degrees.
    pub latitude: f64,
    /// Its elevation in metres, if that is known.
    pub elevation: Option<f64>,
    /// How much more the sun heats in each hour than in that day's darkest; 1 at 1000 W/m².
    pub hourly: Vec<f64>,
    /// How far the sun's height makes the heating rise and fall on each day, passing clouds aside. It is near 0 in
    /// polar night, and at the poles.
    pub amplitudes: Vec<f64>,
    /// That heating after the air's delays.
    pub lagged: Vec<f64>,
    /// Each day's clearness index.
    pub clearness: Vec<f64>,
    /// Its mean over the 31 days around each day.
    pub usual_clearness: Vec<f64>,
    /// Each day's extraterrestrial irradiation, in kWh/m².
    pub extraterrestrial: Vec<f64>,
}

impl SolarHeating {
    /// From the global irradiance of `hours`, which are whole days. A gap counts as an ordinary sky.
    pub fn new(sky: &Sky, hours: Rows, ghi: &[f64], response: &Response) -> Self {
        let mut heating = Vec::with_capacity(ghi.len());
        let [mut totals, mut extraterrestrial, mut amplitudes] = [const { Vec::new() }; 3];
        for (date, ghi) in days_from(hours.start.date()).zip(ghi.chunks_exact(24)) {
            let day = sky.day(date);
            let ghi: [f64; 24] = std::array::from_fn(|hour| {
                known_or(ghi[hour], ORDINARY_CLEARNESS * day.hourly_extraterrestrial[hour]) / 1000.0
            });
            let total: f64 = ghi.iter().sum();
            totals.push(total);
            extraterrestrial.push(day.extraterrestrial / 1000.0);

            let heat = |ghi: f64| if ghi > 0.0 { ghi.powf(response.exponent) } else { 0.0 };
            let clearness = (1000.0 * total / day.extraterrestrial).min(1.0);
            let (lowest_sun, highest_sun) = extremes(&day.hourly_extraterrestrial);
            let amplitude = heat(clearness * highest_sun / 1000.0) - heat(clearness * lowest_sun / 1000.0);
            amplitudes.push(amplitude);
            // Where the sun has little daily course, a wide hump about noon shapes the day instead. A given range of
            // temperature would otherwise be packed into one hour of twilight, or follow each passing cloud.
            let sun_share = (amplitude / LEAST_AMPLITUDE).min(1.0);
            let hump = (1.0 - sun_share) * LEAST_AMPLITUDE;
            let by_sun = ghi.map(heat);
            let (low, _) = extremes(&by_sun);
            let near_noon = |hour: usize| (1.0 - day.hours[hour].hour_angle.abs() / 2.0).max(0.0);
            heating.extend((0..24).map(|hour| sun_share * (by_sun[hour] - low) + hump * near_noon(hour)));
        }
        // Twilight says little of the clouds, so a very short day leans to the ordinary.
        let clearness: Vec<f64> = (totals.iter().zip(&extraterrestrial))
            .map(|(total, most)| ((total + 0.2 * ORDINARY_CLEARNESS) / (most + 0.2)).min(0.85))
            .collect();
        Self {
            latitude: sky.site().latitude(),
            elevation: sky.site().place().elevation,
            lagged: response.lagged(&heating),
            hourly: heating,
            amplitudes,
            usual_clearness: usual(&clearness),
            clearness,
            extraterrestrial,
        }
    }

    /// Its hours, cut into days.
    pub fn days(&self) -> Spans {
        Spans::even(self.clearness.len(), 24)
    }
}

/// The lowest and the highest of `values`, leaving out gaps; NaN if all are gaps.
pub fn extremes(values: &[f64]) -> (f64, f64) {
    // Plain comparisons pass over NaN, and are much faster in wasm than `f64::min` and `f64::max`.
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    for &value in values {
        (low, high) = (if value < low { value } else { low }, if value > high { value } else { high });
    }
    if low <= high { (low, high) } else { (f64::NAN, f64::NAN) }
}
