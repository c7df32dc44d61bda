//! The headline figures of a profile.

use jiff::civil::Date;
use serde::Serialize;
use tsify::Tsify;

use crate::data::aggregate::mean;
use crate::data::calendar::{self, minute_of_day};
use crate::data::{Profile, Quantity, QuantityInfo};

/// What the Profile view says of the whole series.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    #[tsify(type = "string")]
    pub first_day: Date,
    /// The number of dates that it touches.
    pub days: usize,
    /// Whether the totals are for an average year; otherwise they are for the rows with values.
    pub per_year: bool,
    pub columns: Vec<ColumnOverview>,
}

/// One column in figures.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ColumnOverview {
    #[serde(flatten)]
    pub quantity: QuantityInfo,
    /// In kWh/m².
    pub total: f64,
    /// In kWh/m²/day.
    pub daily: f64,
    /// In W/m².
    pub peak: f64,
    /// Twelve rows of 24 means, in W/m².
    pub month_by_hour: Vec<Vec<f64>>,
}

impl Overview {
    pub fn new(profile: &Profile) -> Self {
        let (first_day, hours_per_row) = (profile.start.date(), f64::from(profile.step_minutes) / 60.0);
        let days = profile.days();
        let tables: Vec<_> = profile.columns().map(|(_, values)| profile.month_by_hour(values)).collect();
        // Month by month, so that gaps or a part year do not tilt the total towards a season.
        let per_year = days >= 365 && tables[0].as_flattened().iter().all(|mean| !mean.is_nan());
        let months = calendar::months_of(if days <= 366 {
            first_day
        } else {
            jiff::civil::date(calendar::COMMON_YEAR, 1, 1)
        });
        let column = |((quantity, values), table): ((Quantity, &[f64]), &[[f64; 24]; 12])| {
            let known = || values.iter().copied().filter(|value| !value.is_nan());
            let (total, daily) = if per_year {
                let year: f64 = table
                    .iter()
                    .zip(&months)
                    .map(|(hours, days)| hours.iter().sum::<f64>() * days.len() as f64)
                    .sum();
                (year, year / months[11].end as f64)
            } else {
                (known().sum::<f64>() * hours_per_row, daily_mean(profile, values))
            };
            let (peak, month_by_hour) =
                (known().fold(0.0, f64::max), table.iter().map(|hours| hours.to_vec()).collect());
            ColumnOverview {
                quantity: *quantity.info(),
                total: total / 1000.0,
                daily: daily / 1000.0,
                peak,
                month_by_hour,
            }
        };
        Self { first_day, days, per_year, columns: profile.columns().zip(&tables).map(column).collect() }
    }
}

/// In Wh/m², over complete days if there is one: gaps fall more often by day than by night.
fn daily_mean(profile: &Profile, values: &[f64]) -> f64 {
    let per_day = (1440 / profile.step_minutes) as usize;
    let before_midnight =
        (per_day - (minute_of_day(profile.start) / profile.step_minutes) as usize) % per_day;
    let days = values.get(before_midnight..).unwrap_or_default().chunks_exact(per_day);
    let of_days = mean(days.map(|day| day.iter().sum::<f64>() / per_day as f64));
    24.0 * if of_days.is_nan() { mean(values.iter().copied()) } else { of_days }
}
