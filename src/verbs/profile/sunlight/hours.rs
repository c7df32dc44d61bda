//! From daily totals, real or mean, to hours.

use crate::hourly::band::Band;
use crate::hourly::variability::Generator;
use crate::hourly::{Days, Expectation, FITTED, Irradiance, Shape, Shaper, Split, split};
use crate::message::models::HourlyNote;
use crate::message::{Message, Result};
use crate::sun::{ClearSky, ClearSkyChoice, Sky};
use crate::verbs::profile::options::ProfileOptions;

fn shaper<'a>(sky: &'a Sky, options: &ProfileOptions, shape: Option<Shape>) -> Result<Shaper<'a>> {
    let clear_sky =
        ClearSky::new(sky.site(), ClearSkyChoice { model: options.clear_sky, climate: options.climate })?;
    Shaper::new(
        sky,
        shape.unwrap_or(options.shape),
        options.correction.filter(|_| shape.is_none()),
        clear_sky,
    )
}

/// The hours of `days`, and the weather behind them if they are its mean. `has_diffuse` says that the record has
/// diffuse values of its own.
pub fn make(
    sky: &Sky,
    days: &Days,
    has_diffuse: bool,
    options: &ProfileOptions,
    notes: &mut Vec<Message>,
) -> Result<(Irradiance, Option<Expectation>)> {
    let shaper = shaper(sky, options, None)?;
    let lacks_diffuse = || days.ghi.iter().zip(&days.dhi).any(|(ghi, dhi)| !ghi.is_nan() && dhi.is_nan());
    // Of the splits, only Erbs's has a relation for months. One with no day to split changes nothing.
    let is_split_chosen = |split| if days.are_means { split == Split::Erbs } else { lacks_diffuse() };
    let is_published = options.shape == Shape::ClearSky || options.split.is_some_and(is_split_chosen);
    let is_smooth = is_published && options.seed.is_none();
    let split = options.split.unwrap_or(if is_smooth { Split::FOR_DAYS } else { Split::FOR_HOURS });
    note_diffuse(days, split, notes);
    let (mut hours, expectation) = match options.seed {
        Some(seed) => {
            notes.push(HourlyNote::Drawn { days: days.are_means, seed }.into());
            (Generator::new(sky, FITTED, seed).draw(&shaper, days, split), None)
        }
        None if is_published => (shaper.hours(days, split), None),
        None => {
            let expectation = Expectation::new(sky.site(), &FITTED, days.are_means);
            (expectation.hours(sky, days, shaper.ghi(days)), Some(expectation))
        }
    };
    // Only a total that was given, and is kept, may lift the beam past its ceiling.
    if days.are_means && (!has_diffuse || !options.fitting()?.keeps_months()) {
        split::cut_at_ceiling(sky, days, &mut hours, |_| true);
    } else if options.shape == Shape::ClearSky {
        split::cut_at_ceiling(sky, days, &mut hours, |day| days.dhi[day].is_nan());
    }

    if is_smooth && options.has_plane() && options.tilt != Some(0.0) {
        notes.push(HourlyNote::MeanDaysOverstate.into());
    }
    if options.shape == Shape::Cpr {
        notes.push(cpr_note(days, &hours.ghi));
    }
    Ok((hours, expectation))
}

/// The band is about what the totals make likely, whichever shape was chosen or weather drawn.
pub fn band(sky: &Sky, days: &Days, options: &ProfileOptions) -> Result<Band> {
    Ok(Band::new(sky, days, &shaper(sky, options, Some(Shape::Auto))?.ghi(days), &FITTED))
}

/// Says how much of the diffuse light is estimated.
pub fn note_diffuse(days: &Days, split: Split, notes: &mut Vec<Message>) {
    let (model, known) = (split.label(), || days.ghi.iter().zip(&days.dhi).filter(|(ghi, _)| !ghi.is_nan()));
    match known().filter(|(_, dhi)| dhi.is_nan()).count() {
        0 => {}
        all if all == known().count() => notes.push(HourlyNote::DiffuseEstimated { model }.into()),
        rows => notes.push(HourlyNote::SomeDiffuseEstimated { rows, period: "day", model }.into()),
    }
}

fn cpr_note(days: &Days, ghi: &[f64]) -> Message {
    let (mut given, mut returned, mut worst) = (0.0, 0.0, 0.0f64);
    for span in days.given_spans() {
        let total: f64 = days.ghi[span.clone()].iter().sum();
        if total > 0.0 {
            let sum: f64 = ghi[24 * span.start..24 * span.end].iter().sum();
            (given, returned, worst) = (given + total, returned + sum, worst.max((sum / total - 1.0).abs()));
        }
    }
    let (overall, worst) = (if given > 0.0 { 100.0 * (returned / given - 1.0) } else { 0.0 }, 100.0 * worst);
    HourlyNote::CprMisses { overall, worst }.into()
}
