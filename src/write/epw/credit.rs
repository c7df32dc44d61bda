//! An EPW's second comment, which says where its radiation is from.

use crate::data::Profile;
use crate::message::Message;
use crate::write::caveats::mean_days;
use crate::write::cells::comments;

/// The whole line, with a `further` note if there is one.
pub fn credit(profile: &Profile, further: Option<&Message>) -> String {
    let notes: Vec<String> = mean_days(profile).iter().chain(further).map(Message::to_string).collect();
    format!(
        "COMMENTS 2,Radiation by suncurve{}{}",
        if notes.is_empty() { "" } else { ". " },
        comments(&notes)
    )
}
