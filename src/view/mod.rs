//! What each view of the page shows: a verb's result, with its headline figures and its charts.

pub mod fit;
mod overview;
pub mod profile;
