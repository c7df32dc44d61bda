//! What is said of dates, times and clocks.

use super::quoted;
use crate::message::phrase::count;
use crate::message::{errors, notes};

notes! {
    /// What was assumed of them.
    pub enum TimeNote {
        TwoDigitYears("two-digit-years", Note) => "Years of two digits were read as 1936 to 2035.",
        DateOrderInferred("date-order-inferred", Note) { order: &'static str } => format!(
            "Dates were read as {}, the order in which they follow each other.",
            order.to_ascii_lowercase()
        ),
        TypicalYear("typical-year", Note) { year: i16 } =>
            format!("The months come from different years, as in a typical year. They were put in {year}."),
        DatesWithoutYear("dates-without-year", Note) { year: i16 } =>
            format!("The dates have no year. They were put in {year}."),
        MeanDaysSummed("mean-days-summed", Note) => "Each month's mean day was summed to its daily total.",
        DatesAreMonths("dates-are-months", Note) =>
            "There is one date in each month, so each row was read as a month.",
        LocalMidnights("local-midnights", Note) =>
            "Each time is late in a UTC day. It was read as the local midnight that starts the next.",
        MidnightEndsDay("midnight-ends-day", Note) =>
            "Each row is stamped with the midnight that ends its day, and was read as the day before that date.",
        SparseDays("sparse-days", Note) { rows: usize, days: usize } =>
            format!("Only {rows} of {days} days have a row. Each was read as its own day's total."),
        StrayDates("stray-dates", Warning) {
            place: String, date: String, others: usize, nearest: String, is_left_out: bool,
        } => format!(
            "{place} is dated {date}, far from the rest of the table, whose nearest date is {nearest}.{} {}",
            if others > 0 { format!(" The same holds for {}.", count(others, "more date")) } else { String::new() },
            if is_left_out { "Such rows were left out. Correct the year." } else { "Check the date." }
        ),
        UndatedYear("undated-year", Note) =>
            "The values have no dates, and were read as January to December.",
        UndatedHours("undated-hours", Note) { start: String, step: usize } => format!(
            "The values have no dates, and were read as {} from the start of {start}.",
            if step == 60 { "hours".to_owned() } else { format!("rows of {}", count(step, "minute")) }
        ),
        UndatedRows("undated-rows", Note) { period: &'static str, start: String } =>
            format!("The values have no dates, and were read as {period}s from {start}."),
        EndsBy24("ends-by-24", Note) => "Times run to 24:00, so each was read as the end of its interval.",
        EndsByMidnight("ends-by-midnight", Note) =>
            "Days run from after midnight to midnight, so each time was read as the end of its interval.",
        Middles("middles", Note) =>
            "Times are on the half hour, so each was read as the middle of its hour.",
        Starts("starts", Note) => "Each time was read as the start of its interval.",
        SummerTimeUndone("summer-time-undone", Note) =>
            "The times change with summer time. They were put back on standard time.",
        AmbiguousZone("ambiguous-zone", Warning) { name: String } => format!(
            "Several zones are called {name}, so times were read as the site's own. Give the clock of the \
             rows."
        ),
        PvgisUsualOffset("pvgis-usual-offset", Note) =>
            "The file states no irradiance time offset. PVGIS's usual 10 minutes were assumed.",
        HourSkipped("hour-skipped", Note) =>
            "An hour is skipped where summer time might begin. If the times follow summer time, give their \
             time zone as the clock.",
        SummerTimeBySun("summer-time-by-sun", Note) { first: String } => format!(
            "By the sun, the times change with summer time, first near {first}. They were put back on \
             standard time."
        ),
        SeasonalShift("seasonal-shift", Warning) { first: String } => format!(
            "The radiation moves by an hour against the sun near {first}, as if the times followed summer \
             time. If they do, give their time zone as the clock."
        ),
        ZoneToStandardTime("zone-to-standard-time", Note) { zone: String, offset: String } =>
            format!("Times in {zone} were put on its standard time, UTC{offset}."),
        OffsetsOverridden("offsets-overridden", Note) =>
            "The times state their own offset from UTC, but were read on the clock that was given.",
        StampBySun("stamp-by-sun", Note) { moment: &'static str, minutes: f64 } => format!(
            "By the sun, each time is the {moment} of its interval, and was read so. Otherwise the \
             clearest days would be centred {} solar noon.",
            from_noon(minutes)
        ),
        ClockBySun("clock-by-sun", Note) { clock: String, minutes: f64 } => format!(
            "The file does not settle its clock. By the sun it is {clock}, and was read so. Otherwise the \
             clearest days would be centred {} solar noon.",
            from_noon(minutes)
        ),
        OffNoon("off-noon", Warning) { minutes: f64 } => format!(
            "The clearest days are centred {} solar noon. Check the longitude, the clock of the rows, and \
             whether their times are starts or ends.",
            from_noon(minutes)
        ),
        PvgisEpwClock("pvgis-epw-clock", Note) =>
            "PVGIS writes most EPW rows an hour behind the zone that the first line names. They were read \
             so, unless the sun says otherwise.",
    }
}

errors! {
    /// Why rows cannot be put on a timeline.
    pub enum TimeError {
        AmbiguousDates("ambiguous-dates", Ambiguous, "dateOrder") { one: String, other: String } => format!(
            "The dates can be read in two ways: one of them is {one} or {other}. Choose their order."
        ),
        SpanTooLong("span-too-long", TooLarge, "data") =>
            "From its first date to its last, this table passes the limit of 5 million rows. Split it into \
             shorter periods.",
        OnlyYears("only-years", InvalidData, "data") =>
            "The table has years, but no column was recognised as months or days. Give monthly, daily or hourly \
             values, or say which column holds the month or the day of the year (doy).",
        UnlikeDates("unlike-dates", InvalidData, "data") { place: String } =>
            format!("{place} is not dated in the same way as the first row. Write all dates alike."),
        NotInCalendar("not-in-calendar", InvalidData, "data") { place: String } => format!(
            "{place} has a date that is not in the calendar. Correct it."
        ),
        MonthAbsent("month-absent", InvalidData, "data") { month: &'static str } =>
            format!("{month} is not among the months. Add its row, since a year needs all 12."),
        NoDates("no-dates", InvalidData, "start") { rows: usize } => format!(
            "Found {} with no dates. A year has 12 months, 365 days, or 8760 hours or whole parts of them. \
             For any other number of days or hours, give the date of the first day.",
            count(rows, "value")
        ),
        TimesWithoutDates("times-without-dates", InvalidData, "start") =>
            "This horizontal radiation has times of day but no dates. Add a column of dates or, for hours \
             from midnight, give the date of the first day.",
        OffStep("off-step", InvalidData, "data") { place: String, step: usize } => format!(
            "{place} falls between the other rows, which are {} apart. Give rows at one regular step.",
            count(step, "minute")
        ),
        IrregularStep("irregular-step", InvalidData, "data") =>
            "The rows are not at a regular step that divides a day, such as 10 or 60 minutes. Resample \
             them to one.",
        UnknownClock("unknown-clock", InvalidOption, "clock") { name: String } => format!(
            "{} is not a clock. Give local, solar, UTC, an offset such as +05:30 or a zone such as \
             Europe/Madrid.",
            quoted(&name)
        ),
    }
}

fn from_noon(minutes: f64) -> String {
    format!("{:.0} minutes {}", minutes.abs(), if minutes > 0.0 { "after" } else { "before" })
}
