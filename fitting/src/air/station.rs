//! A station's measured weather in whole days, and what the models are told of it.

use std::path::Path;

use anyhow::Result;
use suncurve::internals::Sky;
use suncurve::internals::air::humidity::{self, dew_point};
use suncurve::internals::air::spans::Spans;
use suncurve::internals::air::temperature::{self, Given, Temperatures};
use suncurve::internals::air::{
    Constants, Periods, Rows, SolarHeating, UNBOUNDED, combine, extremes, known_or, resample,
};
use suncurve::{Date, Profile, ProfileOptions, Quantity, Record, Site, Timeline, Variable, profile};

use crate::stations::{HOURLY, Listed, listed};

/// A station gives its last four years at most, so that a long record does not decide alone.
const MOST_DAYS: usize = 1461;
const UNKNOWN: Given = Given { mean: f64::NAN, low: f64::NAN, high: f64::NAN, range: f64::NAN };

/// Each column has 24 values for each day. A day that lacks an hour of temperature or radiation has none.
pub struct Station {
    pub name: String,
    pub site: Site,
    pub sky: Sky,
    pub hours: Rows,
    pub ghi: Vec<f64>,
    /// The hours that `profile` makes from each day's total.
    pub smooth_ghi: Vec<f64>,
    pub temperature: Vec<f64>,
    pub humidity: Vec<f64>,
    pub wind: Vec<f64>,
}

/// Every station with hourly temperatures, typical years included.
pub fn load(folder: &Path) -> Result<Vec<Station>> {
    let has_temperature = |listed: &Listed| listed.record.column(Variable::Temperature).is_some();
    listed(folder, &[&HOURLY[..], &["typical"]].concat())?
        .into_iter()
        .filter(has_temperature)
        .map(Station::new)
        .collect()
}

impl Station {
    fn new(Listed { name, site, record, .. }: Listed) -> Result<Self> {
        let measured = profile(&site, &record, &ProfileOptions::default())?;
        let rows = Rows::of(&measured);
        let days = rows.whole_days().count / 24;
        let first = measured.time(24 * days.saturating_sub(MOST_DAYS)).date();
        let hours = Rows { start: first.into(), step_minutes: 60, count: 24 * days.min(MOST_DAYS) };
        let quantities = [Quantity::Ghi, Quantity::Temperature, Quantity::Humidity, Quantity::Wind];
        let mut columns = quantities.map(|quantity| match measured.column(quantity) {
            Some(values) => resample(values, rows, hours, UNBOUNDED),
            None => vec![f64::NAN; hours.count],
        });
        for day in Spans::even(hours.count / 24, 24).ranges() {
            if columns[..2].iter().any(|column| column[day.clone()].iter().any(|value| value.is_nan())) {
                columns.iter_mut().for_each(|column| column[day.clone()].fill(f64::NAN));
            }
        }
        let [ghi, temperature, humidity, wind] = columns;
        let totals = ghi.chunks(24).map(|day| day.iter().sum()).collect();
        let daily = Record::new(Timeline::Days { start: first }).with(Variable::Ghi, totals)?;
        let smooth_ghi = profile(&site, &daily, &ProfileOptions::default())?.ghi;
        Ok(Self { name, site, sky: Sky::new(&site), hours, ghi, smooth_ghi, temperature, humidity, wind })
    }

    pub fn days(&self) -> Periods {
        Periods::days(self.hours.start.date(), self.hours.count / 24)
    }

    /// Its months, with the same month of all years as one.
    pub fn months(&self) -> Periods {
        Periods::months(self.hours.start.date(), self.hours.count / 24, true)
    }

    pub fn solar(&self, constants: &Constants) -> SolarHeating {
        SolarHeating::new(&self.sky, self.hours, &self.smooth_ghi, &constants.response)
    }

    /// Its temperatures, modelled from each day's extremes and radiation.
    pub fn modelled_from_extremes(&self, constants: &Constants) -> Vec<f64> {
        let days =
            self.temperature.chunks(24).map(extremes).map(|(low, high)| Given { low, high, ..UNKNOWN });
        temperature::hours(&self.solar(constants), &self.days(), &days.collect::<Vec<_>>(), None, constants)
            .hours
    }

    /// Its temperatures, modelled from twelve means and each day's radiation, on the days that were measured.
    pub fn modelled_from_months(
        &self,
        solar: &SolarHeating,
        seed: Option<u32>,
        constants: &Constants,
    ) -> Vec<f64> {
        let means = self.months().pooled_means(&daily_means(&self.temperature));
        let hours = from_monthly_means(solar, &self.months(), &means, seed, constants).hours;
        hours
            .iter()
            .zip(&self.temperature)
            .map(|(hour, real)| if real.is_nan() { *real } else { *hour })
            .collect()
    }

    /// Each day's global radiation, in Wh/m².
    pub fn daily_totals(&self) -> Vec<f64> {
        daily_means(&self.ghi).iter().map(|mean| 24.0 * mean).collect()
    }

    /// The mean of `days` in each calendar month. One that was never measured gets the mean of its neighbours.
    pub fn twelve(&self, days: &[f64]) -> Vec<f64> {
        let means = self.by_month(days).map(|days| mean(&days));
        (0..12)
            .map(|month| known_or(means[month], mean(&[means[(month + 11) % 12], means[(month + 1) % 12]])))
            .collect()
    }

    /// A year from its twelve radiation values, with that year's heating and months.
    pub fn year_from_months(
        &self,
        seed: Option<u32>,
        constants: &Constants,
    ) -> Result<(Profile, SolarHeating, Periods)> {
        let record =
            Record::new(Timeline::Climatology).with(Variable::Ghi, self.twelve(&self.daily_totals()))?;
        let mut options = ProfileOptions::default();
        options.seed = seed;
        let light = profile(&self.site, &record, &options)?;
        let solar = SolarHeating::new(&self.sky, Rows::of(&light), &light.ghi, &constants.response);
        let months = Periods::months(light.start.date(), 365, true);
        Ok((light, solar, months))
    }

    /// The monthly means of its temperatures, daily lows, daily highs and humidity, by a way to take such `means`.
    pub fn normals(&self, means: impl Fn(&[f64]) -> Vec<f64>) -> (Vec<Given>, humidity::Given) {
        let (lows, highs): (Vec<f64>, Vec<f64>) = self.temperature.chunks(24).map(extremes).unzip();
        let [temperatures, lows, highs, humidities] =
            [daily_means(&self.temperature), lows, highs, daily_means(&self.humidity)]
                .map(|days| means(&days));
        let month = |at: usize| Given { mean: temperatures[at], low: lows[at], high: highs[at], ..UNKNOWN };
        ((0..lows.len()).map(month).collect(), humidity::Given::Relative(humidities))
    }

    /// Its hourly dew points, drawn from those normals and each day's radiation, on the days that were measured.
    pub fn dew_points_from_normals(
        &self,
        solar: &SolarHeating,
        seed: u32,
        constants: &Constants,
    ) -> Vec<f64> {
        let months = self.months();
        let (normals, humidities) = self.normals(|days| months.pooled_means(days));
        let hours = temperature::hours(solar, &months, &normals, Some(seed), constants).hours;
        let humidities = humidity::hours(&hours, &months, &humidities, Some(seed), &constants.dew_spells);
        combine(&combine(&hours, &humidities, dew_point), &self.humidity, |ours, real| {
            if real.is_nan() { real } else { ours }
        })
    }

    /// How far each of `days` lies from the mean of its own month.
    pub fn anomalies(&self, days: &[f64]) -> Vec<f64> {
        let months = self.months().spans;
        combine(days, &months.steps(&months.means(days)), |day, month| day - month)
    }

    /// The mean dew point of each day, if its hours had this relative `humidity`.
    pub fn daily_dew_points(&self, humidity: &[f64]) -> Vec<f64> {
        daily_means(&combine(&self.temperature, humidity, dew_point))
    }

    /// The values of `days` that are no gaps, by calendar month.
    pub fn by_month(&self, days: &[f64]) -> [Vec<f64>; 12] {
        by_month(self.hours.start.date(), days)
    }
}

/// The values of `days` from `first` that are no gaps, by calendar month.
pub fn by_month(first: Date, days: &[f64]) -> [Vec<f64>; 12] {
    let mut months: [Vec<f64>; 12] = Default::default();
    for (date, value) in Periods::days(first, days.len()).starts.iter().zip(days) {
        months[date.month() as usize - 1].extend(Some(*value).filter(|value| !value.is_nan()));
    }
    months
}

pub fn from_monthly_means(
    solar: &SolarHeating,
    months: &Periods,
    means: &[f64],
    seed: Option<u32>,
    constants: &Constants,
) -> Temperatures {
    let given: Vec<Given> = means.iter().map(|mean| Given { mean: *mean, ..UNKNOWN }).collect();
    temperature::hours(solar, months, &given, seed, constants)
}

pub fn daily_means(hours: &[f64]) -> Vec<f64> {
    Spans::even(hours.len() / 24, 24).means(hours)
}

pub fn daily_ranges(hours: &[f64]) -> Vec<f64> {
    hours.chunks(24).map(extremes).map(|(low, high)| high - low).collect()
}

/// The mean of the values that are no gaps.
pub fn mean(values: &[f64]) -> f64 {
    Spans::even(1, values.len()).means(values)[0]
}

/// The root mean square of the differences that are no gaps.
pub fn rmse(ours: &[f64], real: &[f64]) -> f64 {
    mean(&ours.iter().zip(real).map(|(ours, real)| (ours - real).powi(2)).collect::<Vec<_>>()).sqrt()
}

/// The standard deviation of the values that are no gaps.
pub fn spread(values: &[f64]) -> f64 {
    rmse(values, &vec![mean(values); values.len()])
}

/// The value that this `share` of the values that are no gaps lie below; NaN with none.
pub fn percentile(values: &[f64], share: f64) -> f64 {
    let mut known: Vec<f64> = values.iter().copied().filter(|value| !value.is_nan()).collect();
    let place = (share * known.len() as f64) as usize;
    if place < known.len() { *known.select_nth_unstable_by(place, f64::total_cmp).1 } else { f64::NAN }
}
