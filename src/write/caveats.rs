//! What a file does not tell of the profile that it was written from.

use super::one_year::{is_over_a_year, offering_one_year};
use super::options::{Format, WriteOptions};
use crate::data::{FromMonths, Listed, Profile, Quantity, TotalsBy};
use crate::message::Message;
use crate::message::write::WriteNote;

/// The notes that go with a file of `profile`.
pub fn of_file(profile: &Profile, options: &WriteOptions) -> Vec<Message> {
    if options.summary {
        return Vec::new();
    }
    let of_days = mean_days(profile).filter(|_| options.totals != Some(TotalsBy::Month));
    let of_columns =
        if options.format.lists_columns() { weather_unlisted(profile) } else { no_place(profile, options) };
    of_days.into_iter().chain(of_columns).chain(several_years(profile, options)).collect()
}

/// Warns of a longer profile in a format of one year. SAM's writer also warns of a shorter one.
fn several_years(profile: &Profile, options: &WriteOptions) -> Option<Message> {
    let warning = match (options.format, &options.epw_template) {
        (Format::Epw, None) => WriteNote::EpwSeveralYears,
        (Format::Epw | Format::Homer, _) => WriteNote::OneYearOnly,
        _ => return None,
    };
    is_over_a_year(profile).then(|| offering_one_year(warning, profile))
}

/// Says what mean days must not be used for. A file with room for comments repeats it.
pub fn mean_days(profile: &Profile) -> Option<Message> {
    let are_means = profile.from_months == Some(FromMonths::MeanDays);
    are_means.then(|| Message::from(WriteNote::MeanDays).with_remedy("seed", "1"))
}

/// Says that the profile has weather that neither a column nor a PV system takes.
fn weather_unlisted(profile: &Profile) -> Option<Message> {
    let has_weather = profile.columns().any(|(quantity, _)| quantity.info().listed == Listed::WithWeather);
    let is_unused = has_weather && !profile.lists_weather && profile.column(Quantity::Pv).is_none();
    is_unused.then(|| Message::from(WriteNote::WeatherUnlisted).with_remedy("weather", "true"))
}

/// Names the columns that were asked for, and that a simulator's file has no place for.
fn no_place(profile: &Profile, options: &WriteOptions) -> Option<Message> {
    let is_left_out = |quantity: &Quantity| match quantity {
        Quantity::Ghi | Quantity::Dhi | Quantity::Dni => false,
        Quantity::Estimated => profile.estimates().is_some(),
        _ => !(options.has_own_weather() && quantity.info().listed == Listed::WithWeather),
    };
    let left_out = profile.listed().map(|(quantity, _)| quantity).filter(is_left_out);
    let columns: Vec<_> = left_out.map(Quantity::name).collect();
    (!columns.is_empty()).then(|| WriteNote::NoPlace { columns }.into())
}
