//! What is said of a column's values.

use super::quoted;
use crate::message::phrase::{count, list, rounded};
use crate::message::{errors, notes};

notes! {
    /// What was assumed, changed or left out.
    pub enum ValueNote {
        WordsLeftOut("words-left-out", Note) { cells: usize, column: String, first: String } => format!(
            "Left out {} of {column} with no number, first {}.",
            count(cells, "cell"), quoted(&first)
        ),
        EmptyColumn("empty-column", Note) { column: String } => format!("{column} has no values."),
        MissingMark("missing-mark", Note) { mark: f64, cells: usize, column: String } =>
            format!("Read {mark} as missing in {} of {column}.", count(cells, "cell")),
        ColumnLeftOut("column-left-out", Note) { cause: String } => format!("Left out: {cause}"),
        EmptyNights("empty-nights", Note) { cells: usize } =>
            format!("Read {} or absent rows at night as 0. By day, those are gaps.", count(cells, "empty cell")),
        RateToAmount("rate-to-amount", Note) { column: String } =>
            format!("{column} is a rate, and was turned into each row's amount."),
        WattsAssumed("watts-assumed", Note) =>
            "No unit is stated. The values were read as W/m², as is usual for hours.",
        GlobalFromBeam("global-from-beam", Note) =>
            "Global radiation is the sum of the beam and the diffuse, both taken as horizontal.",
        WeatherUnitInferred("weather-unit-inferred", Note) { column: String, unit: &'static str } =>
            format!("{column} states no unit. By the size of its values it was read as: {unit}."),
        WeatherUnitInDoubt("weather-unit-in-doubt", Warning) {
            column: String, unit: &'static str, rival: Option<&'static str>,
        } => format!(
            "{column} states no unit. By the size of its values it was read as: {unit}.{} If that is wrong, \
             state the unit in its heading.",
            rival.map(|rival| format!(" They also fit {rival}.")).unwrap_or_default()
        ),
        UnlikelyWeather("unlikely-weather", Warning) { column: String, mean: f64, quantity: &'static str } => format!(
            "{column} was read as {}. Its mean of {} is hard to believe at this site and season. Check the \
             unit in its heading, or leave the column out.",
            in_sentence(quantity), rounded(mean)
        ),
        WeatherLeftOut("weather-column-left-out", Warning) { cause: String } => format!("Left out: {cause}"),
        WindAtOtherHeight("wind-at-other-height", Note) { column: String, height: f64, factor: f64 } => format!(
            "{column} is the wind at {height} m. It was multiplied by {factor:.2} for the usual height of 10 m \
             (FAO-56, Eq. 47)."
        ),
        DiffuseAboveGlobal("diffuse-column-above-global", Warning) { column: String, global: String } => format!(
            "The diffuse radiation in {column} is often above {global}, which was taken for the global. \
             Check that the first is horizontal, and that the second is not the direct part alone."
        ),
        DirectBySun("direct-by-sun", Caveat) { column: String, is_normal: bool } => format!(
            "{column} does not say which plane it is on. By the sun it is direct {}, and was read so.",
            if is_normal { "normal radiation" } else { "radiation on the horizontal" }
        ),
        DirectLeftOut("direct-left-out", Note) { column: String } =>
            format!("Left out {column}, which could be direct normal radiation or that on the horizontal."),
        ImpossibleWeatherLeftOut("impossible-weather-left-out", Note) {
            values: usize, column: String, first: f64,
        } => format!(
            "Left out {} of {column}, such as {}.",
            count(values, "impossible value"), rounded(first)
        ),
        ConflictsLeftOut("conflicts-left-out", Note) { times: usize, first: String } =>
            format!("Left out {} given twice with different values, first {first}.", count(times, "time")),
        RunningTotal("running-total", Note) { column: String } => format!(
            "{column} accumulates from row to row. Each row's own amount was taken from the differences."
        ),
        MeansOverDaylight("means-over-daylight", Note) =>
            "The radiation is the mean over daylight, and was multiplied by the length of the day.",
        GlobalFromDirect("global-from-direct", Note) =>
            "Global radiation is the diffuse plus the direct normal times the cosine of the sun's zenith \
             angle.",
        MonthlyExtremes("monthly-extremes", Note) { column: String } => format!(
            "Left out {column}, which is each month's extreme and not the mean of its days' extremes."
        ),
        TemperaturesOutOfOrder("lowest-above-highest", Warning) =>
            "The mean lowest temperature is above the mean highest. Check which column is which, and their \
             units.",
    }
}

notes! {
    /// How sunshine, precipitation or clearness was read. Typed values need this table alone.
    pub enum AmountNote {
        GlobalFromClearness("global-from-clearness", Caveat) =>
            "The values were read as clearness indices, and multiplied by the radiation at the top of the \
             atmosphere.",
        MonthlyAmountsBySize("monthly-amounts-by-size", Note) { column: String, are_totals: bool } => format!(
            "By their size, the values of {column} are each month's {}.",
            if are_totals { "total" } else { "mean day" }
        ),
    }
}

errors! {
    /// Why a column is refused.
    pub enum ValueError {
        WordInColumn("word-in-column", InvalidData, "data") {
            place: String, cell: String, column: String,
        } => format!(
            "{place} has {} under {column}, which is no number. Correct it, or leave it empty.",
            quoted(&cell)
        ),
        CloudWithoutUnit("cloud-without-unit", Ambiguous, "cloudUnit") { column: String } => format!(
            "The cloud cover in {column} has no unit, and could be in oktas or tenths. Choose its unit."
        ),
        SunshineShare("sunshine-share", InvalidData, "columns") { column: String } =>
            format!("{column} is a share of the day. Give the sunshine in hours."),
        ImpossibleWeather("impossible-weather", InvalidData, "columns") {
            column: String, first: f64, quantity: &'static str,
        } => format!(
            "{column} has values such as {}, which cannot be: {}. State its unit in its heading.",
            rounded(first), in_sentence(quantity)
        ),
        ClearnessOfShortRows("clearness-of-short-rows", NoRadiation, "data") { column: String } => format!(
            "{column} is a clearness index, which is read for months and days only. Give the global radiation."
        ),
        OnlyZeros("only-zeros", InvalidData, "columns") { column: String } =>
            format!("{column} is 0 in every row, as if it had no sensor. Give measured values."),
        DirectInDoubt("direct-in-doubt", Ambiguous, "columns") { column: String } => format!(
            "Global radiation is to be made of the diffuse and {column}, which could be direct normal \
             radiation or that on the horizontal. Choose which, or give the site's latitude and longitude."
        ),
        RepeatedTime("repeated-time", InvalidData, "data") {
            place: String, when: String, value: f64, earlier: f64, column: String,
        } => format!(
            "{place} gives {when} again, with {value} in place of {earlier} under {column}. Correct its \
             date, or remove the row that is wrong."
        ),
        SeveralRowsEach("several-rows-each", Ambiguous, "columns") {
            when: String, columns: Vec<String>,
        } => format!(
            "There are several rows for {when}, and for most other times. If {} holds the time of day or \
             the station, say so. Rows less than a minute apart must be averaged first.",
            if columns.is_empty() { "a column".to_owned() } else { list(&columns, "or") }
        ),
        MeanDaysIncomplete("mean-days-incomplete", InvalidData, "data") =>
            "These are the mean days of some months. Whether horizontal or tilted, a year of radiation \
             needs all 12, with all their hours.",
    }
}

/// A label with a small first letter.
fn in_sentence(label: &str) -> String {
    label[..1].to_ascii_lowercase() + &label[1..]
}
