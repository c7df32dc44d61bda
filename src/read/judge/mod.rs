//! The fifth stage: the sun says which column is radiation, and which clock the rows are on.

pub mod clock;
pub mod columns;
mod days;
mod summer;
mod sunlight;
