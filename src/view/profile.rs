//! The Profile view.

use serde::Serialize;
use tsify::Tsify;

use super::overview::Overview;
use crate::chart::{self, Axis, Figure};
use crate::data::{Profile, Quantity};
use crate::verbs::profile::planes::Planes;

/// What is shown of a whole profile, whichever day is picked.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProfileView {
    pub overview: Overview,
    /// Each month's irradiation, if any month has enough days.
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
    pub fn of_sunlight(profile: &Profile) -> Self {
        let overview = Overview::new(profile);
        let months = overview.columns[0].monthly.iter().any(|total| !total.is_nan()).then(|| {
            let columns = overview.columns.iter().filter(|column| column.quantity.is_global());
            let totals = columns.map(|column| (column.quantity, column.monthly.clone()));
            chart::totals::months(
                &monthly_title(profile, "totals"),
                Axis::new("Irradiation", "kWh/m²"),
                totals,
            )
        });
        Self { overview, months, monthly_yield: None, years: Vec::new(), planes: Vec::new() }
    }

    pub fn new(profile: &Profile, planes: Option<&Planes>) -> Self {
        let view = Self::of_sunlight(profile);
        let monthly_yield = profile.pv_yield.as_ref().filter(|_| view.months.is_some()).map(|pv| {
            let totals = [(Quantity::Pv, pv.monthly_kwh.clone())];
            chart::totals::months(&monthly_title(profile, "yield"), Axis::new("Electricity", "kWh"), totals)
        });
        let years = profile
            .years
            .iter()
            .flat_map(|all| all.columns.iter().map(|column| chart::totals::years(&all.years, column)));
        let planes = planes.map(chart::plane::figures).unwrap_or_default();
        Self { monthly_yield, years: years.collect(), planes, ..view }
    }
}

fn monthly_title(profile: &Profile, noun: &str) -> String {
    format!("{} {noun}", if profile.days() > 367 { "Mean monthly" } else { "Monthly" })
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
        Self {
            heat_map: chart::profile::year(year),
            duration: chart::profile::duration(year),
            temperature: chart::totals::temperature(year),
        }
    }
}
