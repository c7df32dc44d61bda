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
    /// The charts of its planes and of its ramps, if it has any.
    pub planes: Vec<Figure>,
    #[cfg(feature = "wasm-engine")]
    pub load: Option<super::balance::BalanceView>,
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
        Self {
            overview,
            months,
            monthly_yield: None,
            years: Vec::new(),
            planes: Vec::new(),
            #[cfg(feature = "wasm-engine")]
            load: None,
        }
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
            planes: planes
                .into_iter()
                .flat_map(chart::plane::figures)
                .chain(chart::ramps::of_profile(profile))
                .collect(),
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::{Record, Site, Timeline, TotalsBy, Variable};
    use crate::verbs::profile::{ProfileOptions, profile};

    /// So many days of 5 kWh/m² at the equator from `start`, of which those numbered 100 to 119 are missing.
    fn days(start: &str, count: usize, fill_gaps: bool) -> Profile {
        let totals =
            (0..count).map(|day| if (100..120).contains(&day) { f64::NAN } else { 5000.0 }).collect();
        let record = Record::new(Timeline::Days { start: start.parse().unwrap() })
            .with(Variable::Ghi, totals)
            .unwrap();
        let options =
            ProfileOptions { fill_gaps, tilt: Some(10.0), pv: Some(1.0), ..ProfileOptions::default() };
        profile(&Site::new(0.0).unwrap(), &record, &options).unwrap()
    }

    /// From March, the gap is 9 to 28 June.
    #[test]
    fn the_charts_show_the_months_of_the_download_and_its_gaps() {
        for (start, count, february) in [("2023-03-01", 366, 145.0), ("2024-03-01", 365, 140.0)] {
            let year = days(start, count, false);
            let (view, download) = (ProfileView::new(&year, None), year.totals(TotalsBy::Month));
            let [months, power] = [view.months.unwrap(), view.monthly_yield.unwrap()];
            for (figure, column) in [(&months, 0), (&power, 4)] {
                let from_march = figure.series[0].y.iter().cycle().skip(2);
                for (shown, written) in from_march.zip(&download.columns[column].1) {
                    assert!((shown - written).abs() < 1e-9 || shown.is_nan() && written.is_nan());
                }
            }
            assert!((months.series[0].y[1] - february).abs() < 1e-9 && months.series[0].y[5].is_nan());
            assert!(months.caption[0].contains("June") && view.overview.is_estimate);
            assert!((view.overview.columns[0].total - 5.0 * count as f64).abs() < 1e-6);
        }
    }

    #[test]
    fn filled_days_are_marked() {
        let year = days("2023-03-01", 150, true);
        let months = ProfileView::new(&year, None).months.unwrap();
        let part = &months.series.last().unwrap().y;
        assert!((part[5] - 100.0).abs() < 2.0 && part[4] == 0.0, "{part:?}");
        for figure in [chart::totals::days(&year), YearView::new(&year).heat_map] {
            let dots = &figure.series.last().unwrap().y;
            assert!((0..150).all(|day| dots[day].is_nan() != (100..120).contains(&day)), "{}", figure.title);
        }
    }
}
