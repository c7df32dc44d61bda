//! Bytes to a record.

mod number;
mod options;
mod radiation;
mod reading;
mod table;
mod typed;
mod words;

pub use options::{CloudUnit, DateOrder, Decimal, ReadOptions, Stamp};
pub use reading::{Reading, Report, Station};
pub use typed::typed_months;

use crate::Result;

/// Reads a file, or text that was typed or pasted.
///
/// # Errors
///
/// If the data cannot be understood, or has two readings that `options` does not choose between.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading> {
    read_with_progress(bytes, options, &mut |_| {})
}

/// As [`read`], telling `progress` the share that is done, from 0 to 1.
pub fn read_with_progress(
    bytes: &[u8],
    options: &ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading> {
    let text = String::from_utf8_lossy(bytes);
    let reading = typed_months(&text, options).unwrap_or_else(|| table::read(&text, options));
    progress(1.0);
    reading
}
