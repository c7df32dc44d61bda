//! A profile as JSON, in the form that the JavaScript API gives it, and its summary.

use std::io;

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use serde_json::{Map, Value, json};

use super::caveats::mean_days;
use super::cells::push_number;
use super::output::Output;
use crate::data::Profile;
use crate::message::texts;

/// Raised when a field changes its meaning or goes.
const VERSION: u32 = 1;

/// What a profile holds beside its rows, in the order of [`Figures::KEYS`]; null where it has none.
///
/// They are held as JSON, because a profile from JavaScript brings them in that form.
pub struct Figures(pub [Value; 6]);

impl Figures {
    pub const KEYS: [&str; 6] = ["bestTilt", "pvYield", "balance", "years", "degreeDays", "messages"];

    pub fn of(Profile { best_tilt, pv_yield, balance, years, degree_days, messages, .. }: &Profile) -> Self {
        Self([
            json!(best_tilt),
            json!(pv_yield),
            json!(balance),
            json!(years),
            json!(degree_days),
            json!(messages),
        ])
    }

    /// Appends all but the messages.
    fn push(&self, text: &mut String) {
        let [figures @ .., _messages] = &self.0;
        for (key, value) in Self::KEYS.iter().zip(figures).filter(|(_, value)| !value.is_null()) {
            push_field(text, key, value);
        }
    }
}

/// One object with an array for each column, and `null` for a gap.
pub fn profile_json(profile: &Profile, figures: &Figures, out: &mut Output) {
    push_head(&mut out.text, profile);
    push_field(&mut out.text, "unit", &json!("W/m2"));
    figures.push(&mut out.text);
    for (quantity, values) in profile.listed() {
        out.text += &format!("  \"{}\": [", quantity.info().key);
        for (row, value) in values.iter().enumerate() {
            out.text.push_str(if row > 0 { "," } else { "" });
            out.text.push_str(if value.is_finite() { "" } else { "null" });
            push_number(&mut out.text, *value, '.');
            out.pass_on();
        }
        out.text.push_str("],\n");
    }
    let mut notes = profile.notes.clone();
    notes
        .extend(mean_days(profile).map(|note| note.to_string()).filter(|note| !profile.notes.contains(note)));
    push_last(&mut out.text, "notes", &json!(notes));
}

/// The totals, under the headings that a table of totals has, and the profile's other figures.
pub fn summary(profile: &Profile, figures: &Figures, Output { text, notes, .. }: &mut Output) {
    let coverage = profile.coverage();
    let (mut totals, mut monthly) = (Map::new(), Map::new());
    monthly.insert("month".to_owned(), (1..=12).collect());
    for (quantity, values) in profile.summed() {
        let column = coverage.totals(quantity, values);
        totals.insert(quantity.total_name(), json!(column.total));
        monthly.insert(quantity.total_name(), json!(column.monthly));
    }
    push_head(text, profile);
    push_field(text, "days", &json!(coverage.tally.days.count));
    push_field(text, "perYear", &json!(coverage.has_year()));
    push_field(text, "isEstimate", &json!(profile.has_estimated_totals(&coverage)));
    push_field(text, "totals", &totals.into());
    push_field(text, "monthly", &monthly.into());
    figures.push(text);

    let [.., messages] = &figures.0;
    let messages =
        messages.as_array().into_iter().flatten().cloned().chain(notes.iter().map(|note| json!(note)));
    push_field(text, "messages", &messages.collect());
    push_last(text, "notes", &json!([profile.notes.clone(), texts(notes)].concat()));
}

fn push_head(text: &mut String, profile: &Profile) {
    // The site keeps the spelling of version 1, with a decimal point in whole degrees.
    *text += &format!("{{\n  \"version\": {VERSION},\n  \"site\": {},\n", json!(profile.site));
    push_field(text, "start", &json!(profile.stamp(0)));
    push_field(text, "stepMinutes", &json!(profile.step_minutes));
    if let Some(days) = profile.from_months {
        push_field(text, "fromMonths", &json!(days));
    }
}

fn push_field(text: &mut String, key: &str, value: &Value) {
    *text += &format!("  \"{key}\": {},\n", spelled(value));
}

fn push_last(text: &mut String, key: &str, value: &Value) {
    *text += &format!("  \"{key}\": {}\n}}\n", spelled(value));
}

fn spelled(value: &Value) -> String {
    /// Writes 5.0 as 5, as JavaScript holds it, so that a profile gives the same bytes from there.
    struct AsJavaScript;

    impl Formatter for AsJavaScript {
        fn write_f64<W: ?Sized + io::Write>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
            // Adding 0 turns −0 into 0.
            write!(writer, "{}", value + 0.0)
        }
    }

    let mut bytes = Vec::new();
    // Writing to memory cannot fail.
    _ = value.serialize(&mut Serializer::with_formatter(&mut bytes, AsJavaScript));
    // Notes quote files. Escaped so, they stay text even inside a script element.
    String::from_utf8_lossy(&bytes).replace('<', "\\u003c")
}
