//! The hourly models. Each equation gives I/I0, and is fitted for the least error in W/m².
//!
//! All but the learners are from Li et al. (2023): its own model, and those in its Table 2.

use super::Input::{self, *};
use super::formula::Coefficients::{Linear, Nonlinear, PerInput, Published};
use super::formula::{Equation, Row, polynomial};
use super::li::{FACTORS, exponentials, interactions, polynomials, table_5};
use super::recipe::{Kind, Recipe};
use crate::data::Variable;
use crate::data::choice::choices;
use crate::learn::{Settings, TreeSettings};

choices! {
    /// A model of an hour's radiation.
    pub enum Hourly for "model" -> Recipe {
        LiAbashiri("li-abashiri", "Li et al. (2023) as published for Abashiri") => published(table_5::ABASHIRI),
        LiSapporo("li-sapporo", "Li et al. (2023) as published for Sapporo") => published(table_5::SAPPORO),
        LiAkita("li-akita", "Li et al. (2023) as published for Akita") => published(table_5::AKITA),
        LiTokyo("li-tokyo", "Li et al. (2023) as published for Tokyo") => published(table_5::TOKYO),
        LiHiroshima("li-hiroshima", "Li et al. (2023) as published for Hiroshima") => published(table_5::HIROSHIMA),
        LiFukuoka("li-fukuoka", "Li et al. (2023) as published for Fukuoka") => published(table_5::FUKUOKA),
        LiIshigakijima("li-ishigakijima", "Li et al. (2023) as published for Ishigakijima") => published(table_5::ISHIGAKIJIMA),
        ZhangHuang("zhang-huang", "Zhang-Huang (2002) as published") => Recipe::formula(
            &[Extraterrestrial, SunHeight, Cloud, Warming, Humidity, Wind],
            Published(&[0.5598, 0.4982, -0.6762, 0.02842, -0.00317, 0.014, -17.853, 0.843]),
            zhang_huang,
        ),

        ZhangHuangRefit("zhang-huang-refit", "Zhang-Huang (2002), refitted") =>
            Recipe::formula(&[Extraterrestrial, SunHeight, Cloud, Warming, Humidity], Linear(6), zhang_huang_refit),
        Chang("chang", "Chang et al. (2020): sunshine, warming and humidity") =>
            Recipe::formula(&[Extraterrestrial, SunHeight, Sunshine, Warming, Humidity], Linear(5), chang),
        Watanabe("watanabe", "Watanabe et al. (1983): one transmittance") => Recipe::formula(&[SunHeight], Nonlinear(&[0.5]), watanabe),
        Ueyama2005("ueyama-2005", "Ueyama (2005): sunshine and rain") => Recipe::formula(
            &[Extraterrestrial, SunHeight, Sunshine, Precipitation],
            Nonlinear(&[0.3, 0.4, 0.0, 0.0, 0.3, 0.8, 1.0]),
            |c, x| ueyama(c[0] + c[1] * x[Sunshine] + c[2] * x[Precipitation] + c[3] * x[Extraterrestrial] / 1000.0, &c[4..], x),
        ),
        Ueyama2018("ueyama-2018", "Ueyama (2018): sunshine") => Recipe::formula(
            &[Extraterrestrial, SunHeight, Sunshine],
            Nonlinear(&[0.3, 0.4, 0.0, 0.3, 0.8, 1.0]),
            |c, x| ueyama(c[0] + c[1] * x[Sunshine] + c[2] * x[Extraterrestrial] / 1000.0, &c[3..], x),
        ),

        LiLinear("li-linear", "Li et al. (2023) refitted, linear") => refitted(1, polynomials::<1>),
        LiQuadratic("li-quadratic", "Li et al. (2023) refitted, quadratic") => refitted(2, polynomials::<2>),
        LiCubic("li-cubic", "Li et al. (2023) refitted, cubic") => refitted(3, polynomials::<3>),
        LiExponential("li-exponential", "Li et al. (2023) refitted, exponential") => refitted(1, exponentials),

        Interaction1("li-interaction-1", "Li et al. (2023): RH, CC and W") =>
            Recipe::formula(&FACTORS[..3], Linear(3), |c, x| interactions(c, x, &[])),
        Interaction2("li-interaction-2", "Li et al. (2023): RH, CC, W and CC·W") =>
            Recipe::formula(&FACTORS[..3], Linear(4), |c, x| interactions(c, x, &[&[Cloud, WeatherType]])),
        Interaction3("li-interaction-3", "Li et al. (2023): RH, CC, W and S·W") =>
            with_sunshine(4, |c, x| interactions(c, x, &[&[Sunshine, WeatherType]])),
        Interaction4("li-interaction-4", "Li et al. (2023): RH, CC, W and S·RH") =>
            with_sunshine(4, |c, x| interactions(c, x, &[&[Sunshine, Humidity]])),
        Interaction5("li-interaction-5", "Li et al. (2023): RH, CC, W and S·CC") =>
            with_sunshine(4, |c, x| interactions(c, x, &[&[Sunshine, Cloud]])),
        Interaction6("li-interaction-6", "Li et al. (2023): RH, CC, W and S") => with_sunshine(4, |c, x| interactions(c, x, &[&[Sunshine]])),
        Interaction7("li-interaction-7", "Li et al. (2023): RH, CC, W, S and S·CC") =>
            with_sunshine(5, |c, x| interactions(c, x, &[&[Sunshine], &[Sunshine, Cloud]])),

        Boosted("boosted", "Trees on all the weather") => trees(&[]),
        BoostedWithoutSunshine("boosted-without-sunshine", "Trees on all but sunshine") => trees(&[Variable::Sunshine]),
        BoostedWithoutCloud("boosted-without-cloud", "Trees on sunshine, temperature, humidity and rain") =>
            trees(&[Variable::Cloud, Variable::WeatherType, Variable::Visibility, Variable::Wind]),
    }
}

impl Hourly {
    /// Its line in the table.
    pub fn recipe(self) -> Recipe {
        self.entry()
    }
}

/// A report describes one moment of its hour, or the hour before; its neighbours fill in the rest.
#[rustfmt::skip]
const OURS: &[Input] = &[
    SunHeight, HourAngle, Declination, Season,
    RelativeSunshine, RootSunshine, SunshineBefore, SunshineAfter, SunshineAround, Cloud, CloudBefore, CloudAfter, CloudAround,
    Humidity, HumidityBefore, HumidityAfter, HumidityAround, LogRain, RainBefore, RainAfter, RainAround,
    Temperature, TempBefore, TempAfter, TempEarlier, TempExcess, LogVisibility, Wind, WeatherType,
];

fn trees(ignores: &'static [Variable]) -> Recipe {
    let stages = |rows: usize| {
        let boosting = TreeSettings { count: 3 * rows.isqrt(), depth: 5, rate: 0.05 };
        vec![vec![Settings::Linear(3.0)], vec![Settings::Trees(boosting)]]
    };
    Recipe { ignores, ..Recipe::open(OURS, Kind::Clearness(stages)) }
}

fn published(coefficients: &'static [f64]) -> Recipe {
    Recipe::formula(FACTORS, Published(coefficients), polynomials::<3>)
}

/// With whichever of Li's factors the record has.
fn refitted(each: usize, equation: Equation) -> Recipe {
    Recipe { takes: FACTORS, ..Recipe::formula(&[], PerInput(each), equation) }
}

fn with_sunshine(count: usize, equation: Equation) -> Recipe {
    Recipe::formula(&FACTORS[..4], Linear(count), equation)
}

/// Zhang, Huang and Lang (2002), with cloud from 0 to 1.
fn zhang_huang(c: &[f64], x: &Row) -> f64 {
    let sky = polynomial(&c[..3], x[Cloud] / 10.0) + c[3] * x[Warming] + c[4] * x[Humidity] + c[5] * x[Wind];
    (1355.0 * x[SunHeight] * sky + c[6]) / c[7] / x[Extraterrestrial]
}

/// As Li refits it, without wind. The divisor k is 1, since the other coefficients can absorb it.
fn zhang_huang_refit(c: &[f64], x: &Row) -> f64 {
    let sky = polynomial(&c[..3], x[Cloud] / 10.0) + c[3] * x[Warming] + c[4] * x[Humidity];
    (1355.0 * x[SunHeight] * sky + c[5]) / x[Extraterrestrial]
}

/// Chang and Zhang (2020).
fn chang(c: &[f64], x: &Row) -> f64 {
    let sky = c[0] + c[1] * x[Sunshine] + c[2] * x[Warming] + c[3] * x[Humidity];
    (1355.0 * x[SunHeight] * sky + c[4]) / x[Extraterrestrial]
}

/// The share of the beam that passes air of `transmittance` P: `P^(1 / sin h)`.
fn beam(transmittance: f64, x: &Row) -> f64 {
    transmittance.clamp(0.01, 0.99).powf(1.0 / x[SunHeight].max(0.05))
}

/// Watanabe et al. (1983): the beam, and diffuse light `Q / (1 + Q)`.
fn watanabe(c: &[f64], x: &Row) -> f64 {
    let beam = beam(c[0], x);
    let q = (0.9013 + 1.123 * x[SunHeight]) * beam.powf(0.489) * (1.0 - beam).powf(2.525);
    beam + q / (1.0 + q)
}

/// Ueyama (2005, 2018): the beam Kd, and diffuse light `1 − Kd / Kds` with `Kds = Kd + c1 Kd^c2 (1 − Kd)^c3`.
fn ueyama(transmittance: f64, c: &[f64], x: &Row) -> f64 {
    let beam = beam(transmittance, x);
    beam + 1.0 - beam / (beam + c[0].max(0.0) * beam.powf(c[1]) * (1.0 - beam).powf(c[2]))
}
