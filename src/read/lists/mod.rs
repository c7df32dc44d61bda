//! Values with no table around them, which need none of the stages between text and values.

pub mod bare;
mod column;
pub mod field;
pub mod plain;
pub mod typed;
