//! What is said while bytes are brought to delimited text.

use super::{all_quoted, quoted};
use crate::message::{errors, notes};

notes! {
    /// What was assumed of the file.
    pub enum TextNote {
        LegacyEncoding("legacy-encoding", Note) { encoding: &'static str } =>
            format!("The text is not Unicode, and was read as {encoding}."),
        TableChosen("table-chosen", Note) { tables: usize, title: String } =>
            format!("Of {tables} tables, {} was read. The others were left out.", quoted(&title)),
        FirstOfTables("first-of-tables", Warning) { tables: usize, title: String, rivals: usize } => format!(
            "Of {tables} tables, {} was read, but {rivals} more could as well hold the radiation. To read \
             another, choose it as the sheet.",
            quoted(&title)
        ),
        SheetChosen("sheet-chosen", Note) { sheets: usize, sheet: String } =>
            format!("Of {sheets} sheets, {} was read.", quoted(&sheet)),
    }
}

errors! {
    /// Why a file is refused before its table is looked for.
    pub enum TextError {
        FileTooLarge("file-too-large", TooLarge, "data") =>
            "This file passes the limit of 200 MB. Split it into shorter periods.",
        TooManyLines("too-many-lines", TooLarge, "data") =>
            "This file passes the limit of 5 million rows. Split it into shorter periods.",
        WorkbookTooLarge("workbook-too-large", TooLarge, "data") =>
            "Unzipped, this workbook passes the limit of 200 MB. Split it into shorter periods.",
        GridTooLarge("grid-too-large", TooLarge, "data") =>
            "This grid passes the limit of 5 million values, or of 200 quantities. Split it into shorter \
             periods.",
        BlocksTooLarge("blocks-too-large", TooLarge, "data") =>
            "With a row for each station, this file passes the limit of 200 MB. Split it into shorter \
             periods.",
        EmptyData("empty-data", InvalidData, "data") =>
            "There is no data. Give 12 monthly values, or a table with dates and radiation.",
        WebPage("web-page", InvalidData, "data") =>
            "This is a web page or XML, not a table. Download the data again as CSV.",
        OldWorkbook("old-workbook", InvalidData, "data") =>
            "This file is an old or password-protected Excel workbook. Save it as .xlsx or CSV.",
        Gzip("gzip", InvalidData, "data") => "This file is compressed with gzip. Unpack it first.",
        Pdf("pdf", InvalidData, "data") => "This file is a PDF document. Copy its table and paste that.",
        Picture("picture", InvalidData, "data") => "This file is a picture. Type or paste its values.",
        NetCdf("net-cdf", InvalidData, "data") =>
            "This file is a NetCDF or HDF file. Export one site from it as CSV.",
        NotText("not-text", InvalidData, "data") =>
            "This is neither text nor an .xlsx workbook. Export the data as CSV.",
        UnknownEncoding("unknown-encoding", InvalidOption, "encoding") { label: String } => format!(
            "{} is not a known encoding, as are utf-8, utf-16le, windows-1252 or shift_jis.",
            quoted(&label)
        ),
        DamagedWorkbook("damaged-workbook", InvalidData, "data") =>
            "This workbook or archive is damaged or cut short. Save it again, as .xlsx or CSV.",
        OtherArchive("other-archive", InvalidData, "data") =>
            "This is a zip archive or a workbook that is not .xlsx. Unpack it, or save it as .xlsx or CSV.",
        NoSheets("no-sheets", InvalidData, "data") => "This workbook has no sheets. Save it again.",
        NoSuchSheet("no-such-sheet", InvalidOption, "sheet") { sheet: String, sheets: Vec<String> } =>
            format!("There is no sheet {}. Choose {}.", quoted(&sheet), all_quoted(&sheets, "or")),
        DisorderedSheet("disordered-sheet", InvalidData, "data") =>
            "This sheet's cells are out of order or too many. Save it as CSV.",
        DamagedJson("damaged-json", InvalidData, "data") { line: usize } =>
            format!("This JSON is damaged or cut short at line {line}. Download or save it again."),
        ServiceError("service-error", InvalidData, "data") { said: String } =>
            format!("This is a service's error message, not data: {}. Request it again.", quoted(&said)),
        JsonWithoutTable("json-without-table", InvalidData, "data") =>
            "This JSON holds no table of values. Export the data as CSV.",
        ShortGridRow("short-grid-row", InvalidData, "data") { line: u32 } => format!(
            "Line {line} has fewer values than the grid has columns. Put a dash where one is missing."
        ),
        UnequalBlocks("unequal-blocks", InvalidData, "data") =>
            "The stations in this file have different columns. Download one station at a time.",
        LineTooLong("line-too-long", TooLarge, "data") =>
            "A line of this file passes the limit of 4 MB. Put each value, or each row of a table, on a \
             line of its own.",
        TooManyValues("too-many-values", TooLarge, "data") =>
            "This list passes the limit of 5 million values. Split it into shorter periods.",
    }
}
