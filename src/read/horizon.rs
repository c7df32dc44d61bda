//! The points of a horizon from its text: a table, a list of pairs or of elevations, or JSON.

use super::rows::{Row, Rows, Separator};
use super::text::json;
use super::vocabulary::header::Header;
use super::vocabulary::words::{has_any, key};
use crate::data::Place;
use crate::message::Result;
use crate::message::plane::HorizonError;
use crate::parse::number;

/// The heading of the elevations in PVGIS's files.
const PVGIS_HEADING: &str = "H_hor";

const AZIMUTH: &str = "a|az|azi|azim|azimut|azimuth|acimut|azimute|direction|bearing|richtung";
const ELEVATION: &str = "h|hor|el|elev|elevation|height|altitude|alt|hohe|hauteur|altura|altezza|elevacion";

/// In a list whose every second number rises, those are azimuths if they reach so many degrees. Few hills are as high.
const LEAST_LAST_AZIMUTH: f64 = 60.0;

/// How the text gives its directions.
#[derive(Clone, Copy, PartialEq)]
pub enum Directions {
    FromNorth,
    /// PVGIS's way: 0 is south, and east is negative.
    FromSouth,
    /// None are given: the elevations lie at equal steps clockwise from north, as in a file that PVGIS takes.
    EqualSteps,
}

/// A horizon as its text gives it.
pub struct Skyline {
    pub directions: Directions,
    /// Azimuth and elevation, in degrees.
    pub points: Vec<(f64, f64)>,
    /// The site that the text states.
    pub site: Place,
}

/// # Errors
///
/// If the text has none of the forms, or a value is missing.
pub fn skyline(text: &str) -> Result<Skyline> {
    let text = text.trim_start_matches('\u{feff}');
    let is_json = json::is_json(text) && text.contains('{');
    let has_headings = |headings: &str| has_any(&key(headings), AZIMUTH) && !headings.contains("sun");
    let flat = is_json
        .then(|| json::flatten_with(text, &has_headings))
        .transpose()
        .map_err(|_| HorizonError::Unreadable)?;
    let text = flat.as_deref().unwrap_or(text);

    let table = Separator::ALL.into_iter().find_map(|separator| Table::find(text, separator));
    let (above, azimuths, elevations) = match table {
        Some(table) => {
            let column = |column| table.column(column, is_json);
            (&text[..table.rows[0].start], Some(column(table.azimuth)?), column(table.elevation)?)
        }
        None => list(text)?,
    };
    // PVGIS's plain file has no heading, but always these directions.
    let has_pvgis_steps = |azimuths: &[f64]| {
        azimuths.iter().zip(0..).all(|(azimuth, at)| *azimuth == 7.5 * f64::from(at) - 180.0)
    };
    let directions = match &azimuths {
        None => Directions::EqualSteps,
        Some(azimuths) if has_pvgis_steps(azimuths) || above.contains(PVGIS_HEADING) => Directions::FromSouth,
        Some(_) => Directions::FromNorth,
    };
    let steps = || (0..elevations.len()).map(|at| 360.0 * at as f64 / elevations.len() as f64).collect();
    let points = azimuths.unwrap_or_else(steps).into_iter().zip(elevations).collect();
    Ok(Skyline { directions, points, site: Header::new(above, "").place() })
}

/// The rows from the first to the last that `has_values`, without comments, and the row above them.
fn body<'a>(
    text: &'a str,
    separator: Separator,
    has_values: fn(&Row) -> bool,
) -> Option<(Option<Row<'a>>, Vec<Row<'a>>)> {
    let mut rows: Vec<Row> = Rows::new(text, separator).filter(|row| !row.cells.is_empty()).collect();
    let is_comment = |row: &Row| row.text.trim_start().starts_with('#');
    let is_values = |row: &Row| has_values(row) && !is_comment(row);
    rows.truncate(rows.iter().rposition(is_values)? + 1);
    let mut body = rows.split_off(rows.iter().position(is_values)?);
    body.retain(|row| !is_comment(row));
    Some((rows.pop(), body))
}

fn bad_line(row: &Row) -> HorizonError {
    HorizonError::BadLine { line: row.line as usize, text: row.text.trim().chars().take(40).collect() }
}

/// A number of degrees.
fn degrees(cell: &str) -> Option<f64> {
    number::value(cell.trim_matches(['°', ',', ' ', '[', ']', '(', ')']))
}

/// Rows with a column of azimuths and one of elevations, among any others.
struct Table<'a> {
    rows: Vec<Row<'a>>,
    azimuth: usize,
    elevation: usize,
}

impl<'a> Table<'a> {
    /// The columns are told by their headings, or else by their values.
    fn find(text: &'a str, separator: Separator) -> Option<Self> {
        let has_values = |row: &Row| {
            let numbers = row.cells.iter().filter(|cell| degrees(cell).is_some()).count();
            numbers >= 2 && 2 * numbers >= row.cells.len() || degrees(row.cell(0)).is_some()
        };
        let (above, rows) = body(text, separator, has_values).filter(|(_, rows)| rows.len() > 1)?;
        let width = rows.iter().map(|row| row.cells.len()).max()?.min(20);
        let values =
            |column: usize| rows.iter().filter_map(|row| degrees(row.cell(column))).collect::<Vec<f64>>();
        let columns: Vec<usize> =
            (0..width).filter(|column| 2 * values(*column).len() >= rows.len()).collect();
        let headed = |names: &str, other: Option<usize>| {
            let above = above
                .as_ref()
                .filter(|above| above.cells.len() == width || separator != Separator::Spaces)?;
            columns
                .iter()
                .copied()
                .find(|column| Some(*column) != other && has_any(&key(above.cell(*column)), names))
        };
        // Azimuths go round, so some are no elevations. A column that counts the rows, or a distance, is neither.
        let is_within = |column: usize, most: f64| values(column).iter().all(|value| value.abs() <= most);
        let counts = |column: usize| values(column).windows(2).all(|pair| pair[1] == pair[0] + 1.0);
        let goes_round = |column: &usize| !is_within(*column, 90.0) && is_within(*column, 360.0);
        let is_in_order =
            |column: &usize| values(*column).windows(2).filter(|pair| pair[1] < pair[0]).count() <= 1;
        let round = || columns.iter().copied().filter(goes_round);
        let azimuth = headed(AZIMUTH, None).or_else(|| round().find(is_in_order)).or_else(|| round().next());
        // Short of that, a comma may be the decimal mark in one column of elevations.
        let azimuth = azimuth.or(columns.first().copied().filter(|first| {
            separator != Separator::Mark(b',') || values(*first).is_sorted_by(|a, b| a < b)
        }))?;
        let others = || columns.iter().copied().filter(|column| *column != azimuth);
        let elevation = headed(ELEVATION, Some(azimuth))
            .or_else(|| others().find(|column| is_within(*column, 90.0) && !counts(*column)))
            .or_else(|| others().next())?;
        Some(Self { rows, azimuth, elevation })
    }

    fn column(&self, column: usize, is_json: bool) -> Result<Vec<f64>> {
        let value = |(at, row): (usize, &Row)| {
            let fault = || if is_json { HorizonError::MissingPoint { point: at + 1 } } else { bad_line(row) };
            Ok(degrees(row.cell(column)).ok_or_else(fault)?)
        };
        self.rows.iter().enumerate().map(value).collect()
    }
}

/// The text above the values, the azimuths if there are any, and the elevations.
type Columns<'a> = (&'a str, Option<Vec<f64>>, Vec<f64>);

/// Numbers in one row or one column.
fn list(text: &str) -> Result<Columns<'_>> {
    let starts_with_number = |row: &Row| {
        let start = row.text.trim_start().trim_start_matches(['"', '[', '(', '-', '−', '+', '.']);
        start.starts_with(|first: char| first.is_ascii_digit())
    };
    let (_, rows) = body(text, Separator::Spaces, starts_with_number).ok_or(HorizonError::Unreadable)?;
    let split = |commas_part: bool| {
        let is_mark = |mark: char| " \t;:/\"[]()".contains(mark) || commas_part && mark == ',';
        let mut numbers = Vec::new();
        for row in &rows {
            let has_gap = [",,", ";;"].iter().any(|gap| row.text.replace(' ', "").contains(gap));
            for cell in row.text.split(is_mark).filter(|cell| !["", ","].contains(cell)) {
                numbers.push(degrees(cell).filter(|_| !has_gap).ok_or_else(|| bad_line(row))?);
            }
        }
        Ok::<_, HorizonError>(numbers)
    };
    let are_pairs = |numbers: &[f64]| {
        let mut firsts = numbers.iter().step_by(2);
        numbers.iter().any(|number| number.abs() > 90.0)
            || rows[0].text.contains(['/', ':'])
            || firsts.clone().is_sorted_by(|a, b| a < b) && firsts.next_back() >= Some(&LEAST_LAST_AZIMUTH)
    };
    // Where something else parts the numbers, a comma is a decimal mark, unless it joins an azimuth to its elevation.
    let are_joined =
        |numbers: &[f64]| numbers.len() < 2 || numbers.iter().skip(1).step_by(2).any(|second| *second > 90.0);
    let numbers = split(false).ok().filter(|numbers| !are_joined(numbers)).map_or_else(|| split(true), Ok)?;
    let above = &text[..rows[0].start];
    match numbers.len() % 2 {
        _ if !are_pairs(&numbers) => Ok((above, None, numbers)),
        0 => {
            let (azimuths, elevations) = numbers.chunks(2).map(|pair| (pair[0], pair[1])).unzip();
            Ok((above, Some(azimuths), elevations))
        }
        _ => Err(HorizonError::MissingPoint { point: numbers.len() / 2 + 1 }.into()),
    }
}
