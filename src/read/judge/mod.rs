//! The fifth stage: the sun's course is used to find the column of radiation and the clock of the rows.

pub mod clock;
pub mod columns;
mod days;
mod summer;
mod sunlight;
