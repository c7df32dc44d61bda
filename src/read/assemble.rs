//! Runs the last four stages on a table: it reads the cells, places the times, checks the columns and
//! the clock against the sun, and fills a record.

use super::cells::{Scan, Scanner, StationRows};
use super::judge;
use super::judge::columns::{Beside, Candidate};
use super::lists::typed::with_typed_diffuse;
use super::options::Stamp;
use super::reading::{Reading, Station};
use super::table::{Table, columns};
use super::text::Document;
use super::time::placed::Placed;
use super::time::{Times, undated};
use super::values::climate::Climate;
use super::values::columns::Columns;
use super::values::record::Filler;
use super::values::spread::StationCells;
use super::vocabulary::header::Header;
use super::vocabulary::role::{Rank, Role};
use super::vocabulary::unit::Stated;
use crate::data::order;
use crate::data::record::{MAX_ROWS, Origin};
use crate::data::{Clock, InputPlane, Place, Record, Variable};
use crate::message::read::{CellError, PlaneNote, TableError, TableNote, offering};
use crate::message::{Error, Message, Result};
use crate::parse::words::lowercase;

/// Reads `table`, or the one beneath it if only that has a series of radiation.
pub fn read(table: &Table, mut notes: Vec<Message>, progress: &mut dyn FnMut(f64)) -> Result<Reading> {
    let picks = columns::pick(table, &mut notes)?;
    let mut scan = Scanner::new(table.document, &table.layout, &table.provider, &picks.all).run(progress)?;
    notes.extend(table.notes.iter().cloned().chain(scan.notes.drain(..)));
    if let Some(start) = scan.next_table {
        // A service may put one row of the current weather first.
        let is_series = picks.all.iter().any(|pick| pick.claim.role == Role::GHI) && scan.lines.len() > 1;
        if let Some(reading) = (!is_series).then(|| read_below(table, start)).flatten() {
            return Ok(reading);
        }
        notes.push(TableNote::SecondTableLeftOut.into());
    }
    if scan.lines.is_empty() {
        return Err(CellError::NoDatedRow.into());
    }
    let (mut reading, global) = read_rows(table, scan, picks.plane, notes)?;
    let role = |pick: &columns::Pick| match pick.claim.role {
        _ if Some(pick.column) == global => {
            if picks.plane.is_some() {
                Role::POA
            } else {
                Role::GHI
            }
        }
        role => role,
    };
    reading.report.preview =
        table.preview(&picks.all.iter().map(|pick| (pick.column, role(pick))).collect::<Vec<_>>());
    let read = picks.all.iter().filter(|pick| role(pick) != Role::Candidate);
    let read: Vec<usize> = read.flat_map(|pick| [Some(pick.column), pick.quality]).flatten().collect();
    reading.report.messages.extend(table.unread(&read));
    Ok(reading)
}

/// The table that starts at `start`, under the same header, if it has global radiation.
fn read_below(above: &Table, start: usize) -> Option<Reading> {
    let text = format!("{}{}", above.layout.above, &above.document.text[start..]);
    let document = Document { text: text.into(), is_rewritten: true, ..*above.document };
    let table = Table::find(&document, above.options)
        .filter(|table| table.claimed().iter().any(|(_, role)| *role == Role::GHI))?;
    read(&table, vec![TableNote::SecondTableRead.into()], &mut |_| {}).ok()
}

/// The reading of a scanned table, and the column that was read as global radiation.
fn read_rows(
    table: &Table,
    scan: Scan,
    plane: Option<InputPlane>,
    mut notes: Vec<Message>,
) -> Result<(Reading, Option<usize>)> {
    let Scan { moments, lines, columns, mut stations, unit, .. } = scan;
    let times = Times::new(table, moments, &lines, &mut notes)?;
    let columns = Columns::new(table, columns, &unit.unwrap_or_default(), &mut notes)?;
    let names: Vec<String> =
        stations.iter().map(|station| station.name.clone()).filter(|_| stations.len() > 1).collect();
    choose_station(&mut stations, table.options.station.as_deref(), &mut notes)?;

    let mut reader =
        StationReader { table, lines: &lines, times, columns, plane, unit: None, stamp: None, rows: 0 };
    let mut stations = reader.read_all(stations, names.len(), &mut notes)?;
    let StationReader { times, mut columns, stamp, .. } = reader;
    let Station { site, record, .. } =
        if stations.len() == 1 { stations.remove(0) } else { stations[0].clone() };
    if record.rows() == 0 {
        return Err(columns.set_aside.pop().map_or_else(|| nothing_to_read(table), |(_, error)| error));
    }
    let global = columns.find(Role::GHI);
    notes
        .extend(global.and_then(|global| judge::columns::doubt(&record, site.latitude, global.name.clone())));
    let diffuse = columns.find(Role::Value(Variable::Dhi));
    notes.extend(global.zip(diffuse).and_then(|(global, diffuse)| {
        judge::columns::doubt_diffuse(&record, (global.column, &global.name), &diffuse.name)
    }));
    notes.extend(
        record.plane().map(|InputPlane { tilt, azimuth }| PlaneNote::TiltedValues { tilt, azimuth }.into()),
    );

    let (mut reading, global) =
        (Reading::new(table.provider.source, record, site, notes), global.map(|global| global.column));
    (reading.stations, reading.set_aside) = (stations, columns.set_aside);
    let report = &mut reading.report;
    (report.date_order, report.stamp, report.stations) = (times.date_order, stamp, names);
    Ok((reading, global))
}

/// Reads a table's stations in turn. The first settles the column and the unit of radiation for the rest.
struct StationReader<'a> {
    table: &'a Table<'a>,
    lines: &'a [u32],
    times: Times<'a>,
    columns: Columns,
    plane: Option<InputPlane>,
    unit: Option<Stated>,
    /// The moment that the first station's times name.
    stamp: Option<Stamp>,
    /// How many rows the records have so far.
    rows: usize,
}

impl StationReader<'_> {
    /// The records of `stations`, in a table that `named` so many, or 0 if it has only one.
    fn read_all(
        &mut self,
        stations: Vec<StationRows>,
        named: usize,
        notes: &mut Vec<Message>,
    ) -> Result<Vec<Station>> {
        let (table, mut read) = (self.table, Vec::new());
        let (given, is_alone, above) =
            (table.options.site, stations.len() == 1, place_above(table, named == 0));
        for StationRows { name, zone, site, rows, .. } in stations {
            // Looking each of thousands up would take long, and no provider lists so many.
            let listed =
                (2..=200).contains(&named).then(|| Header::of_station(table.layout.above, &name)).flatten();
            let site = listed.as_ref().map_or(site, |listed| site.or(listed.place()));
            let site = if is_alone { given.or(above).or(site) } else { site.or(given) }.check()?;
            // The first station's notes stand for all.
            let mut repeated = Vec::new();
            let notes = if read.is_empty() { &mut *notes } else { &mut repeated };
            let record = self.read(
                StationCells { table, lines: self.lines, rows: &rows, site },
                listed.as_ref(),
                notes,
            )?;
            read.push(Station { name, zone, site, record });
        }
        Ok(read)
    }

    /// One station's record, under a `header` of its own if it has one.
    fn read(
        &mut self,
        station: StationCells,
        header: Option<&Header>,
        notes: &mut Vec<Message>,
    ) -> Result<Record> {
        let mut radiation = self.columns.all.iter().filter(|values| values.claim.role.is_radiation());
        let step = (self.times.is_undated())
            .then(|| radiation.find_map(|values| undated::step_by_daylight(&values.settled.values)));
        let mut placed = self.times.place(station.rows, header, step.flatten(), notes)?;
        if self.rows == 0 {
            // A column runs through all stations, so no one site stands for it.
            let site = if station.rows.len() == self.lines.len() { station.site } else { Place::default() };
            self.columns.settle_weather(
                self.table,
                Climate::new(placed.timeline, placed.length, site),
                notes,
            );
        }
        self.rows += placed.length;
        if self.rows > MAX_ROWS {
            return Err(TableError::StationsTooLarge.into());
        }
        self.judge(station, &mut placed, notes)?;
        self.stamp = self.stamp.or(placed.stamp);

        let mut record = Filler {
            station,
            columns: &self.columns,
            placed: &placed,
            plane: self.plane,
            unit: &mut self.unit,
        }
        .record(notes)?;
        if let Some(unit) = self.unit.filter(|_| record.column(Variable::Ghi).is_some()) {
            record = with_typed_diffuse(record, unit, self.table.options, notes)?;
        }
        let day_offset = self.times.day_offset(record.timeline());
        let record = record.with_origin(Origin {
            plane: None,
            is_shaded: self.table.provider.is_shaded,
            day_offset,
            is_undated: placed.is_undated,
            cell_elevation: self
                .table
                .provider
                .elevation_is_a_cells
                .then(|| self.table.header.place().elevation)
                .flatten(),
        });
        Ok(match self.plane.filter(|_| record.column(Variable::Ghi).is_some()) {
            Some(plane) => record.into_tilted(plane),
            None => record,
        })
    }

    /// Picks the candidate column that behaves like sunlight, and then checks the clock against solar noon.
    fn judge(&mut self, station: StationCells, placed: &mut Placed, notes: &mut Vec<Message>) -> Result<()> {
        let mut candidates = Vec::new();
        for values in self.columns.all.iter().filter(|values| values.claim.role == Role::Candidate) {
            let (unit, spread) = (
                self.table.options.stated_unit().or(values.stated),
                station.spread(values, placed, &mut Vec::new())?,
            );
            let is_hinted = values.stated.is_some() || values.claim.rank > Rank::Guess;
            candidates.push(Candidate { column: values.column, values: spread, unit, is_hinted });
        }
        if !candidates.is_empty() {
            let has_weather = self.columns.all.iter().any(|values| values.claim.role.weather().is_some());
            let is_named = |role: Role| role.is_radiation() && role != Role::Candidate;
            let has_radiation = self.columns.all.iter().any(|values| is_named(values.claim.role));
            let latitude = station.site.latitude.filter(|_| self.plane.is_none());
            let taken = judge::columns::choose(
                &candidates,
                placed.timeline,
                latitude,
                &self.table.layout,
                Beside { has_weather, has_radiation },
                notes,
            )?;
            self.columns.settle_candidates(taken, notes);
        }
        // A plane that faces east or west moves the day's centre.
        let is_centred =
            self.plane.is_none_or(|plane| plane.azimuth.is_none_or(|azimuth| azimuth % 180.0 == 0.0));
        let diffuse = self.columns.find(Role::Value(Variable::Dhi));
        if let Some(values) = self.columns.find(Role::GHI).or(diffuse).filter(|_| is_centred) {
            judge::clock::settle(
                placed,
                &|placed| station.spread(values, placed, &mut Vec::new()),
                station.site,
                notes,
            )?;
        }
        notes.extend(
            [placed.assumed.summer_note.take(), placed.assumed.stamp_note.take()].into_iter().flatten(),
        );
        Ok(())
    }
}

fn nothing_to_read(table: &Table) -> Error {
    let layout = &table.layout;
    let is_filled =
        |column: &usize| !layout.headings[*column].is_empty() || !layout.sample[0].cell(*column).is_empty();
    let choices = layout.unclaimed().filter(is_filled).take(4).map(|column| format!("ghi={}", column + 1));
    offering(
        TableError::NothingToRead { columns: layout.names((0..layout.headings.len()).filter(is_filled)) },
        "columns",
        choices,
    )
}

/// What the header says of the site. Its position holds only where the table has one station.
fn place_above(table: &Table, has_one_station: bool) -> Place {
    let place = if has_one_station { table.header.place() } else { Place::default() };
    match table.header.clock() {
        Some(Clock::Offset(minutes)) if table.provider.zone_is_the_sites => {
            place.or(Place { utc_offset: Some(f64::from(minutes) / 60.0), ..Place::default() })
        }
        _ => place,
    }
}

/// Keeps only the station that is `wanted`, or says that the first of several stands for them.
fn choose_station(
    stations: &mut Vec<StationRows>,
    wanted: Option<&str>,
    notes: &mut Vec<Message>,
) -> Result<()> {
    if let Some(wanted) = wanted {
        let wanted_words = lowercase(wanted.trim());
        // Of thousands, those with a like name are the ones worth listing.
        let mut names: Vec<_> = stations.iter().map(|station| station.name.clone()).collect();
        order::sort_by(&mut names, |name| f64::from(!lowercase(name).contains(&wanted_words)));
        names.truncate(12);
        let named = stations.iter().position(|station| lowercase(&station.name) == wanted_words);
        let found =
            named.or_else(|| stations.iter().position(|station| lowercase(&station.alias) == wanted_words));
        *stations = found.map(|place| stations.swap_remove(place)).into_iter().collect();
        if stations.is_empty() {
            let error = TableError::NoSuchStation { station: wanted.to_owned(), stations: names.clone() };
            return Err(offering(
                error,
                "station",
                names.into_iter().filter(|name| !name.is_empty()).take(6),
            ));
        }
    } else if let [first, _, ..] = &stations[..] {
        notes.push(TableNote::SeveralStations { stations: stations.len(), first: first.name.clone() }.into());
    }
    Ok(())
}
