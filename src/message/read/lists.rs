//! What is said of values with no table around them.

use super::quoted;
use crate::message::phrase::{count, rounded};
use crate::message::{errors, notes};

notes! {
    /// What was left out of twelve typed values.
    pub enum TypedNote {
        ThirteenthValue("thirteenth-value", Note) =>
            "The thirteenth value sums up the year, and was left out.",
        AnnualValue("annual-value", Note) { quantity: &'static str } =>
            format!("The thirteenth value of the monthly {quantity} sums up the year, and was left out."),
    }
}

errors! {
    /// Why twelve typed values are refused.
    pub enum TypedError {
        TypedMonthAbsent("typed-month-absent", InvalidData, "data") { month: &'static str } =>
            format!("{month} is not among the months. A year needs 12 values, one for each."),
        NotTwelveValues("not-twelve-values", InvalidData, "data") { values: usize } => format!(
            "Found {}, but a year needs 12, January to December. For daily totals, give the date of the \
             first.",
            count(values, "value")
        ),
        MonthWithoutValue("month-without-value", InvalidData, "data") { month: &'static str } =>
            format!("{month} has no value. Give all 12 months."),
        NegativeMonth("negative-month", InvalidData, "data") { month: &'static str, value: f64 } =>
            format!("{month}'s value is {value}, but radiation cannot be negative. Correct that value."),
        DiffuseNeedsMonths("diffuse-needs-months", InvalidOption, "diffuse") =>
            "Monthly diffuse values go with monthly data only. Leave them out.",
        DiffuseNotAList("diffuse-not-a-list", InvalidOption, "diffuse") { text: String } =>
            format!("{} is not a list of 12 monthly diffuse values.", quoted(&text)),
        DiffuseInvalid("diffuse-invalid", InvalidOption, "diffuse") { cause: String } =>
            format!("Diffuse values: {cause}"),
        TypedDiffuseAboveGlobal("typed-diffuse-above-global", InvalidOption, "diffuse") {
            month: &'static str, value: f64,
        } => format!(
            "{month}'s diffuse value, {}, is more than its global one. Diffuse is a part of global: give \
             both in one unit.",
            rounded(value)
        ),
    }
}

notes! {
    /// What was assumed of a longer list.
    pub enum ListNote {
        KilowattsAssumed("kilowatts-assumed", Note) =>
            "No unit is stated. The values were read as kW/m², as HOMER writes them.",
        NumbersAsTitle("numbers-as-title", Note) { line: String } =>
            format!("The line {} above the list was not read as values.", quoted(&line)),
        TitleLimits("title-limits", Note) =>
            "A list must begin within 20 lines, and a table within 1000 lines and 200 kB.",
        EmptyLines("empty-lines", Note) { lines: usize } =>
            format!("Read {} as missing.", count(lines, "empty line")),
    }
}

errors! {
    /// Why a longer list is refused.
    pub enum ListError {
        TextWithoutValues("text-without-values", InvalidData, "data") { start: String } => format!(
            "Found no values in the text that begins {}. Give 12 monthly values, or a table with dates and \
             radiation.",
            quoted(&start)
        ),
        WordInList("word-in-list", InvalidData, "data") { line: usize, text: String } => format!(
            "Line {line} has {}, which is no number. Correct it, or give the table headings and dates.",
            quoted(&text)
        ),
        OtherTitle("other-title", NoRadiation, "data") =>
            "By its title, this list is not global horizontal radiation. Give that, or say what it is as \
             its column.",
        ColumnsWithoutHeadings("columns-without-headings", InvalidData, "columns") {
            columns: usize,
        } => format!(
            "These are {columns} columns of numbers, with no headings and no dates that were recognised. \
             Give them headings, or say which column holds what, such as {},ghi={columns}.",
            ["month=1", "doy=1", "month=1,day=2,hour=3"][usize::from(columns > 2) + usize::from(columns > 3)]
        ),
    }
}
