//! The ways from a longer profile to the one year that a simulator takes.

use jiff::civil::Date;

use crate::data::{Profile, Quantity, Rows, TotalsBy};
use crate::message::Message;
use crate::message::write::WriteNote;

/// Five years give a typical one.
const DAYS_FOR_TYPICAL: usize = 5 * 365;

fn days_of(profile: &Profile) -> usize {
    profile.ghi.len() / Rows::of(profile).per_day()
}

pub fn is_over_a_year(profile: &Profile) -> bool {
    days_of(profile) > 366
}

/// `warning`, with the options that leave one year of `profile`.
pub fn offering_one_year(warning: WriteNote, profile: &Profile) -> Message {
    let typical = (days_of(profile) >= DAYS_FOR_TYPICAL).then(|| ("referenceYear", "typical".to_owned()));
    let single = match profile.from_months {
        _ if !is_over_a_year(profile) => None,
        Some(_) => Some(("years", String::new())),
        None => best_year(profile).map(|year| ("year", year.to_string())),
    };
    typical
        .into_iter()
        .chain(single)
        .fold(warning.into(), |warning: Message, (option, value)| warning.with_remedy(option, value))
}

/// The latest of the whole calendar years that have the most days without a gap.
fn best_year(profile: &Profile) -> Option<i16> {
    let tally = profile.tally();
    let days: Vec<(Date, f64)> =
        tally.days.dates().zip(tally.totals(Quantity::Ghi, &profile.ghi, TotalsBy::Day)).collect();
    let gaps = |year: &[(Date, f64)]| year.iter().filter(|(_, total)| total.is_nan()).count();
    let years = days.chunk_by(|(one, _), (next, _)| one.year() == next.year());
    let whole =
        years.filter(|year| year.len() == year[0].0.days_in_year() as usize && gaps(year) < year.len());
    whole.rev().min_by_key(|year| gaps(year)).map(|year| year[0].0.year())
}
