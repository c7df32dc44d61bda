//! Takes a table through its cells, times and values, and then before the sun.

use super::cells::{Scan, Scanner, StationRows};
use super::judge;
use super::lists::typed::with_typed_diffuse;
use super::reading::{Reading, Station};
use super::table::layout::Layout;
use super::table::{Table, columns};
use super::text::Document;
use super::time::Times;
use super::values::columns::Columns;
use super::values::record::{Filler, StationTimes};
use super::vocabulary::header::Header;
use super::vocabulary::role::Role;
use crate::data::record::MAX_ROWS;
use crate::data::{Clock, Place, Variable};
use crate::message::read::{CellError, TableError, TableNote, offering, quoted};
use crate::message::{Error, Message, Result};

/// Reads `table`, or the one beneath it if only that has a series of radiation.
pub fn read(table: &Table, mut notes: Vec<Message>, progress: &mut dyn FnMut(f64)) -> Result<Reading> {
    let Table { document, layout, provider, header, options, .. } = table;
    let picks = columns::pick(layout, provider, header, options, &mut notes)?;
    let mut scan = Scanner::new(document, layout, provider, &picks).run(progress)?;
    notes.extend(table.notes.iter().cloned().chain(scan.notes.drain(..)));
    if let Some(start) = scan.next_table {
        // A service may put one row of the current weather first.
        let is_series = picks.iter().any(|pick| pick.claim.role == Role::GHI) && scan.lines.len() > 1;
        if let Some(reading) = (!is_series).then(|| read_below(table, start)).flatten() {
            return Ok(reading);
        }
        notes.push(TableNote::SecondTableLeftOut.into());
    }
    if scan.lines.is_empty() {
        return Err(CellError::NoDatedRow.into());
    }
    let mut reading = read_rows(table, scan, notes)?;
    let picked: Vec<_> = picks.iter().map(|pick| (pick.column, pick.claim.role)).collect();
    reading.report.preview = table.preview(&picked);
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

fn read_rows(table: &Table, scan: Scan, mut notes: Vec<Message>) -> Result<Reading> {
    let Scan { moments, lines, columns, mut stations, unit, .. } = scan;
    let mut times = Times::new(table, moments, &lines, &mut notes)?;
    let mut columns = Columns::new(table, columns, &unit.unwrap_or_default(), &mut notes)?;
    let names: Vec<String> =
        stations.iter().map(|station| station.name.clone()).filter(|_| stations.len() > 1).collect();
    choose_station(&mut stations, table.options.station.as_deref(), &mut notes)?;

    let mut filler = Filler::new(table, &columns, &lines);
    let mut stations = read_stations(table, stations, names.len(), &mut times, &mut filler, &mut notes)?;
    let unit = filler.unit();
    let Station { site, mut record, .. } =
        if stations.len() == 1 { stations.remove(0) } else { stations[0].clone() };
    if record.rows() == 0 {
        return Err(columns
            .set_aside
            .pop()
            .map_or_else(|| nothing_to_read(&table.layout), |(_, error)| error));
    }
    if let Some(unit) = unit.filter(|_| record.column(Variable::Ghi).is_some()) {
        record = with_typed_diffuse(record, unit, table.options)?;
    }
    notes.extend(judge::noon_doubt(&record, site));

    let mut reading = Reading::new(table.provider.source, record, site, notes);
    (reading.stations, reading.set_aside) = (stations, columns.set_aside);
    let report = &mut reading.report;
    (report.date_order, report.stamp, report.stations) = (times.date_order, times.stamp, names);
    Ok(reading)
}

/// The records of `stations`, in a table that `named` so many, or 0 if it has only one.
fn read_stations(
    table: &Table,
    stations: Vec<StationRows>,
    named: usize,
    times: &mut Times,
    filler: &mut Filler,
    notes: &mut Vec<Message>,
) -> Result<Vec<Station>> {
    let (mut read, mut length) = (Vec::new(), 0);
    let (given, is_alone) = (table.options.site, stations.len() == 1);
    let above = place_above(table, named == 0);
    for StationRows { name, zone, site, rows } in stations {
        // Looking each of thousands up would take long, and no provider lists so many.
        let listed =
            (2..=200).contains(&named).then(|| Header::of_station(table.layout.above, &name)).flatten();
        let site = listed.as_ref().map_or(site, |listed| site.or(listed.place()));
        let site = if is_alone { given.or(above).or(site) } else { site.or(given) }.check()?;
        // The first station's notes stand for all.
        let mut repeated = Vec::new();
        let notes = if read.is_empty() { &mut *notes } else { &mut repeated };
        let placed = times.place(&rows, listed.as_ref(), &|| filler.look_like_hours(), notes)?;
        length += placed.length;
        if length > MAX_ROWS {
            return Err(TableError::StationsTooLarge.into());
        }
        let record = filler.record(&StationTimes { rows: &rows, placed: &placed, site }, notes)?;
        read.push(Station { name, zone, site, record });
    }
    Ok(read)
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
        let names: Vec<_> = stations.iter().take(20).map(|station| station.name.clone()).collect();
        stations.retain(|station| station.name.to_lowercase() == wanted.to_lowercase());
        stations.truncate(1);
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

fn nothing_to_read(layout: &Layout) -> Error {
    let headings: Vec<_> =
        layout.headings.iter().filter(|heading| !heading.is_empty()).map(|heading| quoted(heading)).collect();
    if headings.is_empty() { TableError::NoTable } else { TableError::NothingToRead { headings } }.into()
}
