//! A profile as JSON, in the form that the JavaScript API gives it.

use serde_json::json;

use super::cells::push_number;
use crate::data::Profile;

/// Raised when a field changes its meaning or goes.
const VERSION: u32 = 1;

/// One object with an array for each column, and `null` for a gap.
pub fn profile_json(profile: &Profile) -> String {
    let fields = [
        ("version", json!(VERSION)),
        ("site", json!(profile.site)),
        ("start", json!(profile.stamp(0))),
        ("stepMinutes", json!(profile.step_minutes)),
        ("unit", json!("W/m2")),
    ];
    let mut text: String = std::iter::once("{\n".to_owned())
        .chain(fields.map(|(name, value)| format!("  \"{name}\": {value},\n")))
        .collect();
    for (quantity, values) in profile.listed() {
        text += &format!("  \"{}\": [", quantity.info().key);
        for (row, value) in values.iter().enumerate() {
            text.push_str(if row > 0 { "," } else { "" });
            text.push_str(if value.is_finite() { "" } else { "null" });
            push_number(&mut text, *value, '.');
        }
        text.push_str("],\n");
    }
    // Notes quote files. Escaped so, they stay text even inside a script element.
    text + &format!("  \"notes\": {}\n}}\n", json!(profile.notes).to_string().replace('<', "\\u003c"))
}
