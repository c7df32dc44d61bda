//! The `write` verb: a profile to the text of a file, with whatever that kind of file cannot do without.

pub use crate::write::write;
