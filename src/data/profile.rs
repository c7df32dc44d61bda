//! Irradiance through time: what `profile` gives and `write` takes.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::sizing::Sizing;
use super::{Balance, DegreeDays, Listed, Place, PvYield, Quantity, YearStatistics};
use crate::data::calendar::{add_minutes, format_offset};
use crate::message::{Message, noted};

/// The most rows that a profile is made with. Ten years of minutes fit.
pub const MAX_PROFILE_ROWS: usize = 5_300_000;

/// The days that monthly values were turned into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum FromMonths {
    /// Each is the mean over the weather that its month could have.
    MeanDays,
    /// Their weather was drawn at random.
    DrawnDays,
}

/// Irradiance in W/m², each value the mean over its interval. NaN is a gap.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Profile {
    /// The site, as far as it was given.
    pub site: Place,
    /// The start of the first interval.
    pub start: DateTime,
    /// Minutes that the clock is ahead of UTC, or `None` for solar time.
    pub offset_minutes: Option<i32>,
    /// The length of each interval.
    pub step_minutes: u32,
    /// Global horizontal irradiance.
    pub ghi: Vec<f64>,
    /// Diffuse horizontal irradiance.
    pub dhi: Vec<f64>,
    /// Direct normal irradiance.
    pub dni: Vec<f64>,
    /// Global irradiance on the tilted plane, if one was asked for.
    pub poa: Option<Vec<f64>>,
    /// The tilt in degrees that would gather most over the year at that azimuth, if a plane was
    /// asked for and there are values for every month.
    pub best_tilt: Option<f64>,
    /// What the real `ghi` stays below one time in ten, if the band was asked for.
    pub ghi_p10: Option<Vec<f64>>,
    /// What the real `ghi` stays below nine times in ten, if the band was asked for.
    pub ghi_p90: Option<Vec<f64>>,
    /// What was assumed, changed or left out.
    pub notes: Vec<String>,
    /// The same notes, with their codes and parameters.
    pub messages: Vec<Message>,
    /// What its years say about a bad one, if it has enough of them.
    pub years: Option<YearStatistics>,
    /// What the PV system makes, if one was asked for.
    pub pv_yield: Option<PvYield>,
    /// How far that system and a battery cover the load, if one was given.
    pub balance: Option<Balance>,
    /// Heating and cooling degree-days, if it has temperatures.
    pub degree_days: Option<DegreeDays>,
    /// Whether tables list its temperature, humidity and wind. Weather files always carry them.
    pub lists_weather: bool,
    /// The IANA zone whose summer time the times of a CSV file follow. The profile itself keeps standard time.
    pub summer_time: Option<String>,
    /// What its days are, if it was made from monthly values.
    pub(crate) from_months: Option<FromMonths>,
    /// What it knows for sizing a building's plant.
    pub(crate) sizing: Sizing,
    /// The columns that have no field of their own.
    pub(crate) more: Vec<(Quantity, Vec<f64>)>,
}

noted!(Profile);

impl Profile {
    /// The start of the interval numbered `row`.
    pub fn time(&self, row: usize) -> DateTime {
        add_minutes(self.start, row as i64 * i64::from(self.step_minutes))
    }

    /// [`Profile::time`] with its offset: `2023-06-21T12:00+01:00`, or no offset for solar time.
    pub(crate) fn stamp(&self, row: usize) -> String {
        let time = self.time(row);
        let offset = self.offset_minutes.map(format_offset).unwrap_or_default();
        format!("{}T{:02}:{:02}{offset}", time.date(), time.hour(), time.minute())
    }

    /// The values of `quantity`, if it has that column.
    pub fn column(&self, quantity: Quantity) -> Option<&[f64]> {
        match quantity {
            Quantity::Ghi => Some(&self.ghi),
            Quantity::Dhi => Some(&self.dhi),
            Quantity::Dni => Some(&self.dni),
            Quantity::Poa => self.poa.as_deref(),
            Quantity::GhiP10 => self.ghi_p10.as_deref(),
            Quantity::GhiP90 => self.ghi_p90.as_deref(),
            _ => self.more.iter().find(|(own, _)| *own == quantity).map(|(_, values)| values.as_slice()),
        }
    }

    /// Adds or replaces a column.
    pub(crate) fn set(&mut self, quantity: Quantity, values: Vec<f64>) {
        match quantity {
            Quantity::Ghi => self.ghi = values,
            Quantity::Dhi => self.dhi = values,
            Quantity::Dni => self.dni = values,
            Quantity::Poa => self.poa = Some(values),
            Quantity::GhiP10 => self.ghi_p10 = Some(values),
            Quantity::GhiP90 => self.ghi_p90 = Some(values),
            _ => {
                self.more.retain(|(own, _)| *own != quantity);
                self.more.push((quantity, values));
            }
        }
    }

    /// The columns it has, in the order of a CSV file.
    pub fn columns(&self) -> impl Iterator<Item = (Quantity, &[f64])> {
        Quantity::ALL.iter().filter_map(|quantity| Some((*quantity, self.column(*quantity)?)))
    }

    /// The columns that a table of it lists.
    pub(crate) fn listed(&self) -> impl Iterator<Item = (Quantity, &[f64])> {
        self.columns().filter(|(quantity, _)| match quantity.info().listed {
            Listed::Always => true,
            Listed::WithWeather => self.lists_weather,
            Listed::Never => false,
        })
    }

    /// For each row, 1 if it was filled with an estimate and otherwise 0; `None` if no row was.
    pub(crate) fn estimates(&self) -> Option<&[f64]> {
        self.column(Quantity::Estimated).filter(|marks| marks.iter().any(|mark| *mark > 0.0))
    }

    /// `message`, with the filling of gaps as a way out unless they were filled already.
    pub(crate) fn offering_to_fill(&self, message: Message) -> Message {
        if self.column(Quantity::Estimated).is_some() {
            message
        } else {
            message.with_remedy("fillGaps", "true")
        }
    }

    /// Whether all its columns have one length.
    pub(crate) fn is_whole(&self) -> bool {
        self.columns().all(|(_, values)| values.len() == self.ghi.len())
    }
}
