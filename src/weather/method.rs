//! What the daily and hourly tables have in common.

use serde::{Deserialize, Serialize};

use super::daily::Daily;
use super::formula::{Coefficients, Formula};
use super::hourly::Hourly;
use super::recipe::{Kind, Recipe};
use super::{Input, Step, li};
use crate::data::Variable;
use crate::data::choice::Choice;
use crate::learn::Learner;
use crate::message::Result;
use crate::message::weather::ModelError;

/// A model in either table. No name stands in both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "&'static str", try_from = "String")]
pub enum Method {
    /// For days.
    Daily(Daily),
    /// For hours.
    Hourly(Hourly),
}

impl Method {
    /// Every model for rows of `step`, in the order of its table. Months are too few for a learner.
    pub fn all(step: Step) -> Vec<Self> {
        let daily = Daily::ALL.iter().copied().map(Self::Daily);
        match step {
            Step::MONTH => daily.filter(|method| matches!(method.recipe().kind, Kind::Formula(_))).collect(),
            Step::DAY => daily.collect(),
            _ => Hourly::ALL.iter().copied().map(Self::Hourly).collect(),
        }
    }

    /// The model called `name`, in either table.
    pub fn find(name: &str) -> Option<Self> {
        name.parse().map(Self::Daily).or_else(|_| name.parse().map(Self::Hourly)).ok()
    }

    /// The model called `name`, if it is for rows of `step`.
    pub fn named(name: &str, step: Step) -> Result<Self> {
        let (all, step) = (Self::all(step), step.adjective());
        let choices = all.iter().map(|method| method.name()).collect();
        match (Self::find(name), name.to_owned()) {
            (Some(method), _) if all.contains(&method) => Ok(method),
            (Some(method), name) => {
                Err(ModelError::WrongStep { name, its_step: method.step().adjective(), step, choices }.into())
            }
            (None, name) => Err(ModelError::Unknown { name, step, choices }.into()),
        }
    }

    /// The model that others are measured against.
    pub fn baseline(step: Step) -> Self {
        if step.is_daily() {
            Self::Daily(Daily::AngstromPrescott)
        } else {
            Self::Hourly(Hourly::ZhangHuangRefit)
        }
    }

    /// The model that holds up best in seasons it has not seen.
    pub fn steadiest(step: Step) -> Self {
        match step {
            Step::MONTH => Self::baseline(step),
            Step::DAY => Self::Daily(Daily::LinearClearness),
            _ => Self::Hourly(Hourly::Boosted),
        }
    }

    /// The published models to try in turn when there is nothing to calibrate on.
    pub fn defaults(step: Step) -> [Self; 2] {
        match step.is_daily() {
            true => [Daily::Fao, Daily::Hargreaves].map(Self::Daily),
            false => [Hourly::LiTokyo, Hourly::ZhangHuang].map(Self::Hourly),
        }
    }

    /// Its name and label.
    pub fn choice(self) -> Choice {
        match self {
            Self::Daily(daily) => Daily::MENU[daily as usize],
            Self::Hourly(hourly) => Hourly::MENU[hourly as usize],
        }
    }

    /// What the command and the API call it.
    pub fn name(self) -> &'static str {
        self.choice().name
    }

    /// The rows it was made for.
    pub fn step(self) -> Step {
        if matches!(self, Self::Daily(_)) { Step::DAY } else { Step::HOUR }
    }

    /// Its line in the table.
    pub fn recipe(self) -> Recipe {
        match self {
            Self::Daily(daily) => daily.recipe(),
            Self::Hourly(hourly) => hourly.recipe(),
        }
    }

    /// Its coefficients, if they are published rather than fitted.
    pub fn published(self) -> Option<&'static [f64]> {
        match self.recipe().kind {
            Kind::Formula(Formula { coefficients: Coefficients::Published(values), .. }) => Some(values),
            _ => None,
        }
    }

    /// Its coefficients, if it is one of the published sets of Li et al. (2023).
    pub fn li_set(self) -> Option<&'static [f64]> {
        self.published().filter(|_| self.recipe().needs == li::FACTORS)
    }

    /// Whether its one coefficient is the air's transmittance, which a user may give.
    pub fn takes_transmittance(self) -> bool {
        self == Self::Hourly(Hourly::Watanabe)
    }

    /// Whether its fit to days also holds for a month's means: it is linear in the weather, or it is
    /// Hargreaves's form, which FAO-56 applies to months.
    pub fn holds_for_monthly_means(self) -> bool {
        use Daily::*;
        let linear =
            [Fao, AngstromPrescott, GloverMcCulloch, LinearDeclination, SwartmanOgunlade, Falayi, Li2010];
        let hargreaves = [Hargreaves, HargreavesCoastal, HargreavesSamani, HargreavesSamani1985];
        matches!(self, Self::Daily(daily) if linear.contains(&daily) || hargreaves.contains(&daily))
    }

    /// Whether it is one of He's learners, whose inputs a user may choose.
    pub fn takes_chosen_inputs(self) -> bool {
        matches!(self.recipe().kind, Kind::Tuned(_))
    }

    /// How it would be fitted with only the columns `variables`, if it can be.
    pub fn plan(self, variables: &[Variable]) -> Option<Plan> {
        let Recipe { needs, takes, ignores, kind } = self.recipe();
        let is_there =
            |input: &Input| input.needs().iter().all(|v| variables.contains(v) && !ignores.contains(v));
        let inputs: Vec<Input> =
            needs.iter().copied().chain(takes.iter().copied().filter(is_there)).collect();
        let sees_weather = takes.is_empty() || !Input::variables(&inputs).is_empty();
        (needs.iter().all(is_there) && sees_weather).then_some(Plan { method: self, inputs, kind })
    }
}

impl From<Method> for &'static str {
    fn from(method: Method) -> Self {
        method.name()
    }
}

impl TryFrom<String> for Method {
    type Error = String;

    fn try_from(name: String) -> std::result::Result<Self, String> {
        Self::find(&name).ok_or_else(|| format!("“{name}” is not a known model"))
    }
}

/// A model with its inputs chosen.
#[derive(Clone, Debug)]
pub struct Plan {
    /// Which model.
    pub method: Method,
    /// What it takes.
    pub inputs: Vec<Input>,
    /// How it is fitted.
    pub kind: Kind,
}

impl Plan {
    /// The same for part of a year. An hourly learner then goes without the inputs that mark the season,
    /// because it would meet unseen values of them in the other months.
    pub fn for_part_year(mut self) -> Self {
        if matches!((self.method, self.kind), (Method::Hourly(_), Kind::Clearness(_))) {
            self.inputs
                .retain(|input| !matches!(input, Input::Declination | Input::Season | Input::Temperature));
        }
        self
    }

    /// Whether it is an equation or a linear regression, whose coefficients say all about it.
    pub fn has_coefficients(&self) -> bool {
        match self.kind {
            Kind::Formula(_) | Kind::Tuned(Learner::Mlr) => true,
            Kind::Tuned(_) => false,
            Kind::Clearness(stages) => stages(1).len() == 1,
        }
    }

    /// The number of coefficients that are fitted, if it is an equation.
    pub fn unknowns(&self) -> usize {
        match self.kind {
            Kind::Formula(formula) if self.method.published().is_none() => formula.count(self.inputs.len()),
            _ => 0,
        }
    }

    /// Whether it adds nothing to `other`: as many stages on the same columns.
    pub fn repeats(&self, other: &Self) -> bool {
        match (self.kind, other.kind) {
            (Kind::Clearness(own), Kind::Clearness(others)) => {
                Input::variables(&self.inputs) == Input::variables(&other.inputs)
                    && own(1).len() == others(1).len()
            }
            _ => false,
        }
    }

    /// Roughly how long it takes to test, against a linear formula.
    pub fn effort(&self) -> f64 {
        match self.kind {
            Kind::Formula(Formula { coefficients: Coefficients::Nonlinear(_), .. }) => 5.0,
            Kind::Formula(_) | Kind::Tuned(Learner::Mlr) => 1.0,
            Kind::Tuned(Learner::Svr) => 100.0,
            Kind::Tuned(_) => 30.0,
            Kind::Clearness(stages) => {
                1.0 + 3.0 * (self.inputs.len() * (stages(1).concat().len() - 1)) as f64
            }
        }
    }
}
