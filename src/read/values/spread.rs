//! One station's values of a column, each in its slot of the timeline.

use super::columns::Values;
use crate::data::{Place, Timeline};
use crate::message::read::{ValueError, ValueNote, offering};
use crate::message::{Error, Message, Result};
use crate::parse::number;
use crate::read::faults::are_few;
use crate::read::table::Table;
use crate::read::time::placed::{NO_SLOT, Placed};

/// Which rows of a table are one station's, and where it is.
#[derive(Clone, Copy)]
pub struct StationCells<'a> {
    pub table: &'a Table<'a>,
    /// The line of each row of the table.
    pub lines: &'a [u32],
    pub rows: &'a [u32],
    pub site: Place,
}

/// A row whose slot already had another value.
struct Conflict {
    row: u32,
    slot: usize,
    value: f64,
    earlier: f64,
}

impl StationCells<'_> {
    /// Its `values` in the slots of `placed`. A few times that are given twice, with two values, become gaps.
    pub fn spread(&self, values: &Values, placed: &Placed, notes: &mut Vec<Message>) -> Result<Vec<f64>> {
        let (mut spread, mut conflicts) = (vec![f64::NAN; placed.length], Vec::new());
        for (&row, &slot) in self.rows.iter().zip(&placed.slots).filter(|(_, slot)| **slot != NO_SLOT) {
            let (slot, value) = (slot as usize, values.settled.values[row as usize]);
            let earlier = spread[slot];
            if earlier.is_nan() {
                spread[slot] = value;
            } else if !value.is_nan() && value != earlier {
                conflicts.push(Conflict { row, slot, value, earlier });
            }
        }
        if let Some(first) = conflicts.first() {
            if !are_few(conflicts.len(), self.rows.len()) {
                return Err(self.repeated(first, values, placed));
            }
            conflicts.iter().for_each(|conflict| spread[conflict.slot] = f64::NAN);
            let note = ValueNote::ConflictsLeftOut {
                times: conflicts.len(),
                first: placed.timeline.format_row(first.slot),
            }
            .into();
            notes.extend((!notes.contains(&note)).then_some(note));
        }
        let may_accumulate = values.claim.role.is_radiation() && self.table.provider.may_accumulate;
        if may_accumulate && undo_running_total(&mut spread, placed.timeline) {
            notes.push(ValueNote::RunningTotal { column: values.name.clone() }.into());
        }
        Ok(spread)
    }

    /// Why times repeat: by a slip, or because a column that tells the rows apart was not recognised.
    fn repeated(&self, first: &Conflict, values: &Values, placed: &Placed) -> Error {
        let (layout, when) = (&self.table.layout, placed.timeline.format_row(first.slot));
        if placed.filled().into_iter().filter(|is_filled| *is_filled).count() * 9 > self.rows.len() * 5 {
            let (place, column) =
                (self.table.document.format_line(self.lines[first.row as usize]), values.name.clone());
            return ValueError::RepeatedTime {
                place,
                when,
                value: first.value,
                earlier: first.earlier,
                column,
            }
            .into();
        }
        let open: Vec<usize> = layout.unclaimed().filter(|column| *column != values.column).collect();
        let choice = |column: &usize| {
            let cell = layout.sample[0].cell(*column);
            let is_time = cell.contains(':')
                || number::value(cell).is_some_and(|value| {
                    value <= 24.0 && layout.sample.iter().any(|row| row.cell(*column) != cell)
                });
            format!("{}={}", if is_time { "hour" } else { "station" }, column + 1)
        };
        offering(
            ValueError::SeveralRowsEach { when, columns: layout.names(open.iter().copied()) },
            "columns",
            open.iter().take(4).map(choice),
        )
    }
}

/// Turns a total that grows through each day, or for ever, into each row's own amount. False if `values` are none.
fn undo_running_total(values: &mut [f64], timeline: Timeline) -> bool {
    let Timeline::Intervals { step_minutes, .. } = timeline else { return false };
    let per_day = 1440 / step_minutes as usize;
    // Values from packed files such as GRIB have rounding noise of up to 0.1 %.
    let is_fall = |before: f64, value: f64| value < before * 0.999 && before > 0.0;
    let (mut falls, mut rises, mut level) = (vec![0_usize; per_day], vec![0_usize; per_day], 0);
    for (row, pair) in
        values.windows(2).enumerate().filter(|(_, pair)| pair[0] > 0.0 || pair[1] > 0.0).take(40 * per_day)
    {
        match is_fall(pair[0], pair[1]) {
            true => falls[(row + 1) % per_day] += 1,
            false if pair[1] > pair[0] * 1.001 => rises[(row + 1) % per_day] += 1,
            false => level += usize::from(!pair[0].is_nan() && !pair[1].is_nan()),
        }
    }
    let (all_falls, reset) =
        (falls.iter().sum::<usize>(), (0..per_day).max_by_key(|slot| falls[*slot]).unwrap_or(0));
    // At a pole the sun's own light changes once a day, and is level in between.
    let (most_at_once, rises) = (rises.iter().copied().max().unwrap_or(0), rises.iter().sum::<usize>());
    let rises_once_a_day = per_day >= 24 && 2 * most_at_once > rises;
    // A running total is reset at one time of day, and is constant at night.
    let is_running = values.len() >= per_day
        && falls[reset] * 10 >= all_falls * 9
        && rises >= 3 * all_falls.max(1)
        && level * 10 >= rises
        && !rises_once_a_day;
    if !is_running {
        return false;
    }
    for row in (0..values.len()).rev() {
        let before = match row {
            _ if all_falls > 0 && row % per_day == reset || values[row] == 0.0 => 0.0,
            0 => f64::NAN,
            _ => values[row - 1],
        };
        values[row] =
            if is_fall(before, values[row]) { f64::NAN } else { (values[row] - before).clamp(0.0, f64::MAX) };
    }
    true
}
