//! Which station each row of a table is of.

use std::collections::HashMap;

use crate::data::Place;
use crate::parse::number;
use crate::parse::words::fold;
use crate::parse::words::lowercase;
use crate::read::rows::Row;
use crate::read::table::columns::Pick;
use crate::read::vocabulary::header::{degrees, possible};
use crate::read::vocabulary::role::Role;

/// Positions closer than this, in degrees, are one place that was surveyed twice.
const SAME_PLACE: f64 = 0.011;

/// What a table's rows say of one station.
#[derive(Default)]
pub struct StationRows {
    /// Empty if the table names none.
    pub name: String,
    /// Its other name or number, if the table gives two.
    pub alias: String,
    /// Its climate zone.
    pub zone: Option<String>,
    /// Its position.
    pub site: Place,
    /// Its rows.
    pub rows: Vec<u32>,
}

/// The stations of the rows so far. They are told apart by name in any letter case, or else by position.
pub struct Stations<'a> {
    /// The columns that describe a row rather than measure.
    labels: Vec<Pick>,
    /// The columns that tell stations apart: the name's, or else the latitude's and the longitude's.
    keys: Vec<usize>,
    /// The cells of those in the row before.
    latest: [&'a str; 2],
    current: usize,
    by_name: HashMap<String, usize>,
    all: Vec<StationRows>,
}

impl<'a> Stations<'a> {
    /// For a table with these `labels`.
    pub fn new(labels: &[Pick]) -> Self {
        let column = |role: Role| labels.iter().find(|pick| pick.claim.role == role).map(|pick| pick.column);
        let keys = match column(Role::Station) {
            Some(name) => vec![name],
            None => column(Role::Latitude)
                .zip(column(Role::Longitude))
                .map_or(Vec::new(), |(north, east)| vec![north, east]),
        };
        Self {
            labels: labels.to_vec(),
            keys,
            latest: [""; 2],
            current: 0,
            by_name: HashMap::new(),
            all: Vec::new(),
        }
    }

    /// Whether `column` holds their names.
    pub fn is_name(&self, column: usize) -> bool {
        self.keys == [column]
    }

    /// Counts `row` in, as the table's row of this `number`. An empty name repeats the one above.
    #[inline]
    pub fn add(&mut self, row: &Row<'a>, number: u32) {
        let cells = [0, 1].map(|key| self.keys.get(key).map_or("", |column| row.cell(*column)));
        if self.all.is_empty() || !cells[0].is_empty() && cells != self.latest {
            self.latest = cells;
            self.turn_to(row);
        }
        self.all[self.current].rows.push(number);
    }

    fn turn_to(&mut self, row: &Row) {
        let name = self.latest[..self.keys.len()].join(", ");
        if let Some(known) = self.by_name.get(&lowercase(&name)) {
            self.current = *known;
            return;
        }
        let key = lowercase(&name);
        let new = self.described(row, name);
        let is_near =
            |a: Option<f64>, b: Option<f64>| a.zip(b).is_none_or(|(a, b)| (a - b).abs() < SAME_PLACE);
        let has_stayed = self.keys.len() == 2
            && self.all.get(self.current).is_some_and(|known| {
                is_near(known.site.latitude, new.site.latitude)
                    && is_near(known.site.longitude, new.site.longitude)
            });
        if !has_stayed {
            self.current = self.all.len();
            self.all.push(new);
        }
        self.by_name.insert(key, self.current);
    }

    fn described(&self, row: &Row, name: String) -> StationRows {
        let cell = |role: Role| {
            self.labels.iter().find(|pick| pick.claim.role == role).map_or("", |pick| row.cell(pick.column))
        };
        let angle = |role| degrees("", &fold(cell(role)));
        let site = possible(Place {
            latitude: angle(Role::Latitude),
            longitude: angle(Role::Longitude),
            elevation: number::value(cell(Role::Elevation)),
            utc_offset: None,
        });
        let zone = Some(cell(Role::Zone).to_owned()).filter(|zone| !zone.is_empty());
        StationRows { name, alias: cell(Role::Alias).to_owned(), zone, site, rows: Vec::new() }
    }

    /// In the order of their first rows.
    pub fn into_all(self) -> Vec<StationRows> {
        self.all
    }
}
