//! The sun's path on one day at one latitude.

use std::f64::consts::PI;

use jiff::civil::Date;

use super::spencer;

/// One day's geometry, with the declination held at its noon value.
#[derive(Clone, Copy, Debug)]
pub struct SolarDay {
    /// The site's latitude.
    pub latitude: f64,
    /// The sun's declination.
    pub declination: f64,
    /// `cos δ`, `cos φ sin δ` and `sin φ cos δ`.
    bearing: [f64; 3],
    /// The hour angle of sunset: 0 in polar night, π in polar day.
    pub sunset: f64,
    /// Extraterrestrial irradiance facing the sun, in W/m².
    pub normal: f64,
    /// `sin φ sin δ`: cos z is `level + swing · cos ω`.
    pub level: f64,
    /// `cos φ cos δ`.
    pub swing: f64,
}

impl SolarDay {
    /// The day numbered `day`, from 1.0 at noon UTC on 1 January, at a latitude in degrees.
    pub fn new(latitude_degrees: f64, day: f64) -> Self {
        let (latitude, declination) = (latitude_degrees.to_radians(), spencer::declination(day));
        let (level, swing) = (latitude.sin() * declination.sin(), latitude.cos() * declination.cos());
        let sunset = (-level / swing).clamp(-1.0, 1.0).acos();
        let bearing =
            [declination.cos(), latitude.cos() * declination.sin(), latitude.sin() * declination.cos()];
        Self { latitude, declination, bearing, sunset, normal: spencer::normal_irradiance(day), level, swing }
    }

    /// The day of `date` at a latitude in degrees, where the time zone does not matter.
    pub fn on(latitude_degrees: f64, date: Date) -> Self {
        Self::new(latitude_degrees, date.day_of_year().into())
    }

    /// The cosine of the zenith angle, which is the sine of the sun's elevation. Negative at night.
    pub fn cos_zenith(&self, hour_angle: f64) -> f64 {
        self.level + self.swing * hour_angle.cos()
    }

    /// The unit vector towards the sun, as east, north and up, from the sine and cosine of the hour angle.
    pub fn direction(&self, (sin, cos): (f64, f64)) -> [f64; 3] {
        let [east, north, south] = self.bearing;
        [-east * sin, north - south * cos, self.level + self.swing * cos]
    }

    /// Hours from sunrise to sunset, without refraction.
    pub fn day_length(&self) -> f64 {
        24.0 * self.sunset / PI
    }

    /// The integral of cos z over the day, in hours.
    pub fn cos_zenith_hours(&self) -> f64 {
        (24.0 / PI * (self.level * self.sunset + self.swing * self.sunset.sin())).max(0.0)
    }

    /// The day's extraterrestrial irradiation on a horizontal plane, in Wh/m².
    pub fn extraterrestrial(&self) -> f64 {
        self.normal * self.cos_zenith_hours()
    }
}
