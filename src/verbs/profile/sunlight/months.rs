//! From a monthly record to the mean days of one year or of many.

use jiff::civil::Date;

use super::gaps::{self, Filled};
use crate::data::MAX_PROFILE_ROWS;
use crate::data::calendar;
use crate::data::share::saturate;
use crate::hourly::years::YearGenerator;
use crate::hourly::{Days, Expectation, FITTED, MonthlyMeans};
use crate::message::models::{YearsError, YearsNote};
use crate::message::{Error, Result};
use crate::sun::Sky;
use crate::verbs::checked::CheckedRecord;
use crate::verbs::profile::options::{ProfileOptions, Years};

/// The mean days of the years that the options ask for, and which of them were filled.
pub fn mean_days(
    sky: &Sky,
    input: &mut CheckedRecord,
    options: &ProfileOptions,
) -> Result<(Days, Option<Filled>)> {
    let mut years = plain_years(sky, input, options)?;
    let filled = options.fill_gaps.then(|| gaps::fill_months(sky, &mut years, &mut input.notes));
    if let Some(Years::Drawn(_)) = options.years {
        let need_seed = || Error::from(YearsError::NeedSeed).with_remedy("seed", "1").without("years");
        let seed = options.seed.ok_or_else(need_seed)?;
        vary(sky, input, &mut years, seed);
    }
    let mut days = Days { start: years[0].start, ghi: Vec::new(), dhi: Vec::new(), are_means: true };
    for means in &years {
        let year = input.fit_year(sky, *means, options.fitting()?, options.split)?;
        days.ghi.extend(year.ghi.daily);
        days.dhi.extend(year.diffuse.daily);
    }
    if options.years == Some(Years::Given) {
        // Each year lacks months of its own, so they are counted and not named.
        input.notes.retain(|note| note.code != "missing-months");
        gaps::note(&years.iter().flat_map(|year| year.ghi).collect::<Vec<_>>(), "month", &mut input.notes);
    }
    Ok((days, filled))
}

/// At least one year: the record's own, or else each with the record's mean months.
fn plain_years(sky: &Sky, input: &mut CheckedRecord, options: &ProfileOptions) -> Result<Vec<MonthlyMeans>> {
    let count = match options.years {
        Some(Years::Given) => {
            let years = input.each_year();
            let none_given =
                || Error::from(YearsError::NoneGiven).with_remedy("years", "30").without("years");
            let first = years.first().ok_or_else(none_given)?;
            check_count(years.len() as u32, first.start, options)?;
            return Ok(years);
        }
        Some(Years::Drawn(count)) => count,
        None => 1,
    };
    let start = calendar::new_year(options.year)?;
    check_count(count, start, options)?;
    input.note_averaging(start);
    if count == 1 && options.year.is_some() && input.record.years_with_radiation().contains(&start.year()) {
        let averaged = input.notes.iter_mut().find(|note| note.code == "years-averaged");
        averaged.into_iter().for_each(|note| *note = note.clone().with_remedy("years", "given"));
    }
    let starts = (start.year()..).map(|year| jiff::civil::date(year, 1, 1)).take(count as usize);
    Ok(starts.map(|start| input.means(sky, start)).collect())
}

fn check_count(years: u32, start: Date, options: &ProfileOptions) -> Result<()> {
    let rows_in_year = 366 * 1440 / options.step.unwrap_or(60).clamp(1, 60);
    let most = (MAX_PROFILE_ROWS as u32 / rows_in_year).min(9999 - start.year() as u32);
    match options.years {
        _ if (1..=most).contains(&years) => Ok(()),
        Some(Years::Drawn(2..)) => {
            Err(Error::from(YearsError::OutOfRange { years, most }).with_remedy("years", most.to_string()))
        }
        _ => Err(YearsError::OutOfRange { years, most }.into()),
    }
}

/// Makes years that are all alike differ, as the record's own years or else those of ground stations do.
fn vary(sky: &Sky, input: &mut CheckedRecord, years: &mut [MonthlyMeans], seed: u32) {
    let record: Vec<_> = input.each_year().iter().map(|year| year.ghi).collect();
    let (generator, MonthlyMeans { start, ghi: means, .. }) = (YearGenerator::new(sky, &FITTED), years[0]);
    let spread = generator.usual_spread(start, &means).informed_by(&record);
    let mut drawn: Vec<_> = years.iter().map(|year| year.ghi).collect();
    generator.vary(start, &mut drawn, &spread, seed);
    years.iter_mut().zip(drawn).for_each(|(year, ghi)| year.ghi = ghi);
    if years[0].diffuse.iter().any(|diffuse| !diffuse.is_nan()) {
        share_given_diffuse(sky, years);
    }
    let values = record.as_flattened().iter().filter(|value| !value.is_nan()).count();
    input.notes.push(YearsNote::Drawn { years: years.len() as u32, record_years: values / 12 }.into());
}

/// Gives a bright year less of a month's given diffuse light than a dull one, and keeps its total over all years.
fn share_given_diffuse(sky: &Sky, years: &mut [MonthlyMeans]) {
    let expectation = Expectation::new(sky.site(), &FITTED, true);
    let expected: Vec<_> =
        years.iter().map(|year| expectation.monthly_diffuse(sky, year.start, &year.ghi)).collect();
    for month in 0..12 {
        let days = |year: &MonthlyMeans| calendar::months_of(year.start)[month].len() as f64;
        let totals: Vec<f64> = years.iter().map(|year| year.ghi[month] * days(year)).collect();
        let beam: f64 = years.iter().map(|year| (year.ghi[month] - year.diffuse[month]) * days(year)).sum();
        if beam.is_nan() {
            continue;
        }
        let odds = |(year, diffuse): (&MonthlyMeans, &[f64; 12])| {
            (year.ghi[month] - diffuse[month] + 1.0) / (diffuse[month] + 1.0)
        };
        let mut beams: Vec<f64> = years.iter().zip(&expected).map(odds).collect();
        saturate(beam.max(0.0), &mut beams, &totals);
        for (year, beam) in years.iter_mut().zip(beams) {
            year.diffuse[month] = year.ghi[month] - beam / days(year);
        }
    }
}
