//! JSON as text that the table reader takes: its facts as `key: value` lines, then its table.

use std::collections::HashMap;

use serde_json::value::RawValue;

use super::json_values::{cell, entries, is_scalar, items, one_line};
use crate::data::calendar::add_minutes;
use crate::message::Result;
use crate::message::read::TextError;
use crate::parse::iso;
use crate::parse::number;
use crate::parse::time::{self, Moment};
use crate::parse::words::month;
use crate::read::limits::MAX_BYTES;
use crate::read::providers;
use crate::read::vocabulary::role::Role;

/// Levels that are looked into. Each is parsed apart, so that no tree of values is ever held.
const DEEPEST: usize = 8;
/// No table has more columns, and no more facts are worth keeping.
const MOST: usize = 500;

/// What our own files hold beside the radiation. A plane or a place in these says nothing of the data.
const OUR_RESULTS: [&str; 7] =
    ["bestTilt", "pvYield", "years", "degreeDays", "totals", "messages", "fromMonths"];

/// Whether it is long, or keyed by months, as a column is and a group of facts is not.
fn is_series(value: &RawValue) -> bool {
    value.get().len() > MOST
        || entries(value).is_none_or(|all| all.iter().any(|(key, _)| month(key).is_some()))
}

fn has_numbers(items: &[&RawValue]) -> bool {
    items.iter().any(|item| number::parse(item.get().trim_matches('"')).is_some() || item.get() == "null")
}

fn line(cells: impl IntoIterator<Item = String>) -> String {
    cells.into_iter().collect::<Vec<_>>().join("\t") + "\n"
}

/// What has been found in a document.
#[derive(Default)]
struct Found {
    facts: Vec<String>,
    tables: Vec<Table>,
}

/// A table, as tab-separated text.
struct Table {
    /// The keys that lead to it.
    path: String,
    text: String,
}

impl Table {
    fn headings(&self) -> &str {
        self.text.lines().next().unwrap_or_default()
    }

    /// Global radiation counts first, then any known quantity, then sheer length.
    fn worth(&self) -> (bool, bool, usize) {
        let provider = providers::recognise(self.headings());
        let claims: Vec<_> =
            self.headings().split('\t').filter_map(|name| provider.claim(name, "")).collect();
        let has = |wanted: fn(Role) -> bool| claims.iter().any(|claim| wanted(claim.role));
        (has(|role| matches!(role, Role::GHI | Role::POA)), has(Role::is_value), self.text.len())
    }
}

impl Found {
    fn walk(&mut self, path: &str, name: &str, value: &RawValue, depth: usize) {
        if depth > DEEPEST || self.facts.len() > MOST || name.len() > MOST || name == "meta" {
            return;
        }
        if let Some(items) = items(value) {
            self.array(path, name, &items, depth);
        } else if let Some(entries) = entries(value) {
            let table = parallel_arrays(&entries).or_else(|| keyed_by_time(name, value, &entries));
            let is_table = table.is_some();
            table.into_iter().for_each(|table| self.add(path, table));
            let is_ours =
                ["version", "stepMinutes"].iter().all(|ours| entries.iter().any(|(key, _)| key == ours));
            let is_wanted = |(key, value): &&(String, &RawValue)| {
                let is_in_table = is_table && !is_scalar(value) && is_series(value);
                let is_our_result = is_ours && OUR_RESULTS.contains(&key.as_str());
                !is_in_table && !is_our_result
            };
            for (key, value) in entries.iter().filter(is_wanted) {
                self.walk(&format!("{path} {}", one_line(key)), key, value, depth + 1);
            }
        } else {
            self.facts.push(format!("{}: {}", path.trim(), cell(value)));
        }
    }

    fn array(&mut self, path: &str, name: &str, items: &[&RawValue], depth: usize) {
        let Some(first) = items.first() else { return };
        if name == "coordinates" {
            // GeoJSON puts the longitude first.
            let keys = ["longitude", "latitude", "elevation"];
            self.facts.extend(keys.iter().zip(items).map(|(key, value)| format!("{key}: {}", cell(value))));
        } else if first.get().starts_with('[') {
            let row = |item: &&RawValue| line(self::items(item).unwrap_or_default().into_iter().map(cell));
            self.add(path, items.iter().map(row).collect());
        } else if has_numbers(items) {
            let values = items.iter().map(|item| cell(item) + "\n");
            self.add(path, std::iter::once(one_line(name) + "\n").chain(values).collect());
        } else if let Some(table) = records(items) {
            self.add(path, table);
        } else if let Some(places) = places(items, depth) {
            self.facts.extend(places.facts);
            self.tables.extend(places.tables);
        } else if !is_scalar(first) {
            self.walk(path, name, first, depth + 1);
        }
    }

    fn add(&mut self, path: &str, text: String) {
        self.tables.push(Table { path: path.trim().to_owned(), text });
    }

    fn best(&self) -> Option<&Table> {
        self.tables
            .iter()
            .rev()
            .max_by_key(|table| table.worth())
            .filter(|table| table.text.lines().nth(1).is_some())
    }

    /// The first fact whose name ends in `name`.
    fn fact(&self, name: &str) -> &str {
        let value = |fact: &'_ String| {
            fact.split_once(": ").filter(|(key, _)| key.rsplit(' ').next() == Some(name)).is_some()
        };
        self.facts
            .iter()
            .find(|fact| value(fact))
            .and_then(|fact| fact.split_once(": "))
            .map_or("", |(_, value)| value)
    }
}

/// The tables of several places as one, with a column that names the place.
fn joined<'a>(tables: impl Iterator<Item = (String, &'a Table)>) -> String {
    let mut text = String::new();
    for (name, table) in tables {
        if text.is_empty() {
            text = format!("station\t{}\n", table.headings());
        }
        text.extend(table.text.lines().skip(1).map(|row| format!("{name}\t{row}\n")));
    }
    text
}

/// `[{"latitude": 52.5, "hourly": …}, …]`: one table, under a list of its places numbered from 1.
fn places(items: &[&RawValue], depth: usize) -> Option<Found> {
    const FACTS: [&str; 4] = ["latitude", "longitude", "elevation", "utc_offset_seconds"];
    let walk = |item: &&RawValue| {
        let mut found = Found::default();
        found.walk("", "", item, depth + 1);
        found
    };
    let first = walk(items.first().filter(|_| items.len() > 1)?);
    let headings = first.best()?.headings();
    let all: Vec<Found> = items.iter().map(walk).collect();
    let numbered = || (1..).zip(&all).map(|(number, found): (usize, _)| (number.to_string(), found));
    let tables = numbered().filter_map(|(name, found)| {
        Some((name, found.tables.iter().find(|table| table.headings() == headings)?))
    });
    let mut found = Found::default();
    found.add("", joined(tables));
    let listed: Vec<&str> = FACTS.into_iter().filter(|name| !first.fact(name).is_empty()).collect();
    found.facts.push(format!("station\t{}", listed.join("\t")));
    found.facts.extend(
        numbered().map(|(name, found)| listed.iter().fold(name, |line, fact| line + "\t" + found.fact(fact))),
    );
    found.facts.extend(first.facts.iter().filter(|fact| fact.contains("unit")).cloned());
    Some(found)
}

/// The entries of an object, with those of the small objects in it, to so many `levels` down.
fn leaves(object: &RawValue, levels: usize) -> Option<Vec<(String, &RawValue)>> {
    let mut all = Vec::new();
    for (key, value) in entries(object)? {
        match (levels > 0 && value.get().len() <= MOST).then(|| leaves(value, levels - 1)).flatten() {
            // These keys only wrap the values, so they are left out of the headings.
            Some(inner) if ["properties", "data", "values"].contains(&key.as_str()) => all.extend(inner),
            Some(inner) => {
                all.extend(inner.into_iter().map(|(name, value)| (format!("{key} {name}"), value)))
            }
            None => all.push((key, value)),
        }
    }
    Some(all)
}

/// `[{"month": 1, "ghi": 55}, …]`.
fn records(items: &[&RawValue]) -> Option<String> {
    let (mut keys, mut body): (Vec<String>, _) = (Vec::new(), String::new());
    for item in items {
        let mut row = vec![String::new(); keys.len()];
        for (key, value) in leaves(item, 2)? {
            // An item that holds a whole series describes a place, not a row.
            let is_series = !is_scalar(value)
                && (value.get().len() > MOST || key.ends_with("time") || key.ends_with("date"));
            if is_series || keys.len() > MOST || body.len() > MAX_BYTES {
                return None;
            }
            match keys.iter().position(|known| *known == key) {
                Some(at) => row[at] = cell(value),
                None => {
                    keys.push(key);
                    row.push(cell(value));
                }
            }
        }
        body += &line(row);
    }
    Some(line(keys.iter().map(|key| one_line(key))) + &body)
}

/// `{"time": […], "ghi": […]}`, or with a `start` and `stepMinutes` in place of the times.
fn parallel_arrays(entries: &[(String, &RawValue)]) -> Option<String> {
    let arrays = entries.iter().filter(|(key, _)| key != "notes" && key != "coordinates");
    let mut columns: Vec<_> = arrays.filter_map(|(key, value)| Some((key, items(value)?))).collect();
    let rows = columns.iter().map(|(_, items)| items.len()).max()?;
    columns.retain(|(_, items)| items.len() == rows && items.iter().all(|item| is_scalar(item)));
    columns.iter().find(|(_, items)| has_numbers(items))?;

    let scalar = |name: &str| entries.iter().find(|(key, _)| key == name).map(|(_, value)| cell(value));
    let step = scalar("stepMinutes").and_then(|step| step.parse::<u16>().ok()).unwrap_or(1440);
    let start = scalar("start").and_then(|start| {
        let (time, zone) = start.split_at_checked(start.len().min(16))?;
        Some((iso::parse(time)?.0, zone.trim_start_matches(":00").to_owned()))
    });
    let is_solar = step < 1440 && start.as_ref().is_some_and(|(_, zone)| zone.is_empty());
    let heading = start.as_ref().map(|_| if is_solar { "solar_time" } else { "time" }.to_owned());
    let mut table = line(heading.into_iter().chain(columns.iter().map(|(key, _)| one_line(key))));
    for row in 0..rows {
        let time = start
            .as_ref()
            .map(|(time, zone)| format!("{}{zone}", add_minutes(*time, row as i64 * i64::from(step))));
        table += &line(time.into_iter().chain(columns.iter().map(|(_, items)| cell(items[row]))));
    }
    Some(table)
}

/// `{"ghi": {"JAN": 1.2, …}, …}`, or one such series by itself. The keys may also be dates.
fn keyed_by_time(name: &str, value: &RawValue, all: &[(String, &RawValue)]) -> Option<String> {
    let is_time = |key: &str| month(key).is_some() || time::parse(key).is_some_and(Moment::has_date);
    let (first_key, first) = all.first()?;
    let series: Vec<(&str, &RawValue)> = match is_scalar(first) {
        true if is_time(first_key) => vec![(if name.is_empty() { "value" } else { name }, value)],
        true => return None,
        false => all.iter().take(MOST).map(|(key, value)| (key.as_str(), *value)).collect(),
    };
    let mut rows: Vec<Vec<String>> = Vec::new();
    let mut row_of: HashMap<String, usize> = HashMap::new();
    for (column, (_, values)) in series.iter().enumerate() {
        let values = entries(values)?;
        let (key, _) = values.first().filter(|(_, value)| is_scalar(value))?;
        // pandas numbers its rows.
        if !is_time(key) && key != "0" {
            return None;
        }
        // A thirteenth month stands for the year.
        for (key, value) in values.into_iter().filter(|(key, _)| !(key.len() == 6 && key.ends_with("13"))) {
            let row = *row_of.entry(key.clone()).or_insert(rows.len());
            if row == rows.len() {
                rows.push(vec![one_line(&key)]);
            }
            rows[row].resize(column + 1, String::new());
            rows[row].push(cell(value));
        }
    }
    let key_heading = if row_of.contains_key("0") { "" } else { "time" };
    let headings = std::iter::once(key_heading).chain(series.iter().map(|(name, _)| *name));
    Some(line(headings.map(one_line)) + &rows.into_iter().map(line).collect::<String>())
}

/// Whether `text` is meant as JSON. APSIM's `[weather.met.weather]` and a bare list are not.
pub fn is_json(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[']))
}

/// The facts and the likeliest table of a JSON document, or of one object on each line.
pub fn flatten(text: &str) -> Result<String> {
    flatten_with(text, &|_| true)
}

/// As [`flatten`], of the tables whose row of headings `is_wanted`.
pub fn flatten_with(text: &str, is_wanted: &dyn Fn(&str) -> bool) -> Result<String> {
    // Python writes NaN, which JSON does not have.
    let mended = text.contains("NaN").then(|| text.replace("NaN", "null"));
    let documents =
        serde_json::Deserializer::from_str(mended.as_deref().unwrap_or(text)).into_iter::<&RawValue>();
    let documents: Vec<_> = documents
        .collect::<std::result::Result<_, _>>()
        .map_err(|error| TextError::DamagedJson { line: error.line() })?;
    let mut found = Found::default();
    match documents[..] {
        [document] => found.walk("", "", document, 0),
        _ => found.array("", "", &documents, 0),
    }
    found.tables.retain(|table| is_wanted(table.headings()));
    match found.best() {
        Some(best) => {
            let facts: String = found.facts.iter().map(|fact| fact.replace(',', ";") + "\n").collect();
            // Tables with the same headings are different places, except in a provider's file, where they are different results.
            let is_like = |table: &&Table| table.headings() == best.headings();
            let are_places = found.tables.iter().filter(is_like).count() > 1
                && !providers::recognise(best.headings()).is_known();
            let places =
                || joined(found.tables.iter().filter(is_like).map(|table| (table.path.clone(), table)));
            Ok(facts + "\n" + &if are_places { places() } else { best.text.clone() })
        }
        None => {
            let keys = ["message: ", "reason: ", "detail: "];
            let said = found.facts.iter().find_map(|fact| keys.iter().find_map(|key| fact.strip_prefix(key)));
            Err(said
                .map_or(TextError::JsonWithoutTable, |said| TextError::ServiceError { said: said.to_owned() })
                .into())
        }
    }
}
