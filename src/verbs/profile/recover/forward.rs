//! The forward model: horizontal radiation to the plane, exactly as in a profile.

use jiff::civil::Date;

use crate::data::aggregate::Mean;
use crate::data::calendar::{self, month_index};
use crate::data::unit::{Per, Period};
use crate::data::{Record, Site, Timeline, Variable};
use crate::hourly::common_step;
use crate::message::Result;
use crate::plane::{Horizon, Mount, Plane};
use crate::verbs::profile::options::{ProfileOptions, Years};
use crate::verbs::profile::planes::moments::{Surroundings, add_irradiance, empty_column};
use crate::verbs::profile::sunlight::{self, Sunlight};

/// Runs trial values of horizontal radiation through the user's own models.
pub struct Forward<'a> {
    site: &'a Site,
    record: &'a Record,
    options: ProfileOptions,
    surroundings: Surroundings,
    mount: Mount,
    /// The step that the models are run at, and their rows in one of the record's, unless it is monthly.
    pub step_minutes: u32,
    parts: usize,
}

impl<'a> Forward<'a> {
    /// The user's horizon is no part of it: what shade the given values have stays in the recovered ones.
    pub fn new(site: &'a Site, record: &'a Record, options: &ProfileOptions, plane: Plane) -> Result<Self> {
        let surroundings = Surroundings::new(options, Horizon::default())?;
        let own = if let Period::Minutes(minutes) = record.period() { minutes } else { 1440 };
        let step_minutes = common_step(own, 60);
        // A seed draws nothing in measured rows but their minutes, and those are drawn from the recovered rows.
        let seed = options.seed.filter(|_| !matches!(record.period(), Period::Minutes(_)));
        Ok(Self {
            site,
            record,
            options: ProfileOptions { band: false, fill_gaps: false, seed, ..options.clone() },
            mount: Mount::fixed(plane, &surroundings.horizon),
            surroundings,
            step_minutes,
            parts: (own / step_minutes) as usize,
        })
    }

    /// The record with `ghi`, and with the diffuse `fractions` of that if there are any.
    pub fn record_with(&self, ghi: &[f64], fractions: Option<&[f64]>) -> Result<Record> {
        let record = self.record.clone().with(Variable::Ghi, ghi.to_vec())?;
        let Some(fractions) = fractions else { return Ok(record) };
        record.with(Variable::Dhi, ghi.iter().zip(fractions).map(|(ghi, fraction)| ghi * fraction).collect())
    }

    fn sunlight(&self, ghi: &[f64], fractions: Option<&[f64]>) -> Result<Sunlight> {
        sunlight::make(self.site, &self.record_with(ghi, fractions)?, &self.options, self.step_minutes)
    }

    /// The diffuse part that the models find in `ghi`, for days or shorter rows.
    pub fn diffuse(&self, ghi: &[f64]) -> Result<Vec<f64>> {
        Ok(self.by_row(&self.sunlight(ghi, None)?.profile.dhi))
    }

    /// For each row, the `given` value on the plane over the one that results from `ghi`.
    pub fn ratios(&self, given: &[f64], ghi: &[f64], fractions: Option<&[f64]>) -> Result<Vec<f64>> {
        let sunlight = self.sunlight(ghi, fractions)?;
        let mut poa = empty_column(&sunlight.profile);
        self.surroundings.each_sun(&sunlight, &mut |sun, moments| {
            add_irradiance(&mut poa, &self.mount.exposure(sun, &|_| 1.0), moments);
        });
        Ok(match self.record.period() {
            Period::Month(_) => self.monthly_ratios(given, sunlight.profile.start.date(), &poa),
            _ => given.iter().zip(self.by_row(&poa)).map(|(given, result)| given / result).collect(),
        })
    }

    /// A column of the profile in the record's rows and unit: a day's total, or a shorter row's mean.
    fn by_row(&self, values: &[f64]) -> Vec<f64> {
        let scale = if self.record.period() == Period::Day { 1.0 } else { 1.0 / self.parts as f64 };
        values.chunks(self.parts).map(|parts| scale * parts.iter().sum::<f64>()).collect()
    }

    /// Unless each year is kept, the profile has only each calendar month's mean, and all years share one ratio.
    fn monthly_ratios(&self, given: &[f64], start: Date, mut hours: &[f64]) -> Vec<f64> {
        let keeps_years =
            self.options.years == Some(Years::Given) && self.record.timeline() != Timeline::Climatology;
        let dates = || self.record.timeline().rows().map(|(start, _)| start.date());
        let first_year = dates().next().map_or(0, |date| date.year());
        let group = |date: Date| {
            month_index(date)
                + if keeps_years { 12 * usize::from(date.year().abs_diff(first_year)) } else { 0 }
        };
        // Where totals were given, it is February's total that must come back, whether over 28 days or 29.
        let are_totals =
            self.record.given_unit().is_some_and(|unit| matches!(unit.per(), Per::Month | Per::Row));
        let mut groups = vec![[Mean::default(); 2]; given.len() + 24];
        let mut add = |side: usize, date: Date, daily: f64| {
            let days = f64::from(date.days_in_month());
            if let Some(means) = groups.get_mut(group(date)) {
                if are_totals { means[side].add(daily * days, 1.0) } else { means[side].add(daily, days) }
            }
        };
        dates().zip(given).for_each(|(date, daily)| add(0, date, *daily));
        for date in calendar::months_from(start) {
            let Some(month) = hours.split_off(..24 * date.days_in_month() as usize) else { break };
            add(1, date, month.iter().sum::<f64>() / f64::from(date.days_in_month()));
        }
        let ratio = |[given, result]: [Mean; 2]| given.value() / result.value();
        dates().take(given.len()).map(|date| ratio(groups[group(date)])).collect()
    }
}
