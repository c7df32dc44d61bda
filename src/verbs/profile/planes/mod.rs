//! A profile's planes, and the PV system on them.

mod horizon;
pub(super) mod moments;
mod mounts;
mod power;
mod sizing;

use super::options::ProfileOptions;
use super::sunlight::Sunlight;
use crate::data::totals::Coverage;
use crate::data::{Profile, Quantity, Record, Site};
use crate::message::plane::{HorizonNote, PlaneNote};
use crate::message::{Message, Result};
use crate::plane::{Horizon, Mount, Plane, YearLight};
use crate::pv::Generator;
pub use moments::DEFAULT_ALBEDO;
use moments::{Moment, Surroundings, add_irradiance, empty_column};
pub use mounts::{MOST_PLANES, starting_tilt};
use power::Production;
pub use sizing::sizes;

/// The planes and the PV system that the options ask for, checked.
pub struct System {
    columns: Vec<Quantity>,
    mounts: Vec<Mount>,
    surroundings: Surroundings,
    generator: Option<Generator>,
    notes: Vec<Message>,
}

/// What the charts of the planes are drawn from.
pub struct Planes {
    /// Empty for a tracker.
    pub fixed: Vec<Plane>,
    /// The light of an average year, if every month has values.
    pub year: Option<YearLight>,
    pub horizon: Horizon,
    pub latitude: f64,
}

impl System {
    /// `None` if they ask for no plane.
    pub fn new(site: &Site, options: &ProfileOptions) -> Result<Option<Self>> {
        let mut notes = Vec::new();
        let horizon = options.horizon.as_deref().map(|text| horizon::read(text, site, &mut notes));
        let surroundings = Surroundings::new(options, horizon.transpose()?.unwrap_or_default())?;
        let (columns, mounts): (Vec<_>, Vec<_>) =
            mounts::asked_for(site.latitude(), options, &surroundings.horizon)?.into_iter().unzip();
        let generator = sizing::generator(options, &mounts, &mut notes)?;
        Ok((!mounts.is_empty()).then_some(Self { columns, mounts, surroundings, generator, notes }))
    }

    /// Gives the profile a column for each plane, and one of AC power.
    pub fn add(mut self, sunlight: &mut Sunlight, record: &Record, coverage: &Coverage) -> Result<Planes> {
        let latitude = sunlight.sky.site().latitude();
        let fixed: Vec<Plane> = self.mounts.iter().filter_map(Mount::plane).collect();
        self.notes.extend(mounts::faces_pole(latitude, &fixed));
        if record.origin().is_shaded && self.surroundings.horizon.is_given() {
            self.notes.push(HorizonNote::ShadedTwice.into());
        }
        sunlight.profile.messages.append(&mut self.notes);

        let year = self.run(sunlight, coverage);
        let year = (0..12).all(|month| coverage.hours_known(month) >= 24.0).then(|| year.finished());
        let planes = Planes { fixed, year, horizon: self.surroundings.horizon, latitude };
        planes.note_best_tilt(&mut sunlight.profile);
        Ok(planes)
    }

    /// Works out all columns, the yield and the year's light in one pass over the rows.
    fn run(&self, sunlight: &mut Sunlight, coverage: &Coverage) -> YearLight {
        let (mut year, mut exposures) = (YearLight::default(), Vec::new());
        let mut irradiances = vec![empty_column(&sunlight.profile); self.mounts.len()];
        let generator = self.generator.as_ref();
        let mut production =
            generator.map(|generator| Production::new(generator, &sunlight.profile, coverage));
        let iam = |cos_incidence| generator.map_or(1.0, |generator| generator.iam(cos_incidence));

        self.surroundings.each_sun(sunlight, &mut |sun, moments| {
            let hours = |moment: &Moment| moment.weight * coverage.hours_of_year(moment.row);
            year.add(sun, moments.iter().map(|moment| (hours(moment), moment.light)));
            exposures.clear();
            exposures.extend(self.mounts.iter().map(|mount| mount.exposure(sun, &iam)));
            for (exposure, poa) in exposures.iter().zip(&mut irradiances) {
                add_irradiance(poa, exposure, moments);
            }
            if let Some(production) = &mut production {
                production.add(&exposures, moments);
            }
        });

        if let Some(produced) =
            production.map(|production| production.finish(self.surroundings.horizon.is_given()))
        {
            produced.add_to(&mut sunlight.profile);
        }
        self.columns.iter().zip(irradiances).for_each(|(column, poa)| sunlight.profile.set(*column, poa));
        year
    }
}

impl Planes {
    /// Says what the best tilt would be, where there is one fixed plane.
    fn note_best_tilt(&self, profile: &mut Profile) {
        let (Some(year), [Plane { azimuth, .. }]) = (&self.year, &self.fixed[..]) else { return };
        let (tilt, total) = year.best_tilt(*azimuth, &self.horizon);
        profile.best_tilt = Some(tilt);
        profile.messages.push(PlaneNote::BestTilt { azimuth: *azimuth, tilt, total }.into());
    }
}
