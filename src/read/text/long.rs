//! Long tables, which have a row for each time and quantity, rewritten with a column for each quantity.

use std::collections::HashMap;

use crate::message::Result;
use crate::message::read::TextError;
use crate::parse::number;
use crate::read::rows::{Row, Rows, Separator, head};
use crate::read::vocabulary::heading;
use crate::read::vocabulary::role::Role;
use crate::read::vocabulary::words::{has_any, key};

/// The most quantities that one table holds.
const MOST_QUANTITIES: usize = 200;
/// The headings of a column of values.
const VALUE: &str = "value|values|val|wert|valeur|valor|valore|waarde|varde|verdi|vaerdi|reading";

/// The columns of a long table.
struct Top<'a> {
    separator: Separator,
    row: Row<'a>,
    parameter: usize,
    value: usize,
    unit: Option<usize>,
    /// Those that say when and where a row is.
    keys: Vec<usize>,
}

impl<'a> Top<'a> {
    fn of(row: Row<'a>, separator: Separator) -> Option<Self> {
        let is_value = |cell: &&str| cell.len() < 24 && has_any(&key(cell), VALUE);
        let value =
            Some(&row.cells).filter(|cells| (3..40).contains(&cells.len()))?.iter().position(is_value)?;
        let roles: Vec<Option<Role>> =
            row.cells.iter().map(|cell| heading::claim(cell).map(|claim| claim.role)).collect();
        let find = |role: Role| roles.iter().position(|known| *known == Some(role));
        let is_key = |column: &usize| match roles[*column] {
            Some(role) => matches!(
                role,
                Role::When(_) | Role::Station | Role::Latitude | Role::Longitude | Role::Elevation
            ),
            None => has_any(&key(row.cell(*column)), "observed|referencetime|from"),
        };
        let keys: Vec<usize> = (0..roles.len()).filter(is_key).collect();
        let (parameter, unit) = (find(Role::Parameter)?, find(Role::Unit));
        let is_wide =
            (0..roles.len()).any(|column| column != value && roles[column].is_some_and(Role::is_value));
        (!keys.is_empty() && !is_wide).then_some(Self { separator, row, parameter, value, unit, keys })
    }

    fn key_of(&self, row: &Row) -> String {
        self.keys.iter().map(|column| row.cell(*column).replace('\t', " ") + "\t").collect()
    }
}

/// `text` with its long table as a wide, tab-separated one. `None` if it has none.
pub fn widen(text: &str) -> Result<Option<String>> {
    let marks = [b'\t', b';', b','].map(Separator::Mark);
    let top = |separator| head(text, separator).take(60).find_map(|row| Top::of(row, separator));
    let Some(top) = marks.into_iter().find_map(top) else { return Ok(None) };
    let (mut quantities, mut rows): (Vec<String>, Vec<(String, Vec<&str>)>) = (Vec::new(), Vec::new());
    let mut row_of: HashMap<String, usize> = HashMap::new();
    for row in Rows::new(text, top.separator)
        .from(&top.row)
        .skip(1)
        .filter(|row| !row.cell(top.parameter).is_empty())
    {
        let unit = top.unit.map_or("", |column| row.cell(column));
        let name = format!("{} ({unit})", row.cell(top.parameter)).replace(" ()", "").replace('\t', " ");
        let column = quantities.iter().position(|known| *known == name).unwrap_or(quantities.len());
        if column == MOST_QUANTITIES {
            return Err(TextError::GridTooLarge.into());
        }
        quantities.extend((column == quantities.len()).then_some(name));
        let key = top.key_of(&row);
        let mut place = *row_of.entry(key.clone()).or_insert(rows.len());
        // A repeated value is kept twice, so that a later stage can compare the two.
        if rows
            .get(place)
            .is_none_or(|(_, cells)| cells.get(column).is_some_and(|cell| number::parse(cell).is_some()))
        {
            place = rows.len();
            rows.push((key, Vec::new()));
        }
        let cells = &mut rows[place].1;
        cells.resize(cells.len().max(column + 1), "");
        cells[column] = row.cell(top.value);
    }
    let mut wide = format!("{}\n{}{}\n", &text[..top.row.start], top.key_of(&top.row), quantities.join("\t"));
    wide.extend(rows.into_iter().map(|(key, cells)| key + &cells.join("\t") + "\n"));
    Ok(Some(wide))
}
