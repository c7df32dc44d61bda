//! From the options and a record's columns to the models that will be tried.

use super::CalibrateOptions;
use crate::data::{Record, Site, Variable};
use crate::message::weather::{CalibrateError, MissingColumns};
use crate::message::{Error, Result};
use crate::weather::{Input, Method, Observations, Plan, Step, Trial, describe_columns};

/// Checked options.
pub struct Request<'a> {
    pub options: &'a CalibrateOptions,
    methods: Vec<Method>,
    /// The inputs chosen for He's learners.
    inputs: Option<Vec<Input>>,
}

impl<'a> Request<'a> {
    pub fn new(record: &Record, options: &'a CalibrateOptions) -> Result<Self> {
        let step = Step::of(record.timeline())?;
        record.measured(Variable::Ghi).ok_or(CalibrateError::NoRadiation)?;
        let methods = match &options.only {
            Some(name) => vec![Method::named(name, step)?],
            None => Method::all(step),
        };
        let inputs = chosen_inputs(options)?;
        if inputs.is_some() && !methods.iter().any(|method| method.takes_chosen_inputs()) {
            return Err(Error::from(CalibrateError::InputsWithoutLearner).about(inputs_option(options)));
        }
        Ok(Self { options, methods, inputs })
    }

    /// The columns that the options cannot do without.
    fn required(&self) -> Vec<Variable> {
        match (&self.inputs, &self.methods[..]) {
            (Some(inputs), _) => Input::variables(inputs),
            (None, [only]) => Input::variables(only.recipe().needs),
            _ => Vec::new(),
        }
    }

    /// Says that the record lacks these of the required columns.
    fn lacks(&self, variables: &[Variable]) -> Error {
        let (columns, quantities) = describe_columns(variables);
        match self.inputs {
            Some(_) => Error::from(MissingColumns::ForInputs { columns, quantities })
                .about(inputs_option(self.options)),
            None => MissingColumns::ForModel { model: self.methods[0].name(), columns, quantities }.into(),
        }
    }

    /// Says that the record has none of the wanted columns.
    fn lacks_weather(&self) -> Error {
        let (columns, quantities) = describe_columns(&self.wanted());
        MissingColumns::ForCalibration { columns, quantities }.into()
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
        let lacking: Vec<Variable> =
            self.required().into_iter().filter(|variable| !observations.has(*variable)).collect();
        if !lacking.is_empty() {
            return Err(self.lacks(&lacking));
        }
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
            if !plans.iter().any(|earlier| plan.repeats(earlier)) {
                plans.push(plan);
            }
        }
        if plans.is_empty() {
            return Err(self.lacks_weather());
        }
        plans.sort_by_key(|plan| plan.method != Method::baseline(trial.observations.step));
        Ok(plans)
    }

    /// The published models that the record has the columns for, even those too sparse to test on.
    pub fn reserves(&self, observations: &Observations) -> Vec<Plan> {
        let present: Vec<Variable> =
            Variable::ALL.iter().copied().filter(|variable| observations.has(*variable)).collect();
        let defaults =
            Method::defaults(observations.step).into_iter().filter(|_| self.options.only.is_none());
        defaults.filter_map(|method| method.plan(&present)).collect()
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
