//! What is said of a reference year.

use super::phrase::list;
use super::{errors, notes};

fn apart(percent: f64) -> String {
    match percent.abs() < 0.1 {
        true => "within 0.1 % of".to_owned(),
        false => format!("{:.1} % {}", percent.abs(), if percent < 0.0 { "below" } else { "above" }),
    }
}

notes! {
    /// What it is made of.
    pub enum ReferenceNote {
        Months("reference-year", Note) {
            months: Vec<&'static str>, years: Vec<i16>, are_drawn: bool, percent: f64, p90_percent: Option<f64>,
            smoothed_hours: Option<usize>,
        } => {
            let dated: Vec<_> = months.iter().zip(&years).map(|(month, year)| format!("{month} {year}")).collect();
            format!(
                "This {} year is made of {}{}. Its global radiation is {} that of the mean year{}.{}",
                if p90_percent.is_some() { "P90" } else { "typical" },
                if are_drawn { "the drawn " } else { "" },
                list(&dated, "and"),
                apart(percent),
                p90_percent.map(|p90| format!(", and the P90 of all the years is {} it", apart(p90))).unwrap_or_default(),
                smoothed_hours
                    .map(|hours| format!(" The weather is smoothed for {hours} hours on each side of a join."))
                    .unwrap_or_default(),
            )
        },
    }
}

errors! {
    /// Why it cannot be made.
    pub enum ReferenceError {
        TooFewYears("too-few-years-for-reference", TooFewRows, "referenceYear") { found: usize, least: usize } => format!(
            "A reference year needs at least {least} years of every month to choose from, and here a month has {found}."
        ),
        NoP90("too-few-years-for-p90", TooFewRows, "referenceYear") =>
            "A P90 year needs at least five calendar years that each have most days of every month.",
    }
}
