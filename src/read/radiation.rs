//! The unit of radiation values: as a label states it, or else as the values allow.

use super::number::Settled;
use super::words::{fold, fraction_at_end};
use crate::data::aggregate::mean;
use crate::data::unit::{Per, Period};
use crate::data::{Place, Record, Timeline, Unit, Variable};
use crate::message::phrase::list;
use crate::message::{Error, ErrorCode, Result};
use crate::sun::units_that_fit;

/// A unit as a label states it. There are more of these than of [`Unit`], such as kJ/m²/day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stated {
    /// The nearest unit.
    pub unit: Unit,
    /// What turns a value into that unit.
    pub scale: f64,
}

impl From<Unit> for Stated {
    fn from(unit: Unit) -> Self {
        Self { unit, scale: 1.0 }
    }
}

/// Words for a time, after a unit or anywhere else in a label. A "monthly mean daily" value is daily.
const TIMES: [(Per, &str, &str); 3] = [
    (
        Per::Day,
        "d day days dy tag dag jour j dia giorno gg",
        "daily day taglich tagessumme diaria diario journalier giornaliera",
    ),
    (
        Per::Month,
        "mo mon month mth monat maand mois mes mese",
        "monthly monatssumme mensual mensal mensuel mensile",
    ),
    (Per::Hour, "h hr hour", ""),
];

/// The unit of radiation that `label` names, as in `ghi_mj` or `GHI (kW-hr/m^2/day)`.
pub fn stated_in(label: &str) -> Option<Stated> {
    let joined =
        [("kw-hr", "kwh"), ("w-hr", "wh"), ("w·h", "wh"), ("w.h", "wh"), ("k wh", "kwh"), ("k_wh", "kwh")];
    let label = joined.iter().fold(fold(label), |label, (apart, one)| match label.find(apart) {
        // The k of "peak Wh" is no prefix.
        Some(at) if apart.starts_with('w') || !label[..at].ends_with(char::is_alphabetic) => {
            label.replace(apart, one)
        }
        _ => label,
    });
    let words: Vec<&str> =
        label.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    // A unit that we do not know must not pass for the one that it ends in.
    if words
        .windows(2)
        .any(|pair| ["k", "kilo", "mega", "milli"].contains(&pair[0]) && energy(pair[1], &["m"]).is_some())
    {
        return None;
    }
    let (at, (energy, size)) =
        words.iter().enumerate().find_map(|(at, word)| Some((at, energy(word, &words[at + 1..])?)))?;
    // J is also January.
    if energy == Unit::J && !label.contains(['2', '*']) && !label.contains("sq") {
        return None;
    }
    let has = |words: &[&str], names: &str| names.split(' ').any(|name| words.contains(&name));
    let after = TIMES.iter().find(|(_, names, _)| has(&words[at + 1..], names));
    let per = after.or_else(|| TIMES.iter().find(|(_, _, names)| has(&words, names))).map(|(per, ..)| *per);
    let (unit, scale) = match (energy, per) {
        (Unit::Watts | Unit::Kilowatts, _) => (energy, 1.0),
        (Unit::Kwh, Some(Per::Day)) => (Unit::KwhPerDay, 1.0),
        (Unit::Wh, Some(Per::Day)) => (Unit::WhPerDay, 1.0),
        (Unit::Mj, Some(Per::Day)) => (Unit::MjPerDay, 1.0),
        (Unit::JPerCm2, Some(Per::Day)) => (Unit::JPerCm2PerDay, 1.0),
        (_, Some(Per::Day)) => (Unit::WhPerDay, energy.factor(Period::Day)?),
        // "Monthly" values may be mean days or totals, so their size must tell.
        (_, Some(Per::Month)) if after.is_none() => (energy, 1.0),
        (Unit::Mj, Some(Per::Month)) => (Unit::MjPerMonth, 1.0),
        (_, Some(Per::Month)) => (Unit::KwhPerMonth, energy.factor(Period::Day)? / 1000.0),
        (_, Some(Per::Hour)) => (Unit::Watts, energy.factor(Period::Day)?),
        _ => (energy, 1.0),
    };
    let before = &label[..words[at].as_ptr().addr() - label.as_ptr().addr()];
    let is_tens = |(tens, _): &(&str, f64)| {
        before.trim_end().strip_suffix(tens).is_some_and(|rest| rest.ends_with(['(', '[', '×']))
    };
    let multiple = fraction_at_end(before)
        .or([("10", 10.0), ("100", 100.0), ("1000", 1000.0)].into_iter().find(is_tens).map(|(_, tens)| tens));
    Some(Stated { unit, scale: scale * size * multiple.unwrap_or(1.0) })
}

/// The energy or power that `word` names, given the words after it: a unit, and how many of that it is.
fn energy(word: &str, after: &[&str]) -> Option<(Unit, f64)> {
    let near = || after.iter().take(3).copied();
    let area =
        near().find(|word| ["m", "sqm", "qm", "mq", "cm", "ft", "foot", "feet", "sqft"].contains(word));
    let is_on_area = area.is_some() || near().any(|word| ["sq", "square"].contains(&word));
    let in_square_metre = match area {
        Some("cm") => 1e4,
        Some("ft" | "foot" | "feet" | "sqft") => 1.0 / (0.3048 * 0.3048),
        _ => 1.0,
    };
    let has_hours = after.first().is_some_and(|word| ["h", "hr", "hour", "hours"].contains(word));
    let (unit, size) = match (word, area) {
        ("jcm", _) | ("j" | "joule" | "joules", Some("cm")) => return Some((Unit::JPerCm2, 1.0)),
        ("ly" | "langley" | "langleys", _) | ("cal", Some("cm")) => return Some((Unit::Langley, 1.0)),
        ("kwh" | "kwhm" | "psh", _) => (Unit::Kwh, 1.0),
        ("wh" | "whm", _) => (Unit::Wh, 1.0),
        ("mj" | "mjm", _) => (Unit::Mj, 1.0),
        ("kj" | "kjm", _) => (Unit::Kj, 1.0),
        ("j" | "joule" | "joules", _) if is_on_area => (Unit::J, 1.0),
        ("kcal", Some(_)) => (Unit::Kj, 4.184),
        ("btu", Some(_)) => (Unit::Kj, 1.055_056),
        ("mwh", Some("cm")) => (Unit::Wh, 0.001),
        ("mw", Some("cm")) => (Unit::Watts, 0.001),
        ("kw", _) => (if has_hours { Unit::Kwh } else { Unit::Kilowatts }, 1.0),
        ("w" | "watt", _) if has_hours => (Unit::Wh, 1.0),
        ("wm", _) => (Unit::Watts, 1.0),
        ("w" | "watt" | "watts", _) if is_on_area || after.is_empty() => (Unit::Watts, 1.0),
        _ => return None,
    };
    Some((unit, size * in_square_metre))
}

/// No day on Earth's surface has more, in Wh/m².
const BRIGHTEST_DAY: f64 = 14_000.0;

/// The unit of the global radiation `ghi`: the one `given`, the one `stated`, or the one that fits.
///
/// # Errors
///
/// If none is given or stated, and the values fit several or none.
pub fn settle_unit(
    (timeline, ghi): (Timeline, &Settled),
    (given, stated): (Option<Unit>, Option<Stated>),
    site: Place,
    notes: &mut Vec<String>,
) -> Result<Stated> {
    let period = Record::new(timeline).period();
    let typical = mean(ghi.values.iter().copied());
    let mut settled = match (given, stated) {
        (Some(unit), stated) => {
            let size = |Stated { unit, scale }| unit.factor(period).map(|factor| factor * scale);
            if let Some(stated) = stated.filter(|stated| size(*stated) != size(unit.into())) {
                notes.push(format!(
                    "Read as {}, though the data says {}.",
                    unit.label(),
                    stated.unit.label()
                ));
            }
            unit.into()
        }
        (None, Some(stated)) if matches!(period, Period::Month(_)) && stated.unit.per() == Per::Row => {
            let exact = daily_or_monthly(stated.unit, typical * stated.scale, notes);
            Stated { scale: exact.scale * stated.scale, ..exact }
        }
        // "Daily" in the title of an hourly table says nothing of its rows.
        (None, Some(stated)) => match (stated.unit.factor(period), stated.unit.factor(Period::Month(1))) {
            (None, Some(watt_hours)) => Stated { unit: Unit::Wh, scale: stated.scale * watt_hours },
            _ => stated,
        },
        (None, None) => return infer(timeline, &ghi.values, site, notes).map(Stated::from),
    };
    let hours = if let Period::Minutes(_) = period { 24.0 } else { 1.0 };
    let per_day = typical * settled.scale * settled.unit.factor(period).unwrap_or(f64::NAN) * hours;
    if ghi.could_be_thousands && per_day * 1000.0 < BRIGHTEST_DAY {
        notes.push("The mark in numbers such as 1,234 was read as separating thousands.".to_owned());
        settled.scale *= 1000.0;
    }
    Ok(settled)
}

/// A month's value in a bare kWh/m² is its total, or its mean day, which is 30 times smaller.
fn daily_or_monthly(unit: Unit, typical: f64, notes: &mut Vec<String>) -> Stated {
    let watt_hours = unit.factor(Period::Day).unwrap_or(1.0);
    let is_daily = typical * watt_hours < 11_000.0;
    let exact = match (unit, is_daily) {
        (Unit::Kwh, true) => Unit::KwhPerDay.into(),
        (Unit::Kwh, false) => Unit::KwhPerMonth.into(),
        (Unit::Mj, true) => Unit::MjPerDay.into(),
        (Unit::Mj, false) => Unit::MjPerMonth.into(),
        (Unit::JPerCm2, true) => Unit::JPerCm2PerDay.into(),
        (_, true) => Stated { unit: Unit::WhPerDay, scale: watt_hours },
        (_, false) => unit.into(),
    };
    let span = if is_daily { "mean day" } else { "total" };
    notes.push(format!("By their size, the values in {} are each month's {span}.", unit.label()));
    exact
}

fn infer(timeline: Timeline, values: &[f64], site: Place, notes: &mut Vec<String>) -> Result<Unit> {
    let period = Record::new(timeline).period();
    let usual = Unit::usual(period);
    let bright = values.iter().filter(|value| **value > 1600.0).count();
    let highest = values.iter().fold(0.0, |highest, value| if *value > highest { *value } else { highest });
    let is_short = matches!(period, Period::Minutes(_));
    if is_short && bright * 200 <= values.len() && (highest > 6.0 || highest == 0.0) {
        return Ok(Unit::Watts);
    }
    if highest == 0.0 {
        return Ok(usual[0]);
    }
    let trial = Record::new(timeline).with_radiation(Variable::Ghi, values.to_vec(), usual[0])?;
    let fitting: Vec<Unit> = match site.latitude {
        Some(latitude) => units_that_fit(latitude, &trial),
        None => (-5..=6).flat_map(|tens| units_that_fit(f64::from(tens) * 10.0, &trial)).collect(),
    };
    let fitting: Vec<Unit> = usual.iter().copied().filter(|unit| fitting.contains(unit)).collect();
    let labels = |units: &[Unit]| list(&units.iter().map(|unit| unit.label()).collect::<Vec<_>>(), "or");
    let message = match fitting[..] {
        [unit] => {
            notes.push(format!(
                "No unit is stated. The values were read as {}, the only one they fit.",
                unit.label()
            ));
            return Ok(unit);
        }
        // Polar twilight fits nothing.
        [] if is_short && highest <= 6.0 => return Ok(Unit::Watts),
        [] if site.latitude.is_some() => return Err(misfit(&trial, site)),
        [] => format!("No unit is stated, and the values fit none of {}. Choose the unit.", labels(usual)),
        _ => format!("No unit is stated, and the values fit {}. Choose the unit.", labels(&fitting)),
    };
    Err(Error::new(ErrorCode::Ambiguous, message).about("unit"))
}

/// Why values with no unit fit none at a known latitude.
fn misfit(trial: &Record, site: Place) -> Error {
    let mirrored = -site.latitude.unwrap_or(0.0);
    if units_that_fit(mirrored, trial).is_empty() {
        let message = "No unit is stated, and the values fit no usual one at this latitude. \
                       Check the values and the latitude, or choose the unit.";
        return Error::new(ErrorCode::Ambiguous, message).about("unit");
    }
    let hemisphere = if mirrored < 0.0 { "southern" } else { "northern" };
    let message = format!(
        "The values are impossible at this latitude in any usual unit, but fit the {hemisphere} hemisphere: \
         try latitude {mirrored}."
    );
    Error::new(ErrorCode::Implausible, message).about("latitude")
}

impl Record {
    /// Adds a column of radiation in a unit that a label stated.
    pub(super) fn with_stated(
        self,
        variable: Variable,
        mut values: Vec<f64>,
        stated: Stated,
    ) -> Result<Self> {
        if stated.scale != 1.0 {
            values.iter_mut().for_each(|value| *value *= stated.scale);
        }
        self.with_radiation(variable, values, stated.unit)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_unit_in_a_label() {
        let labels = [
            ("ghi_mj", Unit::Mj),
            ("GHI (kWh/m²)", Unit::Kwh),
            ("GHI (k Wh/m²)", Unit::Kwh),
            ("Watt hours per square metre", Unit::Wh),
            ("kW-hr/m^2/day", Unit::KwhPerDay),
            ("irradiation_kwh_m2_month", Unit::KwhPerMonth),
            ("Monthly mean daily exposure (MJ/m*m)", Unit::MjPerDay),
            ("Global Radiation (j/cm sq.)", Unit::JPerCm2),
            ("MJ m-2 d-1", Unit::MjPerDay),
            ("合計全天日射量(MJ/㎡)", Unit::Mj),
            ("rsds [W m⁻²]", Unit::Watts),
        ];
        for (label, unit) in labels {
            assert_eq!(stated_in(label), Some(unit.into()), "{label}");
        }
        assert_eq!(["Global horizontal", "J F M A M J J", "kilo Wh"].map(stated_in), [None; 3]);
    }

    /// By the units' definitions, in Wh/m² over a day.
    #[test]
    fn other_units_and_multiples_are_converted() {
        let labels = [
            ("GHI (Btu/ft2/day)", 3.154_591),
            ("Btu/h-ft2", 24.0 * 3.154_591),
            ("kWh/sq ft", 10_763.91),
            ("kcal/cm2", 11_622.22),
            ("mW/cm2", 240.0),
            ("GHI (10 kJ/m2)", 2.777_778),
            ("Q 0.01 MJ/m2", 2.777_778),
            ("GHI 2010 kWh/m2 at 10 ft", 1000.0),
        ];
        for (label, watt_hours) in labels {
            let Stated { unit, scale } = stated_in(label).unwrap();
            assert!((unit.factor(Period::Day).unwrap() * scale / watt_hours - 1.0).abs() < 1e-6, "{label}");
        }
    }
}
