//! Models as a paper names them.

use crate::hourly::{Correction, Shape, Split};
use crate::monthly::FitMethod;

/// By the name of a shape, a fit or a split. One that is not here keeps the label of its menu.
const CITATIONS: &[(&str, &str)] = &[
    ("auto", "Automatic shape"),
    ("cpr", "Collares-Pereira and Rabl (1979)"),
    ("cprg", "Gueymard (1986)"),
    ("liu-jordan", "Liu and Jordan (1960)"),
    ("clear-sky", "Clear-sky shape"),
    ("smooth", "Smooth fit"),
    ("step", "Step fit"),
    ("cosine", "Barbón et al. (2020)"),
    ("brl", "Ridley et al. (2010)"),
    ("erbs", "Erbs et al. (1982)"),
    ("dirint", "Perez et al. (1992)"),
];

/// The split of daily totals when none is chosen.
pub const DEFAULT_SPLIT: &str = "Perez et al. (1992), mean over the weather";

fn cited(name: &str, label: &'static str) -> &'static str {
    CITATIONS.iter().find(|(own, _)| *own == name).map_or(label, |(_, citation)| citation)
}

pub fn of_fit(fit: FitMethod) -> &'static str {
    cited(fit.name(), fit.label())
}

pub fn of_split(split: Split) -> &'static str {
    cited(split.name(), split.label())
}

/// A shape, with the fit before it or the correction after it.
pub fn of_rebuild(fit: Option<FitMethod>, shape: Shape, correction: Option<Correction>) -> String {
    let shape_label = cited(shape.name(), shape.label());
    match (fit, correction) {
        // The paper's method is both.
        (Some(fit @ FitMethod::Cosine), _) if shape == Shape::ClearSky => of_fit(fit).into(),
        (Some(fit), _) => format!("{} + {shape_label}", of_fit(fit)),
        (None, Some(Correction::Annual)) => corrected("annual"),
        (None, Some(Correction::Monthly)) => corrected("monthly"),
        (None, Some(Correction::Site(_))) => corrected("site's own"),
        (None, None) => shape_label.into(),
    }
}

/// CPR with this kind of coefficient of correction.
pub fn corrected(kind: &str) -> String {
    format!("Kambezidis (2025), {kind} correction")
}
