//! The columns that the options name.

use crate::read::options::ReadOptions;
use crate::read::vocabulary::role::Role;
use crate::read::vocabulary::words::{key, outside_brackets};

/// The role that an option calls `name`.
pub fn role_named(name: &str) -> Option<Role> {
    let named = Role::NAMED.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, role)| *role);
    named.or_else(|| name.parse().ok().map(Role::Value))
}

/// The roles that `options` gives to columns.
pub fn chosen(options: &ReadOptions) -> impl Iterator<Item = (Role, &str)> {
    options.columns.iter().filter_map(|(role, column)| Some((role_named(role)?, column.as_str())))
}

/// The column that has `name` as its heading, or else as its number.
pub fn chosen_column(headings: &[String], name: &str) -> Option<usize> {
    let by_heading = headings.iter().position(|heading| heading == name);
    let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|column| *column < headings.len());
    let by_words = || {
        let keys = |heading: &String| [key(heading), key(&outside_brackets(heading))];
        headings.iter().position(|heading| !heading.is_empty() && keys(heading).contains(&key(name)))
    };
    by_heading.or_else(by_number).or_else(by_words)
}
