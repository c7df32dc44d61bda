//! Tables with months, years or hours along the top, rewritten with one row for each.

use std::collections::HashMap;

use super::grid_top::{NUMBER, Top, top, with_top};
use crate::data::record::MAX_ROWS;
use crate::message::Result;
use crate::message::read::TextError;
use crate::parse::words::lowercase;
use crate::read::rows::Rows;
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::{Part, Role};
use crate::read::vocabulary::words::{is_missing, is_only_total, is_total};

/// The most quantities that one grid holds.
const MOST_LABELS: usize = 200;

/// `text` with its grid as a long, tab-separated table. `None` if it has no grid.
///
/// Rows with unknown names are places if they are many, or if the user `wants_station`.
pub fn unfold(text: &str, wants_station: bool) -> Result<Option<String>> {
    match top(text) {
        Some(top) => unfold_under(&top, text, wants_station).map(Some),
        None => {
            with_top(text).and_then(|text| Some(unfold_under(&top(&text)?, &text, wants_station))).transpose()
        }
    }
}

fn unfold_under(top: &Top, text: &str, wants_station: bool) -> Result<String> {
    let rows = || Rows::new(text, top.separator).from(&top.row).skip(1);
    let could_be_places = wants_station || rows().nth(MOST_LABELS).is_some();
    let (mut keys, mut grid): (Option<Vec<Option<&str>>>, _) = (None, Grid::default());
    let is_station =
        |key: &Option<&str>| key.and_then(heading::claim).is_some_and(|claim| claim.role == Role::Station);
    let (mut station, mut is_dated) = (None, false);
    for row in rows() {
        let Some(lead) = top.lead(&row)? else { continue };
        let keys = keys.get_or_insert_with(|| {
            let keys = top.keys(&row, lead, could_be_places);
            station = keys.iter().position(is_station);
            is_dated = keys
                .iter()
                .flatten()
                .filter_map(|key| heading::claim(key))
                .any(|claim| matches!(claim.role, Role::When(_)));
            keys
        });
        let is_key = |column: &usize| keys.get(*column).is_some_and(Option::is_some);
        let label = (0..lead)
            .filter(|column| !is_key(column))
            .map(|column| row.cell(column))
            .collect::<Vec<_>>()
            .join(" ");
        let sums_up = |column: usize| match keys[column] {
            _ if station == Some(column) => is_only_total(row.cell(column)),
            Some(NUMBER) if station.is_some() => false,
            _ => is_total(row.cell(column)),
        };
        if (0..lead).filter(is_key).any(sums_up)
            || !grid.labels.is_empty() && label.split_whitespace().count() == 1 && is_total(&label)
        {
            continue;
        }
        let mut key: Vec<String> = (0..keys.len()).map(|column| row.cell(column).to_owned()).collect();
        // Where each place has one row, a name that comes again is another place.
        if let Some(column) = station.filter(|_| label.is_empty() && !is_dated) {
            key[column] = grid.unique(&key[column]);
        }
        let key = (0..keys.len()).filter(is_key).map(|column| key[column].clone() + "\t").collect();
        grid.add(key, label, top.columns.iter().map(|at| row.cell(at + lead - top.columns[0])).collect());
        if grid.labels.len() > MOST_LABELS || grid.groups.len() * top.columns.len() > MAX_ROWS {
            return Err(TextError::GridTooLarge.into());
        }
    }
    let keys: Vec<&str> = keys.into_iter().flatten().flatten().collect();
    Ok(long_table(&text[..top.row.start], top, &keys, &grid.labels, &grid.groups))
}

/// The rows of a grid so far.
#[derive(Default)]
struct Grid<'a> {
    /// The names of its quantities.
    labels: Vec<String>,
    /// For each key, each label's cells.
    groups: Vec<(String, Vec<Vec<&'a str>>)>,
    group_of: HashMap<String, usize>,
    /// How often each name of a place has come.
    names: HashMap<String, usize>,
}

impl<'a> Grid<'a> {
    /// `name`, numbered if it has come before.
    fn unique(&mut self, name: &str) -> String {
        let times = self.names.entry(lowercase(name)).and_modify(|times| *times += 1).or_insert(1);
        if *times == 1 { name.to_owned() } else { format!("{name} ({times})") }
    }

    fn add(&mut self, key: String, label: String, cells: Vec<&'a str>) {
        let column = self.labels.iter().position(|known| *known == label).unwrap_or_else(|| {
            self.labels.push(label);
            self.labels.len() - 1
        });
        let mut group = *self.group_of.entry(key.clone()).or_insert(self.groups.len());
        // A repeated row is kept twice, so that a later stage can compare the two.
        if self
            .groups
            .get(group)
            .is_none_or(|(_, known)| known.get(column).is_some_and(|cells| !cells.is_empty()))
        {
            group = self.groups.len();
            self.groups.push((key, Vec::new()));
        }
        let known = &mut self.groups[group].1;
        known.resize(known.len().max(column + 1), Vec::new());
        known[column] = cells;
    }
}

fn long_table(
    above: &str,
    top: &Top,
    keys: &[&str],
    labels: &[String],
    groups: &[(String, Vec<Vec<&str>>)],
) -> String {
    // The corner may name the one quantity, or its unit.
    let corner = top.row.cells[..top.columns[0]].join(" ");
    let says_something = heading::claim(&corner).is_some_and(|claim| claim.role.is_value());
    let unnamed = if says_something { &corner } else { "value" };
    let names = labels.iter().map(|label| if label.is_empty() { unnamed } else { label });
    let headings: Vec<&str> = keys.iter().copied().chain([top.heading]).chain(names).collect();
    let mut text = format!("{above}\n{corner}\n{}\n", headings.join("\t"));
    let has_days =
        keys.iter().filter_map(|key| heading::claim(key)).any(|claim| claim.role == Role::When(Part::Day));
    for (key, cells) in groups {
        for (at, column) in top.columns.iter().enumerate() {
            let values: Vec<&str> =
                cells.iter().map(|cells| cells.get(at).copied().unwrap_or_default()).collect();
            // A grid of days by months has empty corners, such as 30 February.
            if !(has_days && top.heading == "month" && values.iter().all(|cell| is_missing(cell))) {
                text += &format!("{key}{}\t{}\n", top.row.cell(*column), values.join("\t"));
            }
        }
    }
    text
}
