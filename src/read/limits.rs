//! How much the reader takes.

/// The most bytes that are read.
pub const MAX_BYTES: usize = 200_000_000;
