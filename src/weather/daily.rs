//! The daily models. Each equation gives H/H0, with s the sunshine hours over the day length.
//!
//! The sunshine forms follow Lan et al. (doi 10.3389/fenrg.2022.1010745), the forms for other
//! columns Table 1 of Li et al. (2023), and the learners He et al. (2020).

use super::Input::{self, *};
use super::formula::Coefficients::{self, Linear, Nonlinear, Published};
use super::formula::{Equation, Formula, Row, polynomial};
use super::recipe::{Kind, Recipe};
use crate::data::Variable;
use crate::data::choice::choices;
use crate::learn::{Learner, Settings, SvrSettings, TreeSettings};

choices! {
    /// A model of a day's radiation.
    pub enum Daily for "model" -> Recipe {
        Fao("fao", "FAO-56 (1998) as published: 0.25 + 0.50 s") => sunshine(Published(&[0.25, 0.50]), powers),
        Hargreaves("hargreaves", "Hargreaves (FAO-56) as published, inland: 0.16 √Δt") => range(Published(&[0.16]), root_range),
        HargreavesCoastal("hargreaves-coastal", "Hargreaves (FAO-56) as published, coastal: 0.19 √Δt") =>
            range(Published(&[0.19]), root_range),

        AngstromPrescott("angstrom-prescott", "Ångström-Prescott (1940): a + b s") => sunshine(Linear(2), powers),
        Quadratic("quadratic", "Ögelman et al. (1984): quadratic in s") => sunshine(Linear(3), powers),
        Cubic("cubic", "Cubic in s (in Lan et al. 2022)") => sunshine(Linear(4), powers),
        Logarithmic("logarithmic", "a + b ln(1 + s) (in Lan et al. 2022)") => sunshine(Linear(2), logarithmic),
        LinearLogarithmic("linear-logarithmic", "a + b s + c ln(1 + s) (in Lan et al. 2022)") => sunshine(Linear(3), linear_logarithmic),
        Exponential("exponential", "a + b exp(s) (in Lan et al. 2022)") => sunshine(Linear(2), exponential),
        LinearExponential("linear-exponential", "a + b s + c exp(s) (in Lan et al. 2022)") => sunshine(Linear(3), linear_exponential),
        PureExponential("pure-exponential", "a exp(b s) (in Lan et al. 2022)") => sunshine(Nonlinear(&[0.25, 1.0]), pure_exponential),
        PurePower("pure-power", "Lan et al. (2022), S7: a s^b") => sunshine(Nonlinear(&[0.7, 0.5]), pure_power),
        Power("power", "Lan et al. (2022), S8: a + b s^c") => sunshine(Nonlinear(&[0.2, 0.5, 0.8]), power),
        ThreeHalves("three-halves", "a + b s^1.5 (in Lan et al. 2022)") => sunshine(Linear(2), three_halves),
        GloverMcCulloch("glover-mcculloch", "Glover-McCulloch (1958): a cos φ + b s") =>
            Recipe::formula(&[RelativeSunshine, Latitude], Linear(2), |c, x| c[0] * x[Latitude] + c[1] * x[RelativeSunshine]),
        Sine("sine", "Teke-Yıldırım (2014): a sin(s + b)") => sunshine(Nonlinear(&[0.7, 0.3]), |c, x| c[0] * (x[RelativeSunshine] + c[1]).sin()),

        LinearDeclination("linear-declination", "a + b s, by season (in Lan et al. 2022)") => seasonal(Linear(2), powers),
        QuadraticDeclination("quadratic-declination", "Quadratic in s, by season (in Lan et al. 2022)") => seasonal(Linear(3), powers),
        CubicDeclination("cubic-declination", "Cubic in s, by season (in Lan et al. 2022)") => seasonal(Linear(4), powers),
        LogarithmicDeclination("logarithmic-declination", "a + b ln(1 + s), by season (in Lan et al. 2022)") =>
            seasonal(Linear(2), logarithmic),
        LinearLogarithmicDeclination("linear-logarithmic-declination", "a + b s + c ln(1 + s), by season (in Lan et al. 2022)") =>
            seasonal(Linear(3), linear_logarithmic),
        ExponentialDeclination("exponential-declination", "a + b exp(s), by season (in Lan et al. 2022)") => seasonal(Linear(2), exponential),
        PowerDeclination("power-declination", "Lan et al. (2022), N3: a + b s^c, by season") => seasonal(Nonlinear(&[0.2, 0.5, 0.8]), power),
        ThreeHalvesDeclination("three-halves-declination", "Lan et al. (2022), N4: a + b s^1.5, by season") => seasonal(Linear(2), three_halves),

        HargreavesSamani("hargreaves-samani", "Hargreaves-Samani (1982): a √Δt") => range(Linear(1), root_range),
        HargreavesSamani1985("hargreaves-samani-1985", "Hargreaves-Samani (1985): a + b √Δt") =>
            range(Linear(2), |c, x| c[0] + c[1] * x[Range].sqrt()),
        Falayi("falayi", "Falayi (2008): a + b Tmin") => Recipe::formula(&[MinTemperature], Linear(2), linear),
        Li2010("li-2010", "Li et al. (2010): a + b Tmin + c Tmax") =>
            Recipe::formula(&[MinTemperature, MaxTemperature], Linear(3), linear),
        Black("black", "Black (1956): quadratic in cloud cover") =>
            Recipe::formula(&[Cloud], Linear(3), |c, x| polynomial(c, x[Cloud] / 10.0)),
        SwartmanOgunlade("swartman-ogunlade", "Swartman-Ogunlade (1967): a + b RH + c s") =>
            Recipe::formula(&[Humidity, RelativeSunshine], Linear(3), linear),

        Mlr("mlr", "He et al. (2020): multiple linear regression") => Recipe::open(HE, Kind::Tuned(Learner::Mlr)),
        Elm("elm", "He et al. (2020): extreme learning machine") => Recipe::open(HE, Kind::Tuned(Learner::Elm)),
        Mars("mars", "He et al. (2020): regression splines (MARS)") => Recipe::open(HE, Kind::Tuned(Learner::Mars)),
        Gbdt("gbdt", "He et al. (2020): gradient-boosted trees") => Recipe::open(HE, Kind::Tuned(Learner::Gbdt)),
        Svr("svr", "He et al. (2020): support vector regression") => Recipe::open(HE, Kind::Tuned(Learner::Svr)),

        LinearClearness("linear-clearness", "Linear in the signs of cloud") =>
            Recipe::open(SIGNS_OF_CLOUD, Kind::Clearness(|_| vec![vec![RIDGE]])),
        Blend("blend", "Blend of SVR and trees on all the weather") => Recipe::open(OURS, Kind::Clearness(blend)),
        TreesSunshineTemperature("trees-sunshine-temperature", "Trees on sunshine and temperature") =>
            Recipe { needs: &[RelativeSunshine, RootRange], ..trees(SUNSHINE_AND_TEMPERATURE) },
        TreesWithoutSunshine("trees-without-sunshine", "Trees on all but sunshine") =>
            Recipe { ignores: &[Variable::Sunshine], ..trees(OURS) },
        TreesTemperatureRain("trees-temperature-rain", "Trees on temperature and rain") =>
            Recipe { needs: &[RootRange, LogRain], ..trees(TEMPERATURE_AND_RAIN) },
    }
}

impl Daily {
    /// Its line in the table.
    pub fn recipe(self) -> Recipe {
        self.entry()
    }
}

choices! {
    /// The inputs that He et al. (2020) recommend for each climate zone of China.
    pub enum Preset for "preset" -> &'static [Input] {
        MountainPlateau("mpz", "Mountain plateau") => ARID,
        SubtropicalMonsoon("smz", "Subtropical monsoon") =>
            &[Sunshine, Extraterrestrial, Range, MaxTemperature, Humidity, Rain, Temperature, Wind],
        TemperateMonsoon("tmz", "Temperate monsoon") =>
            &[Sunshine, Extraterrestrial, MaxTemperature, Temperature, MinTemperature, Humidity, Rain],
        TemperateContinental("tcz", "Temperate continental") => ARID,
    }
}

impl Preset {
    /// Its inputs.
    pub(crate) fn inputs(self) -> &'static [Input] {
        self.entry()
    }
}

const ARID: &[Input] = &[Sunshine, Extraterrestrial, MaxTemperature, Temperature, MinTemperature, Humidity];

/// He's inputs without those that repeat another, and with cloud and vapour, which He did not have.
const HE: &[Input] = &[
    Sunshine,
    Extraterrestrial,
    MaxTemperature,
    Temperature,
    MinTemperature,
    Humidity,
    Rain,
    Wind,
    Cloud,
    Vapour,
];

/// The neighbouring days help because a station's "day" for rain and extremes seldom runs from midnight,
/// and because a change of humidity or temperature marks a front. Their sunshine adds nothing.
#[rustfmt::skip]
const OURS: &[Input] = &[
    RelativeSunshine, RootSunshine, Declination, Season, RootRange, MaxTemperature, MinTemperature, Temperature, Humidity,
    LogRain, Wind, Cloud, Vapour, RainBefore, RainAfter, MaxBefore, MinAfter,
    HumidityBefore, HumidityAfter, TempBefore, TempAfter,
];
/// Temperature itself is left out. On part of a year a model takes it for the season, and is then wrong in
/// the other months.
const SIGNS_OF_CLOUD: &[Input] =
    &[RelativeSunshine, RootSunshine, Declination, RootRange, Humidity, LogRain, Cloud];
const SUNSHINE_AND_TEMPERATURE: &[Input] = &[
    RootSunshine,
    Declination,
    Season,
    MaxTemperature,
    MinTemperature,
    SunshineBefore,
    SunshineAfter,
    MaxBefore,
    MinAfter,
];
const TEMPERATURE_AND_RAIN: &[Input] =
    &[Declination, Season, MaxTemperature, MinTemperature, RainBefore, RainAfter, MaxBefore, MinAfter];

/// The first stage is linear. The learners after it fit only its residuals, which limits their overfitting
/// on a short record.
const RIDGE: Settings = Settings::Linear(3.0);

fn boosting(rows: usize) -> Settings {
    Settings::Trees(TreeSettings { count: 2 * rows.isqrt(), depth: 4, rate: 0.04 })
}

fn blend(rows: usize) -> Vec<Vec<Settings>> {
    vec![
        vec![RIDGE],
        vec![Settings::Svr(SvrSettings { cost: 1.0, gamma: 0.25, epsilon: 0.3, rows: 3700 }), boosting(rows)],
    ]
}

fn trees(takes: &'static [Input]) -> Recipe {
    Recipe::open(takes, Kind::Clearness(|rows| vec![vec![RIDGE], vec![boosting(rows)]]))
}

fn sunshine(coefficients: Coefficients, equation: Equation) -> Recipe {
    Recipe::formula(&[RelativeSunshine], coefficients, equation)
}

fn seasonal(coefficients: Coefficients, equation: Equation) -> Recipe {
    let kind = Kind::Formula(Formula { equation, coefficients, seasonal: true });
    Recipe { needs: &[RelativeSunshine, Declination], ..Recipe::open(&[], kind) }
}

fn range(coefficients: Coefficients, equation: Equation) -> Recipe {
    Recipe::formula(&[Range], coefficients, equation)
}

fn powers(c: &[f64], x: &Row) -> f64 {
    polynomial(c, x[RelativeSunshine])
}

/// The logarithm is of `1 + s`, because s is often 0.
fn logarithmic(c: &[f64], x: &Row) -> f64 {
    c[0] + c[1] * x[RelativeSunshine].ln_1p()
}

fn linear_logarithmic(c: &[f64], x: &Row) -> f64 {
    c[0] + c[1] * x[RelativeSunshine] + c[2] * x[RelativeSunshine].ln_1p()
}

fn exponential(c: &[f64], x: &Row) -> f64 {
    c[0] + c[1] * x[RelativeSunshine].exp()
}

fn linear_exponential(c: &[f64], x: &Row) -> f64 {
    c[0] + c[1] * x[RelativeSunshine] + c[2] * x[RelativeSunshine].exp()
}

fn pure_exponential(c: &[f64], x: &Row) -> f64 {
    c[0] * (c[1] * x[RelativeSunshine]).exp()
}

/// Lan's S7. The exponent is kept positive, or a day without sunshine would be infinitely bright.
fn pure_power(c: &[f64], x: &Row) -> f64 {
    c[0] * x[RelativeSunshine].powf(c[1].max(0.01))
}

/// Lan's S8, and by season N3.
fn power(c: &[f64], x: &Row) -> f64 {
    c[0] + pure_power(&c[1..], x)
}

/// By season, Lan's N4.
fn three_halves(c: &[f64], x: &Row) -> f64 {
    c[0] + c[1] * x[RelativeSunshine] * x[RelativeSunshine].sqrt()
}

fn root_range(c: &[f64], x: &Row) -> f64 {
    c[0] * x[Range].sqrt()
}

fn linear(c: &[f64], x: &Row) -> f64 {
    c[0] + x.iter().zip(&c[1..]).map(|((_, value), c)| c * value).sum::<f64>()
}
