//! A horizon from its text: PVGIS's JSON, CSV and plain files, pairs of azimuth and elevation, or elevations alone.

use crate::data::Site;
use crate::message::plane::{HorizonError, HorizonNote};
use crate::message::{Message, Result};
use crate::parse::number;
use crate::plane::Horizon;

/// Neighbouring points may be so many degrees of azimuth apart.
const WIDEST_GAP: f64 = 90.0;

/// A horizon file is for another place if it is more than so many degrees of latitude or longitude away.
const SAME_PLACE: f64 = 0.1;

/// The heading of the elevations in PVGIS's files.
const PVGIS_HEADING: &str = "H_hor";

/// How the text gives its directions.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    FromNorth,
    /// PVGIS's way: 0 is south, and east is negative.
    FromSouth,
    /// None are given: the elevations lie at equal steps clockwise from north, as in a file that PVGIS takes.
    Heights,
}

type Points = Vec<(f64, f64)>;

/// # Errors
///
/// If the text has none of these forms, a value is missing or out of range, or the points do not go all round.
pub fn read(text: &str, site: &Site, notes: &mut Vec<Message>) -> Result<Horizon> {
    let text = text.trim_start_matches('\u{feff}');
    let (form, given) = match text.split_once("\"horizon_profile\"") {
        Some((_, rest)) => (Form::FromSouth, from_json(rest)?),
        None => from_lines(text)?,
    };
    let mut points = Points::new();
    for (value, elevation) in given {
        let azimuth =
            if form == Form::FromSouth { value + if value > 180.0 { -180.0 } else { 180.0 } } else { value };
        if !(0.0..=360.0).contains(&azimuth) {
            return Err(HorizonError::Azimuth { value }.into());
        }
        if !(-10.0..=90.0).contains(&elevation) {
            return Err(HorizonError::Elevation { value: elevation }.into());
        }
        points.insert(points.partition_point(|(own, _)| *own <= azimuth), (azimuth, elevation));
    }
    refuse_gaps(&points)?;

    let (azimuth, elevation) =
        points.iter().fold(points[0], |best, point| if point.1 > best.1 { *point } else { best });
    let count = points.len();
    notes.push(Message::from(match form {
        Form::FromNorth => HorizonNote::FromNorth { points: count, elevation, azimuth },
        Form::FromSouth => HorizonNote::FromSouth { points: count, elevation, azimuth },
        Form::Heights => HorizonNote::Heights { points: count, elevation, azimuth },
    }));
    notes.extend(other_place(text, site));
    Ok(Horizon::new(&points))
}

fn refuse_gaps(points: &[(f64, f64)]) -> Result<()> {
    let (first, _) = points.first().ok_or(HorizonError::Unreadable)?;
    let next = points.iter().skip(1).map(|(azimuth, _)| *azimuth).chain([first + 360.0]);
    match points.iter().zip(next).find(|((from, _), to)| to - from > WIDEST_GAP + 1e-9) {
        Some((&(from, _), to)) => {
            Err(HorizonError::Gap { from, to: if to > 360.0 { *first } else { to }, widest: WIDEST_GAP }
                .into())
        }
        None => Ok(()),
    }
}

fn other_place(text: &str, site: &Site) -> Option<Message> {
    // Without their first letters, which are capitals in the CSV file alone.
    let (latitude, longitude) = (value_after(text, "atitude")?, value_after(text, "ongitude")?);
    let is_far = |own: f64, other: f64| (own - other).abs() > SAME_PLACE;
    (is_far(site.latitude(), latitude) || site.place().longitude.is_some_and(|own| is_far(own, longitude)))
        .then(|| HorizonNote::OtherPlace { latitude, longitude }.into())
}

/// The number after the first colon that follows `key`.
fn value_after(text: &str, key: &str) -> Option<f64> {
    let (_, rest) = text.split_once(key)?.1.split_once(':')?;
    number::value(rest.trim_ascii_start().split([',', '}', '\n']).next()?.trim_ascii())
}

/// The list of `{"A": …, "H_hor": …}` that `text` starts with. A JSON library would weigh down the page for this alone.
fn from_json(text: &str) -> Result<Points> {
    let (list, _) = text.split_once(']').ok_or(HorizonError::Unreadable)?;
    let point = |(index, item): (usize, &str)| {
        let point = value_after(item, "\"A\"").zip(value_after(item, PVGIS_HEADING));
        Ok(point.ok_or(HorizonError::MissingPoint { point: index + 1 })?)
    };
    list.split('{').skip(1).enumerate().map(point).collect()
}

fn from_lines(text: &str) -> Result<(Form, Points)> {
    let rows = rows(text)?;
    let pairs = |rows: &mut dyn Iterator<Item = &[f64]>| rows.map(|row| (row[0], row[1])).collect::<Points>();
    let (is_list, heights) = (rows.len() == 1, rows.concat());
    let points = match rows.first().map_or(0, Vec::len) {
        0 => return Err(HorizonError::Unreadable.into()),
        _ if is_list && are_pairs(&heights) => match heights.len() % 2 {
            0 => pairs(&mut heights.chunks(2)),
            _ => return Err(HorizonError::MissingPoint { point: heights.len() / 2 + 1 }.into()),
        },
        columns if is_list || columns == 1 => {
            let step = 360.0 / heights.len() as f64;
            return Ok((
                Form::Heights,
                heights.iter().zip(0..).map(|(height, at)| (step * f64::from(at), *height)).collect(),
            ));
        }
        // PVGIS adds the sun's paths at both solstices.
        2 | 6 => pairs(&mut rows.iter().map(Vec::as_slice)),
        _ if text.contains(PVGIS_HEADING) => pairs(&mut rows.iter().map(Vec::as_slice)),
        _ => return Err(HorizonError::Unreadable.into()),
    };
    // PVGIS's plain file has no heading, but always these directions.
    let has_pvgis_steps =
        points.iter().zip(0..).all(|((azimuth, _), at)| *azimuth == 7.5 * f64::from(at) - 180.0);
    Ok((
        if has_pvgis_steps || text.contains(PVGIS_HEADING) { Form::FromSouth } else { Form::FromNorth },
        points,
    ))
}

/// Whether one list of numbers has azimuths in it: some are no elevations, or every second one rises.
fn are_pairs(numbers: &[f64]) -> bool {
    numbers.iter().any(|number| number.abs() > 90.0) || numbers.iter().step_by(2).is_sorted_by(|a, b| a < b)
}

/// The numbers of each line, as many in each. Words may stand above and below them, and comments anywhere.
fn rows(text: &str) -> Result<Vec<Vec<f64>>> {
    let lines = text
        .lines()
        .map(str::trim_ascii)
        .zip(1..)
        .filter(|(line, _)| !line.is_empty() && !line.starts_with('#'));
    let lines: Vec<(&str, usize)> = lines.collect();
    let has_numbers = |(line, _): &(&str, usize)| {
        line.trim_start_matches(['"', '[', '(', '-', '−', '+', '.'])
            .starts_with(|first: char| first.is_ascii_digit())
    };
    let (Some(first), Some(last)) = (lines.iter().position(has_numbers), lines.iter().rposition(has_numbers))
    else {
        return Ok(Vec::new());
    };
    let rows: Vec<_> = lines[first..=last].iter().map(|(text, _)| numbers(text, first < last)).collect();
    let widest = rows.iter().flatten().map(Vec::len).max();
    let whole = |(row, &(text, line)): (Option<Vec<f64>>, &(&str, usize))| {
        let bad_line = || HorizonError::BadLine { line, text: text.chars().take(40).collect() }.into();
        row.filter(|row| Some(row.len()) == widest).ok_or_else(bad_line)
    };
    rows.into_iter().zip(&lines[first..]).map(whole).collect()
}

/// `None` if one is missing or unreadable. In a table whose cells are parted in another way, a comma is a decimal mark.
fn numbers(line: &str, is_table: bool) -> Option<Vec<f64>> {
    const BETWEEN: [char; 11] = [' ', '\t', ';', ':', '/', '°', '"', '[', ']', '(', ')'];
    let mut line = line.replace('−', "-").replace(", ", ",").replace(" ,", ",");
    if line.contains(",,") || line.contains(";;") || line.starts_with([',', ';']) {
        return None;
    }
    if is_table && line.contains([' ', '\t', ';']) {
        line = line.replace(',', ".");
    }
    line.split(|mark| mark == ',' || BETWEEN.contains(&mark))
        .filter(|cell| !cell.is_empty())
        .map(number::value)
        .collect()
}
