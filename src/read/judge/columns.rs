//! Which column is global radiation, where no heading vouches for one; and whether a named one is believable.

use super::sunlight::{Verdict, night_fault, season_fault, verdict};
use crate::data::{Record, Timeline, Variable};
use crate::message::read::{TableError, TableNote, ValueNote, suggesting};
use crate::message::{Message, Result, Severity};
use crate::read::table::columns::which_column;
use crate::read::table::layout::Layout;
use crate::read::vocabulary::unit::Stated;

/// Less radiation than this, in W/m² or Wh/m², is within the error of a sensor.
const LIT: f64 = 10.0;

/// A column that could be global radiation.
pub struct Candidate {
    /// Its place in the table.
    pub column: usize,
    /// In the slots of the timeline.
    pub values: Vec<f64>,
    pub unit: Option<Stated>,
    /// Whether its heading has a word or a unit of radiation.
    pub is_hinted: bool,
}

/// What the headings name in the table's other columns.
#[derive(Clone, Copy)]
pub struct Beside {
    pub has_weather: bool,
    /// Diffuse or direct radiation, beside which sunlight need not be the global.
    pub has_radiation: bool,
}

/// The one of `candidates` that behaves like sunlight at `latitude`.
///
/// # Errors
///
/// If several do; or none does, and the table has no weather to read either.
pub fn choose(
    candidates: &[Candidate],
    timeline: Timeline,
    latitude: Option<f64>,
    layout: &Layout,
    Beside { has_weather, has_radiation }: Beside,
    notes: &mut Vec<Message>,
) -> Result<Option<usize>> {
    let is_alone = candidates.len() == 1 && !has_weather;
    let judge = |candidate: &Candidate| {
        let at = |latitude| verdict(timeline, &candidate.values, candidate.unit, latitude);
        // A table's only column is read even in the wrong hemisphere, so that a later message can name that.
        match at(latitude) {
            Verdict::Other(_) if is_alone && latitude.is_some() => at(latitude.map(|latitude| -latitude)),
            verdict => verdict,
        }
    };
    let verdicts: Vec<Verdict> = candidates.iter().map(judge).collect();
    let judged = |wanted: Verdict| -> Vec<&Candidate> {
        let all = candidates
            .iter()
            .zip(&verdicts)
            .filter(|(_, verdict)| **verdict == wanted)
            .map(|(candidate, _)| candidate);
        let hinted: Vec<_> = all.clone().filter(|candidate| candidate.is_hinted).collect();
        // Beside weather, a few rows under an unknown heading are more likely weather too.
        if !hinted.is_empty() || wanted == Verdict::TooFew && has_weather { hinted } else { all.collect() }
    };
    let places = |some: &[&Candidate]| some.iter().map(|candidate| candidate.column).collect::<Vec<_>>();
    let (sunlike, unjudged) = (judged(Verdict::Sunlight), judged(Verdict::TooFew));
    let is_unrivalled =
        !has_radiation && candidates.iter().filter(|candidate| candidate.is_hinted).count() < 2;
    let (taken, note): (_, fn(String) -> TableNote) = match (&sunlike[..], &unjudged[..]) {
        ([one], _) if (is_alone || one.is_hinted) && is_unrivalled => {
            (one, |column| TableNote::OnlySunlikeColumn { column })
        }
        ([one], _) => (one, |column| TableNote::SunlikeColumn { column }),
        ([], [one]) if one.is_hinted && is_unrivalled => (one, |column| TableNote::ColumnTaken { column }),
        ([], [one]) if is_alone || one.is_hinted => (one, |column| TableNote::UnjudgedColumn { column }),
        ([], []) if has_weather => return Ok(None),
        ([], []) => {
            let all: Vec<_> = candidates.iter().collect();
            return Err(which_column(layout, &places(&all), |columns| TableError::NothingLikeSunlight {
                columns,
            }));
        }
        ([], some) | (some, _) => {
            return Err(which_column(layout, &places(some), |columns| TableError::NoHeadingForGlobal {
                columns,
            }));
        }
    };
    let note = Message::from(note(layout.name(taken.column)));
    let roles = match note.severity {
        Severity::Warning if has_radiation => &["ghi", "beam", "dni"][..],
        Severity::Warning => &["ghi"],
        _ => &[],
    };
    notes.push(suggesting(note, "columns", roles.iter().map(|role| format!("{role}={}", taken.column + 1))));
    Ok(Some(taken.column))
}

/// A warning, if the global radiation that was read from `column` is hard to believe.
pub fn doubt(record: &Record, latitude: Option<f64>, column: String) -> Option<Message> {
    let reason = match record.timeline() {
        timeline @ Timeline::Intervals { .. } => {
            night_fault(timeline, record.column(Variable::Ghi)?, latitude)
        }
        Timeline::Days { .. } => season_fault(&record.clearness(latitude?)),
        _ => None,
    };
    Some(TableNote::NotLikeSunlight { column, reason: reason? }.into())
}

/// A warning, if in one lit row of ten the `diffuse` column is well above the one that was read as `global`.
pub fn doubt_diffuse(record: &Record, (column, global): (usize, &str), diffuse: &str) -> Option<Message> {
    let (ghi, dhi) = (record.column(Variable::Ghi)?, record.column(Variable::Dhi)?);
    let (mut lit, mut above) = (0, 0);
    for (ghi, dhi) in ghi.iter().zip(dhi).filter(|(ghi, dhi)| **dhi > LIT && !ghi.is_nan()) {
        (lit, above) = (lit + 1, above + usize::from(*dhi > 1.1 * ghi + LIT));
    }
    (above * 10 > lit).then(|| {
        let note = ValueNote::DiffuseAboveGlobal { column: diffuse.to_owned(), global: global.to_owned() };
        suggesting(note, "columns", ["dhi=none".to_owned(), format!("beam={}", column + 1)])
    })
}
