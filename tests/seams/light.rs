//! The promises about a profile's rows. The expected values are the data's own, and the limits of the sun and the air.

use suncurve::{Profile, Quantity, TotalsBy};

use crate::data::{Data, Kind, Row, temperature};
use crate::request::{Outcome, Request};
use crate::support::Sun;

/// The most that reaches the top of the atmosphere, in W/m².
const PERIHELION: f64 = 1410.0;

/// In Wh/m², without the gaps.
pub fn energy(values: &[f64], step_minutes: u32) -> f64 {
    values.iter().filter(|value| !value.is_nan()).sum::<f64>() * f64::from(step_minutes) / 60.0
}

#[track_caller]
pub fn assert_near(got: f64, expected: f64, what: &str) {
    let is_near = (got - expected).abs() <= 1e-3 * expected.abs() + 1e-4 || got.is_nan() && expected.is_nan();
    assert!(is_near, "{what}: {got} is not {expected}");
}

pub fn assert_physical(Data { recipe, .. }: &Data, Outcome { profile, .. }: &Outcome) {
    let months = (1..=12).map(|month| temperature(recipe.site.latitude(), month));
    let (coldest, warmest) = (months.clone().fold(f64::MAX, f64::min), months.fold(f64::MIN, f64::max));
    for (quantity, values) in profile.columns() {
        let limits = |row: usize| match quantity {
            Quantity::Dhi => 0.0..=profile.ghi[row] + 1e-6,
            Quantity::Ghi | Quantity::GhiP90 => 0.0..=PERIHELION,
            Quantity::Dni => 0.0..=if profile.ghi[row] > 0.0 { PERIHELION } else { 0.0 },
            Quantity::GhiP10 => 0.0..=profile.ghi_p90.as_ref().unwrap()[row] + 1e-6,
            Quantity::Pv => 0.0..=1000.0 * profile.pv_yield.as_ref().unwrap().kwp + 1e-6,
            Quantity::Load | Quantity::Import | Quantity::Export | Quantity::Battery => 0.0..=1e7,
            // No station's hours lie further from the means of its coldest and its warmest month.
            Quantity::Temperature => coldest - 40.0..=warmest + 30.0,
            Quantity::Humidity => 0.0..=100.0,
            Quantity::Wind => 0.0..=40.0,
            Quantity::Estimated => 0.0..=1.0,
            // Snow can add most of the global irradiance to a steep plane.
            _ => 0.0..=if profile.ghi[row] > 0.0 { 1.5 * PERIHELION } else { 0.0 },
        };
        assert_eq!(values.len(), profile.ghi.len());
        for (row, value) in values.iter().enumerate().filter(|(_, value)| !value.is_nan()) {
            assert!(limits(row).contains(value), "{quantity:?} is {value} at {}", profile.time(row));
        }
    }
}

/// Clean air at the highest of the sites lets 35 % of the beam through with the sun 3° up, by the ESRA model with a
/// Linke turbidity of 2. A diffuse total that was given may force more.
pub fn assert_a_low_sun_is_dim(Data { recipe, .. }: &Data, Outcome { profile, .. }: &Outcome) {
    let offset = f64::from(profile.offset_minutes.unwrap_or(0)) / 60.0;
    let site = recipe.site.with_utc_offset(offset).unwrap();
    let is_estimated = !recipe.has_diffuse && !recipe.is_tilted;
    for (row, dni) in
        profile.dni.iter().enumerate().filter(|(_, dni)| is_estimated && **dni > 0.38 * PERIHELION)
    {
        let time = profile.time(row);
        let from = f64::from(time.hour()) + f64::from(time.minute()) / 60.0;
        let (_, highest) =
            Sun::new(&site, time.date()).cos_zenith(from, from + f64::from(profile.step_minutes) / 60.0);
        assert!(highest > 3f64.to_radians().sin(), "{dni} W/m² of direct normal at {time}");
    }
}

/// The rows of `data` that the request keeps.
fn kept<'a>(data: &'a Data, request: &Request) -> impl Iterator<Item = &'a Row> + use<'a> {
    let is_averaged = data.recipe.is_monthly() && !request.is("years", "given");
    let year = request.get("year").filter(|_| !is_averaged).and_then(|year| year.as_i64());
    data.rows.iter().filter(move |row| year.is_none_or(|year| i64::from(row.start.year()) == year))
}

pub fn assert_energy_is_kept(data: &Data, request: &Request, outcome: &Outcome) {
    let (recipe, profile) = (&data.recipe, &outcome.profile);
    let excuses = [
        "cpr-misses",
        "cosine-misses",
        "few-harmonics",
        "recovered-from-tilt",
        "impossible-totals",
        "partial-rows",
        "reference-year",
    ];
    if excuses.iter().any(|code| outcome.says(code)) {
        return;
    }
    let totals = profile.totals(if recipe.is_monthly() { TotalsBy::Month } else { TotalsBy::Day });
    let dated = || totals.dates.iter().zip(&totals.columns[0].1);
    let known = || kept(data, request).filter(|row| !row.ghi.is_nan());
    if recipe.is_monthly() {
        // Each month keeps its mean: in its own year if each is kept, and otherwise over all years.
        let group =
            |date: suncurve::Date| (date.month(), request.is("years", "given").then_some(date.year()));
        for row in known() {
            let is_like = |date| group(date) == group(row.start.date());
            let given = known()
                .filter(|other| is_like(other.start.date()))
                .map(|row| (row.ghi * row.hours, row.hours));
            let made = dated().filter(|(date, _)| is_like(**date));
            let made = made.map(|(date, total)| (1000.0 * total, 24.0 * f64::from(date.days_in_month())));
            assert_near(mean_power(made), mean_power(given), &format!("the month of {}", row.start));
        }
    } else if profile.column(Quantity::Estimated).is_none()
        && !(recipe.gap.is_some() && is_coarser(data, profile))
    {
        let given: f64 = known().map(|row| row.ghi * row.hours).sum();
        assert_near(energy(&profile.ghi, profile.step_minutes), given, "all rows");
    }
    if recipe.kind == Kind::Days && !recipe.is_in_utc {
        for (row, (date, total)) in kept(data, request).zip(dated()).filter(|(row, _)| !row.ghi.is_nan()) {
            assert_eq!(row.start.date(), *date);
            assert_near(1000.0 * total, 24.0 * row.ghi, &date.to_string());
        }
    }
}

/// Whether a row of `profile` takes in several of the data's, so that a gap among them empties it.
fn is_coarser(data: &Data, profile: &Profile) -> bool {
    matches!(data.recipe.kind, Kind::Minutes(step, _) if step % i64::from(profile.step_minutes) != 0)
}

fn mean_power(energies_and_hours: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (energy, hours) =
        energies_and_hours.fold((0.0, 0.0), |sums, each| (sums.0 + each.0, sums.1 + each.1));
    energy / hours
}

pub fn assert_gaps_stay_unless_filled(data: &Data, request: &Request, outcome: &Outcome) {
    let profile = &outcome.profile;
    let gaps =
        profile.ghi.iter().filter(|ghi| ghi.is_nan()).count() as f64 * f64::from(profile.step_minutes) / 60.0;
    let given: f64 = kept(data, request).filter(|row| row.ghi.is_nan()).map(|row| row.hours).sum();
    // A month that one year lacks is known from the others, and empty cells at night are read as dark.
    // A reference year passes over months with gaps.
    let is_excused = ["empty-nights", "reference-year"].iter().any(|code| outcome.says(code));
    let given = if data.recipe.kind == Kind::Months || is_excused { 0.0 } else { given };
    match profile.column(Quantity::Estimated) {
        None => {
            assert!(
                request.get("fillGaps").is_none() && gaps >= given - 1e-6,
                "{gaps} hours of gaps for {given}"
            );
            let notes = ["gaps", "missing-months", "partial-rows"];
            assert_eq!(gaps > 0.0, notes.iter().any(|code| outcome.says(code)), "{gaps} hours of gaps");
        }
        Some(marks) => {
            assert!(energy(marks, profile.step_minutes) >= given - 1e-6, "too few rows are marked");
            let days = profile.totals(TotalsBy::Day);
            let has_gaps = |(quantity, values): (Quantity, &[f64])| {
                let is_listed = days.columns.iter().any(|(listed, _)| *listed == quantity);
                is_listed && values.iter().any(|value| value.is_nan())
            };
            let totals = days.columns.iter().map(|(quantity, totals)| (*quantity, &totals[..]));
            let gappy = profile.columns().chain(totals).find(|column| has_gaps(*column));
            assert_eq!(gappy.map(|(quantity, _)| quantity), None, "it has gaps after they were filled");
        }
    }
}
