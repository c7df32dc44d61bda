//! The profile of twelve monthly values with every option left alone.
//!
//! The page's first chart needs no more than this, so its small module can leave all other steps and models out.

use super::sunlight::note_diffuse;
use crate::data::declared::unused_note;
use crate::data::{FromMonths, Profile, Record, Site, Variable, calendar};
use crate::hourly::{Days, Expectation, FITTED, Split, auto, split};
use crate::message::{Noted, Result};
use crate::monthly::FitMethod;
use crate::sun::{ByDayOfYear, Sky};
use crate::verbs::checked::CheckedRecord;

/// As [`profile`](super::profile()) with the default options, for a climatology of global and diffuse radiation.
pub fn mean_year(site: &Site, record: &Record) -> Result<Profile> {
    let (sky, mut input) = (Sky::new(site), CheckedRecord::new(site, record)?);
    input.notes.extend(site.clock_note());
    let days = Days::from(input.year(&sky, calendar::new_year(None)?, FitMethod::default().into())?);
    note_diffuse(&days, Split::FOR_HOURS, &mut input.notes);
    let hours = auto::hours(&sky, &days, &FITTED, &ByDayOfYear::default());
    let mut series = Expectation::new(site, &FITTED, true).hours(&sky, &days, hours);
    split::cut_at_ceiling(&sky, &days, &mut series, |_| record.measured(Variable::Dhi).is_none());
    input.notes.extend(unused_note(site.place().offset_use()));
    let profile = Profile {
        site: site.place(),
        start: series.start,
        offset_minutes: sky.offset_minutes(),
        step_minutes: series.step_minutes,
        dni: series.dni(&sky),
        ghi: series.ghi,
        dhi: series.dhi,
        from_months: Some(FromMonths::MeanDays),
        ..Profile::default()
    };
    Ok(profile.after(&input.notes))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::Timeline;
    use crate::verbs::profile::{ProfileOptions, profile};

    /// Expected: the whole verb, to the last bit and with the same notes. Svalbard's February has more than
    /// the extraterrestrial, which is twilight.
    #[test]
    fn it_is_what_the_verb_gives_by_default() {
        let wien = [1000, 1600, 3400, 4600, 5500, 5600, 6000, 4900, 3600, 2300, 1100, 900];
        let svalbard = [0, 30, 700, 2900, 5100, 5500, 4200, 2500, 900, 100, 0, 0];
        for (latitude, longitude, ghi, diffuse_share) in [
            (48.25, None, wien, None),
            (48.25, Some(16.35), wien, Some(0.55)),
            (78.2, Some(15.6), svalbard, None),
        ] {
            let site = Site::new(latitude).unwrap();
            let site = longitude.map_or(site, |longitude| site.with_longitude(longitude).unwrap());
            let values = |share: f64| ghi.map(|value| share * f64::from(value)).to_vec();
            let mut record = Record::new(Timeline::Climatology).with(Variable::Ghi, values(1.0)).unwrap();
            if let Some(share) = diffuse_share {
                record = record.with(Variable::Dhi, values(share)).unwrap();
            }
            let whole = profile(&site, &record, &ProfileOptions::default()).unwrap();
            assert!(format!("{:?}", mean_year(&site, &record).unwrap()) == format!("{whole:?}"), "{site:?}");
        }
    }
}
