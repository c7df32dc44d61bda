//! A load, as an option gives it.

use std::fmt;

use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};

use crate::parse::number;

/// What is consumed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Load {
    /// So many kWh a year, on a standard shape.
    Kwh(f64),
    /// Twelve months, the hours of one day, or the days, hours or shorter rows of a year.
    Values(Vec<f64>),
    /// The bytes of a file, such as a meter's export, or either of the others as text.
    File(Vec<u8>),
}

impl Load {
    /// The kWh of a year, if it is no more than that.
    pub(super) fn typed_kwh(&self) -> Option<f64> {
        match self {
            Self::Kwh(kwh) => Some(*kwh),
            Self::File(bytes) if bytes.len() < 30 => {
                let text = str::from_utf8(bytes).ok()?.trim().to_ascii_lowercase();
                let number = number::parse(text.trim_end_matches("kwh").trim_end())?;
                // No load is given to a thousandth of a kWh a year, so 4,000 is four thousand.
                Some(number.grouped())
            }
            _ => None,
        }
    }
}

impl<'de> Deserialize<'de> for Load {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_any(AnyLoad)
    }
}

/// serde's own `untagged` cannot tell a file's bytes from a list of numbers.
struct AnyLoad;

impl<'de> Visitor<'de> for AnyLoad {
    type Value = Load;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a year's kWh, an array of values, or the text or bytes of a file")
    }

    fn visit_f64<E: de::Error>(self, kwh: f64) -> Result<Load, E> {
        Ok(Load::Kwh(kwh))
    }

    fn visit_i64<E: de::Error>(self, kwh: i64) -> Result<Load, E> {
        self.visit_f64(kwh as f64)
    }

    fn visit_u64<E: de::Error>(self, kwh: u64) -> Result<Load, E> {
        self.visit_f64(kwh as f64)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Load, E> {
        self.visit_bytes(text.as_bytes())
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Load, E> {
        Ok(Load::File(bytes.to_vec()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Load, A::Error> {
        let mut values = Vec::new();
        while let Some(value) = items.next_element::<Option<f64>>()? {
            values.push(value.unwrap_or(f64::NAN));
        }
        Ok(Load::Values(values))
    }
}
