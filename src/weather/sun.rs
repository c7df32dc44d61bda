//! The sun's geometry for each row of a record.

use std::f64::consts::{PI, TAU};

use jiff::civil::{Date, DateTime};

use crate::data::aggregate::mean;
use crate::data::unit::Period;
use crate::data::{Record, Site, Timeline, calendar};
use crate::message::Result;
use crate::sun::{ByDayOfYear, Sky, SolarDay};

/// The sun during one row.
#[derive(Clone, Copy, Debug)]
pub struct Sun {
    /// Extraterrestrial radiation, in the record's unit.
    pub extraterrestrial: f64,
    /// Hours with the sun up: in the day, or in each hour of a shorter row.
    pub lit_hours: f64,
    /// The most sunshine that a recorder could show, counted as `lit_hours` is.
    pub most_sunshine: f64,
    /// The mean sine of the sun's elevation; not used for a day.
    pub cos_zenith: f64,
    /// Not used for a day.
    pub hour_angle: f64,
    /// The sine of the declination.
    pub sin_declination: f64,
    /// From 1 at the March equinox to −1 at the September one, which declination cannot tell apart.
    pub season: f64,
    /// The cosine of the latitude.
    pub cos_latitude: f64,
}

impl Sun {
    fn of_day(day: &SolarDay, date: Date) -> Self {
        // Refraction and the sun's own width lift it by 0.83°; recorders and rounding add a little more.
        let seen_until = ((-0.0145 - day.sin_lat_sin_dec) / day.cos_lat_cos_dec).clamp(-1.0, 1.0).acos();
        Self {
            extraterrestrial: day.extraterrestrial(),
            lit_hours: day.day_length(),
            most_sunshine: 24.0 * seen_until / PI + 0.5,
            cos_zenith: 0.0,
            hour_angle: 0.0,
            sin_declination: day.declination.sin(),
            season: (TAU * f64::from(date.day_of_year() - 80) / 365.25).cos(),
            cos_latitude: day.latitude.cos(),
        }
    }

    /// The mean of `days`.
    fn mean_of(days: &[Self]) -> Self {
        let of = |figure: fn(&Self) -> f64| mean(days.iter().map(figure));
        Self {
            extraterrestrial: of(|day| day.extraterrestrial),
            lit_hours: of(|day| day.lit_hours),
            most_sunshine: of(|day| day.most_sunshine),
            sin_declination: of(|day| day.sin_declination),
            season: of(|day| day.season),
            ..days[0]
        }
    }

    /// One for each row of `record`.
    pub fn through(site: &Site, record: &Record) -> Result<Vec<Self>> {
        let (days, dates) = (ByDayOfYear::default(), record.timeline().rows().map(|(start, _)| start.date()));
        let Timeline::Intervals { start, step_minutes, clock } = record.timeline() else {
            let on = |date| *days.get(date, || Self::of_day(&SolarDay::on(site.latitude(), date), date));
            let of_row = |(start, period): (DateTime, Period)| match period {
                Period::Month(days) => Self::mean_of(
                    &calendar::days_from(start.date()).take(days as usize).map(on).collect::<Vec<_>>(),
                ),
                _ => on(start.date()),
            };
            return Ok(record.timeline().rows().take(record.rows()).map(of_row).collect());
        };
        let sky = Sky::on_clock(site, clock)?;
        let rows = sky.intervals(start, step_minutes).zip(dates).take(record.rows());
        let during = rows.map(|((day, interval), date)| Self {
            extraterrestrial: interval.extraterrestrial,
            lit_hours: interval.lit_share,
            most_sunshine: 1.05,
            cos_zenith: interval.cos_zenith,
            hour_angle: interval.hour_angle,
            ..*days.get(date, || Self::of_day(&day.sun, date))
        });
        Ok(during.collect())
    }
}
