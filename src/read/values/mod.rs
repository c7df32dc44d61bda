//! The last stage: columns of numbers to those of a record, with their gaps and in its units.

pub mod climate;
pub mod columns;
pub mod derived;
pub mod gaps;
pub mod monthly;
pub mod record;
pub mod spread;
pub mod unit;
mod weather;
mod weather_units;
