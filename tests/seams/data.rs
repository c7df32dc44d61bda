//! Made-up tables of every kind that a profile starts from, for any site.

use std::fmt;

use jiff::ToSpan;
use proptest::prelude::*;
use proptest::sample::select;
use suncurve::{Date, DateTime, Site};

use crate::support::{Sun, mean, tops};

/// What one row covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A month of no year.
    Climatology,
    Months,
    Days,
    /// So many minutes, the first of which starts so many after midnight.
    Minutes(i64, i64),
}

/// What a table is made from.
#[derive(Clone, Debug)]
pub struct Recipe {
    pub site: Site,
    pub kind: Kind,
    pub first: Date,
    pub days: usize,
    /// Whether the times, or the days, are those of UTC and not of the site.
    pub is_in_utc: bool,
    /// The usual clearness index.
    pub clearness: f64,
    /// Where a gap begins and how long it is, as shares of the rows.
    pub gap: Option<(f64, f64)>,
    pub has_diffuse: bool,
    pub has_weather: bool,
    /// Whether the values are said to lie on a plane.
    pub is_tilted: bool,
}

/// One row: when it starts, its hours, and its mean global irradiance in W/m².
pub struct Row {
    pub start: DateTime,
    pub hours: f64,
    pub ghi: f64,
}

pub struct Data {
    pub recipe: Recipe,
    pub rows: Vec<Row>,
    pub text: String,
}

impl fmt::Debug for Data {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.recipe.fmt(formatter)
    }
}

fn any_site() -> impl Strategy<Value = Site> {
    let latitude = prop_oneof![5 => -90.0..=90.0, 1 => 64.0..72.0, 1 => select(vec![-90.0, 0.0, 88.0, 90.0])];
    let zone = proptest::option::of(select(vec![-1.0, 0.0, 0.5, 0.75, 1.0]));
    let clock = proptest::option::weighted(0.85, (-165.0..=180.0_f64, zone));
    (latitude, clock, select(vec![0.0, 600.0, 2835.0])).prop_map(|(latitude, clock, elevation)| {
        let site = Site::new(latitude).unwrap().with_elevation(elevation).unwrap();
        let Some((longitude, zone)) = clock else { return site };
        let site = site.with_longitude(longitude).unwrap();
        zone.map_or(site, |ahead| site.with_utc_offset((longitude / 15.0).round() + ahead).unwrap())
    })
}

/// A kind of row, a first day, and a number of days: a few, whole years from any month, or neither.
fn any_span() -> impl Strategy<Value = (Kind, Date, usize)> {
    let first = || {
        let day =
            (2019..=2021_i16, prop_oneof![Just(1), 1..=12_i8], prop_oneof![3 => Just(1), 1 => 1..=28_i8]);
        day.prop_map(|(year, month, day)| Date::constant(year, month, day))
    };
    let until =
        |first: Date, months: i32| (first + months.months()).since(first).unwrap().get_days() as usize;
    let long = move |kinds: Vec<Kind>, months: Vec<i32>| {
        (select(kinds), first(), select(months)).prop_map(move |(kind, first, months)| {
            let first = if kind == Kind::Months { first.first_of_month() } else { first };
            (kind, first, until(first, months))
        })
    };
    let minutes = (select(vec![5, 10, 30, 60, 60, 180]), select(vec![0, 0, 10, 40, 360, 750]));
    prop_oneof![
        3 => Just((Kind::Climatology, Date::constant(2023, 1, 1), 365)),
        2 => long(vec![Kind::Months], vec![7, 12, 30, 60]),
        2 => long(vec![Kind::Days], vec![1, 12, 12, 26, 61]),
        1 => (Just(Kind::Days), first(), 2..20_usize),
        2 => long(vec![Kind::Minutes(60, 0), Kind::Minutes(60, 40)], vec![1, 12, 12, 24]),
        2 => (minutes.prop_map(|(step, late)| Kind::Minutes(step, late)), first(), 2..9_usize),
    ]
}

pub fn any_data() -> impl Strategy<Value = Data> {
    let gap = proptest::option::weighted(0.35, (0.0..0.8, select(vec![0.002, 0.06, 0.15])));
    let flags = (any::<bool>(), any::<bool>(), any::<bool>(), proptest::bool::weighted(0.08));
    (any_site(), any_span(), 0.25..0.68, gap, flags).prop_map(
        |(site, (kind, first, days), clearness, gap, flags)| {
            let (is_in_utc, has_diffuse, has_weather, is_tilted) = flags;
            let is_in_utc = is_in_utc && site.place().longitude.is_some();
            // Under a low sun, the light on level ground would be far too little for a plane.
            let is_tilted = is_tilted && site.latitude().abs() < 55.0;
            let has_diffuse = has_diffuse && !is_tilted;
            Data::new(Recipe {
                site,
                kind,
                first,
                days,
                is_in_utc,
                clearness,
                gap,
                has_diffuse,
                has_weather,
                is_tilted,
            })
        },
    )
}

impl Recipe {
    pub fn is_monthly(&self) -> bool {
        matches!(self.kind, Kind::Climatology | Kind::Months)
    }

    /// The site, on the clock of the rows.
    fn on_own_clock(&self) -> Site {
        let place = self.site.place();
        let nearest = (place.longitude.unwrap_or(0.0) / 15.0).round();
        self.site
            .with_utc_offset(if self.is_in_utc { 0.0 } else { place.utc_offset.unwrap_or(nearest) })
            .unwrap()
    }

    /// The clearness index of the day or month numbered `index`. It wanders about the usual one.
    fn clearness_of(&self, index: usize, by: f64) -> f64 {
        self.clearness * (1.0 + by * (2.4 * index as f64).sin()).min(0.76 / self.clearness)
    }

    fn rows(&self) -> Vec<Row> {
        let dates: Vec<Date> = self.first.series(1.day()).take(self.days).collect();
        let Kind::Minutes(step, late) = self.kind else {
            let (tops, mut day) = (tops(&Site::new(self.site.latitude()).unwrap(), self.first, self.days), 0);
            let periods = dates.chunk_by(|one, next| self.is_monthly() && one.month() == next.month());
            let row = |(index, dates): (usize, &[Date])| {
                day += dates.len();
                let clearness = self.clearness_of(index, if self.is_monthly() { 0.12 } else { 0.7 });
                let ghi = clearness * mean(&tops[day - dates.len()..day]) / 24.0;
                Row { start: dates[0].into(), hours: 24.0 * dates.len() as f64, ghi }
            };
            return periods.enumerate().map(row).collect();
        };
        let (site, hours) = (self.on_own_clock(), step as f64 / 60.0);
        let row = |row: i64| {
            let minutes = late + row * step;
            let start = DateTime::from(self.first) + minutes.minutes();
            let (sun, from) = (Sun::new(&site, start.date()), (minutes % 1440) as f64 / 60.0);
            // The weather changes at solar midnight.
            let day = (minutes as f64 / 60.0 + 48.0 - sun.noon + 12.0) as usize / 24;
            Row {
                start,
                hours,
                ghi: self.clearness_of(day, 0.7) * sun.dni_extra * sun.cos_zenith(from, from + hours).0,
            }
        };
        (0..self.days as i64 * 1440 / step).map(row).collect()
    }

    /// The first cell of a row.
    fn stamp(&self, start: DateTime) -> String {
        match self.kind {
            Kind::Climatology => start.month().to_string(),
            Kind::Months => start.strftime("%Y-%m").to_string(),
            Kind::Days => start.date().to_string(),
            Kind::Minutes(..) => {
                start.strftime(if self.is_in_utc { "%F %H:%MZ" } else { "%F %H:%M" }).to_string()
            }
        }
    }
}

impl Data {
    fn new(recipe: Recipe) -> Self {
        let mut rows = recipe.rows();
        if let Some((from, share)) = recipe.gap {
            let (from, count) =
                ((from * rows.len() as f64) as usize, (share * rows.len() as f64) as usize + 1);
            rows.iter_mut().skip(from.max(1)).take(count).for_each(|row| row.ghi = f64::NAN);
        }
        let (time, unit, scale) = match recipe.kind {
            Kind::Climatology | Kind::Months => ("month", "Wh/m2/day", 24.0),
            Kind::Days => ("date", "Wh/m2/day", 24.0),
            Kind::Minutes(..) if recipe.site.place().longitude.is_none() => ("solar_time", "W/m2", 1.0),
            Kind::Minutes(..) => ("time start", "W/m2", 1.0),
        };
        let mut text = format!("{time},ghi ({unit})");
        text += &if recipe.has_diffuse { format!(",dhi ({unit})") } else { String::new() };
        text += if recipe.has_weather { ",temp (°C),rh (%),wind (m/s)\n" } else { "\n" };
        let cell = |value: f64| if value.is_nan() { ",".to_owned() } else { format!(",{value:.6}") };
        for Row { start, ghi, .. } in &rows {
            text += &(recipe.stamp(*start) + &cell(scale * ghi));
            if recipe.has_diffuse {
                text += &cell(0.7 * scale * ghi);
            }
            if recipe.has_weather {
                text += &format!("{},70,3", cell(temperature(recipe.site.latitude(), start.month())));
            }
            text.push('\n');
        }
        Self { recipe, rows, text }
    }
}

/// A month's mean temperature in °C: 27 at the equator, and from −35 to −11 at a pole.
pub fn temperature(latitude: f64, month: i8) -> f64 {
    let summer = (std::f64::consts::TAU * f64::from(month - 7) / 12.0).cos();
    27.0 - 50.0 * (latitude / 90.0).powi(2) + 12.0 * summer * latitude / 90.0
}
