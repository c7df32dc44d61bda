//! The last stage: columns of numbers to those of a record, with their gaps and in its units.

pub mod columns;
mod derived;
pub mod gaps;
pub mod monthly;
pub mod record;
pub mod spread;
mod temperatures;
pub mod unit;
mod weather;
