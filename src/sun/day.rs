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
    direction_terms: [f64; 3],
    /// The hour angle of sunset: 0 in polar night, π in polar day.
    pub sunset: f64,
    /// Extraterrestrial direct normal irradiance, in W/m².
    pub dni_extra: f64,
    /// `sin φ sin δ`, the constant term of `cos z = sin φ sin δ + cos φ cos δ cos ω`.
    pub sin_lat_sin_dec: f64,
    /// `cos φ cos δ`.
    pub cos_lat_cos_dec: f64,
}

impl SolarDay {
    /// The day numbered `day`, from 1.0 at noon UTC on 1 January, at a latitude in degrees.
    pub fn new(latitude_degrees: f64, day: f64) -> Self {
        let (latitude, declination) = (latitude_degrees.to_radians(), spencer::declination(day));
        let (sin_lat_sin_dec, cos_lat_cos_dec) =
            (latitude.sin() * declination.sin(), latitude.cos() * declination.cos());
        let sunset = (-sin_lat_sin_dec / cos_lat_cos_dec).clamp(-1.0, 1.0).acos();
        let direction_terms =
            [declination.cos(), latitude.cos() * declination.sin(), latitude.sin() * declination.cos()];
        Self {
            latitude,
            declination,
            direction_terms,
            sunset,
            dni_extra: spencer::normal_irradiance(day),
            sin_lat_sin_dec,
            cos_lat_cos_dec,
        }
    }

    /// The day of `date` at a latitude in degrees, where the time zone does not matter.
    pub fn on(latitude_degrees: f64, date: Date) -> Self {
        Self::new(latitude_degrees, date.day_of_year().into())
    }

    /// The cosine of the zenith angle, which is the sine of the sun's elevation. Negative at night.
    pub fn cos_zenith(&self, hour_angle: f64) -> f64 {
        self.sin_lat_sin_dec + self.cos_lat_cos_dec * hour_angle.cos()
    }

    /// The unit vector towards the sun, as east, north and up, from the sine and cosine of the hour angle.
    pub fn direction(&self, (sin, cos): (f64, f64)) -> [f64; 3] {
        let [east, north, south] = self.direction_terms;
        [-east * sin, north - south * cos, self.sin_lat_sin_dec + self.cos_lat_cos_dec * cos]
    }

    /// Hours from sunrise to sunset, without refraction.
    pub fn day_length(&self) -> f64 {
        24.0 * self.sunset / PI
    }

    /// The integral of cos z over the day, in hours.
    pub fn cos_zenith_hours(&self) -> f64 {
        (24.0 / PI * (self.sin_lat_sin_dec * self.sunset + self.cos_lat_cos_dec * self.sunset.sin())).max(0.0)
    }

    /// The day's extraterrestrial irradiation on a horizontal plane, in Wh/m².
    pub fn extraterrestrial(&self) -> f64 {
        self.dni_extra * self.cos_zenith_hours()
    }
}
