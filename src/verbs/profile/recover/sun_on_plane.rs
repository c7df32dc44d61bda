//! How much of the sun a plane sees during each row of a record.

use crate::data::calendar::{self, month_index};
use crate::data::unit::Period;
use crate::data::{Record, Rows, Site, Timeline};
use crate::message::Result;
use crate::plane::{Horizon, Mount, Plane, Sun, each_slot};
use crate::sun::Sky;

/// A plane counts as blind to the beam while its beam ratio is under this share of its sky view factor. A clear
/// hour and a cloudy one then look alike on it.
const BLIND: f64 = 0.7;

/// The sun during one row. Radiation is in the record's own unit.
#[derive(Clone, Copy, Debug, Default)]
pub struct SunOnPlane {
    pub month: usize,
    /// On the horizontal.
    pub extraterrestrial: f64,
    /// The same on the plane.
    pub tilted_extraterrestrial: f64,
    /// The mean cosine of the zenith angle, for rows shorter than a day.
    pub cos_zenith: f64,
    /// About the beam of a clear sky on the horizontal. Only ratios of it are used.
    pub beam: f64,
    /// The same on the plane.
    tilted_beam: f64,
    /// The part of `beam` that falls while the plane is [`BLIND`].
    blind_beam: f64,
}

impl SunOnPlane {
    /// One for each row of `record`.
    pub fn of_rows(site: &Site, record: &Record, plane: Plane) -> Result<Vec<Self>> {
        let mut suns = vec![Self::default(); record.rows()];
        // For each day of a record of totals: its row, and its share of that.
        let mut days: Vec<(usize, f64)> = Vec::new();
        let (sky, rows) = match record.timeline() {
            Timeline::Intervals { start, step_minutes, clock } => {
                (Sky::on_clock(site, clock)?, Rows { start, step_minutes, count: record.rows() })
            }
            timeline => {
                for (row, (_, period)) in timeline.rows().take(record.rows()).enumerate() {
                    let length = if let Period::Month(days) = period { days } else { 1 };
                    days.extend((0..length).map(|_| (row, 1.0 / f64::from(length))));
                }
                let start =
                    timeline.rows().next().map_or(calendar::new_year(None)?.into(), |(start, _)| start);
                (Sky::new(site), Rows { start, step_minutes: 60, count: 24 * days.len() })
            }
        };
        let horizon = Horizon::default();
        let (mount, least_ratio) = (Mount::fixed(plane, &horizon), BLIND * plane.sky_view_factor());
        each_slot(rows, &mut |slot| {
            let day = sky.day(slot.date);
            let sun = Sun::new(day, slot.minute, rows.step_minutes, &horizon);
            let tilted = day.sun.dni_extra * mount.exposure(&sun, &|_| 1.0).cos_incidence();
            let transmittance = sun.interval.lit_cos_zenith() / (sun.interval.lit_cos_zenith() + 0.2);
            let beam = transmittance * sun.interval.extraterrestrial;
            let is_blind = tilted < least_ratio * sun.interval.extraterrestrial;
            for &(row, _) in slot.rows {
                let (row, share) = days.get(row / 24).copied().unwrap_or((row, 1.0));
                let on_plane = &mut suns[row];
                on_plane.cos_zenith = sun.interval.cos_zenith;
                on_plane.extraterrestrial += share * sun.interval.extraterrestrial;
                on_plane.tilted_extraterrestrial += share * tilted;
                on_plane.beam += share * beam;
                on_plane.blind_beam += share * beam * f64::from(is_blind);
                on_plane.tilted_beam += share * transmittance * tilted;
            }
        });
        for (on_plane, (start, _)) in suns.iter_mut().zip(record.timeline().rows()) {
            on_plane.month = month_index(start.date());
        }
        Ok(suns)
    }

    /// The beam on the plane over that on the horizontal; NaN with no sun.
    pub fn beam_ratio(&self) -> f64 {
        self.tilted_beam / self.beam
    }
}

/// [`SunOnPlane::beam_ratio`] of several rows together.
pub fn beam_ratio<'a>(suns: impl Iterator<Item = &'a SunOnPlane>) -> f64 {
    over_beam(suns, |on_plane| on_plane.tilted_beam)
}

/// The share of the horizontal's beam that falls while the plane is blind.
pub fn blind_share<'a>(suns: impl Iterator<Item = &'a SunOnPlane>) -> f64 {
    over_beam(suns, |on_plane| on_plane.blind_beam)
}

fn over_beam<'a>(suns: impl Iterator<Item = &'a SunOnPlane>, part: fn(&SunOnPlane) -> f64) -> f64 {
    let (parts, beam) =
        suns.fold((0.0, 0.0), |sums, on_plane| (sums.0 + part(on_plane), sums.1 + on_plane.beam));
    parts / beam
}
