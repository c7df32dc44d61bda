//! A text with a table in it to a [`Reading`]: the steps in their order.

use super::conventions::{convention, noon_doubt, stated_order, zone_doubt};
use super::header::Header;
use super::layout::{self, Layout};
use super::providers::{self, Provider};
use super::reading::{Preview, PreviewColumn};
use super::rows::Row;
use super::scan::{Scan, Scanner, StationRows};
use super::timeline::{self, Placed};
use super::typed::with_typed_diffuse;
use super::values::Table;
use super::vocabulary::Role;
use super::words::quoted;
use super::{Document, ReadOptions, Reading, Station, columns, dates, invalid, number, too_large};
use crate::data::record::MAX_ROWS;
use crate::data::{Clock, Place, Variable};
use crate::message::phrase::list;
use crate::message::{Error, ErrorCode, Result};

/// A table, with what the text around it says.
pub struct Found<'a> {
    layout: Layout<'a>,
    provider: Provider,
    header: Header,
    notes: Vec<String>,
}

/// The table in `text`, if there is one.
pub fn find<'a>(text: &'a str, options: &ReadOptions) -> Option<Found<'a>> {
    let mut provider = providers::recognise(text);
    let mut layout = layout::find(text, &provider, options)?;
    let mut header = Header::new(layout.above, provider.first_line);
    header.set_headings(&layout.headings);
    if let Some(column) =
        layout.claims.iter().position(|claim| claim.is_some_and(|claim| claim.role == Role::Facts))
    {
        layout.sample.iter().for_each(|row| header.add(row.cell(column)));
    }
    let (headings, mut notes) = (provider.headings, Vec::new());
    (provider.adjust)(&mut provider, &header, &mut notes);
    if provider.headings != headings {
        layout = layout::find(text, &provider, options)?;
    }
    Some(Found { layout, provider, header, notes })
}

impl Found<'_> {
    /// Its first rows, under the roles of its dates and of the columns `picked`.
    pub fn preview(&self, picked: &[(usize, Role)]) -> Preview {
        let layout = &self.layout;
        let dated = layout.timing.0.iter().map(|(column, part)| (*column, Role::When(*part)));
        let roles: Vec<_> = dated.chain(picked.iter().copied()).collect();
        // The first hours of a day are all zero, which shows nothing.
        let ghi = picked.iter().find(|(_, role)| *role == Role::GHI).map(|(column, _)| *column);
        let is_lit = |row: &Row| {
            ghi.and_then(|ghi| number::parse(row.cell(ghi))).is_some_and(|(value, _)| value > 0.0)
        };
        let dark = layout.sample.iter().position(is_lit).filter(|dark| *dark > 3).unwrap_or(0);
        let column = |column: usize| PreviewColumn {
            heading: layout.label(column),
            role: roles.iter().find(|(known, _)| *known == column).and_then(|(_, role)| role.name()),
            cells: layout
                .sample
                .iter()
                .skip(dark)
                .take(5)
                .map(|row| row.cell(column).chars().take(40).collect())
                .collect(),
        };
        Preview { columns: (0..layout.headings.len()).map(column).collect(), ..Preview::default() }
    }

    /// What its headings alone claim.
    pub fn claimed(&self) -> Vec<(usize, Role)> {
        let claims = self
            .layout
            .claims
            .iter()
            .enumerate()
            .filter_map(|(column, claim)| Some((column, (*claim)?.role)));
        claims.filter(|(_, role)| !matches!(role, Role::When(_))).collect()
    }

    /// Reads it, or the table beneath it if only that has a series of radiation.
    pub fn read(
        self,
        document: &Document,
        options: &ReadOptions,
        mut notes: Vec<String>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Reading> {
        let Self { layout, provider, header, .. } = &self;
        let picks = columns::pick(layout, provider, header, options, &mut notes)?;
        let mut scan = Scanner::new(document, layout, provider, &picks).run(progress)?;
        notes.extend(self.notes.iter().cloned().chain(scan.notes.drain(..)));
        if let Some(start) = scan.next_table {
            // Open-Meteo puts one row of the current weather first.
            let is_worthy = picks.iter().any(|pick| pick.claim.role == Role::GHI) && scan.lines.len() > 1;
            if let Some(reading) =
                (!is_worthy).then(|| read_below(document, layout, start, options)).flatten()
            {
                return Ok(reading);
            }
            notes.push("A second table follows, with other headings. It was left out.".to_owned());
        }
        if scan.lines.is_empty() {
            return Err(invalid(
                "The table has no row with a date or month that can be read. Write them like 2023-06-21 or June.",
            ));
        }
        let table = Table { document, layout, provider, header, options };
        let mut reading = assemble(&table, scan, notes)?;
        let picked: Vec<_> = picks.iter().map(|pick| (pick.column, pick.claim.role)).collect();
        reading.report.preview = self.preview(&picked);
        Ok(reading)
    }
}

/// The table that starts at `start`, under the same header, if it has global radiation.
fn read_below(document: &Document, above: &Layout, start: usize, options: &ReadOptions) -> Option<Reading> {
    let text = format!("{}{}", above.above, &document.text[start..]);
    let below = Document { text: text.into(), is_rewritten: true, ..*document };
    let found = find(&below.text, options)
        .filter(|found| found.claimed().iter().any(|(_, role)| *role == Role::GHI))?;
    let notes =
        vec!["The first table has no series of radiation, so the one beneath it was read.".to_owned()];
    found.read(&below, options, notes, &mut |_| {}).ok()
}

fn assemble(table: &Table, scan: Scan, mut notes: Vec<String>) -> Result<Reading> {
    let Table { document, layout, provider, header, options } = *table;
    let Scan { mut moments, lines, columns, mut stations, unit: unit_cell, .. } = scan;
    let date_order = dates::settle(&mut moments, (options.date_order, stated_order(layout)), &mut notes)?;
    if let Some((year, minutes)) = provider.utc_since {
        moments
            .iter_mut()
            .for_each(|moment| moment.offset = Some(if moment.year < Some(year) { minutes } else { 0 }));
    }
    let general = convention(layout, provider, header, options)?;
    notes.extend(zone_doubt(layout, general));
    let mut set_aside = Vec::new();
    let columns = table.settle(columns, &unit_cell.unwrap_or_default(), &mut set_aside, &mut notes)?;

    let names: Vec<String> =
        stations.iter().map(|station| station.name.clone()).filter(|_| stations.len() > 1).collect();
    let mut place = if names.is_empty() { header.place() } else { Place::default() };
    if let (true, Some(Clock::Offset(minutes))) = (provider.zone_is_the_sites, header.clock()) {
        place = place.or(Place { utc_offset: Some(f64::from(minutes) / 60.0), ..Place::default() });
    }
    choose_station(&mut stations, options, &mut notes)?;

    let (mut read, mut unit, mut stamp, mut length) = (Vec::new(), None, None, 0);
    let is_alone = stations.len() == 1;
    for StationRows { name, zone, site, rows } in stations {
        // Looking each of thousands up would take long, and no provider lists so many.
        let listed =
            (2..=200).contains(&names.len()).then(|| Header::of_station(layout.above, &name)).flatten();
        let convention =
            listed.as_ref().map_or(Ok(general), |own| convention(layout, provider, own, options))?;
        let site = listed.map_or(site, |listed| site.or(listed.place()));
        let site = if is_alone { options.site.or(place).or(site) } else { site.or(options.site) }.check()?;
        // The first station's notes stand for all.
        let mut unheard = Vec::new();
        let notes = if read.is_empty() { &mut notes } else { &mut unheard };
        let placed: Placed = if moments.is_empty() {
            check_hours_count_from_midnight(layout, rows.len(), options)?;
            let are_hours = columns.iter().any(|values| values.look_like_hours());
            timeline::undated(rows.len(), are_hours, convention, options, notes)?
        } else {
            let mut own = if names.is_empty() {
                std::mem::take(&mut moments)
            } else {
                rows.iter().map(|row| moments[*row as usize]).collect()
            };
            timeline::place(
                &mut own,
                convention,
                options,
                &|at| document.format_line(lines[rows[at] as usize]),
                notes,
            )?
        };
        length += placed.length;
        if length > MAX_ROWS {
            return Err(too_large("Together, the stations pass the limit of 5 million rows."));
        }
        stamp = stamp.or(placed.stamp);
        let record = table.record((&columns, &lines), (&rows, &placed, site), &mut unit, notes)?;
        read.push(Station { name, zone, site, record });
    }

    let Station { site, mut record, .. } = if is_alone { read.remove(0) } else { read[0].clone() };
    if record.rows() == 0 {
        return Err(set_aside.pop().map_or_else(|| nothing_to_read(layout), |(_, error)| error));
    }
    if let Some(unit) = unit.filter(|_| record.column(Variable::Ghi).is_some()) {
        record = with_typed_diffuse(record, unit, options)?;
    }
    notes.extend(noon_doubt(&record, site));
    let mut reading = Reading::new(provider.source, record, site, notes);
    (reading.stations, reading.set_aside) = (read, set_aside);
    (reading.report.date_order, reading.report.stamp, reading.report.stations) = (date_order, stamp, names);
    Ok(reading)
}

/// With no dates, a column of times can only confirm that the rows are the hours of a known day or year.
fn check_hours_count_from_midnight(layout: &Layout, rows: usize, options: &ReadOptions) -> Result<()> {
    let minutes: Vec<_> =
        layout.sample.iter().take(2).map(|row| layout.timing.read(row, None)?.minute).collect();
    let are_hours = matches!(minutes[..], [Some(first @ 0..=60), Some(second)] if second == first + 60);
    if layout.timing.0.is_empty() || are_hours && (options.start.is_some() || matches!(rows, 8760 | 8784)) {
        return Ok(());
    }
    let message = "This horizontal radiation has times of day but no dates. Add a column of dates or, for hours \
                   from midnight, give the date of the first day.";
    Err(Error::new(ErrorCode::InvalidData, message).about("start"))
}

/// Keeps only the station that the options name, or says that the first of several stands for them.
fn choose_station(
    stations: &mut Vec<StationRows>,
    options: &ReadOptions,
    notes: &mut Vec<String>,
) -> Result<()> {
    if let Some(wanted) = &options.station {
        let names: Vec<_> = stations.iter().take(20).map(|station| quoted(&station.name)).collect();
        stations.retain(|station| station.name.to_lowercase() == wanted.to_lowercase());
        stations.truncate(1);
        if stations.is_empty() {
            let message =
                format!("There is no station {}. The table has {}.", quoted(wanted), list(&names, "and"));
            return Err(Error::invalid_option("station", message));
        }
    } else if stations.len() > 1 {
        let (all, first) = (stations.len(), quoted(&stations[0].name));
        notes.push(format!(
            "The table has {all} stations. Where one is needed, it is {first} unless another is chosen."
        ));
    }
    Ok(())
}

fn nothing_to_read(layout: &Layout) -> Error {
    let names: Vec<_> =
        layout.headings.iter().filter(|heading| !heading.is_empty()).map(|heading| quoted(heading)).collect();
    if names.is_empty() {
        return invalid(
            "Found no table with values of radiation or weather. Export the data again with them.",
        );
    }
    let message = format!(
        "The table has no values of global horizontal radiation, nor of weather. Its headings are {}{}. \
         Export it again with them, or choose their column.",
        names[..names.len().min(8)].join(", "),
        if names.len() > 8 { " and more" } else { "" }
    );
    Error::new(ErrorCode::NoRadiation, message).about("columns")
}
