//! The Profile view.

use serde::Serialize;
use tsify::Tsify;

use super::overview::Overview;
use crate::chart::{self, Axis, Figure};
use crate::data::totals::Coverage;
use crate::data::{Profile, Quantity};
use crate::verbs::profile::planes::Planes;

/// What is shown of a whole profile, whichever day is picked.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProfileView {
    pub overview: Overview,
    /// Each month's irradiation, if any month has a total.
    pub months: Option<Figure>,
    /// Each month's electricity, if there is a PV system.
    pub monthly_yield: Option<Figure>,
    /// One for each column of the years' statistics.
    pub years: Vec<Figure>,
    /// The charts of its planes, if it has any.
    pub planes: Vec<Figure>,
}

impl ProfileView {
    /// For a profile with no plane, no PV system and one year at most.
    pub fn of_sunlight(profile: &Profile, coverage: &Coverage) -> Self {
        let months = chart::totals::months(
            profile,
            coverage,
            "totals",
            Axis::new("Irradiation", "kWh/m²"),
            &Quantity::is_global,
        );
        let overview = Overview::new(profile, coverage);
        Self { overview, months, monthly_yield: None, years: Vec::new(), planes: Vec::new() }
    }

    pub fn new(profile: &Profile, planes: Option<&Planes>) -> Self {
        let coverage = &profile.coverage();
        let is_power = |quantity| quantity == Quantity::Pv;
        let years = profile
            .years
            .iter()
            .flat_map(|all| all.columns.iter().map(|column| chart::totals::years(all, column)));
        Self {
            monthly_yield: chart::totals::months(
                profile,
                coverage,
                "yield",
                Axis::new("Electricity", "kWh"),
                &is_power,
            ),
            years: years.collect(),
            planes: planes.map(chart::plane::figures).unwrap_or_default(),
            ..Self::of_sunlight(profile, coverage)
        }
    }
}

/// What is shown of the year that the picked day is in, below the first screen.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct YearView {
    pub heat_map: Figure,
    pub duration: Figure,
    pub temperature: Option<Figure>,
}

impl YearView {
    /// For a profile of up to a year.
    pub fn new(year: &Profile) -> Self {
        let tally = &year.tally();
        Self {
            heat_map: chart::profile::year(year, tally),
            duration: chart::profile::duration(year),
            temperature: chart::totals::temperature(year, tally),
        }
    }
}
