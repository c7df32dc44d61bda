//! Which models an estimate is made with.

use crate::data::{Site, Variable};
use crate::message::weather::{EstimateError, EstimateNote, MissingColumns};
use crate::message::{Error, Message, Result};
use crate::weather::{
    Calibrated, Fitted, Input, Method, Observations, Step, WeatherModel, describe_columns, distance_km,
};

/// A model calibrated further away than this gets a note.
const NEARBY_KM: f64 = 50.0;
/// Beyond this it gets a warning.
const FAR_KM: f64 = 500.0;

/// The best model and its fallbacks.
pub struct Models {
    /// Never empty.
    pub in_turn: Vec<Fitted>,
    /// Whether they were calibrated in the other hemisphere.
    pub have_opposite_seasons: bool,
    /// Whether the user named no model.
    are_defaults: bool,
}

impl Models {
    /// Those of the nearest station of `model`, or with none the published ones.
    pub fn choose(
        site: &Site,
        step: Step,
        model: Option<&WeatherModel>,
        transmittance: Option<f64>,
        notes: &mut Vec<Message>,
    ) -> Result<Self> {
        if let Some(model) = model {
            notes.extend(check_step(model.step, step)?.map(Message::from));
        }
        let station = model.map(|model| nearest(site, model, notes));
        let mut in_turn = match station {
            Some(station) => station.models.clone(),
            None => Method::defaults(step).into_iter().filter_map(Fitted::published).collect(),
        };
        if step == Step::MONTH && model.is_some_and(|model| model.step == Step::DAY) {
            keep_those_for_months(&mut in_turn)?;
        }
        if let Some(transmittance) = transmittance {
            in_turn[0] = with_transmittance(in_turn[0].name, transmittance)?;
        }
        if in_turn[0].name.takes_transmittance() {
            notes.push(EstimateNote::Transmittance { transmittance: in_turn[0].coefficients()[0] }.into());
        }
        Ok(Self {
            in_turn,
            have_opposite_seasons: station.is_some_and(|station| station.has_opposite_seasons(site)),
            are_defaults: station.is_none(),
        })
    }

    /// The columns that any of them takes.
    pub fn variables(&self) -> Vec<Variable> {
        Input::variables(&self.in_turn.iter().flat_map(|model| model.inputs.clone()).collect::<Vec<_>>())
    }

    /// The error for a record that none of them serves. It speaks of the model that lacks the fewest columns.
    pub fn refusal(&self, o: &Observations) -> Error {
        let lacking = |model: &Fitted| {
            let mut variables = Input::variables(&model.inputs);
            variables.retain(|variable| !o.has(*variable));
            variables
        };
        let nearest =
            self.in_turn.iter().min_by_key(|model| lacking(model).len()).unwrap_or(&self.in_turn[0]);
        let (model, (columns, quantities)) = (nearest.name.name(), describe_columns(&lacking(nearest)));
        if columns.is_empty() {
            let needs = Input::variables(&nearest.inputs).into_iter().map(Variable::name).collect();
            EstimateError::NoCompleteRow { model, needs }.into()
        } else if self.are_defaults {
            MissingColumns::Published { nearest: model, columns, quantities }.into()
        } else {
            Error::from(MissingColumns::Model { model, columns, quantities }).without("model")
        }
    }
}

/// Whether a model made for rows of `its_step` can serve rows of `step`, with a note if they differ.
fn check_step(its_step: Step, step: Step) -> Result<Option<EstimateNote>> {
    // A fit to monthly means has seen none of the range of single days.
    if its_step.is_daily() != step.is_daily() || its_step == Step::MONTH && step == Step::DAY {
        return Err(
            EstimateError::WrongStep { its_step: its_step.adjective(), step: step.adjective() }.into()
        );
    }
    let differs = !step.is_daily() && its_step != step;
    Ok(differs.then_some(EstimateNote::OtherStep { model_minutes: its_step.0, minutes: step.0 }))
}

/// Of models made for days, keeps those that hold for a month's means. The best must be one of them.
fn keep_those_for_months(models: &mut Vec<Fitted>) -> Result<()> {
    if !models[0].name.holds_for_monthly_means() {
        return Err(EstimateError::NotForMonths { model: models[0].name.name() }.into());
    }
    models.retain(|model| model.name.holds_for_monthly_means());
    Ok(())
}

fn with_transmittance(method: Method, transmittance: f64) -> Result<Fitted> {
    if !method.takes_transmittance() {
        Err(EstimateError::TakesNoTransmittance { model: method.name() }.into())
    } else if !(0.01..=0.99).contains(&transmittance) {
        Err(EstimateError::TransmittanceOutOfRange { transmittance }.into())
    } else {
        Ok(Fitted::given(method, &[transmittance]))
    }
}

/// The station of `model` that is nearest `site`.
fn nearest<'a>(site: &Site, model: &'a WeatherModel, notes: &mut Vec<Message>) -> &'a Calibrated {
    let distance = |station: &Calibrated| distance_km(&station.site, site).unwrap_or(0.0);
    let stations = &model.stations;
    let station = stations.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(&stations[0]);
    if let Some(name) = station.name.clone().filter(|_| stations.len() > 1) {
        notes.push(EstimateNote::NearestStation { stations: stations.len(), station: name }.into());
    }
    match distance(station).round() {
        km if km > FAR_KM => notes.push(EstimateNote::CalibratedFarAway { km }.into()),
        km if km > NEARBY_KM => notes.push(EstimateNote::CalibratedElsewhere { km }.into()),
        _ => {}
    }
    station
}
