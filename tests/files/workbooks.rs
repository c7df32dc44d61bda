//! Workbooks, built here from their XML.

use std::io::{Cursor, Write};

use serde_json::json;
use suncurve::{Clock, ErrorCode, Variable};
use zip::write::SimpleFileOptions;

use crate::support::*;

/// A workbook with one sheet for each text. In it `|` ends a cell, and `@` begins a date's number.
pub fn workbook(sheets: &[&str]) -> Vec<u8> {
    let each = |part: &dyn Fn(usize) -> String| (1..=sheets.len()).map(part).collect::<String>();
    let relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut files = vec![
        (
            "_rels/.rels".to_owned(),
            format!(
                r#"<Relationships><Relationship Id="r" Type="{relation}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
            ),
        ),
        (
            "xl/workbook.xml".to_owned(),
            format!(
                "<workbook><sheets>{}</sheets></workbook>",
                each(&|n| format!(r#"<sheet name="S{n}" sheetId="{n}" r:id="r{n}"/>"#))
            ),
        ),
        (
            "xl/_rels/workbook.xml.rels".to_owned(),
            format!(
                "<Relationships>{}</Relationships>",
                each(&|n| format!(
                    r#"<Relationship Id="r{n}" Type="{relation}/worksheet" Target="worksheets/s{n}.xml"/>"#
                ))
            ),
        ),
        (
            "xl/styles.xml".to_owned(),
            r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>"#.to_owned(),
        ),
    ];
    let cell = |cell: &str| match cell.strip_prefix('@') {
        Some(serial) => format!(r#"<c s="1"><v>{serial}</v></c>"#),
        None if cell.parse::<f64>().is_ok() => format!("<c><v>{cell}</v></c>"),
        None => format!(r#"<c t="inlineStr"><is><t>{cell}</t></is></c>"#),
    };
    for (number, sheet) in (1..).zip(sheets) {
        let rows: String = sheet
            .lines()
            .map(|row| format!("<row>{}</row>", row.split('|').map(cell).collect::<String>()))
            .collect();
        files.push((
            format!("xl/worksheets/s{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive
            .start_file(name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Excel's day 45292 is 1 January 2024.
#[test]
fn dates_and_times_are_read_from_their_numbers() {
    let days = read(workbook(&["Roof\n\n|Date|GHI (Wh/m²)\n|@45292|1.234\n|@45293|950"]));
    assert_eq!(days.record.timeline(), days_from("2024-01-01"));
    assert_column(&days, Variable::Ghi, &[1.234, 950.0]);
    for sheet in
        ["time|ghi\n@45292.9583333333|10\n@45293|20", "date|time|ghi\n@45292|@0.9583333333|10\n@45293|@0|20"]
    {
        assert_eq!(
            read_with(workbook(&[sheet]), json!({"stamp": "start"})).record.timeline(),
            hours_from("2024-01-01T23:00", Clock::Local)
        );
    }
}

#[test]
fn the_sheet_with_radiation_is_found_or_chosen() {
    let bytes = workbook(&[
        "Notes on the site",
        "date|tmax\n@45292|5",
        "date|ghi_mj\n@45292|9",
        "date|ghi_mj\n@45292|18",
    ]);
    assert_column(&read(&bytes), Variable::Ghi, &[2500.0]);
    assert!(has_note(&read(&bytes).report.notes, "“S3”"));
    assert_column(&read_with(&bytes, json!({"sheet": "s4"})), Variable::Ghi, &[5000.0]);
    assert_eq!(attempt(&bytes, json!({"sheet": "9"})).unwrap_err().option(), Some("sheet"));
}

#[test]
fn its_unzipped_size_is_held_to_the_limit() {
    let mut bytes = workbook(&["date|ghi_mj\n@45292|9"]);
    // An entry of the central directory has its unzipped size 24 bytes in.
    let entry = bytes.windows(4).rposition(|start| start == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&300_000_000_u32.to_le_bytes());
    assert_eq!(refusal(&bytes).code(), ErrorCode::TooLarge);
    assert!(refusal(&bytes[..200]).to_string().contains("cut short"));
}
