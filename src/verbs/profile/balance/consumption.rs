//! The load that the options give, for each row of a profile.

use crate::data::aggregate::{Mean, mean};
use crate::data::calendar::{add_minutes, format_date, month_index, months_from, new_year};
use crate::data::zone::TimeZone;
use crate::data::{Clock, Profile, Rows, Timeline};
use crate::load::{Demand, LoadShape, Meter, Shaped};
use crate::message::load::{LoadError, LoadNote};
use crate::message::read::offering;
use crate::message::{Error, Message, Result};
use crate::read::{LoadUnit, LoadValues, load_values};
use crate::verbs::profile::load::Load;
use crate::verbs::profile::options::ProfileOptions;

/// About what one kWp makes in a year, in kWh.
const USUAL_YIELD: f64 = 1000.0;

/// A load suits a system if it lies within this factor of the yield. W and kW cannot then both suit.
const SUITS: f64 = 30.0;

/// Beyond this factor, a load with a stated unit gets a warning.
const UNLIKELY: f64 = 100.0;

const HOURS_OF_YEAR: f64 = 8760.0;

/// A load, and what was said of it.
pub struct Consumption<'a> {
    options: &'a ProfileOptions,
    profile: &'a Profile,
    kwp: f64,
    pub notes: Vec<Message>,
    /// Whether a standard profile spread it.
    pub is_shaped: bool,
}

impl<'a> Consumption<'a> {
    pub fn new(options: &'a ProfileOptions, profile: &'a Profile, kwp: f64) -> Self {
        Self { options, profile, kwp, notes: Vec::new(), is_shaped: false }
    }

    /// The mean power of each row, in W. `zone` is that of the profile's clock.
    pub fn watts(&mut self, load: &Load, zone: Option<&TimeZone>) -> Result<Vec<f64>> {
        let (mut demand, clock) = self.demand(load)?;
        let mut rows = Rows::of(self.profile);
        if let (Clock::Offset(own), Some(offset)) = (clock, self.site_offset()) {
            rows.start = add_minutes(rows.start, (own - offset).into());
        }
        let zone = zone.filter(|_| demand.is_habit() && self.profile.offset_minutes.is_some());
        self.notes.extend(zone.map(|zone| LoadNote::WallClock { zone: zone.name().to_owned() }.into()));
        let mut watts = demand.over(rows, zone);
        if let (Demand::Metered(meter) | Demand::Days(meter, _), true) = (&mut demand, self.options.fill_gaps)
        {
            let hours = self.hours_lacking(&watts);
            if hours > 0.0 {
                *meter = meter.filled();
                watts = demand.over(rows, zone);
                self.notes.push(LoadNote::Filled { hours }.into());
            }
        }
        if let Some(row) = watts.iter().position(|watts| watts.is_nan()) {
            let (hours, first) = (self.hours_lacking(&watts), format_date(self.profile.time(row).date()));
            let error = Error::from(LoadError::Gaps { hours, first });
            let can_fill = !self.options.fill_gaps && matches!(demand, Demand::Metered(_) | Demand::Days(..));
            return Err(if can_fill { error.with_remedy("fillGaps", "true") } else { error });
        }
        if !watts.iter().any(|watts| *watts > 0.0) {
            return Err(LoadError::Zero.into());
        }
        self.note_source(&demand, rows);
        Ok(watts)
    }

    /// Solar time counts as the mean time of the site's longitude.
    fn site_offset(&self) -> Option<i32> {
        self.profile.offset_minutes.or(self.profile.site.longitude.map(|longitude| (4.0 * longitude) as i32))
    }

    fn hours_lacking(&self, watts: &[f64]) -> f64 {
        watts.iter().filter(|watts| watts.is_nan()).count() as f64 * f64::from(self.profile.step_minutes)
            / 60.0
    }

    fn note_source(&mut self, demand: &Demand, rows: Rows) {
        match demand {
            Demand::Year(_, shaped) | Demand::Months(_, shaped) | Demand::Days(_, shaped) => {
                self.is_shaped = true;
                let is_standard = shaped.shape != LoadShape::Steady;
                let shape = shaped.shape.label().rsplit(": ").next().unwrap_or_default();
                self.notes.extend(is_standard.then(|| LoadNote::Standard { shape }.into()));
            }
            Demand::Metered(meter) => {
                let (own, step) = (meter.step_minutes, rows.step_minutes);
                if own < step && 60u32.is_multiple_of(own) {
                    self.notes.push(
                        Message::from(LoadNote::Averaged { own, step }).with_remedy("step", own.to_string()),
                    );
                }
                let is_covered = meter.start <= rows.start && rows.time(rows.count as i64) <= meter.end();
                self.notes.extend((!is_covered).then(|| LoadNote::ByDate.into()));
            }
            Demand::Day(_) => {}
        }
    }

    fn shaped(&self) -> Shaped {
        Shaped { shape: self.options.load_shape, is_southern: self.profile.site.latitude < Some(0.0) }
    }

    /// With the clock of its times.
    fn demand(&mut self, load: &Load) -> Result<(Demand, Clock)> {
        let ProfileOptions { load_column, load_clock, .. } = self.options;
        let given = match load {
            Load::Kwh(kwh) => return Ok((self.of_year(*kwh)?, Clock::Local)),
            Load::Values(values) => LoadValues { timeline: None, values: values.clone(), unit: None },
            Load::File(bytes) => match load.typed_kwh() {
                Some(kwh) => return Ok((self.of_year(kwh)?, Clock::Local)),
                None => load_values(bytes, load_column.as_deref(), load_clock.as_deref(), &mut self.notes)?,
            },
        };
        self.of_values(given)
    }

    fn of_year(&mut self, kwh: f64) -> Result<Demand> {
        if !(kwh > 0.0 && kwh <= 1e12) {
            return Err(LoadError::Size { value: kwh }.into());
        }
        if !self.is_within(UNLIKELY, kwh) {
            // It may be in Wh or MWh, or be that of a day.
            let others = [kwh / 1000.0, 365.0 * kwh, 1000.0 * kwh]
                .into_iter()
                .filter(|kwh| self.is_within(SUITS, *kwh));
            let note = Message::from(LoadNote::Unlikely { kwh, kwp: self.kwp });
            self.notes.push(others.fold(note, |note, kwh| note.with_remedy("load", format!("{kwh:.0}"))));
        }
        Ok(Demand::Year(kwh, self.shaped()))
    }

    fn is_within(&self, factor: f64, kwh_a_year: f64) -> bool {
        (1.0 / factor..=factor).contains(&(kwh_a_year / (USUAL_YIELD * self.kwp)))
    }

    fn of_values(&mut self, LoadValues { timeline, values, unit }: LoadValues) -> Result<(Demand, Clock)> {
        if let Some(value) = values.iter().copied().find(|value| *value < 0.0 || value.is_infinite()) {
            return Err(LoadError::Negative { value }.into());
        }
        let timeline = timeline.map_or_else(|| undated(values.len()), Ok)?;
        let (hours, period) = match timeline {
            Timeline::Intervals { step_minutes, .. } => {
                (f64::from(step_minutes) / 60.0, format!("{step_minutes} minutes each"))
            }
            Timeline::Days { .. } => (24.0, "days".to_owned()),
            _ => (HOURS_OF_YEAR / 12.0, "months".to_owned()),
        };
        let usual = mean(values.iter().copied());
        if usual.is_nan() || usual == 0.0 {
            return Err(if usual == 0.0 { LoadError::Zero } else { LoadError::NoValues }.into());
        }
        let kwh_a_year = |unit: LoadUnit| usual * unit.watts(hours) * HOURS_OF_YEAR / 1000.0;
        let unit = self.settle_unit(self.options.load_unit.or(unit), hours, &kwh_a_year)?;
        self.notes.push(LoadNote::Read { rows: values.len(), period, kwh_a_year: kwh_a_year(unit) }.into());

        let watts = || values.iter().map(|value| value * unit.watts(hours)).collect::<Vec<f64>>();
        Ok(match timeline {
            Timeline::Intervals { start, step_minutes, clock } => {
                let is_one_day = values.len() as u32 * step_minutes == 1440 && start == start.date().into();
                let meter = || Demand::Metered(Meter { start, step_minutes, watts: watts() });
                (if is_one_day { Demand::Day(watts()) } else { meter() }, clock)
            }
            Timeline::Days { start } => (
                Demand::Days(
                    Meter { start: start.into(), step_minutes: 1440, watts: watts() },
                    self.shaped(),
                ),
                Clock::Local,
            ),
            _ => {
                let first = if let Timeline::Months { start } = timeline { start } else { new_year(None)? };
                let mut months = [Mean::default(); 12];
                for (month, value) in months_from(first).zip(&values) {
                    months[month_index(month)]
                        .add(value * unit.watts(24.0 * f64::from(month.days_in_month())), 1.0);
                }
                (Demand::Months(months.map(Mean::value), self.shaped()), Clock::Local)
            }
        })
    }

    /// The `stated` unit, or else the only one that suits the system, for rows of so many `hours`.
    fn settle_unit(
        &mut self,
        stated: Option<LoadUnit>,
        hours: f64,
        kwh_a_year: &dyn Fn(LoadUnit) -> f64,
    ) -> Result<LoadUnit> {
        use LoadUnit::*;
        // In an hour, Wh and W are the same. Days and months come as energies.
        let units: &[LoadUnit] = match hours {
            1.0 => &[Watts, Kilowatts],
            24.0.. => &[WattHours, KilowattHours],
            _ => LoadUnit::ALL,
        };
        let suiting: Vec<LoadUnit> =
            units.iter().copied().filter(|unit| self.is_within(SUITS, kwh_a_year(*unit))).collect();
        match (stated, &suiting[..]) {
            (Some(unit), _) if self.is_within(UNLIKELY, kwh_a_year(unit)) => Ok(unit),
            (Some(unit), _) => {
                let note = Message::from(LoadNote::Unlikely { kwh: kwh_a_year(unit), kwp: self.kwp });
                self.notes.push(
                    suiting.iter().fold(note, |note, other| note.with_remedy("loadUnit", other.name())),
                );
                Ok(unit)
            }
            (None, &[unit]) => {
                self.notes.push(LoadNote::UnitAssumed { unit: unit.label() }.into());
                Ok(unit)
            }
            (None, _) => {
                let units: Vec<_> = if suiting.is_empty() { units } else { &suiting }
                    .iter()
                    .map(|unit| unit.name())
                    .collect();
                Err(offering(LoadError::NoUnit { units: units.clone() }, "loadUnit", units))
            }
        }
    }
}

/// The times of so many values with no dates.
fn undated(values: usize) -> Result<Timeline> {
    let days = [366, 365, 1].into_iter().find(|days| values.is_multiple_of(*days)).unwrap_or(1);
    let start = new_year((days == 366).then_some(2024))?;
    match (days, values / days) {
        (1, 12) => Ok(Timeline::Climatology),
        (365.., 1) => Ok(Timeline::Days { start }),
        (1, per_day @ (24 | 48 | 96)) | (365.., per_day @ 24..) if 1440usize.is_multiple_of(per_day) => {
            Ok(Timeline::Intervals {
                start: start.into(),
                step_minutes: (1440 / per_day) as u32,
                clock: Clock::Local,
            })
        }
        _ => Err(LoadError::Count { values }.into()),
    }
}
