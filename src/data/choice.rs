//! Tables of named alternatives. Parsing, menus, `--help` and leaderboards are all built from them.

use serde::Serialize;

use crate::message::data::ChoiceError;
use crate::message::{Error, Result};

/// One line of a table, as a menu shows it.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choice {
    /// What the command and the API call it.
    pub name: &'static str,
    /// What a person reads.
    pub label: &'static str,
}

/// Declares an enum from lines of `Variant("name", "Label")`.
///
/// With `-> Type` after the option's name, each line also ends in `=> value`, which the private
/// method `entry` returns. For a family of models, that value is the model's function.
macro_rules! choices {
    (
        $(#[$meta:meta])*
        $visibility:vis enum $family:ident for $option:literal -> $entry:ty {
            $($(#[$variant_meta:meta])* $variant:ident($name:literal, $label:literal) => $value:expr,)+
        }
    ) => {
        $crate::data::choice::choices! {
            $(#[$meta])*
            $visibility enum $family for $option { $($(#[$variant_meta])* $variant($name, $label),)+ }
        }

        impl $family {
            fn entry(self) -> $entry {
                match self { $(Self::$variant => $value,)+ }
            }
        }
    };
    (
        $(#[$meta:meta])*
        $visibility:vis enum $family:ident for $option:literal {
            $($(#[$variant_meta:meta])* $variant:ident($name:literal, $label:literal),)+
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        $visibility enum $family {
            $(#[doc = $label] $(#[$variant_meta])* #[serde(rename = $name)] $variant,)+
        }

        #[allow(dead_code, reason = "not every family is shown in a menu")]
        impl $family {
            /// Every alternative, in the order of its menu.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            pub(crate) const MENU: &'static [$crate::data::choice::Choice] =
                &[$($crate::data::choice::Choice { name: $name, label: $label }),+];

            /// What the command and the JavaScript API call it.
            pub fn name(self) -> &'static str {
                Self::MENU[self as usize].name
            }

            /// What a person reads.
            pub fn label(self) -> &'static str {
                Self::MENU[self as usize].label
            }
        }

        impl std::str::FromStr for $family {
            type Err = $crate::message::Error;

            fn from_str(name: &str) -> $crate::message::Result<Self> {
                $crate::data::choice::position(Self::MENU, $option, name).map(|index| Self::ALL[index])
            }
        }

        impl<'de> serde::Deserialize<'de> for $family {
            fn deserialize<D: serde::Deserializer<'de>>(source: D) -> std::result::Result<Self, D::Error> {
                String::deserialize(source)?.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use choices;

/// Where `name` stands in `menu`, whatever its letter case.
pub fn position(menu: &[Choice], option: &'static str, name: &str) -> Result<usize> {
    let plain = name.trim().replace('²', "2");
    menu.iter().position(|choice| choice.name.eq_ignore_ascii_case(&plain)).ok_or_else(|| {
        let choices = menu.iter().map(|choice| choice.name).collect();
        Error::from(ChoiceError::Unknown { name: name.to_owned(), option, choices }).about(option)
    })
}
