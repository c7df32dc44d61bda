//! A load from a meter's export, a column of values or a typed list. It passes the same first four stages as radiation.

use super::cells::Scanner;
use super::limits::MAX_BYTES;
use super::options::ReadOptions;
use super::rows::{Row, Rows, Separator};
use super::table::Table;
use super::table::columns::Pick;
use super::text::workbook::Workbook;
use super::text::{Document, decode};
use super::time::Times;
use super::time::placed::NO_SLOT;
use super::vocabulary::list::List;
use super::vocabulary::role::{Claim, Rank, Role};
use super::vocabulary::words::{has_any, is_missing, key};
use crate::data::Timeline;
use crate::data::calendar::add_minutes;
use crate::data::choice::choices;
use crate::message::load::{LoadError, LoadNote};
use crate::message::read::{TextError, offering};
use crate::message::{Error, Message, Result};
use crate::parse::number::{self, Numbers};

choices! {
    /// The unit of a load's values: a mean power, or the energy of one row.
    pub enum LoadUnit for "loadUnit" {
        Watts("W", "W"),
        Kilowatts("kW", "kW"),
        WattHours("Wh", "Wh in each row"),
        KilowattHours("kWh", "kWh in each row"),
    }
}

impl LoadUnit {
    /// The mean power in W of one such unit, in a row of so many hours.
    pub(crate) fn watts(self, hours: f64) -> f64 {
        match self {
            Self::Watts => 1.0,
            Self::Kilowatts => 1000.0,
            Self::WattHours => 1.0 / hours,
            Self::KilowattHours => 1000.0 / hours,
        }
    }

    fn stated_in(text: &str) -> Option<Self> {
        let is_named =
            |word: &str| Self::ALL.iter().copied().find(|unit| unit.name().eq_ignore_ascii_case(word));
        text.split(|letter: char| !letter.is_alphabetic()).find_map(is_named)
    }
}

/// Words in the heading of a load, of what a meter takes from the grid, and of what is neither.
const LOAD: &str =
    "load|consumption|demand|usage|last|verbrauch|consumo|consommation|verbruik|forbrug|forbruk";
const IMPORT: &str = "import|imported|delivered|bezug|netzbezug|afname";
const OTHER: &str =
    "export|exported|feed|einspeisung|pv|generation|production|cost|price|id|mpan|cups|voltage|temp";

/// A load's values as they were given.
pub struct LoadValues {
    /// `None` if they have no dates.
    pub timeline: Option<Timeline>,
    pub values: Vec<f64>,
    pub unit: Option<LoadUnit>,
}

/// Reads the `column` of this heading or number, or else the one that holds a load. `clock` is as in [`ReadOptions`].
///
/// # Errors
///
/// If there is no such column or there are several, or the times cannot be read.
pub fn load_values(
    bytes: &[u8],
    column: Option<&str>,
    clock: Option<&str>,
    notes: &mut Vec<Message>,
) -> Result<LoadValues> {
    let options = &ReadOptions { clock: clock.map(str::to_owned), ..ReadOptions::default() };
    let mut of_reader = Vec::new();
    let mut read = || {
        if bytes.len() > MAX_BYTES {
            return Err(TextError::FileTooLarge.into());
        }
        let sheet = Workbook::open(bytes)?.map(|mut workbook| {
            let first = workbook.sheets(None)?.into_iter().next().ok_or(TextError::NoSheets)?;
            workbook.text(&first)
        });
        let (is_sheet, text) = match sheet.transpose()? {
            Some(text) => (true, text.into()),
            None => (false, decode::decode(bytes, None, &mut of_reader)?),
        };
        let text = decode::unwrap(&text);
        let document = Document::new(&text, is_sheet, options)?;
        match Table::find(&document, options).filter(|table| table.layout.timing.has_dates()) {
            Some(table) => dated(&table, column, &mut of_reader),
            None => undated(&text, column),
        }
    };
    // The reader's own ways out are options of the radiation.
    let load = read().map_err(|error: Error| match error.option() {
        Some(option) if option.starts_with("load") => error,
        option => Error::from(LoadError::Unread { reason: error.to_string() })
            .about(if option == Some("clock") && clock.is_some() { "loadClock" } else { "load" }),
    })?;
    let of_load = |note: &Message| Message {
        severity: note.severity,
        ..LoadNote::OfReader { text: note.text.clone() }.into()
    };
    notes.extend(of_reader.iter().map(of_load));
    Ok(load)
}

fn dated(table: &Table, wanted: Option<&str>, notes: &mut Vec<Message>) -> Result<LoadValues> {
    let layout = &table.layout;
    let labels: Vec<String> = (0..layout.headings.len()).map(|column| layout.label(column)).collect();
    let is_time = |column: usize| layout.timing.columns.iter().any(|(own, _)| *own == column);
    let column = choose(&labels, &layout.sample, &is_time, wanted)?;
    let pick = Pick { column, claim: Claim::new(Role::Load, Rank::Chosen), quality: None };
    let mut scan = Scanner::new(table.document, layout, &table.provider, &[pick]).run(&mut |_| {})?;
    notes.append(&mut scan.notes);
    let cells = scan.columns.pop().filter(|_| !scan.lines.is_empty()).ok_or(LoadError::NoValues)?;
    let suffix = cells.suffix.unwrap_or_default();
    let unit = [&*labels[column], &suffix, layout.sample[0].text, layout.above]
        .into_iter()
        .find_map(LoadUnit::stated_in);
    let given = cells.numbers.settle(None, table.document.decimal(layout.separator)).values;

    let rows: Vec<u32> = (0..given.len() as u32).collect();
    let mut placed = Times::new(table, scan.moments, &scan.lines, notes)?.place(&rows, None, None, notes)?;
    let (mut values, mut repeats) = (vec![f64::NAN; placed.length], 0);
    for (value, slot) in given.iter().zip(&placed.slots).filter(|(_, slot)| **slot != NO_SLOT) {
        repeats += usize::from(!std::mem::replace(&mut values[*slot as usize], *value).is_nan());
    }
    if 100 * repeats > given.len() {
        return Err(LoadError::RepeatedTimes { rows: repeats }.into());
    }
    notes.extend(placed.assumed.summer_note.take());
    if is_counter(&values) && matches!(placed.timeline, Timeline::Intervals { .. } | Timeline::Days { .. }) {
        notes.push(LoadNote::Counter.into());
        values = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
        // A reading is of its very moment.
        if let (Timeline::Intervals { start, step_minutes, .. }, Some(stamp)) =
            (&mut placed.timeline, placed.stamp)
        {
            *start = add_minutes(*start, stamp.minutes_in((*step_minutes).into()));
        }
    } else {
        notes.extend(placed.assumed.stamp_note);
    }
    Ok(LoadValues { timeline: Some(placed.timeline), values, unit })
}

/// Whether `values` never fall and mostly rise, as a meter's own count does.
fn is_counter(values: &[f64]) -> bool {
    let rises = values.windows(2).filter(|pair| pair[1] > pair[0]).count();
    values.len() > 24 && 4 * rises > values.len() && !values.windows(2).any(|pair| pair[1] < pair[0])
}

/// The column of the load among those with these `labels`, whose first rows are `sample`.
fn choose(
    labels: &[String],
    sample: &[Row],
    is_time: &dyn Fn(usize) -> bool,
    wanted: Option<&str>,
) -> Result<usize> {
    let names = |columns: &[usize]| -> Vec<String> {
        let name = |column: &usize| {
            if labels[*column].is_empty() { (column + 1).to_string() } else { labels[*column].clone() }
        };
        columns.iter().take(8).map(name).collect()
    };
    let is_number = |cell: &str| {
        !cell.contains(':')
            && (number::parse(cell).is_some()
                || number::leading(cell).is_some_and(|(_, unit)| LoadUnit::stated_in(unit).is_some()))
    };
    let has_numbers =
        |column: &usize| !is_time(*column) && sample.iter().any(|row| is_number(row.cell(*column)));
    let mut columns: Vec<usize> = (0..labels.len()).filter(has_numbers).collect();
    let ask = |error: LoadError, columns: &[usize]| {
        offering(error, "loadColumn", columns.iter().take(4).map(|column| (column + 1).to_string()))
    };
    if let Some(name) = wanted {
        let is_it =
            |column: &usize| name.parse() == Ok(column + 1) || labels[*column].eq_ignore_ascii_case(name);
        let error =
            || ask(LoadError::NoSuchColumn { name: name.to_owned(), columns: names(&columns) }, &columns);
        return columns.iter().copied().find(is_it).ok_or_else(error);
    }
    let says = |column: usize, words| has_any(&key(&labels[column]), words);
    let counts = |column: usize| {
        let values: Vec<f64> =
            sample.iter().take(20).filter_map(|row| number::value(row.cell(column))).collect();
        values.len() > 2 && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
    };
    let signs: [&dyn Fn(usize) -> bool; 5] = [
        &|column| !says(column, OTHER),
        &|column| says(column, LOAD),
        &|column| says(column, IMPORT),
        &|column| LoadUnit::stated_in(&labels[column]).is_some(),
        &|column| !counts(column),
    ];
    for sign in signs {
        if columns.iter().any(|column| sign(*column)) {
            columns.retain(|column| sign(*column));
        }
    }
    match columns[..] {
        [] => Err(LoadError::NoValues.into()),
        [column] => Ok(column),
        _ => Err(ask(LoadError::SeveralColumns { columns: names(&columns) }, &columns)),
    }
}

/// A column under any headings, or a list on one line.
fn undated(text: &str, wanted: Option<&str>) -> Result<LoadValues> {
    let starts_with_number = |line: &&str| {
        line.trim_start_matches(['"', ' ', '[', '-', '.']).starts_with(|first: char| first.is_ascii_digit())
    };
    let lines: Vec<&str> = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()).collect();
    let (above, lines) =
        lines.split_at(lines.iter().position(starts_with_number).ok_or(LoadError::NoValues)?);
    let heading = above.last().copied().unwrap_or_default();
    if let [line] = lines {
        let bare = line.trim_end_matches(char::is_alphabetic);
        let list = List::split(bare, false).or_else(|| List::split(bare, true)).ok_or(LoadError::NoValues)?;
        let unit = LoadUnit::stated_in(&line[bare.len()..]).or_else(|| LoadUnit::stated_in(heading));
        return Ok(LoadValues { timeline: None, values: list.settle(None).values, unit });
    }

    // A comma with no like above it is a decimal mark.
    let parts = |separator: &Separator| match separator {
        Separator::Mark(b',') => {
            heading.contains(',')
                || lines.iter().any(|line| {
                    number::parse(line).is_none()
                        && !is_missing(line)
                        && line.contains(',')
                        && !line.contains(' ')
                })
        }
        Separator::Mark(mark) => lines[0].as_bytes().contains(mark),
        Separator::Spaces => true,
    };
    let (separator, body) =
        (Separator::ALL.into_iter().find(parts).unwrap_or(Separator::Spaces), lines.join("\n"));
    let rows: Vec<Row> = Rows::new(&body, separator).collect();
    let (width, headings) = (rows[0].cells.len(), Rows::new(heading, separator).next().unwrap_or_default());
    let label = |column| {
        if width == 1 {
            heading
        } else if headings.cells.len() == width {
            headings.cell(column)
        } else {
            ""
        }
    };
    let labels: Vec<String> = (0..width).map(|column| label(column).to_owned()).collect();
    let column = choose(&labels, &rows[..rows.len().min(30)], &|_| false, wanted)?;
    let mut numbers = Numbers::default();
    for row in &rows {
        match number::parse(row.cell(column)) {
            Some(number) => numbers.push(number),
            None => numbers.push_gap(),
        }
    }
    let unit = LoadUnit::stated_in(&labels[column]).or_else(|| LoadUnit::stated_in(&above.join(" ")));
    Ok(LoadValues { timeline: None, values: numbers.settle(None, None).values, unit })
}
