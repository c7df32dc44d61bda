//! Clear-sky models: the beam and diffuse transmittance of a cloudless atmosphere.

use super::{Interval, SolarDay, relative_pressure};
use crate::data::Site;
use crate::data::choice::choices;
use crate::message::models::ModelError;
use crate::message::{Error, Result};

/// Shares of the extraterrestrial irradiance that reach the ground.
#[derive(Clone, Copy, Debug)]
pub struct Transmittance {
    /// Straight from the sun.
    pub beam: f64,
    /// Scattered by the sky.
    pub diffuse: f64,
}

choices! {
    /// A model of the cloudless sky.
    pub enum ClearSkyModel for "clearSky" -> fn(&ClearSky, f64) -> Transmittance {
        Hottel("hottel", "Hottel with Liu-Jordan diffuse (to 2500 m)") => hottel,
        Solis("solis", "Simplified Solis (to 7000 m)") => solis,
    }
}

choices! {
    /// Hottel's climates, each with its factors r0, r1 and rk.
    pub enum Climate for "climate" -> [f64; 3] {
        Tropical("tropical", "Tropical") => [0.95, 0.98, 1.02],
        MidlatitudeSummer("midlatitude-summer", "Mid-latitude summer") => [0.97, 0.99, 1.02],
        SubarcticSummer("subarctic-summer", "Subarctic summer") => [0.99, 0.99, 1.01],
        MidlatitudeWinter("midlatitude-winter", "Mid-latitude winter") => [1.03, 1.01, 1.00],
    }
}

/// The highest site that Hottel's constants hold for, in metres.
const HOTTEL_LIMIT: f64 = 2500.0;

/// Which cloudless sky to use. What is left out is chosen to suit the site.
#[derive(Clone, Copy, Debug, Default)]
pub struct ClearSkyChoice {
    /// Hottel up to 2500 m, Solis above.
    pub model: Option<ClearSkyModel>,
    /// Tropical within 23.5° of the equator, subarctic summer beyond 60°, else mid-latitude summer.
    pub climate: Option<Climate>,
}

impl ClearSkyChoice {
    /// The model for a site at `elevation` metres.
    pub fn model_at(self, elevation: f64) -> ClearSkyModel {
        self.model.unwrap_or(if elevation > HOTTEL_LIMIT {
            ClearSkyModel::Solis
        } else {
            ClearSkyModel::Hottel
        })
    }
}

/// A clear-sky model set up for a site.
#[derive(Clone, Copy, Debug)]
pub struct ClearSky {
    /// The model in use.
    pub model: ClearSkyModel,
    climate: Climate,
    elevation: f64,
}

impl ClearSky {
    /// # Errors
    ///
    /// If Hottel's model is asked for above 2500 m.
    pub fn new(site: &Site, choice: ClearSkyChoice) -> Result<Self> {
        let elevation = site.elevation();
        let model = choice.model_at(elevation);
        if model == ClearSkyModel::Hottel && elevation > HOTTEL_LIMIT {
            let error = Error::from(ModelError::TooHighForHottel { elevation });
            return Err(error.with_remedy("clearSky", ClearSkyModel::Solis.name()));
        }
        let climate = choice.climate.unwrap_or(match site.latitude().abs() {
            ..23.5 => Climate::Tropical,
            ..60.0 => Climate::MidlatitudeSummer,
            _ => Climate::SubarcticSummer,
        });
        Ok(Self { model, climate, elevation })
    }

    /// The transmittance with the sun at `cos_zenith`; none at night.
    pub fn transmittance(&self, cos_zenith: f64) -> Transmittance {
        if cos_zenith > 0.0 {
            self.model.entry()(self, cos_zenith)
        } else {
            Transmittance { beam: 0.0, diffuse: 0.0 }
        }
    }

    /// Mean beam and diffuse irradiance on a horizontal plane during `interval`, in W/m².
    pub fn mean(&self, sun: &SolarDay, interval: &Interval) -> [f64; 2] {
        interval.nodes().fold([0.0; 2], |[beam, diffuse], (hour_angle, weight)| {
            let [more_beam, more_diffuse] = self.at(sun, hour_angle);
            [beam + weight * more_beam, diffuse + weight * more_diffuse]
        })
    }

    /// Beam and diffuse irradiance on a horizontal plane, in W/m². Barbón et al. (2020), Eq. 17 and 20.
    pub fn at(&self, sun: &SolarDay, hour_angle: f64) -> [f64; 2] {
        let cos_zenith = sun.cos_zenith(hour_angle).max(0.0);
        let Transmittance { beam, diffuse } = self.transmittance(cos_zenith);
        [beam, diffuse].map(|share| share * sun.dni_extra * cos_zenith)
    }
}

/// Hottel (1976) for beam at 23 km visibility, and Liu and Jordan (1960) for diffuse.
///
/// Barbón et al. (2020), Eq. 12 to 15 and 19, with the signs of Eq. 14 and 15 as Hottel has them.
fn hottel(sky: &ClearSky, cos_zenith: f64) -> Transmittance {
    let (km, [r0, r1, rk]) = (sky.elevation / 1000.0, sky.climate.entry());
    let k0 = r0 * (0.4237 - 0.00821 * (6.0 - km).powi(2));
    let k1 = r1 * (0.5055 + 0.00595 * (6.5 - km).powi(2));
    let k = rk * (0.2711 + 0.01858 * (2.5 - km).powi(2));
    let beam = k0 + k1 * (-k / cos_zenith).exp();
    Transmittance { beam, diffuse: 0.271 - 0.294 * beam }
}

/// The simplified Solis model (Ineichen 2008), for 1 cm of water vapour and an aerosol optical depth
/// of 0.1 at 700 nm. At 1 cm the paper's terms in ln w vanish. Diffuse is global less beam.
fn solis(sky: &ClearSky, cos_zenith: f64) -> Transmittance {
    const AEROSOL: f64 = 0.1;
    let ln_pressure = relative_pressure(sky.elevation.min(7000.0)).ln();
    let enhanced = 0.12 * AEROSOL * AEROSOL + 0.97 * AEROSOL + 1.08 + 0.071 * ln_pressure;
    let through = |depth: f64, exponent: f64| enhanced * (-depth / cos_zenith.powf(exponent)).exp();
    let beam = through(
        1.82 * AEROSOL + 0.33 + (0.0089 + 0.13) * ln_pressure,
        -0.7565 * AEROSOL * AEROSOL + 0.5057 * AEROSOL + 0.4557,
    );
    let global = through(
        1.24 * AEROSOL + 0.27 + (0.0079 + 0.1) * ln_pressure,
        -0.3079 * AEROSOL * AEROSOL + 0.2846 * AEROSOL + 0.3798,
    );
    Transmittance { beam, diffuse: global - beam }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sky(elevation: f64, model: Option<ClearSkyModel>) -> Result<ClearSky> {
        ClearSky::new(&Site::new(43.0)?.with_elevation(elevation)?, ClearSkyChoice { model, climate: None })
    }

    /// Duffie and Beckman, Solar Engineering of Thermal Processes, Examples 2.8.1 and 2.8.2: Madison.
    #[test]
    fn hottel_matches_the_textbook() {
        let Transmittance { beam, diffuse } = sky(270.0, None).unwrap().transmittance(0.846);
        assert!((beam - 0.62).abs() < 0.006 && (diffuse - 0.089).abs() < 0.002, "{beam} {diffuse}");
    }

    /// Expected: pvlib's `simplified_solis` at `alt2pres(elevation)`, over the extraterrestrial.
    #[test]
    fn solis_matches_pvlib() {
        for (elevation, cos_zenith, beam, global) in [
            (0.0, 1.00, 0.70609, 0.79452),
            (3600.0, 0.80, 0.69325, 0.78513),
            (5000.0, 0.05, 0.17096, 0.37813),
        ] {
            let got = sky(elevation, Some(ClearSkyModel::Solis)).unwrap().transmittance(cos_zenith);
            assert!(
                (got.beam - beam).abs() < 1e-4 && (got.beam + got.diffuse - global).abs() < 1e-4,
                "{got:?}"
            );
        }
    }

    #[test]
    fn a_high_site_gets_the_model_that_holds_there() {
        assert_eq!(sky(3600.0, None).unwrap().model, ClearSkyModel::Solis);
        assert_eq!(sky(3600.0, Some(ClearSkyModel::Hottel)).unwrap_err().option(), Some("clearSky"));
    }
}
