//! The errors of diffuse light, tilted planes and PV yield that are made from totals. Nothing is fitted here.

use anyhow::{Context, Result};
use suncurve::internals::constants::Constants;
use suncurve::internals::variability::Generator;
use suncurve::internals::{Days, Expectation, Irradiance, MonthlyMeans, OUTCOMES, Year};
use suncurve::{DateTime, FitMethod, Profile, ProfileOptions, Quantity, Shape, Split, Variable, profile};

use crate::stations::Station;

pub const FROM_GLOBAL: &[(&str, usize)] = &[
    ("Tilted year", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
    ("Diffuse", 1),
    ("Tilted year, `erbs`", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
    ("Diffuse", 1),
];

pub const WITH_DIFFUSE: &[(&str, usize)] = &[
    ("Tilted year", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
    ("Tilted year, drawn", 1),
    ("Its darkest month", 1),
    ("Walls", 1),
];

pub const YIELD: &[(&str, usize)] = &[
    ("From months", 1),
    ("At DC/AC 1.8", 1),
    ("From days", 1),
    ("At DC/AC 1.8", 1),
    ("From days, `erbs`", 1),
    ("At DC/AC 1.8", 1),
];

pub const ARCTIC_WINTER: &[(&str, usize)] = &[
    ("November, measured", 1),
    ("From days", 1),
    ("`erbs`", 1),
    ("January, measured", 1),
    ("From days", 1),
    ("`erbs`", 1),
];

/// The default DC/AC ratio, and one that clips every sunny noon.
const DC_AC_RATIOS: [f64; 2] = [1.2, 1.8];

/// January to December in Wh/m²/day, from the days with no gap.
#[derive(Default)]
struct Months {
    ghi: [f64; 12],
    diffuse: [f64; 12],
    /// On a plane that faces the equator, tilted by the latitude.
    tilted: [f64; 12],
    /// On an east and a west wall.
    walls: [f64; 12],
    /// The AC energy of 1 kWp on the tilted plane, at each of [`DC_AC_RATIOS`].
    energy: [[f64; 12]; 2],
}

impl Months {
    /// The mean of equally likely series of hours.
    fn of(station: &Station, outcomes: &[Irradiance]) -> Result<Self> {
        let (mut months, tilt) = (Self::default(), station.site.latitude().abs());
        for hours in outcomes {
            let add = |sums: &mut [f64; 12], values: Option<&[f64]>| {
                let means = monthly_means(hours.start, values.context("no such column")?);
                sums.iter_mut().zip(means).for_each(|(sum, mean)| *sum += mean / outcomes.len() as f64);
                anyhow::Ok(())
            };
            add(&mut months.ghi, Some(&hours.ghi))?;
            add(&mut months.diffuse, Some(&hours.dhi))?;
            add(&mut months.tilted, on_plane(station, hours, (tilt, None), None)?.poa.as_deref())?;
            for azimuth in [90.0, 270.0] {
                add(
                    &mut months.walls,
                    on_plane(station, hours, (90.0, Some(azimuth)), None)?.poa.as_deref(),
                )?;
            }
            for (energy, dc_ac) in months.energy.iter_mut().zip(DC_AC_RATIOS) {
                add(energy, on_plane(station, hours, (tilt, None), Some(dc_ac))?.column(Quantity::Pv))?;
            }
        }
        Ok(months)
    }

    /// Of the smooth hours that a profile makes of `days` by default.
    fn expected(station: &Station, days: &Days, constants: &Constants) -> Result<Self> {
        let sky = &station.measured.sky;
        let expectation = Expectation::new(&station.site, constants, days.are_means);
        let hours = expectation.hours(sky, days, station.shaper(Shape::Auto, constants)?.ghi(days));
        let mut outcomes = vec![hours.clone(); OUTCOMES];
        for (row, (day, sun)) in sky.intervals(hours.start, 60).take(hours.ghi.len()).enumerate() {
            if hours.ghi[row] > 0.0 {
                for (series, own) in
                    outcomes.iter_mut().zip(expectation.outcomes(day, &sun, hours.ghi[row], hours.dhi[row]))
                {
                    (series.ghi[row], series.dhi[row]) = (own.ghi, own.dhi);
                }
            }
        }
        Self::of(station, &outcomes)
    }

    /// Of those that it makes with Erbs's relations.
    fn by_erbs(station: &Station, days: &Days, constants: &Constants) -> Result<Self> {
        Self::of(station, &[station.shaper(Shape::Auto, constants)?.hours(days, Split::Erbs)])
    }

    /// The bias in percent of the year's total of one quantity, over the months that were measured.
    fn bias(&self, measured: &Self, of: impl Fn(&Self) -> &[f64; 12]) -> f64 {
        let total = |months: &Self| measured.known().map(|month| of(months)[month]).sum::<f64>();
        100.0 * (total(self) / total(measured) - 1.0)
    }

    /// In percent: the tilted year, its darkest month, the walls and diffuse light.
    fn biases(&self, measured: &Self) -> [f64; 4] {
        let darkest =
            measured.known().min_by(|a, b| measured.tilted[*a].total_cmp(&measured.tilted[*b])).unwrap_or(0);
        [
            self.bias(measured, |months| &months.tilted),
            100.0 * (self.tilted[darkest] / measured.tilted[darkest] - 1.0),
            self.bias(measured, |months| &months.walls),
            self.bias(measured, |months| &months.diffuse),
        ]
    }

    fn known(&self) -> impl Iterator<Item = usize> {
        (0..12).filter(|month| !self.tilted[*month].is_nan())
    }
}

pub fn daily_totals(hours: &[f64]) -> Vec<f64> {
    hours.chunks(24).map(|day| day.iter().sum()).collect()
}

/// The mean daily total of each calendar month, from whole days of `hours`.
pub fn monthly_means(start: DateTime, hours: &[f64]) -> [f64; 12] {
    let mut sums = [(0.0, 0.0); 12];
    let dates = std::iter::successors(Some(start.date()), |date| date.tomorrow().ok());
    for (date, total) in dates.zip(daily_totals(hours)) {
        let (sum, days) = &mut sums[date.month() as usize - 1];
        if !total.is_nan() {
            (*sum, *days) = (*sum + total, *days + 1.0);
        }
    }
    sums.map(|(sum, days)| sum / days)
}

/// The profile of `hours` on a plane of this tilt and azimuth, and with a DC/AC ratio, of 1 kWp on it.
pub fn on_plane(
    station: &Station,
    hours: &Irradiance,
    plane: (f64, Option<f64>),
    dc_ac: Option<f64>,
) -> Result<Profile> {
    let record = station
        .empty_hours(hours.start)?
        .with(Variable::Ghi, hours.ghi.clone())?
        .with(Variable::Dhi, hours.dhi.clone())?;
    let mut options = ProfileOptions::default();
    (options.tilt, options.azimuth) = (Some(plane.0), plane.1);
    (options.pv, options.dc_ac) = (dc_ac.map(|_| 1.0), dc_ac);
    Ok(profile(&station.site, &record, &options)?)
}

/// What a station's diffuse light was measured to be, and the totals that the models are told.
struct Case {
    measured: Months,
    days: Days,
    means: MonthlyMeans,
}

impl Case {
    /// `None` if the station has no whole day of true hourly means of diffuse light.
    fn new(station: &Station) -> Result<Option<Self>> {
        if station.is_spot { Ok(None) } else { Self::even_of_spot_readings(station) }
    }

    fn even_of_spot_readings(station: &Station) -> Result<Option<Self>> {
        let Some(hours) = station.hours_with_diffuse() else { return Ok(None) };
        let ghi = daily_totals(&hours.ghi);
        let measured = Months::of(station, &[hours])?;
        let means =
            MonthlyMeans { start: station.usual_year.start, ghi: measured.ghi, diffuse: [f64::NAN; 12] };
        Ok(Some(Self { measured, days: Days { ghi, ..station.measured.days.clone() }, means }))
    }

    /// The default mean days of its global monthly means.
    fn expected_from_months(&self, station: &Station, constants: &Constants) -> Result<Months> {
        let mut means = self.means;
        means.expect_diffuse(&station.measured.sky, &Expectation::new(&station.site, constants, true));
        Months::expected(station, &mean_days(station, means)?, constants)
    }
}

fn mean_days(station: &Station, means: MonthlyMeans) -> Result<Days> {
    Ok(Year::fit(&station.measured.sky, means.start, means.ghi, means.diffuse, FitMethod::Smooth)?.into())
}

/// From twelve global values: the default mean days, and those of Erbs's monthly relation.
pub fn judge_from_months(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let Some(case) = Case::new(station)? else { return Ok(None) };
    let erbs = Months::by_erbs(station, &mean_days(station, case.means)?, constants)?;
    let both = [case.expected_from_months(station, constants)?, erbs];
    Ok(Some(both.map(|months| months.biases(&case.measured)).concat()))
}

/// From daily global totals: the default, and Erbs's daily relation.
pub fn judge_from_days(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let Some(Case { measured, days, .. }) = Case::new(station)? else { return Ok(None) };
    let both = [Months::expected(station, &days, constants)?, Months::by_erbs(station, &days, constants)?];
    Ok(Some(both.map(|months| months.biases(&measured)).concat()))
}

/// The same for the months beside polar night, in kWh/m² on the tilted plane. They are too dim for a percentage.
pub fn judge_arctic_winter(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    if station.site.latitude() < 66.5 {
        return Ok(None);
    }
    let Some(Case { measured, days, .. }) = Case::even_of_spot_readings(station)? else { return Ok(None) };
    let all =
        [measured, Months::expected(station, &days, constants)?, Months::by_erbs(station, &days, constants)?];
    let month =
        |(month, days): (usize, f64)| all.each_ref().map(|months| months.tilted[month] * days / 1000.0);
    Ok(Some([(10, 30.0), (0, 31.0)].map(month).concat()))
}

/// From twelve global and twelve diffuse values: mean days, and the mean of five drawn years.
pub fn judge_with_diffuse(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let Some(Case { measured, means, .. }) = Case::new(station)? else { return Ok(None) };
    let (sky, shaper) = (&station.measured.sky, station.shaper(Shape::Auto, constants)?);
    let days = mean_days(station, MonthlyMeans { diffuse: measured.diffuse, ..means })?;
    let drawn: Vec<_> = (1..=5)
        .map(|seed| Generator::new(sky, *constants, seed).draw(&shaper, &days, Split::Dirint))
        .collect();
    let both = [Months::expected(station, &days, constants)?, Months::of(station, &drawn)?];
    Ok(Some(both.map(|months| months.biases(&measured)[..3].to_vec()).concat()))
}

/// The year's AC energy from global totals: by default from months and from days, and from days by Erbs's relation.
pub fn judge_yield(station: &Station, constants: &Constants) -> Result<Option<Vec<f64>>> {
    let Some(case) = Case::new(station)? else { return Ok(None) };
    let all = [
        case.expected_from_months(station, constants)?,
        Months::expected(station, &case.days, constants)?,
        Months::by_erbs(station, &case.days, constants)?,
    ];
    let biases =
        |months: Months| [0, 1].map(|ratio| months.bias(&case.measured, |months| &months.energy[ratio]));
    Ok(Some(all.map(biases).concat()))
}
