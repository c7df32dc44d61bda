//! Planes that follow the sun.

use crate::data::choice::choices;

choices! {
    /// A mount that follows the sun.
    pub enum Tracker for "tracker" {
        SingleAxis("single-axis", "Single-axis tracker"),
    }
}
