//! One year that stands for many, put together from their months.

mod choice;

use jiff::civil::Date;

use super::options::{ProfileOptions, ReferenceYear, Years};
use super::sunlight::Sunlight;
use super::years::{self, LEAST_YEARS};
use crate::data::calendar::{COMMON_YEAR, MONTH_NAMES, month_index, months_of};
use crate::data::sizing::TemperatureSource;
use crate::data::totals::Tally;
use crate::data::{Profile, Quantity, Record};
use crate::message::profile::ProfileNote;
use crate::message::reference::{ReferenceError, ReferenceNote};
use crate::message::{Error, Result};
use crate::sun::Sky;
use crate::verbs::design;
use choice::{Candidates, Month};

const NEW_YEAR: Date = jiff::civil::date(COMMON_YEAR, 1, 1);

/// The weather is smoothed for so many hours on each side of a join, as in ISO 15927-4.
const JOIN_HOURS: usize = 8;

/// What is smoothed there.
const SMOOTHED: [Quantity; 6] = [
    Quantity::Temperature,
    Quantity::Humidity,
    Quantity::Wind,
    Quantity::Pressure,
    Quantity::Cloud,
    Quantity::SkyInfrared,
];

/// The notes that count the gaps of all the years.
const OF_ALL_GAPS: [&str; 3] = ["gaps", "missing-months", "partial-rows"];

/// Replaces the years of `record` in a profile by their reference year, which keeps their design conditions.
///
/// # Errors
///
/// If any month has too few years.
pub fn keep(
    sunlight: &mut Sunlight,
    kind: ReferenceYear,
    record: &Record,
    options: &ProfileOptions,
) -> Result<()> {
    let Sunlight { sky, profile, .. } = sunlight;
    let tally = profile.tally();
    let candidates = Candidates::of(profile, &tally);
    let (months, p90) = match kind {
        _ if candidates.years() < LEAST_YEARS => return Err(too_few(candidates.years(), record, options)),
        ReferenceYear::Typical => (candidates.typical(), None),
        ReferenceYear::P90 => {
            let p90 = years::p90(profile, &tally, options).ok_or(ReferenceError::NoP90)?;
            (candidates.adding_up_to(p90), Some(p90))
        }
    };
    if profile.sizing.source != Some(TemperatureSource::Smooth) {
        profile.sizing.conditions = design::conditions(profile, sky);
    }
    join(profile, &tally, &months);
    follow_the_sun(profile, sky, &months);

    profile.messages.retain(|note| !OF_ALL_GAPS.contains(&note.code));
    let (gaps, rows) = (profile.ghi.iter().filter(|ghi| ghi.is_nan()).count(), profile.ghi.len());
    profile.messages.extend((gaps > 0).then(|| ProfileNote::Gaps { gaps, period: "row", rows }.into()));
    let percent = |total: f64| 100.0 * (total / candidates.mean_year() - 1.0);
    let note = ReferenceNote::Months {
        months: MONTH_NAMES.into(),
        years: months.iter().map(|month| month.first.year()).collect(),
        are_drawn: matches!(options.years, Some(Years::Drawn(_))),
        percent: percent(months.iter().map(|month| month.total).sum()),
        p90_percent: p90.map(percent),
        smoothed_hours: SMOOTHED
            .iter()
            .any(|quantity| profile.column(*quantity).is_some())
            .then_some(JOIN_HOURS),
    };
    profile.messages.push(note.into());
    Ok(())
}

/// The refusal of a profile that has only `found` years of some month, with its ways out.
fn too_few(found: usize, record: &Record, options: &ProfileOptions) -> Error {
    let mut error = Error::from(ReferenceError::TooFewYears { found, least: LEAST_YEARS });
    if found == 1
        && options.year_to_keep(record).is_some()
        && record.years_with_radiation().len() >= LEAST_YEARS
    {
        error = error.without("year");
    } else if found > 0 && record.timeline().is_monthly() {
        error = error.with_remedy("years", "30");
    }
    error.without("referenceYear")
}

/// Lays the rows of `months` on a common year, and smooths the weather where they did not follow each other.
fn join(profile: &mut Profile, tally: &Tally, months: &[Month; 12]) {
    let (days, per_day) = (&tally.days, tally.days.rows.per_day());
    let quantities: Vec<Quantity> = profile.columns().map(|(quantity, _)| quantity).collect();
    for quantity in quantities {
        let all = tally.slots(quantity, profile.column(quantity).unwrap_or_default());
        let mut year: Vec<f64> =
            months.iter().flat_map(|month| &all[days.slots(month.days.clone())]).copied().collect();
        for (month, own) in months_of(NEW_YEAR).into_iter().enumerate() {
            if SMOOTHED.contains(&quantity) && months[(month + 11) % 12].days.end != months[month].days.start
            {
                smooth(&mut year, own.start * per_day, JOIN_HOURS * per_day / 24, quantity);
            }
        }
        profile.set(quantity, year);
    }
    profile.start = NEW_YEAR.to_datetime(days.time(0).time());
}

/// Spreads the step before the row `join` evenly over so many `rows` on each side. The year's end runs on into its start.
fn smooth(year: &mut [f64], join: usize, rows: usize, quantity: Quantity) {
    let (length, (least, most)) = (year.len(), quantity.bounds().into_inner());
    let sides = |distance: usize| [(join + length - 1 - distance) % length, join + distance];
    let step = year[sides(0)[1]] - year[sides(0)[0]];
    for distance in (0..rows).filter(|_| !step.is_nan()) {
        let share = (rows - distance) as f64 / (2 * rows + 1) as f64;
        for (row, side) in sides(distance).into_iter().zip([1.0, -1.0]) {
            year[row] = (year[row] + side * share * step).clamp(least, most);
        }
    }
}

/// After February, the sun of a leap year is a day ahead. The diffuse light takes up what that does to the beam, so
/// that the three components still add up.
fn follow_the_sun(profile: &mut Profile, sky: &Sky, months: &[Month; 12]) {
    let (step, per_day) = (profile.step_minutes, 1440 / profile.step_minutes as usize);
    for Month { first, .. } in
        months.iter().filter(|month| month.first.in_leap_year() && month.first.month() > 2)
    {
        let days = &months_of(NEW_YEAR)[month_index(*first)];
        let start = profile.time(days.start * per_day);
        let suns = sky.intervals(first.to_datetime(start.time()), step).zip(sky.intervals(start, step));
        for (row, ((_, then), (_, now))) in (days.start * per_day..days.end * per_day).zip(suns) {
            let (ghi, dni) = (profile.ghi[row], profile.dni[row]);
            if dni > 0.0 {
                profile.dni[row] = if now.is_lit() { dni.min(ghi / now.cos_zenith) } else { 0.0 };
                let lost = dni * then.cos_zenith - profile.dni[row] * now.cos_zenith;
                profile.dhi[row] = (profile.dhi[row] + lost).min(ghi).max(0.0);
            }
        }
    }
}
