//! Delimited tables with a heading on each column.

use jiff::civil::DateTime;

use super::cells::{push_date, push_number, push_time, push_whole};
use super::output::Output;
use crate::data::calendar::{MONTH_NAMES, add_minutes, format_offset};
use crate::data::zone::{Offsets, TimeZone};
use crate::data::{Clock, Profile, Record, Timeline, Unit};
use crate::message::write::WriteNote;

/// The marks between cells and before decimals.
pub type Marks = (char, char);

/// Writes a profile's times with their offset from UTC, in summer time if it asks for that.
struct Stamps {
    standard: i32,
    summer_time: Option<Offsets>,
    /// The offset of the last time, and its text.
    last: (i32, String),
}

impl Stamps {
    fn new(profile: &Profile) -> Self {
        let standard = profile.offset_minutes.unwrap_or(0);
        let [first, end] =
            [0, profile.ghi.len()].map(|row| add_minutes(profile.time(row), (-standard).into()));
        let zone = profile.offset_minutes.and(profile.summer_time.as_deref()).and_then(TimeZone::named);
        let last = (standard, profile.offset_minutes.map(format_offset).unwrap_or_default());
        Self { standard, summer_time: zone.map(|zone| zone.offsets(first, end)), last }
    }

    fn push(&mut self, text: &mut String, mut time: DateTime) {
        if let Some(offsets) = &self.summer_time {
            let offset = offsets.at(add_minutes(time, (-self.standard).into()));
            time = add_minutes(time, (offset - self.standard).into());
            if offset != self.last.0 {
                self.last = (offset, format_offset(offset));
            }
        }
        push_time(text, time);
        text.push_str(&self.last.1);
    }
}

/// `time,ghi,dhi,dni` and whatever else the profile has.
pub fn profile_csv(profile: &Profile, (separator, decimal_mark): Marks, out: &mut Output) {
    let columns: Vec<_> = profile.listed().collect();
    let mut stamps = Stamps::new(profile);
    if out.sink.is_none() {
        out.text.reserve(profile.ghi.len() * (24 + 5 * columns.len()));
    }
    out.text.push_str(if profile.offset_minutes.is_some() { "time" } else { "solar_time" });
    for (quantity, _) in &columns {
        out.text.push(separator);
        out.text.push_str(quantity.name());
    }
    out.end_line();
    for row in 0..profile.ghi.len() {
        stamps.push(&mut out.text, profile.time(row));
        for (_, values) in &columns {
            out.text.push(separator);
            push_number(&mut out.text, values[row], decimal_mark);
        }
        out.end_line();
    }
}

/// For each column, twelve rows of 24 hourly means.
pub fn month_by_hour_csv(profile: &Profile, Output { text, notes, .. }: &mut Output) {
    let (tally, headings) = (profile.tally(), (0..24).map(|hour| format!(",{hour:02}:00")));
    *text += &format!("quantity,month{}\n", headings.collect::<String>());
    for (quantity, values) in profile.listed() {
        for (month, means) in MONTH_NAMES.iter().zip(tally.month_by_hour(quantity, values)) {
            *text += &format!("{} ({}),{month}", quantity.name(), quantity.unit().replace('²', "2"));
            for mean in means {
                text.push(',');
                push_number(text, mean, '.');
            }
            text.push('\n');
        }
    }
    notes.extend(profile.resampling_note(60, 0));
    notes.push(WriteNote::HourColumns { clock: profile.clock_words() }.into());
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
