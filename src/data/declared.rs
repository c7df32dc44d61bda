//! Tables in which each option of a verb says what it applies to.

/// Declares every field of an options struct, from lines of `field("key") => use`. A field that is left out of the
/// table fails to compile.
///
/// `key` is the option's name in JavaScript, and `use` says whether the option has an effect in a given case. A line
/// of the form `field: _` stands for a field that is no option. The struct gains two methods: `keys_set` lists the
/// options that differ from their defaults, and `uses` gives each of those with its `use`.
macro_rules! declare_options {
    (
        $options:ident, |$this:pat_param, $case:ident: $case_type:ty| -> $use:ty {
            $($field:ident($key:literal) => $value:expr,)+
            $(; $($other:ident: _,)+)?
        }
    ) => {
        #[allow(dead_code, reason = "not every verb needs both")]
        impl $options {
            pub(crate) fn keys_set(&self) -> Vec<&'static str> {
                let (Self { $($field,)+ $($($other: _,)+)? }, default) = (self, Self::default());
                [$(($key, *$field != default.$field)),+].into_iter().filter_map(|(key, is_set)| is_set.then_some(key)).collect()
            }

            pub(crate) fn uses(&self, $case: $case_type) -> Vec<(&'static str, $use)> {
                let ($this, set) = (self, self.keys_set());
                [$(($key, $value)),+].into_iter().filter(|(key, _)| set.contains(key)).collect()
            }
        }
    };
}
pub(crate) use declare_options;

use crate::message::Message;
use crate::message::profile::ProfileNote;

/// The note that names those of `uses` that have no effect.
pub fn unused_note(uses: impl IntoIterator<Item = (&'static str, bool)>) -> Option<Message> {
    let mut options: Vec<_> =
        uses.into_iter().filter_map(|(key, is_used)| (!is_used).then_some(key)).collect();
    options.dedup();
    (!options.is_empty()).then(|| ProfileNote::UnusedOptions { options }.into())
}
