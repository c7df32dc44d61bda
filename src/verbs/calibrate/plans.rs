//! From the options and a record's columns to the models that will be tried.

use super::CalibrateOptions;
use crate::data::order;
use crate::data::{Record, Site, Variable};
use crate::message::weather::{CalibrateError, MissingColumns, ModelError};
use crate::message::{Error, Result};
use crate::weather::{Family, Input, Method, Observations, Plan, Step, Trial, describe_columns};

/// A monthly model competes only with this many months for each of its coefficients, unless it is named.
const MONTHS_PER_UNKNOWN: usize = 3;

/// Checked options.
pub struct Request<'a> {
    pub options: &'a CalibrateOptions,
    methods: Vec<Method>,
    /// The inputs chosen for He's learners.
    inputs: Option<Vec<Input>>,
}

impl<'a> Request<'a> {
    pub fn new(record: &Record, options: &'a CalibrateOptions) -> Result<Self> {
        let step = Step::of(record.timeline());
        record.measured(Variable::Ghi).ok_or(CalibrateError::NoRadiation)?;
        let or_without = |error: Error| error.or_without(&options.keys_set());
        let mut methods = chosen_methods(options, step).map_err(or_without)?;
        let inputs = chosen_inputs(options).map_err(or_without)?;
        if inputs.is_some() && !methods.iter().any(|method| method.takes_chosen_inputs()) {
            return Err(or_without(
                Error::from(CalibrateError::InputsWithoutLearner).about(inputs_option(options)),
            ));
        }
        // He et al. (2020), Fig. 6, set the learners against Ångström-Prescott. It is no fair rival if they lack sunshine.
        let has_sunshine = inputs.as_ref().is_none_or(|inputs| inputs.contains(&Input::Sunshine));
        if options.family == Some(Family::Learners) && has_sunshine {
            methods.push(Method::baseline(step));
        }
        Ok(Self { options, methods, inputs })
    }

    /// The columns that the options cannot do without.
    fn required(&self) -> Vec<Variable> {
        let named = self.methods.iter().filter(|_| self.options.only.is_some());
        let needed = named.flat_map(|method| method.recipe().needs).chain(self.inputs.iter().flatten());
        Input::variables(&needed.copied().collect::<Vec<_>>())
    }

    /// Refuses `observations` that lack a required column.
    fn check_required(&self, observations: &Observations) -> Result<()> {
        let lacking = |inputs: &[Input]| {
            let mut variables = Input::variables(inputs);
            variables.retain(|variable| !observations.has(*variable));
            (!variables.is_empty()).then(|| describe_columns(&variables))
        };
        if let Some((columns, quantities)) = self.inputs.as_deref().and_then(lacking) {
            let option = inputs_option(self.options);
            return Err(Error::from(MissingColumns::Inputs { columns, quantities })
                .about(option)
                .without(option));
        }
        for method in self.methods.iter().filter(|_| self.options.only.is_some()) {
            if let Some((columns, quantities)) = lacking(method.recipe().needs) {
                return Err(Error::from(MissingColumns::Model { model: method.name(), columns, quantities })
                    .without("only"));
            }
        }
        Ok(())
    }

    /// Says that the record has none of the wanted columns.
    fn lacks_weather(&self) -> Error {
        let (columns, quantities) = describe_columns(&self.wanted());
        MissingColumns::Calibration { columns, quantities }.into()
    }

    /// Every column that one of the models could use.
    fn wanted(&self) -> Vec<Variable> {
        let plans = self.methods.iter().filter_map(|method| self.plan(*method, Variable::ALL));
        Input::variables(&plans.flat_map(|plan| plan.inputs).collect::<Vec<_>>())
    }

    fn plan(&self, method: Method, variables: &[Variable]) -> Option<Plan> {
        match self.inputs.as_ref().filter(|_| method.takes_chosen_inputs()) {
            Some(inputs) => Some(Plan { method, inputs: inputs.clone(), kind: method.recipe().kind }),
            None => method.plan(variables),
        }
    }

    pub fn observe(&self, site: &Site, record: &Record) -> Result<Observations> {
        let wanted = self.wanted();
        let observations = Observations::new(site, record, &wanted)?;
        self.check_required(&observations)?;
        if !wanted.is_empty() && !wanted.iter().any(|variable| observations.has(*variable)) {
            return Err(self.lacks_weather());
        }
        Ok(observations)
    }

    pub fn trial<'r>(
        &self,
        site: &Site,
        record: &'r Record,
        observations: &'r Observations,
    ) -> Result<Trial<'r>> {
        Trial::new(site, record, observations, &self.required(), self.options.validation)
    }

    /// The models that the trial has the columns for: the baseline first, since the others are set against it.
    pub fn plans(&self, trial: &Trial) -> Result<Vec<Plan>> {
        let mut plans: Vec<Plan> = Vec::new();
        for plan in self.methods.iter().filter_map(|method| self.plan(*method, &trial.variables)) {
            let plan = if trial.lacks_a_season() { plan.for_part_year() } else { plan };
            let is_too_rich = trial.observations.step == Step::MONTH
                && MONTHS_PER_UNKNOWN * plan.unknowns() > trial.scored.len();
            let is_repeat = plans.iter().any(|earlier| plan.repeats(earlier));
            if self.options.only.is_some() || !(is_too_rich || is_repeat) {
                plans.push(plan);
            }
        }
        if plans.is_empty() {
            return Err(self.lacks_weather());
        }
        order::sort_by(&mut plans, |plan| {
            f64::from(plan.method != Method::baseline(trial.observations.step))
        });
        Ok(plans)
    }

    /// The published models that the record has the columns for, even those too sparse to test on.
    pub fn reserves(&self, observations: &Observations) -> Vec<Plan> {
        let present: Vec<Variable> =
            Variable::ALL.iter().copied().filter(|variable| observations.has(*variable)).collect();
        let defaults =
            Method::defaults(observations.step).into_iter().filter(|_| self.options.takes_every_model());
        defaults.filter_map(|method| method.plan(&present)).collect()
    }
}

/// The models to try, each once.
fn chosen_methods(options: &CalibrateOptions, step: Step) -> Result<Vec<Method>> {
    match (&options.only, options.family) {
        (None, None) => Ok(Method::all(step)),
        (Some(_), Some(_)) => Err(ModelError::OnlyAndFamily.into()),
        (None, Some(family)) => {
            Some(family.methods(step)).filter(|methods| !methods.is_empty()).ok_or_else(|| {
                let choices = Family::all_for(step).map(Family::name).collect();
                ModelError::FamilyForWrongStep { family: family.name(), step: step.adjective(), choices }
                    .into()
            })
        }
        (Some(text), None) => {
            let mut names: Vec<&str> = text.split([',', ';', ' ']).filter(|name| !name.is_empty()).collect();
            if names.is_empty() {
                names.push(text);
            }
            let mut methods =
                names.into_iter().map(|name| Method::named(name, step)).collect::<Result<Vec<_>>>()?;
            methods.sort_unstable();
            methods.dedup();
            Ok(methods)
        }
    }
}

/// The option that chose the learners' inputs.
fn inputs_option(options: &CalibrateOptions) -> &'static str {
    if options.preset.is_some() { "preset" } else { "inputs" }
}

fn chosen_inputs(options: &CalibrateOptions) -> Result<Option<Vec<Input>>> {
    match (&options.inputs, options.preset) {
        (Some(_), Some(_)) => Err(CalibrateError::InputsAndPreset.into()),
        (Some(names), None) => Input::parse_set(names).map(Some),
        (None, preset) => Ok(preset.map(|preset| preset.inputs().to_vec())),
    }
}
