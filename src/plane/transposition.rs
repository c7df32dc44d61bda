//! Sky models: how diffuse irradiance divides into isotropic, circumsolar and horizon parts.

use std::f64::consts::FRAC_PI_2;

use crate::data::choice::choices;
use crate::sun::{relative_air_mass, sky_class};

/// What the models need of the sun's position in one interval.
#[derive(Clone, Copy, Debug, Default)]
pub struct Position {
    /// Extraterrestrial irradiance facing the sun, in W/m².
    dni_extra: f64,
    zenith: f64,
    air_mass: f64,
    /// The cosine of the zenith angle over that of 85°, and at most 1.
    above_five_degrees: f64,
}

impl Position {
    pub fn new(dni_extra: f64, elevation: f64, cos_zenith: f64) -> Self {
        Self {
            dni_extra,
            zenith: FRAC_PI_2 - elevation,
            air_mass: relative_air_mass(elevation, cos_zenith),
            above_five_degrees: (cos_zenith / 85f64.to_radians().cos()).min(1.0),
        }
    }
}

/// Shares of the diffuse horizontal irradiance. The rest is isotropic.
#[derive(Clone, Copy, Debug, Default)]
pub struct Anisotropy {
    /// From around the sun.
    pub circumsolar: f64,
    /// What a band along the horizon adds to a wall. It adds nothing to the horizontal.
    pub horizon: f64,
}

choices! {
    /// A model of the diffuse sky.
    #[derive(Default)]
    pub enum SkyModel for "skyModel" -> fn(&Position, f64, f64) -> Anisotropy {
        #[default]
        Perez("perez", "Perez (1990)") => perez,
        HayDavies("hay-davies", "Hay and Davies") => hay_davies,
        Isotropic("isotropic", "Isotropic") => |_, _, _| Anisotropy::default(),
    }
}

impl SkyModel {
    /// `dhi` and `dni` are means over the time that the sun is up, in W/m².
    pub(super) fn anisotropy(self, sun: &Position, dhi: f64, dni: f64) -> Anisotropy {
        self.entry()(sun, dhi, dni)
    }
}

/// Hay and Davies (1980): the circumsolar share is the air's transmittance for beam.
fn hay_davies(sun: &Position, _dhi: f64, dni: f64) -> Anisotropy {
    Anisotropy { circumsolar: (dni / sun.dni_extra).min(1.0), horizon: 0.0 }
}

/// For each class of sky clearness, F11, F12, F13, F21, F22, F23.
const PEREZ: [[f64; 6]; 8] = [
    [-0.008, 0.588, -0.062, -0.060, 0.072, -0.022],
    [0.130, 0.683, -0.151, -0.019, 0.066, -0.029],
    [0.330, 0.487, -0.221, 0.055, -0.064, -0.026],
    [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
    [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
    [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
    [1.060, -1.600, -0.359, 0.264, -1.127, 0.131],
    [0.678, -0.327, -0.250, 0.156, -1.377, 0.251],
];

/// Perez, Ineichen, Seals, Michalsky and Stewart (1990).
fn perez(sun: &Position, dhi: f64, dni: f64) -> Anisotropy {
    let zenith = sun.zenith;
    let brightness = dhi * sun.air_mass / sun.dni_extra;
    let [f11, f12, f13, f21, f22, f23] = PEREZ[sky_class(zenith, dhi, dni)];
    let circumsolar = (f11 + f12 * brightness + f13 * zenith).clamp(0.0, 1.0);
    // Below 5° the paper holds the sun's height there. What that takes from the horizontal is given
    // back to the isotropic sky, so that a level plane gets exactly the global irradiance.
    Anisotropy {
        circumsolar: circumsolar * sun.above_five_degrees,
        horizon: f21 + f22 * brightness + f23 * zenith,
    }
}
