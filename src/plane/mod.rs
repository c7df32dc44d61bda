//! Irradiance on a tilted plane, with no shading and no reflection loss at its surface.

mod tracker;
mod transposition;

pub use tracker::Tracker;
pub use transposition::SkyModel;
use transposition::{Anisotropy, Light};

use crate::data::calendar::month_index;
use crate::data::{Profile, Site};
use crate::message::Result;
use crate::message::plane::{PlaneError, PlaneNote};
use crate::sun::{Interval, Sky, SolarDay};

/// East, north and up.
type Vector = [f64; 3];

/// A plane and its surroundings.
#[derive(Clone, Copy, Debug)]
pub struct Plane {
    /// Degrees from the horizontal.
    pub tilt: f64,
    /// Degrees clockwise from north.
    pub azimuth: f64,
    albedo: f64,
    model: SkyModel,
}

/// Light sorted by where it comes from. It holds for any plane, and adds up over time.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    /// Towards the sun, each as long as the irradiance that comes from there.
    rays: Vec<Vector>,
    /// From the even sky, on the horizontal.
    dome: f64,
    /// From the band along the horizon, on a wall.
    horizon: f64,
    /// What falls on the ground.
    ground: f64,
}

impl Sources {
    /// Replaces its content with one interval's light.
    fn set(&mut self, model: SkyModel, day: &SolarDay, sun: &Interval, [ghi, dhi, dni]: [f64; 3]) {
        self.rays.clear();
        (self.dome, self.horizon, self.ground) = (dhi, 0.0, ghi);
        if !sun.is_lit() {
            return;
        }
        // Twilight beyond the extraterrestrial is no part of the sunlit sky.
        let sunlit = dhi.min(sun.extraterrestrial);
        let light =
            Light { dhi: sunlit / sun.lit_share, dni, normal: day.normal, cos_zenith: sun.lit_cos_zenith() };
        let Anisotropy { circumsolar, horizon } = model.anisotropy(&light);
        (self.dome, self.horizon) = (dhi - circumsolar * sunlit, horizon * sunlit);
        let strength = dni + circumsolar * sunlit / sun.cos_zenith;
        self.rays
            .extend(sun.nodes().map(|(at, weight)| day.direction(at).map(|part| part * weight * strength)));
    }

    fn on(&self, normal: Vector, albedo: f64) -> f64 {
        let facing = |ray: &Vector| (ray[0] * normal[0] + ray[1] * normal[1] + ray[2] * normal[2]).max(0.0);
        let (cos_tilt, sin_tilt) = (normal[2], normal[0].hypot(normal[1]));
        let sky = (self.dome * (1.0 + cos_tilt) / 2.0 + self.horizon * sin_tilt).max(0.0);
        self.rays.iter().map(facing).sum::<f64>() + sky + albedo * self.ground * (1.0 - cos_tilt) / 2.0
    }
}

impl Plane {
    /// # Errors
    ///
    /// If the tilt, azimuth or albedo is out of range.
    pub fn new(
        site: &Site,
        tilt: f64,
        azimuth: Option<f64>,
        albedo: Option<f64>,
        model: SkyModel,
    ) -> Result<Self> {
        let (azimuth, albedo) =
            (azimuth.unwrap_or(if site.latitude() < 0.0 { 0.0 } else { 180.0 }), albedo.unwrap_or(0.2));
        if !(0.0..=90.0).contains(&tilt) {
            Err(PlaneError::Tilt { value: tilt }.into())
        } else if !(0.0..=360.0).contains(&azimuth) {
            Err(PlaneError::Azimuth { value: azimuth }.into())
        } else if !(0.0..=1.0).contains(&albedo) {
            Err(PlaneError::Albedo { value: albedo }.into())
        } else {
            Ok(Self { tilt, azimuth, albedo, model })
        }
    }

    /// The same surroundings at another tilt and azimuth.
    pub fn turned(self, tilt: f64, azimuth: f64) -> Self {
        Self { tilt, azimuth, ..self }
    }

    fn normal(&self) -> Vector {
        let ((sin_tilt, cos_tilt), (east, north)) =
            (self.tilt.to_radians().sin_cos(), self.azimuth.to_radians().sin_cos());
        [sin_tilt * east, sin_tilt * north, cos_tilt]
    }

    /// What it takes in of `sources`.
    pub fn takes(&self, sources: &Sources) -> f64 {
        sources.on(self.normal(), self.albedo)
    }

    /// Visits each row of `profile` that is not a gap.
    fn each_row(&self, sky: &Sky, profile: &Profile, mut visit: impl FnMut(usize, &Sources)) {
        let mut sources = Sources::default();
        for (row, (day, sun)) in
            sky.intervals(profile.start, profile.step_minutes).take(profile.ghi.len()).enumerate()
        {
            if !profile.ghi[row].is_nan() {
                sources.set(
                    self.model,
                    &day.sun,
                    &sun,
                    [profile.ghi[row], profile.dhi[row], profile.dni[row]],
                );
                visit(row, &sources);
            }
        }
    }

    /// Gives `profile` its `poa` column, and says what the best tilt would be.
    pub fn add_to(&self, sky: &Sky, profile: &mut Profile) {
        let (normal, mut poa) = (self.normal(), vec![f64::NAN; profile.ghi.len()]);
        self.each_row(sky, profile, |row, sources| poa[row] = sources.on(normal, self.albedo));
        profile.poa = Some(poa);

        let latitude = sky.site().latitude();
        let towards_pole = self.azimuth.to_radians().cos() * latitude.signum();
        if self.tilt > 0.0 && latitude.abs() > 10.0 && towards_pole > 0.7 {
            let (pole, equator) = if latitude > 0.0 { ("north", 180) } else { ("south", 0) };
            profile.messages.push(PlaneNote::FacesPole { pole, equator }.into());
        }

        let Some(year) = self.year(sky, profile) else { return };
        let totals =
            (0..=90).map(|tilt| (f64::from(tilt), self.turned(tilt.into(), self.azimuth).takes(&year)));
        let (tilt, total) =
            totals.fold((0.0, 0.0), |best, other| if other.1 > best.1 { other } else { best });
        profile.best_tilt = Some(tilt);
        profile.messages.push(PlaneNote::BestTilt { azimuth: self.azimuth, tilt, total }.into());
    }

    /// The light of an average year in kWh/m², or `None` if a month has no values.
    ///
    /// Each month counts by its length, however much of it was measured. Rays within about two degrees
    /// of each other are added together, so that trying another plane costs next to nothing.
    pub fn year(&self, sky: &Sky, profile: &Profile) -> Option<Sources> {
        const CELLS: usize = 64;
        let months: Vec<u8> =
            (0..profile.ghi.len()).map(|row| month_index(profile.time(row).date()) as u8).collect();
        let mut rows = [0.0; 12];
        months
            .iter()
            .zip(&profile.ghi)
            .filter(|(_, ghi)| !ghi.is_nan())
            .for_each(|(month, _)| rows[*month as usize] += 1.0);
        let lengths = crate::data::calendar::months_of(profile.start.date()).map(|days| days.len() as f64);
        if rows.iter().any(|rows| rows * f64::from(profile.step_minutes) < 1440.0) {
            return None;
        }

        let mut year = Sources { rays: vec![[0.0; 3]; CELLS * CELLS], ..Sources::default() };
        self.each_row(sky, profile, |row, sources| {
            let weight = 24.0 * lengths[months[row] as usize] / rows[months[row] as usize] / 1000.0;
            year.dome += weight * sources.dome;
            year.horizon += weight * sources.horizon;
            year.ground += weight * sources.ground;
            for ray @ [east, north, up] in &sources.rays {
                // A stereographic projection, which keeps cells about as large at the horizon as overhead.
                let scale = (east * east + north * north + up * up).sqrt() + up;
                let [x, y] = [east, north]
                    .map(|part| (((part / scale + 1.0) / 2.0 * CELLS as f64) as usize).min(CELLS - 1));
                year.rays[x * CELLS + y].iter_mut().zip(ray).for_each(|(sum, part)| *sum += weight * part);
            }
        });
        year.rays.retain(|ray| ray[2] > 0.0);
        Some(year)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: pvlib's `get_total_irradiance` with albedo 0.2 and 1361 W/m², by Perez, Hay-Davies and isotropic.
    #[test]
    fn each_model_matches_pvlib() {
        // The sun's zenith and azimuth, dni, dhi, and the plane's tilt and azimuth.
        let cases: [([f64; 6], [f64; 3]); 4] = [
            ([30.0, 150.0, 800.0, 110.0, 35.0, 180.0], [901.980, 893.487, 880.790]),
            ([60.0, 250.0, 300.0, 220.0, 90.0, 270.0], [480.338, 445.821, 391.139]),
            ([75.0, 100.0, 0.0, 60.0, 45.0, 180.0], [49.898, 52.971, 52.971]),
            ([50.0, 180.0, 500.0, 150.0, 80.0, 0.0], [106.573, 94.639, 126.977]),
        ];
        for ([zenith, sun_azimuth, dni, dhi, tilt, azimuth], expected) in cases {
            // A latitude that puts the noon sun at this zenith angle; the plane turns with it.
            let mut day = SolarDay::new(zenith + SolarDay::new(90.0, 80.0).level.asin().to_degrees(), 80.0);
            day.normal = 1361.0;
            let noon = Interval::new(&day, -1e-4, 2e-4);
            for (&model, expected) in SkyModel::ALL.iter().zip(expected) {
                let mut sources = Sources::default();
                sources.set(model, &day, &noon, [dhi + dni * noon.cos_zenith, dhi, dni]);
                let got = Plane { tilt, azimuth: azimuth + 180.0 - sun_azimuth, albedo: 0.2, model }
                    .takes(&sources);
                assert!((got - expected).abs() < 0.01, "{model:?}: {got} is not {expected}");
            }
        }
    }
}
