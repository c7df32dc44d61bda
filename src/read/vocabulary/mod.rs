//! What words mean, wherever they stand. Every stage of the reader looks them up here.

pub mod header;
pub mod heading;
pub mod list;
pub mod months;
pub mod role;
mod terms;
pub mod unit;
pub mod words;
