//! What the models say on the way from months to days, and from days to hours.

use super::phrase::{count, list, rounded};
use super::{errors, notes};

notes! {
    /// What was assumed in laying months on a year.
    pub enum MonthlyNote {
        YearsAveraged("years-averaged", Note) { first: i16, last: i16 } =>
            format!("Each month is the mean of its values from {first} to {last}."),
        LaidOnYear("laid-on-year", Note) { given: i16, year: i16 } =>
            format!("The months of {given} are laid on the year {year}."),
        ThinMonths("thin-months", Caveat) { months: Vec<&'static str> } =>
            format!("Fewer than 15 days stand for {}.", list(&months, "and")),
        MissingMonths("missing-months", Caveat) { months: Vec<&'static str> } =>
            format!("There is no value for {}: those days are left empty.", list(&months, "or")),
        DiffuseEstimated("monthly-diffuse-estimated", Note) =>
            "The diffuse part is estimated from each month's clearness (Erbs et al. 1982).",
        DiffuseExpected("monthly-diffuse-expected", Note) =>
            "The diffuse part is estimated: it is the mean over the weather that each month could have \
             (DIRINT, by Perez et al. 1992).",
        CosineMisses("cosine-misses", Caveat) { month: &'static str, percent: f64 } =>
            format!("The cosine series does not keep monthly totals: {month} is furthest off, by {percent:+.1} %."),
        FewHarmonics("few-harmonics", Caveat) { harmonics: usize, month: &'static str, percent: f64 } => format!(
            "With {}, the series cannot keep every month's total, and is fitted by least squares. \
             {month} is furthest off, by {percent:+.1} %.",
            count(harmonics, "harmonic")
        ),
        SeriesHeld("cosine-held", Note) { days: usize } => format!(
            "On {} the series fell below 0 or passed the extraterrestrial, and was held there.",
            count(days, "day")
        ),
    }
}

fn row_words(minutes: u32) -> String {
    if minutes == 60 { "hour".to_owned() } else { format!("row of {minutes} minutes") }
}

notes! {
    /// What was assumed in making hours.
    pub enum HourlyNote {
        DiffuseEstimated("diffuse-estimated", Caveat) { model: &'static str } =>
            format!("The diffuse part is estimated ({model})."),
        SomeDiffuseEstimated("some-diffuse-estimated", Note) { rows: usize, period: &'static str, model: &'static str } =>
            format!("The diffuse part of {} is estimated ({model}).", count(rows, period)),
        Drawn("drawn", Note) { days: bool, seed: u32 } => format!(
            "{} are drawn at random (seed {seed}): like real weather, but not that of these dates.",
            if days { "Days and hours" } else { "Hours" }
        ),
        MinutesDrawn("minutes-drawn", Note) { within: u32, seed: u32 } => format!(
            "Sun and shade within each {} are drawn at random (seed {seed}), and its mean is kept. The ramps are \
             those of one point: a large plant is smoother.",
            row_words(within)
        ),
        SmoothSteps("smooth-steps", Note) { within: u32 } => format!(
            "The steps within each {} are smooth: they show no ramps, and none of the peaks that an inverter clips. \
             A seed draws those.",
            row_words(within)
        ),
        MeanDaysOverstate("mean-days-overstate", Caveat) =>
            "With this shape or split, smooth days overstate a tilted plane's total by up to a few percent. \
             The defaults do not.",
        CprMisses("cpr-misses", Caveat) { overall: f64, worst: f64 } => format!(
            "The cpr shape does not keep totals: it is off by {overall:+.2} % overall, and by up to {worst:.1} % on one."
        ),
        BandIsHourly("band-is-hourly", Note) => "The band is that of hourly means. Shorter intervals vary more.",
    }
}

notes! {
    /// What is said of several years, and of filled gaps.
    pub enum YearsNote {
        Drawn("years-drawn", Note) { years: u32, record_years: usize } => format!(
            "The months of {} are drawn at random, and over all of them each month keeps its mean. \
             How much years differ is taken from {}.",
            count(years as usize, "year"),
            match record_years {
                0 | 1 => "a rule fitted to ground stations".to_owned(),
                _ => format!("the data's {record_years} years, with some weight on a rule fitted to ground stations"),
            }
        ),
        TooFew("too-few-years", Note) { least: usize } =>
            format!("The figures for a bad year, such as the P90, need at least {least} whole years."),
        BadYear("bad-year", Note) { years: usize, label: &'static str, unit: &'static str, p50: f64, p90: f64, uncertainty: Option<f64> } => format!(
            "{label}, over {years} years: half of the years reach {} {unit} (P50), and nine in ten reach {} (P90). {}",
            rounded(p50), rounded(p90),
            uncertainty.map_or(
                "This is the weather's part alone: it leaves out the error of the input itself.".to_owned(),
                |percent| format!("That includes an uncertainty of {percent} % in the input.")
            )
        ),
        SomeEstimated("years-with-estimates", Note) { years: usize } =>
            format!("The totals of {} among those include estimates for missing days.", count(years, "year")),
        DarkSpells("dark-spells", Note) { unit: &'static str, week: f64, load: f64, days: f64 } => format!(
            "In one year of ten, the darkest week has under {} {unit} a day. A steady load of {} {unit} a day \
             needs {days:.1} days of storage to last through nine years of ten.",
            rounded(week), rounded(load)
        ),
        NoDarkSpells("no-dark-spells", Note) =>
            "Mean days have no dark spells. For the darkest week and the days of storage, draw weather with a seed.",
        GapsFilled("gaps-filled", Caveat) { gaps: usize, period: &'static str, rows: usize } => format!(
            "No value for {} of {rows}: filled with estimates, which the column “estimated” marks.",
            count(gaps, period)
        ),
    }
}

errors! {
    /// Why several years cannot be made.
    pub enum YearsError {
        NeedMonths("years-need-months", InvalidOption, "years") =>
            "Years are made from monthly values. Days and hours already come out with all their years: \
             leave this option out.",
        Uncertainty("uncertainty-out-of-range", InvalidOption, "uncertainty") { value: f64 } =>
            format!("The uncertainty is one standard deviation of the input, from 0 to 50 percent, not {value}."),
        NeedSeed("years-need-seed", InvalidOption, "seed") =>
            "Years that differ are drawn at random, and that needs a seed. Give any whole number.",
        NoneGiven("no-years-given", InvalidOption, "years") =>
            "These twelve values belong to no year in particular. Give a number of years to draw instead.",
        OutOfRange("years-out-of-range", InvalidOption, "years") { years: u32, most: u32 } => format!(
            "With this step and first year, the number of years must be from 1 to {most}, not {years}."
        ),
    }
}

errors! {
    /// Why a model cannot be used.
    pub enum ModelError {
        CosineNeedsTwelve("cosine-needs-twelve", InvalidOption, "fit") { months: Vec<&'static str> } => format!(
            "There is no value for {}, and the cosine series needs all twelve. Choose smooth.",
            list(&months, "or")
        ),
        TooManyHarmonics("too-many-harmonics", InvalidOption, "harmonics") { harmonics: usize, most: usize } =>
            format!("The series can stop at a harmonic from 0 to {most}, not at {harmonics}."),
        TooHighForHottel("too-high-for-hottel", InvalidOption, "clearSky") { elevation: f64 } =>
            format!("Hottel's model holds up to 2500 m, and the site is at {elevation} m. Choose solis."),
        CorrectionOutOfRange("correction-out-of-range", InvalidOption, "correction") =>
            "Each coefficient of correction must be from 0.5 to 2.",
        CorrectionWithoutCpr("correction-without-cpr", InvalidOption, "correction") =>
            "A coefficient of correction is for the cpr shape; the others keep each total without one.",
    }
}
