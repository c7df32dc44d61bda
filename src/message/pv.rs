//! What is said of a PV system.

use super::phrase::{count, list, rounded};
use super::{errors, notes};

fn hidden_clipping(dc_ac: f64, step: u32, percent: &str) -> String {
    format!(
        "At a DC/AC ratio of {dc_ac}, rows of {step} minutes hide short peaks that the inverter clips. Under broken \
         cloud, hours overstate the yield by {percent} %. A step of 1 minute shows them, with a seed unless minutes were measured."
    )
}

notes! {
    /// What a system makes, and what was assumed for that.
    pub enum PvNote {
        Yield("pv-yield", Note) { kwp: f64, kwh: f64, kwh_per_kwp: f64, per_year: bool } => format!(
            "The PV system of {} kWp makes {} kWh {}, or {} kWh/kWp.",
            rounded(kwp),
            rounded(kwh),
            if per_year { "a year" } else { "in the rows with values" },
            rounded(kwh_per_kwp)
        ),
        Stages("pv-stages", Note) { horizontal: f64, stages: Vec<&'static str>, percents: Vec<f64> } => {
            let sign = |percent: f64| if percent <= -0.05 { "−" } else if percent >= 0.05 { "+" } else { "" };
            let change = |(stage, percent): (&&str, &f64)| {
                format!("{} {}{:.1} %", stage.to_ascii_lowercase(), sign(*percent), percent.abs())
            };
            let changes: Vec<String> = stages.iter().zip(&percents).map(change).collect();
            format!("From {} kWh/m² on level ground: {}.", rounded(horizontal), list(&changes, "and"))
        },
        TemperatureAssumed("pv-temperature-assumed", Caveat) { temperature: f64, percent: f64 } => format!(
            "No air temperature is known, so the PV system runs at {temperature} °C all year. Where the sunny hours are \
             10 K warmer it makes about {percent:.0} % less, and where they are colder, more. Give monthly temperatures."
        ),
        WindAssumed("pv-wind-assumed", Note) { speed: f64 } => format!(
            "No wind is known, so the modules are cooled by a steady {speed} m/s. Each 1 m/s changes the yield by about 1 %."
        ),
        GapsFilled("pv-weather-filled", Note) { rows: usize, quantity: &'static str } => format!(
            "For the PV system, the {} of {} was filled in from the nearest values.",
            quantity.to_ascii_lowercase(),
            count(rows, "sunlit row")
        ),
        LossesAssumed("pv-losses-assumed", Caveat) { losses: f64 } =>
            format!("Soiling, wiring, mismatch and the like are assumed to take {losses} % of the yield."),
        HiddenClipping("pv-hidden-clipping", Note) { dc_ac: f64, step: u32 } => hidden_clipping(dc_ac, step, "up to 2"),
        MuchHiddenClipping("pv-much-hidden-clipping", Caveat) { dc_ac: f64, step: u32 } =>
            hidden_clipping(dc_ac, step, "1 to 4"),
        SmallLosses("pv-small-losses", Warning) { losses: f64 } =>
            format!("The system's losses are only {losses} %. They are given in percent, and 14 is usual."),
    }
}

errors! {
    /// Why a system is refused.
    pub enum PvError {
        NoPlane("pv-without-plane", InvalidOption, "tilt") =>
            "A PV system needs a plane. Give its tilt, which is 0 if it lies level, or several planes, or a tracker.",
        Size("pv-size-out-of-range", InvalidOption, "pv") { value: f64 } =>
            format!("The size must be from 0.001 to 100 million kWp, not {value}."),
        SizeMissing("pv-size-missing", InvalidOption, "planes") { plane: usize } =>
            format!("Plane {plane} has no size, but another has. Give each plane its kWp, or the size of the whole system."),
        SizesDiffer("pv-sizes-differ", InvalidOption, "pv") { planes: f64, system: f64 } =>
            format!("The planes' sizes add up to {planes} kWp, but the system's is {system} kWp. Give only the planes' sizes."),
        NothingLeft("pv-nothing-left", InvalidOption, "pv") { planes: f64, system: f64 } => format!(
            "The planes with a size take {planes} kWp, which leaves nothing of the system's {system} kWp for the others."
        ),
        Losses("pv-losses-out-of-range", InvalidOption, "losses") { value: f64 } =>
            format!("The system's losses must be from 0 to below 100 percent, not {value}."),
        DcAc("dc-ac-out-of-range", InvalidOption, "dcAc") { value: f64 } =>
            format!("The DC/AC ratio is the modules' power over the inverter's. It must be from 0.5 to 5, not {value}."),
        Inverter("inverter-out-of-range", InvalidOption, "inverter") { value: f64, least: f64, most: f64 } =>
            format!("For these modules the inverter must give from {} to {} kW, not {value}.", rounded(least), rounded(most)),
        InverterAndRatio("inverter-and-ratio", InvalidOption, "inverter") =>
            "Give the inverter's size or the DC/AC ratio, not both.",
        TrackerOnRoof("tracker-on-roof", InvalidOption, "mounting") => "A tracker stands in the open, not close to a roof.",
    }
}
