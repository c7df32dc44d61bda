//! The Japan Meteorological Agency.

use super::provider::{PLAIN, Provider};
use crate::data::Clock;
use crate::data::Variable::*;
use crate::message::Result;
use crate::message::read::TextError;
use crate::read::limits::MAX_BYTES;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::rows::{Row, Rows, Separator};
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "jma", label: "JMA" },
    marks: &["~品質情報", "~ダウンロードした時刻", "年月日時 & ~日射量"],
    columns: &[
        ("日射量|全天日射量|合計全天日射量|平均全天日射量", Role::GHI, "MJ/m2"),
        ("天気", Value(WeatherType), ""),
        ("雲量|平均雲量", Value(Cloud), "tenths"),
    ],
    clock: Some(Clock::Offset(540)),
    stamp: Some(Stamp::End),
    quality: Some(("品質情報", &["8", "5"])),
    blank_at_night: true,
    rewrite: |text| {
        [b',', b'\t', b';']
            .into_iter()
            .find_map(|mark| stations(text, Separator::Mark(mark)).transpose())
            .transpose()
    },
    ..PLAIN
};

/// How many rows can stand above a table's headings here.
const ABOVE: usize = 8;

/// Stations that stand side by side under a row of their names, as one table with a column of stations.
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
        return Err(TextError::UnequalBlocks.into());
    }

    let mut joined = text[..names.start].to_owned() + &line("station", headings, blocks[0]);
    for row in Rows::new(text, separator).from(headings).skip(1) {
        if joined.len() > MAX_BYTES {
            return Err(TextError::BlocksTooLarge.into());
        }
        match row.cell(0) {
            "" => joined += &line("", &row, blocks[0]),
            _ => joined.extend(blocks.iter().map(|block| line(names.cell(block[0]), &row, block))),
        }
    }
    Ok(Some(joined))
}
