//! Text to numbers, angles and times. Files, typed fields and JSON all go through the same parsers.

pub mod angle;
pub mod clock;
mod decimal;
pub mod field;
pub mod iso;
pub mod number;
pub mod planes;
pub mod time;
pub mod words;
