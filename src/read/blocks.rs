//! Tables that repeat in blocks, side by side or one beneath another, rewritten as one with a column that names the block.

use super::rows::{Row, Rows, Separator};
use super::words::month;
use super::{MAX_BYTES, invalid, too_large};
use crate::message::Result;

/// How many rows can stand above a table's headings here.
const ABOVE: usize = 8;

/// `text` as one table, if it is in blocks.
///
/// # Errors
///
/// If stations side by side have different columns, or are too many.
pub fn join(text: &str) -> Result<Option<String>> {
    let marks = [b',', b'\t', b';'].map(Separator::Mark);
    let of_stations = marks.into_iter().find_map(|separator| stations(text, separator).transpose());
    Ok(of_stations.transpose()?.or_else(|| mean_days(text)))
}

/// JMA's stations, which stand side by side under a row of their names.
fn stations(text: &str, separator: Separator) -> Result<Option<String>> {
    if !text.lines().take(ABOVE).any(|line| line.trim_start_matches('"').starts_with('年')) {
        return Ok(None);
    }
    let top: Vec<Row> = Rows::new(text, separator).take(ABOVE).collect();
    let Some([names, headings]) = top.windows(2).find(|pair| pair[1].cell(0).starts_with('年')) else {
        return Ok(None);
    };
    let dates = (0..headings.cells.len()).take_while(|column| names.cell(*column).is_empty()).count();
    let columns: Vec<usize> = (dates..headings.cells.len()).collect();
    let blocks: Vec<&[usize]> = columns.chunk_by(|a, b| names.cell(*a) == names.cell(*b)).collect();
    if blocks.len() < 2 || dates == 0 || blocks.iter().any(|block| names.cell(block[0]).is_empty()) {
        return Ok(None);
    }
    let line = |label: &str, row: &Row, block: &[usize]| {
        let own = block.iter().map(|column| row.cell(*column));
        (0..dates).map(|column| row.cell(column)).chain([label]).chain(own).collect::<Vec<_>>().join("\t")
            + "\n"
    };
    if blocks.iter().any(|block| line("", headings, block) != line("", headings, blocks[0])) {
        return Err(invalid(
            "The stations in this file have different columns. Download one station at a time.",
        ));
    }

    let mut joined = text[..names.start].to_owned() + &line("station", headings, blocks[0]);
    for row in Rows::new(text, separator).from(headings).skip(1) {
        if joined.len() > MAX_BYTES {
            return Err(too_large("With a row for each station, this file passes the limit of 200 MB."));
        }
        match row.cell(0) {
            "" => joined += &line("", &row, blocks[0]),
            _ => joined.extend(blocks.iter().map(|block| line(names.cell(block[0]), &row, block))),
        }
    }
    Ok(Some(joined))
}

/// PVGIS's daily profiles, each under a line that names its month.
fn mean_days(text: &str) -> Option<String> {
    const TITLE: &str = "Results for:";
    let start = text.lines().take(ABOVE).any(|line| line.starts_with(TITLE)).then(|| text.find(TITLE))??;
    let (mut joined, mut name, mut is_headed) = (text[..start].to_owned(), "", false);
    for line in text[start..].lines() {
        if let Some(rest) = line.strip_prefix(TITLE) {
            name = Some(rest.trim_matches([' ', '\t', ',', ';'])).filter(|name| month(name).is_some())?;
        } else if line.starts_with(|first: char| first.is_ascii_digit())
            || !is_headed && line.starts_with("time")
        {
            let marks = line.find(['\t', ',', ';']).map(|at| &line[at..])?;
            let separator = &marks[..marks.find(|mark| !"\t,;".contains(mark))?];
            joined += &format!("{}{separator}{line}\n", if is_headed { name } else { "month" });
            is_headed = true;
        } else if !is_headed {
            joined += &format!("{line}\n");
        }
    }
    Some(joined)
}
