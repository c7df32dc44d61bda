//! Delimited tables with a heading on each column.

use super::cells::{push_date, push_number, push_time, push_whole};
use crate::data::calendar::{MONTH_NAMES, format_offset};
use crate::data::{Clock, Profile, Record, Timeline, Unit};
use crate::message::Message;
use crate::message::write::WriteNote;

/// The marks between cells and before decimals.
pub type Marks = (char, char);

/// `time,ghi,dhi,dni` and whatever else the profile has.
pub fn profile_csv(profile: &Profile, (separator, decimal_mark): Marks) -> String {
    let columns: Vec<_> = profile.listed().collect();
    let offset = profile.offset_minutes.map(format_offset).unwrap_or_default();
    let mut text = String::with_capacity(profile.ghi.len() * (24 + 5 * columns.len()));
    text.push_str(if profile.offset_minutes.is_some() { "time" } else { "solar_time" });
    for (quantity, _) in &columns {
        text.push(separator);
        text.push_str(quantity.name());
    }
    text.push('\n');
    for row in 0..profile.ghi.len() {
        push_time(&mut text, profile.time(row));
        text.push_str(&offset);
        for (_, values) in &columns {
            text.push(separator);
            push_number(&mut text, values[row], decimal_mark);
        }
        text.push('\n');
    }
    text
}

/// For each column of an hourly profile, twelve rows of 24 means.
pub fn month_by_hour_csv(hours: &Profile, notes: &mut Vec<Message>) -> String {
    let headings = (0..24).map(|hour| format!(",{hour:02}:00"));
    let mut text = format!("quantity,month{}\n", headings.collect::<String>());
    for (quantity, values) in hours.listed() {
        for (month, means) in MONTH_NAMES.iter().zip(hours.month_by_hour(values)) {
            text += &format!("{} ({}),{month}", quantity.name(), quantity.unit().replace('²', "2"));
            for mean in means {
                text.push(',');
                push_number(&mut text, mean, '.');
            }
            text.push('\n');
        }
    }
    notes.push(WriteNote::HourColumns { clock: hours.clock_words() }.into());
    text
}

/// A record as a tidy table: `month`, `date` or `time`, then its columns. Radiation is in W/m² for
/// rows shorter than a day. Otherwise it is in kWh/m²/day, which a last column, `unit`, says.
pub fn record_csv(record: &Record) -> String {
    let timeline = record.timeline();
    let (heading, offset) = match timeline {
        Timeline::Climatology | Timeline::Months { .. } => ("month", None),
        Timeline::Days { .. } => ("date", None),
        Timeline::Intervals { clock: Clock::Solar, .. } => ("solar_time", None),
        Timeline::Intervals { clock: Clock::Local, .. } => ("time", None),
        Timeline::Intervals { clock: Clock::Offset(minutes), .. } => ("time", Some(format_offset(minutes))),
    };
    let has_totals = !matches!(timeline, Timeline::Intervals { .. })
        && record.columns().any(|(variable, _)| variable.is_radiation());
    let mut text = heading.to_owned();
    for name in record.columns().map(|(variable, _)| variable.name()).chain(has_totals.then_some("unit")) {
        text.push(',');
        text.push_str(name);
    }
    text.push('\n');
    for (row, (start, _)) in timeline.rows().take(record.rows()).enumerate() {
        match timeline {
            Timeline::Climatology => push_whole(&mut text, start.month() as u64, 1),
            Timeline::Months { .. } => text += &format!("{:04}-{:02}", start.year(), start.month()),
            Timeline::Days { .. } => push_date(&mut text, start.date()),
            Timeline::Intervals { .. } => push_time(&mut text, start),
        }
        text.push_str(offset.as_deref().unwrap_or_default());
        for (variable, values) in record.columns() {
            text.push(',');
            let scale = if has_totals && variable.is_radiation() { 1000.0 } else { 1.0 };
            push_number(&mut text, values[row] / scale, '.');
        }
        if has_totals {
            text.push(',');
            text.push_str(Unit::KwhPerDay.name());
        }
        text.push('\n');
    }
    text
}
