//! The tables that suncurve itself writes. They state no unit or stamp, so they are known by their form.

use super::layout::Layout;

impl Layout<'_> {
    /// Whether it begins as our tables of rows shorter than a day do: `time,ghi`, then `2023-06-21T12:00`.
    pub fn has_our_rows(&self) -> bool {
        let stamp = self.sample[0].cell(0);
        // With or without an offset such as +01:00.
        let has_our_stamp = matches!(stamp.len(), 16 | 22) && stamp.as_bytes()[10] == b'T';
        has_our_stamp
            && matches!(&self.headings[..], [time, ghi, ..] if ["time", "solar_time"].contains(&&**time) && ghi == "ghi")
    }

    /// Whether it goes on as a profile does. Its values are then in W/m², each for the interval that starts at its time.
    pub fn is_our_profile(&self) -> bool {
        self.has_our_rows() && self.headings[2..].starts_with(&["dhi".to_owned(), "dni".to_owned()])
    }
}
