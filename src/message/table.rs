//! The macros that turn a table of wordings into a type.

use super::{Message, Parameter, Severity};

/// Declares notes and warnings, from lines of `Variant("code", Rank) { parameters } => wording`.
///
/// The enum converts into a [`Message`].
macro_rules! notes {
    (
        $(#[$meta:meta])*
        pub enum $table:ident {
            $($variant:ident($code:literal, $severity:ident) $({ $($field:ident: $type:ty),+ $(,)? })? => $text:expr,)+
        }
    ) => {
        $(#[$meta])*
        #[allow(clippy::enum_variant_names, reason = "related messages have related names")]
        pub enum $table {
            $($variant $({ $($field: $type),+ })?,)+
        }

        impl From<$table> for $crate::message::Message {
            fn from(line: $table) -> Self {
                match line {
                    $($table::$variant $({ $($field),+ })? => Self::new(
                        $code,
                        $crate::message::Rank::$severity,
                        $crate::message::parameters(&[$($(stringify!($field)),+)?], &[$($(&$field),+)?]),
                        String::from($text),
                    ),)+
                }
            }
        }
    };
}

/// Declares errors, from lines of `Variant("code", ErrorCode, "option") { parameters } => wording`.
///
/// The option is the one to change, and may be left out. The enum converts into an [`Error`](super::Error).
macro_rules! errors {
    (
        $(#[$meta:meta])*
        pub enum $table:ident {
            $($variant:ident($code:literal, $kind:ident $(, $option:literal)?) $({ $($field:ident: $type:ty),+ $(,)? })? => $text:expr,)+
        }
    ) => {
        $crate::message::notes! {
            $(#[$meta])*
            pub enum $table { $($variant($code, Error) $({ $($field: $type),+ })? => $text,)+ }
        }

        impl From<$table> for $crate::message::Error {
            fn from(line: $table) -> Self {
                let (kind, option) = match line {
                    $($table::$variant { .. } => ($crate::message::ErrorCode::$kind, None$(.or(Some($option)))?),)+
                };
                Self::from_parts(kind, option, line.into())
            }
        }
    };
}

/// Implements [`Noted`](super::Noted) for a result with the fields `notes` and `messages`.
macro_rules! noted {
    ($result:ty) => {
        impl $crate::message::Noted for $result {
            fn both_forms(&mut self) -> (&mut Vec<String>, &mut Vec<$crate::message::Message>) {
                (&mut self.notes, &mut self.messages)
            }
        }
    };
}

pub(crate) use {errors, noted, notes};

/// A line's [`Severity`], with the notes that [`Message::is_caveat`] marks as a rank of their own.
pub enum Rank {
    Note,
    Caveat,
    Warning,
    Error,
}

impl Message {
    /// For the tables alone.
    pub(super) fn new(
        code: &'static str,
        rank: Rank,
        parameters: Vec<(&'static str, Parameter)>,
        text: String,
    ) -> Self {
        let severity = match rank {
            Rank::Note | Rank::Caveat => Severity::Note,
            Rank::Warning => Severity::Warning,
            Rank::Error => Severity::Error,
        };
        Self {
            code,
            severity,
            is_caveat: matches!(rank, Rank::Caveat),
            text,
            parameters,
            remedies: Vec::new(),
        }
    }
}

/// For the tables alone. It is not inlined, so that each line adds little to a wasm module.
#[inline(never)]
pub fn parameters(names: &[&'static str], values: &[&dyn AsParameter]) -> Vec<(&'static str, Parameter)> {
    names.iter().zip(values).map(|(name, value)| (*name, value.parameter())).collect()
}

/// What a line of a table may hold.
pub trait AsParameter {
    fn parameter(&self) -> Parameter;
}

macro_rules! numbers {
    ($($type:ty),+) => {
        $(impl AsParameter for $type {
            fn parameter(&self) -> Parameter {
                Parameter::Number(*self as f64)
            }
        })+
    };
}
numbers!(f64, usize, u64, u32, u8, i64, i32, i16, i8);

impl AsParameter for bool {
    fn parameter(&self) -> Parameter {
        Parameter::Flag(*self)
    }
}

impl AsParameter for &str {
    fn parameter(&self) -> Parameter {
        Parameter::Text((*self).to_owned())
    }
}

impl AsParameter for String {
    fn parameter(&self) -> Parameter {
        Parameter::Text(self.clone())
    }
}

impl<T: AsParameter> AsParameter for Option<T> {
    fn parameter(&self) -> Parameter {
        self.as_ref().map_or(Parameter::None, T::parameter)
    }
}

impl<T: AsParameter> AsParameter for Vec<T> {
    fn parameter(&self) -> Parameter {
        Parameter::List(self.iter().map(T::parameter).collect())
    }
}
