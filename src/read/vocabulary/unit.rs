//! The unit of radiation that a label states.

use super::words::fraction_at_end;
use crate::data::Unit;
use crate::data::unit::{Per, Period};
use crate::message::{Error, Result};
use crate::parse::number;
use crate::parse::words::fold;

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

/// An option's value: one of our units or any that a label can state, perhaps after a multiple.
impl std::str::FromStr for Stated {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        fn number(text: &str) -> Option<(f64, &str)> {
            let end =
                text.find([' ', '*', '×', '·', '/']).filter(|end| number::parse(&text[..*end]).is_some());
            let whole = end.and_then(|end| Some((number::parse(&text[..end])?, &text[end..])));
            whole.or_else(|| number::leading(text)).map(|(number, rest)| (number.value, rest))
        }
        let (multiple, name) = match number(text.trim()) {
            Some((over, rest)) => rest
                .strip_prefix('/')
                .and_then(number)
                .map_or((over, rest), |(under, rest)| (over / under, rest)),
            None => (1.0, text),
        };
        let name = name.trim_start_matches([' ', '*', '×', '·', 'x']);
        // "kWh" or "W" alone could as well be a PV system's output.
        let other =
            || stated_in(name).filter(|_| name.contains(['/', '2', '²']) || name.starts_with(['l', 'L']));
        let stated = name.parse::<Unit>().map(Self::from).ok().or_else(other);
        match stated.filter(|_| (1e-9..1e9).contains(&multiple)) {
            Some(Self { unit, scale }) => Ok(Self { unit, scale: scale * multiple }),
            None => text.parse::<Unit>().map(Self::from),
        }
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
        // The k at the end of "peak" in "peak Wh" does not mean kilo.
        Some(at) if apart.starts_with('w') || !label[..at].ends_with(char::is_alphabetic) => {
            label.replace(apart, one)
        }
        _ => label,
    });
    let words: Vec<&str> =
        label.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    // An unknown unit must not be read as a known one that it happens to end with.
    if words
        .windows(2)
        .any(|pair| ["k", "kilo", "mega", "milli"].contains(&pair[0]) && energy(pair[1], &["m"]).is_some())
    {
        return None;
    }
    let (at, (energy, size)) =
        words.iter().enumerate().find_map(|(at, word)| Some((at, energy(word, &words[at + 1..])?)))?;
    // A lone J can also stand for January.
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
        ("kwh" | "kwhm" | "kwhr" | "psh", _) => (Unit::Kwh, 1.0),
        ("wh" | "whm" | "whr", _) => (Unit::Wh, 1.0),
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
