//! The extreme and typical weeks of an EPW's header, which EnergyPlus can size by.

use jiff::civil::Date;

use crate::data::aggregate::mean;
use crate::data::{Profile, Quantity};

/// The seasons of the northern hemisphere, from December.
const SEASONS: [&str; 4] = ["Winter", "Spring", "Summer", "Autumn"];

/// Seven days in a row, and their mean temperature.
struct Week {
    first: Date,
    last: Date,
    mean: f64,
}

/// The header's fields for the first year of the `rows` of `hours`, or `None` unless every season has temperatures.
///
/// The extreme weeks are the warmest and the coldest. A typical week is the one nearest its season's mean.
pub fn fields(hours: &Profile, rows: &[usize]) -> Option<String> {
    let temperatures = hours.column(Quantity::Temperature)?;
    let date = |row: &usize| hours.time(*row).date();
    let days: Vec<(Date, f64)> = (rows.chunk_by(|one, next| date(one) == date(next)).take(365))
        .map(|day| {
            (
                date(&day[0]),
                day.iter().map(|row| temperatures[*row]).sum::<f64>()
                    / if day.len() == 24 { 24.0 } else { f64::NAN },
            )
        })
        .collect();
    let weeks: Vec<Week> = (days.windows(7))
        .map(|week| Week {
            first: week[0].0,
            last: week[6].0,
            mean: week.iter().map(|(_, mean)| mean).sum::<f64>() / 7.0,
        })
        // A period cannot run over New Year, nor end on a day that most years lack.
        .filter(|Week { first, last, mean }| {
            first.month() <= last.month()
                && [first, last].iter().all(|day| (day.month(), day.day()) != (2, 29))
                && !mean.is_nan()
        })
        .collect();

    let half_a_year = if hours.site.latitude < Some(0.0) { 2 } else { 0 };
    let season_of = |date: Date| (date.month() as usize % 12 / 3 + half_a_year) % 4;
    let field = |season: usize, nearest: &str, kind: &str, distance: &dyn Fn(&Week) -> f64| {
        let candidates = weeks.iter().filter(|week| distance(week).is_finite());
        let Week { first, last, .. } =
            candidates.min_by(|one, other| distance(one).total_cmp(&distance(other)))?;
        let [first, last] = [first, last].map(|day| format!("{}/{}", day.month(), day.day()));
        Some(format!(
            "{} - Week Nearest {nearest} Temperature For Period,{kind},{first},{last}",
            SEASONS[season]
        ))
    };
    let typical = |season: usize| {
        let usual = mean(days.iter().filter(|(date, _)| season_of(*date) == season).map(|(_, mean)| *mean));
        let is_in = |week: &Week| season_of(week.first) == season && season_of(week.last) == season;
        field(season, "Average", "Typical", &|week| {
            if is_in(week) { (week.mean - usual).abs() } else { f64::NAN }
        })
    };
    let (warmest, coldest) =
        (field(2, "Max", "Extreme", &|week| -week.mean)?, field(0, "Min", "Extreme", &|week| week.mean)?);
    Some(format!("6,{warmest},{},{coldest},{},{},{}", typical(2)?, typical(0)?, typical(3)?, typical(1)?))
}
