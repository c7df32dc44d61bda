//! Which measurements of radiation a model may learn from.

use super::Observations;
use crate::data::{Record, Site};
use crate::message::phrase::list;
use crate::message::{Error, ErrorCode, Result};
use crate::sun::check_totals;

/// The least share of the extraterrestrial that a working sensor sees in a day (Lan et al.), and in an hour.
const DARKEST: [f64; 2] = [0.03, 0.005];
/// How far an hour may pass the extraterrestrial, in W/m²: twilight, and a clock a few minutes out.
const HOURLY_SLACK: f64 = 50.0;
/// An hour with less than this above the atmosphere, in W/m², has no clearness worth the name.
const DIMMEST_HOUR: f64 = 20.0;

/// The sunlit rows whose radiation passes quality control. What does not is counted in `notes`.
pub fn sound_rows(
    site: &Site,
    record: &Record,
    o: &Observations,
    notes: &mut Vec<String>,
) -> Result<Vec<usize>> {
    let checked = check_totals(site, record)?;
    // Its first note, if any rows are impossible, counts days that are counted again below.
    notes.extend(checked.doubts.iter().map(ToString::to_string));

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
    if !o.step.is_daily() && bright > sound.len() / 20 {
        let message = format!(
            "On {} the radiation is more than reaches the top of the atmosphere, so the times or the unit are \
             off. Check the longitude, the UTC offset and the unit.",
            o.step.count(bright)
        );
        return Err(Error::new(ErrorCode::Implausible, message).about("utcOffset"));
    }

    let faults = [
        (bright, "above the extraterrestrial".into()),
        (dark, format!("below {} % of the extraterrestrial", 100.0 * darkest)),
    ];
    let spell =
        |(rows, fault): &(usize, String)| (*rows > 0).then(|| format!("{} {fault}", o.step.count(*rows)));
    let faults: Vec<String> = faults.iter().filter_map(spell).collect();
    if !faults.is_empty() {
        notes.push(format!("Quality control left out {}.", list(&faults, "and")));
    }
    Ok(sound)
}
