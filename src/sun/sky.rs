//! The sun's geometry at a site, by date and clock time.

use std::cell::OnceCell;
use std::f64::consts::PI;

use jiff::civil::{Date, DateTime};

use super::{Interval, SolarDay, relative_pressure, spencer};
use crate::data::calendar::minute_of_day;
use crate::data::{Clock, Site};
use crate::message::Result;
use crate::message::data::SiteError;

/// Radians of hour angle in an hour.
const HOUR: f64 = PI / 12.0;

/// One value for each day of the year, worked out when first asked for. The geometry depends on
/// nothing else, so a long record shares it between its years.
pub struct ByDayOfYear<T>(Vec<OnceCell<T>>);

impl<T> Default for ByDayOfYear<T> {
    fn default() -> Self {
        Self(std::iter::repeat_with(OnceCell::new).take(366).collect())
    }
}

impl<T> ByDayOfYear<T> {
    /// The value for the day of the year that `date` is.
    pub fn get(&self, date: Date, compute: impl FnOnce() -> T) -> &T {
        self.0[date.day_of_year() as usize - 1].get_or_init(compute)
    }
}

/// One day from midnight to midnight on the clock.
#[derive(Clone, Debug)]
pub struct SkyDay {
    /// The sun's path.
    pub sun: SolarDay,
    /// The clock time of solar noon, in hours.
    pub noon: f64,
    /// The 24 clock hours.
    pub hours: [Interval; 24],
    /// Their extraterrestrial irradiance, in W/m².
    pub hourly_extraterrestrial: [f64; 24],
    /// The sum of those, in Wh/m².
    pub extraterrestrial: f64,
    /// Each hour's [`Interval::beam_ceiling`].
    pub beam_ceiling: [f64; 24],
}

impl SkyDay {
    /// The interval that starts `start` minutes after midnight and lasts `length` minutes.
    #[inline]
    pub fn interval(&self, start: u32, length: u32) -> Interval {
        if length == 60 && start.is_multiple_of(60) {
            return self.hours[start as usize / 60 % 24];
        }
        Interval::new(
            &self.sun,
            (f64::from(start) / 60.0 - self.noon) * HOUR,
            f64::from(length) / 60.0 * HOUR,
        )
    }
}

/// Sun geometry at a site, on one clock.
pub struct Sky {
    site: Site,
    offset_minutes: Option<i32>,
    pressure: f64,
    days: ByDayOfYear<SkyDay>,
}

impl Sky {
    /// On the site's own clock: standard time, or solar time if it has no longitude.
    pub fn new(site: &Site) -> Self {
        let pressure = relative_pressure(site.elevation());
        Self { site: *site, offset_minutes: site.offset_minutes(), pressure, days: ByDayOfYear::default() }
    }

    /// On the clock of a record.
    ///
    /// # Errors
    ///
    /// If that is not solar time and the site has no longitude.
    pub fn on_clock(site: &Site, clock: Clock) -> Result<Self> {
        let offset_minutes = match (clock, site.offset_minutes()) {
            (Clock::Solar, _) => None,
            (_, None) => return Err(SiteError::NoLongitude.into()),
            (Clock::Offset(minutes), _) => Some(minutes),
            (Clock::Local, local) => local,
        };
        Ok(Self { offset_minutes, ..Self::new(site) })
    }

    /// The site.
    pub fn site(&self) -> &Site {
        &self.site
    }

    /// Minutes that the clock is ahead of UTC, or `None` for solar time.
    pub fn offset_minutes(&self) -> Option<i32> {
        self.offset_minutes
    }

    /// The site's air pressure, as a share of that at sea level.
    pub fn pressure(&self) -> f64 {
        self.pressure
    }

    /// The geometry of `date`.
    pub fn day(&self, date: Date) -> &SkyDay {
        self.days.get(date, || {
            let offset = f64::from(self.offset_minutes.unwrap_or(0)) / 60.0;
            let day = f64::from(date.day_of_year()) - offset / 24.0;
            let noon = match self.offset_minutes.and(self.site.place().longitude) {
                Some(longitude) => {
                    (12.0 + offset - longitude / 15.0 - spencer::equation_of_time(day)).rem_euclid(24.0)
                }
                None => 12.0,
            };
            let sun = SolarDay::new(self.site.latitude(), day);
            let hours = std::array::from_fn(|hour| Interval::new(&sun, (hour as f64 - noon) * HOUR, HOUR));
            let hourly_extraterrestrial = hours.each_ref().map(|hour: &Interval| hour.extraterrestrial);
            SkyDay {
                sun,
                noon,
                hours,
                hourly_extraterrestrial,
                extraterrestrial: hourly_extraterrestrial.iter().sum(),
                beam_ceiling: hours.each_ref().map(|hour| hour.beam_ceiling(self.pressure)),
            }
        })
    }

    /// Intervals of `step_minutes` from `start` on, each with the day it starts in.
    pub fn intervals(&self, start: DateTime, step_minutes: u32) -> impl Iterator<Item = (&SkyDay, Interval)> {
        let (mut date, mut minute) = (start.date(), minute_of_day(start));
        let mut day = self.day(date);
        std::iter::repeat_with(move || {
            while minute >= 1440 {
                (date, minute) = (date.tomorrow().unwrap_or(date), minute - 1440);
                day = self.day(date);
            }
            minute += step_minutes;
            (day, day.interval(minute - step_minutes, step_minutes))
        })
    }
}

#[cfg(test)]
mod tests {
    use solar_positioning::time::JulianDate;
    use solar_positioning::{Location, SolarPositions};

    use super::*;
    use crate::data::calendar::{add_minutes, days_from};

    /// Latitude, longitude and UTC offset: Wien, Hobart, Kathmandu, Kiritimati, Svalbard, Quito.
    const PLACES: [(f64, f64, f64); 6] = [
        (48.25, 16.35, 1.0),
        (-42.9, 147.3, 10.0),
        (27.7, 85.3, 5.75),
        (1.9, -157.4, 14.0),
        (78.2, 15.6, 1.0),
        (-0.2, -78.5, -5.0),
    ];

    fn sky((latitude, longitude, offset): (f64, f64, f64)) -> Sky {
        Sky::new(
            &Site::new(latitude).unwrap().with_longitude(longitude).unwrap().with_utc_offset(offset).unwrap(),
        )
    }

    /// Expected values: NREL's Solar Position Algorithm, as the `solar-positioning` crate computes it.
    #[test]
    fn the_sun_stands_within_two_thirds_of_a_degree_of_spa() {
        for place @ (latitude, longitude, offset) in PLACES {
            let sky = sky(place);
            for date in days_from(jiff::civil::date(2021, 1, 1)).take(1461).step_by(11) {
                for hour in [7, 10, 12, 17] {
                    let utc = add_minutes(date.at(hour, 0, 0, 0), -(offset * 60.0) as i64);
                    let [month, day, utc_hour, minute] =
                        [utc.month(), utc.day(), utc.hour(), utc.minute()].map(|n| n as u32);
                    let time =
                        JulianDate::from_utc(utc.year().into(), month, day, utc_hour, minute, 0.0, 69.0)
                            .unwrap();
                    let spa = SolarPositions::new()
                        .at_from_julian(time, Location { latitude, longitude }, 0.0, None)
                        .unwrap();
                    let (zenith, azimuth) = (spa.zenith_angle().to_radians(), spa.azimuth().to_radians());

                    let day = sky.day(date);
                    let [east, north, up] =
                        day.sun.direction(((f64::from(hour) - day.noon) * HOUR).sin_cos());
                    let cos_apart =
                        zenith.sin() * (east * azimuth.sin() + north * azimuth.cos()) + up * zenith.cos();
                    let apart = cos_apart.min(1.0).acos().to_degrees();
                    assert!(apart < 0.67, "{apart}° at {place:?} on {date}, {hour} h");
                }
            }
        }
    }

    /// The closed form for a day, the closed forms for its hours and quadrature are three routes to one number.
    #[test]
    fn hours_add_up_to_the_closed_form_day() {
        for place in PLACES.into_iter().chain([(90.0, 0.0, 0.0), (-90.0, 0.0, 0.0), (66.5, -150.0, 0.0)]) {
            let sky = sky(place);
            for date in days_from(jiff::civil::date(2024, 1, 1)).take(366) {
                let SkyDay { sun, hours, .. } = sky.day(date);
                let exact: f64 = hours.iter().map(|hour| hour.extraterrestrial).sum();
                let numeric: f64 =
                    hours.iter().map(|hour| sun.dni_extra * hour.mean(|at| sun.cos_zenith(at))).sum();
                assert!(
                    (exact - sun.extraterrestrial()).abs() < 1e-6 && (numeric - exact).abs() < 1e-4,
                    "{place:?} {date}"
                );
            }
        }
    }

    /// FAO-56, Examples 8 and 9: 32.2 MJ/m² and 11.7 hours at 20° S on 3 September, by a coarser declination.
    #[test]
    fn a_day_matches_the_fao_example() {
        let day = SolarDay::on(-20.0, jiff::civil::date(2023, 9, 3));
        assert!((day.extraterrestrial() * 0.0036 / 32.2 - 1.0).abs() < 0.02);
        assert!((day.day_length() - 11.7).abs() < 0.1);
    }

    #[test]
    fn the_sun_neither_sets_in_polar_day_nor_rises_in_polar_night() {
        let svalbard = sky(PLACES[4]);
        assert!(svalbard.day(jiff::civil::date(2023, 6, 21)).hours.iter().all(|hour| hour.lit_share > 0.999));
        assert!(svalbard.day(jiff::civil::date(2023, 12, 21)).hours.iter().all(|hour| !hour.is_lit()));
    }
}
