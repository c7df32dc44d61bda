//! What is said of a load and a battery.

use super::phrase::{count, list, rounded};
use super::{errors, notes};

notes! {
    /// What was assumed of them, and what they come to.
    pub enum LoadNote {
        OnGrid("load-balance", Note) { self_sufficiency: f64, self_consumption: f64, import: f64, export: f64, per_year: bool } => format!(
            "The system covers {self_sufficiency:.1} % of the load, and {self_consumption:.1} % of its yield is used \
             on the site. {} kWh are bought and {} kWh sold {}.",
            rounded(import), rounded(export), if per_year { "a year" } else { "in the rows with values" }
        ),
        OffGrid("load-balance-off-grid", Note) { unmet: f64, percent: f64, empty_days: f64, per_year: bool } => format!(
            "{} kWh of the load ({percent:.1} %) are unmet {}, and the battery runs empty on {empty_days:.0} days.",
            rounded(unmet), if per_year { "a year" } else { "in the rows with values" }
        ),
        BadYear("load-bad-year", Note) { import: f64, empty_days: f64, off_grid: bool } => format!(
            "In one year of ten, over {} kWh are {}, and the battery runs empty on over {empty_days:.0} days.",
            rounded(import), if off_grid { "unmet" } else { "bought" }
        ),
        NoBadYear("load-one-year", Caveat) =>
            "A bad year leaves more of the load unmet. That takes five years or more to show.",
        Smallest("smallest-battery", Note) { target: f64, kwh: f64 } =>
            format!("The smallest battery that covers {target} % of the load holds {} kWh.", rounded(kwh)),
        OutOfReach("target-out-of-reach", Note) { target: f64, days: f64 } =>
            format!("No battery of up to {days} days' load covers {target} % of it. That takes a larger array."),
        SeedAssumed("load-draws-weather", Note) { seed: u32 } =>
            format!("Mean days would overstate what covers the load, so weather is drawn, with seed {seed}."),
        Standard("load-shape-assumed", Caveat) { shape: &'static str } => format!(
            "The load follows a German standard profile ({shape}), with the seasons of this hemisphere. Such a smooth \
             shape flatters self-consumption; a meter's own values do not."
        ),
        WallClock("load-follows-summer-time", Note) { zone: String } =>
            format!("The load keeps to the clock of {zone}, so it moves with any summer time."),
        Read("load-read", Note) { rows: usize, period: String, kwh_a_year: f64 } =>
            format!("The load was read as {rows} values for {period}, at a mean rate of {} kWh a year.", rounded(kwh_a_year)),
        ByDate("load-by-date", Note) =>
            "Where the load has no value for a day, it is that of the same date in its latest year.",
        Averaged("load-averaged", Caveat) { own: u32, step: u32 } => format!(
            "The load's rows of {own} minutes are averaged over {step}. That hides its peaks, and flatters self-consumption."
        ),
        UnitAssumed("load-unit-assumed", Caveat) { unit: &'static str } =>
            format!("The load states no unit. It is taken to be in {unit}, the only one that suits a system of this size."),
        Counter("load-is-counter", Note) => "Its values only rise, so they are taken for a meter's readings.",
        Filled("load-gaps-filled", Caveat) { hours: f64 } =>
            format!("The load lacks {} h of the result. Each gap was filled from the nearest week that has its time.", rounded(hours)),
        OfReader("load-note", Note) { text: String } => format!("The load: {text}"),
        Unlikely("load-unlikely", Warning) { kwh: f64, kwp: f64 } => format!(
            "The load takes {} kWh a year, which is far from what {} kWp make. Check its unit.", rounded(kwh), rounded(kwp)
        ),
        HugeBattery("battery-unlikely", Warning) { kwh: f64, days: f64 } =>
            format!("A battery of {} kWh holds {} days of the load. It is given in kWh, not Wh.", rounded(kwh), rounded(days)),
    }
}

errors! {
    /// Why they are refused.
    pub enum LoadError {
        NoLoad("battery-without-load", InvalidOption, "battery") =>
            "A battery needs a load to supply. Give a year's consumption in kWh, or a table of it.",
        NoPv("load-without-pv", InvalidOption, "load") => "A load is set against a PV system. Give that system's size in kWp.",
        Size("load-out-of-range", InvalidOption, "load") { value: f64 } =>
            format!("A year's consumption must be above 0 and up to a million million kWh, not {value}."),
        Capacity("battery-out-of-range", InvalidOption, "battery") { value: f64 } =>
            format!("The battery must hold from 0 to 1000 million kWh, not {value}."),
        Efficiency("battery-efficiency-out-of-range", InvalidOption, "batteryEfficiency") { value: f64 } =>
            format!("The battery's round trip must keep from 10 to 100 percent, not {value}."),
        Power("battery-power-out-of-range", InvalidOption, "batteryPower") { value: f64 } =>
            format!("The battery's power must be from 0.001 to 1000 million kW, not {value}."),
        Target("target-out-of-range", InvalidOption, "target") { value: f64 } =>
            format!("The target is the share of the load to cover, from 1 to 100 percent, not {value}."),
        Unread("load-unread", InvalidData, "load") { reason: String } => format!("The load cannot be read. {reason}"),
        NoValues("load-without-values", InvalidData, "load") =>
            "The load has no numbers. Give a year's kWh, twelve months, 24 hours, or a meter's table of times and values.",
        Count("load-count", InvalidData, "load") { values: usize } => format!(
            "The load has {values} values and no dates. With none, it must have twelve months, the 24 hours or 48 or 96 \
             rows of one day, or the days, hours or shorter rows of a whole year."
        ),
        SeveralColumns("load-columns", Ambiguous, "loadColumn") { columns: Vec<String> } =>
            format!("The load could be the column {}. Say which.", list(&columns, "or")),
        NoSuchColumn("load-no-such-column", InvalidOption, "loadColumn") { name: String, columns: Vec<String> } =>
            format!("The load has no column “{name}” of numbers. It has {}.", list(&columns, "and")),
        RepeatedTimes("load-repeated-times", InvalidData, "load") { rows: usize } =>
            format!("In the load, {} repeat an earlier time. Give the rows of one meter.", count(rows, "row")),
        NoUnit("load-unit-unknown", Ambiguous, "loadUnit") { units: Vec<&'static str> } =>
            format!("The load states no unit, and could be in {}. Say which.", list(&units, "or")),
        Negative("load-negative", InvalidData, "load") { value: f64 } => format!(
            "The load has a value of {value}. A meter that also counts what is fed in does not show the consumption."
        ),
        Zero("load-zero", InvalidData, "load") => "The load is 0 throughout.",
        Gaps("load-gaps", InvalidData, "load") { hours: f64, first: String } =>
            format!("The load has no value for {} h of the result, the first on {first}.", rounded(hours)),
    }
}
