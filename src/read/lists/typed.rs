//! Values typed or pasted with no table around them.

use super::column::ListColumn;
use crate::data::calendar::{MONTH_NAMES, month_index};
use crate::data::{Record, Timeline, Variable};
use crate::message::read::{TypedError, TypedNote};
use crate::message::{Message, Result};
use crate::parse::number::{Decimal, Settled};
use crate::read::options::ReadOptions;
use crate::read::reading::{Reading, Source};
use crate::read::vocabulary::list::List;
use crate::read::vocabulary::unit::Stated;

pub const SOURCE: Source = Source { name: "list", label: "Typed values" };

/// Longer text is not twelve values.
const LONGEST: usize = 2000;

/// Twelve monthly values in a row or a column, with or without month names. `None` for other text.
pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Reading>> {
    let list = monthly_list(text, options.decimal)?;
    let mut notes: Vec<Message> = list.total.iter().map(|_| TypedNote::ThirteenthValue.into()).collect();
    if options.start.is_some() && list.months.is_empty() {
        return None;
    }
    Some(year_of(&list, options.decimal).and_then(|ghi| {
        let site = options.site.check()?;
        let column = ListColumn {
            timeline: Timeline::Climatology,
            values: ghi,
            stated: list.stated,
            plane: options.input_plane(),
            are_indices: false,
        };
        let record = column.into_record(site, options, &with_typed_diffuse, &mut notes)?;
        Ok(Reading::new(SOURCE, record, site, notes))
    }))
}

/// The reading of `text` that is likeliest to be a year, whichever job its commas have.
pub(super) fn monthly_list(text: &str, decimal: Option<Decimal>) -> Option<List> {
    if text.len() > LONGEST {
        return None;
    }
    let mut separated =
        List::split(text, true).filter(|_| decimal != Some(Decimal::Comma) || !text.contains(','));
    if separated.as_mut().is_some_and(List::drop_month_numbers) {
        return separated;
    }
    // "Jan,1,5" has both kinds of comma.
    let spaced: String = (text.chars().scan(' ', |before, letter| {
        let follows_word = std::mem::replace(before, letter).is_alphabetic();
        Some(if letter == ',' && follows_word { ' ' } else { letter })
    }))
    .collect();
    let mut lists: Vec<List> = List::split(&spaced, false).into_iter().chain(separated).collect();
    let distance = |list: &List| list.numbers.len().abs_diff(12);
    lists.iter_mut().for_each(|list| _ = list.drop_month_numbers());
    let mut list = lists.into_iter().min_by_key(distance)?;
    list.drop_total();
    // More values than that are a table or a list of days.
    let has_dates = list.numbers.iter().any(|number| number.value > 1.8e7) && list.numbers.len() != 12
        || (1..=list.numbers.len() / 2).contains(&list.months.len());
    let most = if list.months.len() == 12 { 13 } else { 23 };
    (list.numbers.len() <= most && list.months.len() <= 12 && !has_dates).then_some(list)
}

/// The values of `list`, with January first if it names the twelve months.
pub(super) fn in_order(list: &List, decimal: Option<Decimal>) -> Result<Settled> {
    let mut year = list.settle(decimal);
    let absent = (1..=12).find(|month| !list.months.is_empty() && !list.months.contains(month));
    if let Some(month) = absent {
        return Err(TypedError::TypedMonthAbsent { month: MONTH_NAMES[month as usize - 1] }.into());
    }
    if year.values.len() == 12 {
        for (month, value) in list.months.iter().zip(year.values.clone()) {
            year.values[*month as usize - 1] = value;
        }
    }
    Ok(year)
}

/// Twelve values of radiation, January to December.
fn year_of(list: &List, decimal: Option<Decimal>) -> Result<Settled> {
    let year = in_order(list, decimal)?;
    if year.values.len() != 12 {
        return Err(TypedError::NotTwelveValues { values: year.values.len() }.into());
    }
    match MONTH_NAMES.iter().zip(&year.values).find(|(_, value)| value.is_nan() || **value < 0.0) {
        Some((month, value)) if value.is_nan() => Err(TypedError::MonthWithoutValue { month }.into()),
        Some((month, &value)) => Err(TypedError::NegativeMonth { month, value }.into()),
        None => Ok(year),
    }
}

/// Adds [`ReadOptions::diffuse`] to a monthly record whose global values were in `stated`.
pub fn with_typed_diffuse(
    record: Record,
    stated: Stated,
    options: &ReadOptions,
    notes: &mut Vec<Message>,
) -> Result<Record> {
    let Some(text) = options.diffuse.as_deref().filter(|text| !text.trim().is_empty()) else {
        return Ok(record);
    };

    let first = match record.timeline() {
        Timeline::Climatology => 0,
        Timeline::Months { start } => month_index(start),
        _ => return Err(TypedError::DiffuseNeedsMonths.into()),
    };
    let list = monthly_list(text, options.decimal)
        .ok_or_else(|| TypedError::DiffuseNotAList { text: text.to_owned() })?;
    notes.extend(list.total.map(|_| TypedNote::AnnualValue { quantity: "diffuse" }.into()));
    let year = year_of(&list, options.decimal)
        .map_err(|error| TypedError::DiffuseInvalid { cause: error.to_string() })?;
    let values = year.values.iter().copied().cycle().skip(first).take(record.rows()).collect();
    let record = record.with_stated(Variable::Dhi, values, stated)?;
    let [ghi, dhi] =
        [Variable::Ghi, Variable::Dhi].map(|variable| record.climatology(variable).unwrap_or_default());
    match (0..12).find(|&month| dhi[month] > ghi[month] * 1.001) {
        Some(month) => {
            Err(TypedError::TypedDiffuseAboveGlobal { month: MONTH_NAMES[month], value: year.values[month] }
                .into())
        }
        None => Ok(record),
    }
}
