//! Which measurements of radiation a model may learn from.

use super::Observations;
use crate::data::{Record, Site};
use crate::message::weather::{ColumnError, ColumnNote};
use crate::message::{Message, Result};
use crate::sun::check_totals;

/// The least share of the extraterrestrial that a working sensor sees in a day (Lan et al.), and in an hour.
const DARKEST: [f64; 2] = [0.03, 0.005];
/// How far an hour may pass the extraterrestrial, in W/m²: twilight, and a clock a few minutes out.
const HOURLY_SLACK: f64 = 50.0;
/// An hour with less than this above the atmosphere, in W/m², is too dim to give a useful clearness index.
const DIMMEST_HOUR: f64 = 20.0;

/// The sunlit rows whose radiation passes quality control. What does not is counted in `notes`.
pub fn sound_rows(
    site: &Site,
    record: &Record,
    o: &Observations,
    notes: &mut Vec<Message>,
) -> Result<Vec<usize>> {
    notes.extend(check_totals(site, record)?.doubts);

    let ghi = record.ghi()?;
    let (slack, darkest, dimmest) =
        if o.step.is_daily() { (0.0, DARKEST[0], 0.0) } else { (HOURLY_SLACK, DARKEST[1], DIMMEST_HOUR) };
    let (mut sound, mut bright, mut dark) = (Vec::new(), 0, 0);
    for (row, (ghi, sun)) in ghi.iter().zip(&o.sun).enumerate().filter(|(_, (ghi, _))| !ghi.is_nan()) {
        if *ghi > sun.extraterrestrial + slack {
            bright += 1;
        } else if sun.extraterrestrial <= dimmest {
            continue;
        } else if *ghi < darkest * sun.extraterrestrial - slack / 25.0 {
            dark += 1;
        } else {
            sound.push(row);
        }
    }
    let noun = o.step.noun();
    if !o.step.is_daily() && bright > sound.len() / 20 {
        return Err(ColumnError::AboveExtraterrestrial { rows: bright, noun }.into());
    }
    if bright + dark > 0 {
        let least_percent = 100.0 * darkest;
        notes.push(
            ColumnNote::QualityControl { too_bright: bright, too_dark: dark, noun, least_percent }.into(),
        );
    }
    Ok(sound)
}
