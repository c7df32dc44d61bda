//! A record's gaps: left empty with a note, or filled with marked estimates.

use jiff::civil::{Date, DateTime};

use crate::data::calendar::{add_minutes, days_from, minute_of_day, month_index, months_from};
use crate::data::{Profile, Variable};
use crate::hourly::gaps::{self, Row};
use crate::hourly::{Days, MonthlyMeans};
use crate::message::models::YearsNote;
use crate::message::profile::ProfileNote;
use crate::message::{Message, Result};
use crate::monthly::means_by_month;
use crate::sun::Sky;
use crate::verbs::checked::CheckedRecord;

/// The correlation of the weather from one hour, day and month to the next. They are round figures from
/// the stations in docs/accuracy.md.
const HOURLY_PERSISTENCE: f64 = 0.8;
const DAILY_PERSISTENCE: f64 = 0.3;
const MONTHLY_PERSISTENCE: f64 = 0.15;

/// Which of some equally long intervals were filled.
pub struct Filled {
    start: DateTime,
    step_minutes: u32,
    rows: Vec<bool>,
}

impl Filled {
    /// For each row of `profile`, 1 if any of it was filled, and otherwise 0.
    pub fn marks(&self, profile: &Profile) -> Vec<f64> {
        let (first, step) =
            (profile.start.duration_since(self.start).as_mins(), i64::from(profile.step_minutes));
        let own_row = |minute: i64| (minute.max(0) / i64::from(self.step_minutes)) as usize;
        let mark = |row: i64| {
            let mut covered = own_row(first + row * step)..=own_row(first + (row + 1) * step - 1);
            f64::from(covered.any(|own| self.rows.get(own) == Some(&true)))
        };
        (0..profile.ghi.len() as i64).map(mark).collect()
    }
}

/// Counts the gaps that are left empty.
pub fn note(values: &[f64], period: &'static str, notes: &mut Vec<Message>) {
    let gaps = values.iter().filter(|value| value.is_nan()).count();
    if gaps > 0 {
        notes.push(ProfileNote::Gaps { gaps, period, rows: values.len() }.into());
    }
}

/// Fills the gaps of `ghi`, and says which rows they were.
fn fill(
    ghi: &mut [f64],
    rows: impl Iterator<Item = Row>,
    (period, persistence): (&'static str, f64),
    notes: &mut Vec<Message>,
) -> Vec<bool> {
    let were_gaps: Vec<bool> = ghi.iter().map(|value| value.is_nan()).collect();
    let gaps = were_gaps.iter().filter(|is_gap| **is_gap).count();
    if gaps > 0 {
        notes.push(YearsNote::GapsFilled { gaps, period, rows: ghi.len() }.into());
        gaps::fill(ghi, &rows.take(ghi.len()).collect::<Vec<_>>(), persistence);
    }
    were_gaps
}

fn whole_day(date: Date, extraterrestrial: f64) -> Row {
    Row { extraterrestrial, month: month_index(date) as u8, hour: 0 }
}

/// For a record of hours or shorter rows, which begins at `start` on the clock of `sky`.
pub fn fill_intervals(
    sky: &Sky,
    start: DateTime,
    step_minutes: u32,
    input: &mut CheckedRecord,
) -> Result<Filled> {
    let rows = sky.intervals(start, step_minutes).zip(0..).map(|((_, sun), row)| {
        let time = add_minutes(start, row * i64::from(step_minutes));
        Row { hour: (minute_of_day(time) / 60) as u8, ..whole_day(time.date(), sun.extraterrestrial) }
    });
    let (mut ghi, persistence) =
        (input.record.ghi()?.to_vec(), HOURLY_PERSISTENCE.powf(f64::from(step_minutes) / 60.0));
    let rows = fill(&mut ghi, rows, ("row", persistence), &mut input.notes);
    input.record = input.record.clone().with(Variable::Ghi, ghi)?;
    Ok(Filled { start, step_minutes, rows })
}

pub fn fill_days(sky: &Sky, days: &mut Days, notes: &mut Vec<Message>) -> Filled {
    let rows = days.under(sky).map(|(date, day)| whole_day(date, day.extraterrestrial));
    let rows = fill(&mut days.ghi, rows, ("day", DAILY_PERSISTENCE), notes);
    Filled { start: days.start.into(), step_minutes: 1440, rows }
}

/// For one or more consecutive years.
pub fn fill_months(sky: &Sky, years: &mut [MonthlyMeans], notes: &mut Vec<Message>) -> Filled {
    let (start, mut ghi) = (years[0].start, years.iter().map(|year| year.ghi).collect::<Vec<_>>());
    let extraterrestrials =
        years.iter().flat_map(|year| means_by_month(year.start, |date| sky.day(date).extraterrestrial));
    let rows = months_from(start).zip(extraterrestrials).map(|(date, mean)| whole_day(date, mean));
    let months = fill(ghi.as_flattened_mut(), rows, ("month", MONTHLY_PERSISTENCE), notes);
    years.iter_mut().zip(ghi).for_each(|(year, ghi)| year.ghi = ghi);

    let month_of = |date: Date| 12 * (date.year() - start.year()) as usize + month_index(date);
    let rows = days_from(start).map_while(|date| months.get(month_of(date)).copied()).collect();
    Filled { start: start.into(), step_minutes: 1440, rows }
}
