//! What the Profile view shows of a load and a battery.

use serde::Serialize;
use tsify::Tsify;

use crate::chart::{Figure, balance as chart};
use crate::data::{Balance, Exceedance, Profile, Quantity};
use crate::message::phrase::rounded;
use crate::verbs::profile::ProfileOptions;
use crate::verbs::profile::balance::Sizing;

#[derive(Serialize, Tsify)]
pub struct BalanceView {
    /// The label, the value and the unit of each headline figure.
    tiles: [(&'static str, String, &'static str); 2],
    /// The heading, then a row for each figure.
    table: Vec<Vec<String>>,
    months: Option<Figure>,
    sizing: Figure,
}

impl BalanceView {
    /// `None` if the profile, which was made with these `options`, has no load.
    pub fn new(profile: &Profile, options: &ProfileOptions) -> Option<Self> {
        let (balance, coverage) = (profile.balance.as_ref()?, &profile.coverage());
        let sizing = Sizing::new(profile, coverage, profile.column(Quantity::Load)?.to_vec());
        let tiles = match balance.off_grid {
            true => [
                ("Unmet load", format!("{:.1}", 100.0 - balance.self_sufficiency), "%"),
                (
                    "Battery empty",
                    format!("{:.0}", balance.empty_days),
                    if balance.per_year { "days a year" } else { "days" },
                ),
            ],
            false => [
                ("Self-sufficiency", format!("{:.1}", balance.self_sufficiency), "%"),
                ("Self-consumption", format!("{:.1}", balance.self_consumption), "%"),
            ],
        };
        Some(Self {
            tiles,
            table: table(balance),
            months: chart::months(profile, coverage, balance),
            sizing: chart::sizing(&sizing, options.battery().ok()?, profile.pv_yield.as_ref()?.kwp, balance),
        })
    }
}

fn table(balance: &Balance) -> Vec<Vec<String>> {
    let ([import, export], years) = (chart::words(balance.off_grid), balance.years.as_ref());
    let row = |label: &str, value: f64, spread: Option<Exceedance>, text: fn(f64) -> String| {
        let bad =
            years.map(|_| spread.map_or(Default::default(), |spread| [spread.p90, spread.worst].map(text)));
        [label.to_owned(), text(value)].into_iter().chain(bad.into_iter().flatten()).collect::<Vec<String>>()
    };
    let (whole, tenths) = (|value: f64| format!("{value:.0}"), |value: f64| format!("{value:.1}"));
    let mut head = vec!["Figure", if balance.per_year { "A year" } else { "In all" }];
    head.extend(years.map(|_| ["P90", "Worst"]).into_iter().flatten());
    let mut rows = vec![
        head.into_iter().map(str::to_owned).collect(),
        row("Load (kWh)", balance.load_kwh, None, rounded),
        row(&format!("{import} (kWh)"), balance.import_kwh, years.map(|years| years.import_kwh), rounded),
        row(&format!("{export} (kWh)"), balance.export_kwh, None, rounded),
        row(
            "Self-sufficiency (%)",
            balance.self_sufficiency,
            years.map(|years| years.self_sufficiency),
            tenths,
        ),
        row("Self-consumption (%)", balance.self_consumption, None, tenths),
    ];
    if balance.battery_kwh > 0.0 {
        rows.push(row("Full cycles of the battery", balance.cycles, None, whole));
        rows.push(row(
            "Days on which it runs empty",
            balance.empty_days,
            years.map(|years| years.empty_days),
            whole,
        ));
    }
    rows
}
