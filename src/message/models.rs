//! What the models say on the way from months to days, and from days to hours.

use super::phrase::{count, list};
use super::{errors, notes};

notes! {
    /// What was assumed in laying months on a year.
    pub enum MonthlyNote {
        YearsAveraged("years-averaged", Note) { first: i16, last: i16 } =>
            format!("Each month is the mean of its values from {first} to {last}."),
        LaidOnYear("laid-on-year", Note) { given: i16, year: i16 } =>
            format!("The months of {given} are laid on the year {year}."),
        ThinMonths("thin-months", Note) { months: Vec<&'static str> } =>
            format!("Fewer than 15 days stand for {}.", list(&months, "and")),
        MissingMonths("missing-months", Note) { months: Vec<&'static str> } =>
            format!("There is no value for {}: those days are left empty.", list(&months, "or")),
        DiffuseEstimated("monthly-diffuse-estimated", Note) =>
            "The diffuse part is estimated from each month's clearness (Erbs et al. 1982).",
        CosineMisses("cosine-misses", Note) { month: &'static str, percent: f64 } =>
            format!("The cosine series does not keep monthly totals: {month} is furthest off, by {percent:+.1} %."),
        CosineHeld("cosine-held", Note) { days: usize } => format!(
            "On {} the series fell below 0 or passed the extraterrestrial, and was held there.",
            count(days, "day")
        ),
    }
}

notes! {
    /// What was assumed in making hours.
    pub enum HourlyNote {
        DiffuseEstimated("diffuse-estimated", Note) { model: &'static str } =>
            format!("The diffuse part is estimated ({model})."),
        SomeDiffuseEstimated("some-diffuse-estimated", Note) { rows: usize, period: &'static str, model: &'static str } =>
            format!("The diffuse part of {} is estimated ({model}).", count(rows, period)),
        Drawn("drawn", Note) { days: bool, seed: u32 } => format!(
            "{} are drawn at random (seed {seed}): like real weather, but not that of these dates.",
            if days { "Days and hours" } else { "Hours" }
        ),
        MeanDaysOverstate("mean-days-overstate", Note) =>
            "Mean days overstate a tilted plane's total by a few percent. A realistic year (a seed) is closer.",
        CprMisses("cpr-misses", Note) { overall: f64, worst: f64 } => format!(
            "The cpr shape does not keep totals: it is off by {overall:+.2} % overall, and by up to {worst:.1} % on one."
        ),
        BandIsHourly("band-is-hourly", Note) => "The band is that of hourly means. Shorter intervals vary more.",
    }
}

errors! {
    /// Why a model cannot be used.
    pub enum ModelError {
        CosineNeedsTwelve("cosine-needs-twelve", InvalidOption, "fit") { months: Vec<&'static str> } => format!(
            "There is no value for {}, and the cosine series needs all twelve. Choose smooth.",
            list(&months, "or")
        ),
        TooHighForHottel("too-high-for-hottel", InvalidOption, "clearSky") { elevation: f64 } =>
            format!("Hottel's model holds up to 2500 m, and the site is at {elevation} m. Choose solis."),
        CorrectionOutOfRange("correction-out-of-range", InvalidOption, "correction") =>
            "Each coefficient of correction must be from 0.5 to 2.",
        CorrectionWithoutCpr("correction-without-cpr", InvalidOption, "correction") =>
            "A coefficient of correction is for the cpr shape; the others keep each total without one.",
    }
}
