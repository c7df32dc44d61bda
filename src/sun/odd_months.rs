//! Single months that are far darker than the rest of their record, as a 0 or a misplaced decimal point makes them.

use jiff::civil::Date;

use super::{ByDayOfYear, SolarDay};
use crate::data::aggregate::mean;
use crate::data::calendar::days_from;
use crate::data::{Record, Timeline, Variable, order};
use crate::message::Message;
use crate::message::radiation::RadiationNote;

/// Under less extraterrestrial radiation than this, in Wh/m²/day, a month may be rounded to 0 or lie in the shade of hills.
const LEAST_SUN: f64 = 500.0;

/// A month of days or hours is judged if it has so many complete days.
const LEAST_DAYS: f64 = 20.0;

/// A month is too dark if its clearness index is under the first, and under the second times that of the median
/// month. A tenth of the clearest month on Earth is under both, and the dullest real months are at about 0.1.
const DARK_INDEX: f64 = 0.09;
const DARK_SHARE: f64 = 0.4;

/// Even the clearest desert has a higher share of diffuse light in every month.
const LEAST_DIFFUSE_SHARE: f64 = 0.08;

/// So many months are named.
const MOST_NAMED: usize = 6;

/// Warnings that name the months with too little global or diffuse radiation to be true.
pub fn doubts(latitude: f64, record: &Record) -> Vec<Message> {
    let extraterrestrials = ByDayOfYear::default();
    let of_day =
        |date: Date| *extraterrestrials.get(date, || SolarDay::on(latitude, date).extraterrestrial());
    let [ghi, dhi] =
        [Variable::Ghi, Variable::Dhi].map(|variable| record.monthly_means(variable).unwrap_or_default());
    let Some(&(start, _)) = ghi.first() else { return Vec::new() };

    // Each month that can be judged: its row, its clearness index and its share of diffuse light.
    let mut months: Vec<(usize, f64, f64)> = Vec::new();
    for (row, (first, global)) in
        ghi.iter().enumerate().filter(|(_, (_, global))| global.weight() >= LEAST_DAYS)
    {
        let sun = mean(days_from(*first).take(first.days_in_month() as usize).map(of_day));
        let diffuse = dhi.get(row).filter(|(_, diffuse)| diffuse.weight() >= LEAST_DAYS);
        let share = diffuse.map_or(f64::NAN, |(_, diffuse)| diffuse.value() / global.value());
        months.extend((sun > LEAST_SUN).then_some((row, global.value() / sun, share)));
    }
    let mut indices: Vec<f64> = months.iter().map(|(_, index, _)| *index).collect();
    order::sort(&mut indices);
    // Where the median month is dark too, the clearest stands for the rest; where all are, only none at all is odd.
    let usual = [indices.get(indices.len() / 2), indices.last()]
        .into_iter()
        .flatten()
        .find(|index| **index > DARK_INDEX);
    let dark = DARK_INDEX.min(DARK_SHARE * usual.unwrap_or(&0.0));

    let timeline = if record.timeline() == Timeline::Climatology {
        Timeline::Climatology
    } else {
        Timeline::Months { start }
    };
    let named = |is_odd: &dyn Fn(f64, f64) -> bool| {
        let odd: Vec<usize> =
            months.iter().filter(|(_, index, share)| is_odd(*index, *share)).map(|(row, ..)| *row).collect();
        let names: Vec<String> = odd.iter().take(MOST_NAMED).map(|row| timeline.format_row(*row)).collect();
        (!odd.is_empty()).then(|| (odd.len() - names.len(), names))
    };
    let of_global =
        named(&|index, _| index <= dark).map(|(others, months)| RadiationNote::DarkMonths { months, others });
    let of_diffuse = named(&|_, share| share < LEAST_DIFFUSE_SHARE)
        .map(|(others, months)| RadiationNote::LittleDiffuse { months, others });
    of_global.into_iter().chain(of_diffuse).map(Message::from).collect()
}
