//! What a column's heading says that it holds.

use super::role::Claim;
use super::role::Rank::{Clear, Exact, Guess, Loose};
use super::role::Role::{self, Other, Value};
use super::terms::{HORIZONTAL, TERMS};
use super::unit::stated_in;
use super::words::{key, outside_brackets};
use crate::data::Variable::{self, Ghi, Sunshine, Wind};
use crate::parse::number;
use crate::parse::words::fold;

/// Words that leave a heading's name as it is.
const QUALIFIERS: &str = "utc gmt local lst standard start end ending begin beginning of the number nr no name mean avg \
                          average daily hourly monthly total sum";
/// Words that begin a unit, and so end a name.
const UNITS: &str = "kwh wh mj kj j w wm2 kw c degc degf f hours hrs mm m ms kmh hpa km pct percent deg";

/// The short forms of a kind of radiation and of its plane, which are often written as one word: `difh`, `Dir_N`.
const KINDS: [(&str, &str); 3] =
    [("glo glob global", "global"), ("dif diff diffuse", "diffuse"), ("dir direct beam", "direct")];
const PLANES: [(&str, &str); 3] = [
    ("h hi hz hor horz horiz", "horizontal"),
    ("n ni nor norm", "normal"),
    ("t ti tilt i inc incl", "tilted"),
];

/// The height in metres that wind is usually given for.
pub const WIND_HEIGHT: f64 = 10.0;

/// A heading in the forms that patterns are held against, with `_` between words.
struct Heading {
    words: String,
    name: String,
}

impl Heading {
    fn new(text: &str) -> Self {
        let is_among = |words: &str, word: &str| words.split(' ').any(|known| known == word);
        let outside = key(&outside_brackets(text));
        let words = outside.split_whitespace().filter(|word| !is_among(QUALIFIERS, word)).enumerate();
        let name: Vec<&str> =
            words.take_while(|(at, word)| *at == 0 || !is_among(UNITS, word)).map(|(_, word)| word).collect();
        let mut words = key(text).replace(" above ground ", " ").replace(' ', "_");
        let mut name = name.join("_");
        if let Some(long) = in_full(&name) {
            (words, name) = (words.replacen(&name, &long, 1), long);
        }
        Self { words, name }
    }

    fn matches_any(&self, patterns: &str) -> bool {
        patterns.split_whitespace().any(|pattern| self.matches(pattern))
    }

    fn matches(&self, pattern: &str) -> bool {
        match (pattern.strip_prefix('='), pattern.strip_prefix('~')) {
            (Some(name), _) => self.name == name || self.words.trim_matches('_') == name,
            (_, Some(part)) => self.words.contains(part),
            _ => self.words.match_indices(pattern).any(|(at, _)| {
                self.words[..at].ends_with('_') && self.words[at + pattern.len()..].starts_with('_')
            }),
        }
    }
}

/// A `name` such as `difh` as `diffuse_horizontal`, and `swdir` as `sw_direct`.
fn in_full(name: &str) -> Option<String> {
    let (band, name) =
        name.strip_prefix("sw").map_or(("", name), |rest| ("sw_", rest.trim_start_matches('_')));
    KINDS.iter().find_map(|(shorts, kind)| {
        shorts.split(' ').filter_map(|short| name.strip_prefix(short)).find_map(|rest| {
            let is_it = |short: &str| short == rest.trim_start_matches('_');
            match PLANES.iter().find(|(shorts, _)| shorts.split(' ').any(is_it)) {
                Some((_, plane)) => Some(format!("{band}{kind}_{plane}")),
                None => (rest.is_empty() && !band.is_empty()).then(|| format!("{band}{kind}")),
            }
        })
    })
}

/// Whether `label` says that its radiation is on the horizontal.
pub fn says_horizontal(label: &str) -> bool {
    [label, &words_apart(label)].map(Heading::new).iter().any(|heading| heading.matches_any(HORIZONTAL))
}

/// The height in metres that the `label` of a wind speed names, as `WS2M`, `u2` and `wind at 80 m` do.
pub fn height(label: &str) -> Option<f64> {
    let label = fold(label);
    let starts = label.match_indices(|letter: char| letter.is_ascii_digit()).map(|(at, _)| at);
    let mut starts = starts
        .filter(|at| !label[..*at].ends_with(|last: char| last.is_ascii_digit() || ".,".contains(last)));
    starts.find_map(|at| {
        let (number, rest) = number::leading(&label[at..])?;
        let rest = rest.trim_start_matches([' ', '_', '-']);
        let (unit, after) =
            rest.split_at(rest.find(|letter: char| !letter.is_alphabetic()).unwrap_or(rest.len()));
        // In `0.1 m/s` and `ws_1_m_s`, the metres are those of the speed.
        let is_speed = after.starts_with('/') || key(after).starts_with(" s ");
        let metres = match unit {
            _ if label.starts_with("u2") && at == 1 => 2.0,
            "m" | "meter" | "meters" | "metre" | "metres" | "metros" if !is_speed => number.value,
            "ft" | "feet" if !is_speed => (number.value * 0.3048).round(),
            _ => return None,
        };
        (1.0..=200.0).contains(&metres).then_some(metres)
    })
}

/// `heading` without its unit and such words as "mean".
pub fn name(heading: &str) -> String {
    Heading::new(heading).name
}

/// What any table means by `label`.
pub fn claim(label: &str) -> Option<Claim> {
    let whole = claim_of_words(label);
    let apart =
        || Some(words_apart(label)).filter(|apart| apart != label).and_then(|apart| claim_of_words(&apart));
    if whole.is_some_and(|claim| claim.rank > Guess) {
        whole
    } else {
        apart().filter(|claim| claim.rank > Guess).or(whole)
    }
}

/// `SolarRad` as `Solar Rad`, and `T_Air1` as `T_Air 1`.
fn words_apart(label: &str) -> String {
    let (mut apart, mut run) = (String::new(), 0);
    for letter in label.chars().take(201) {
        // Do not take the k of kWh for a word of its own.
        apart.extend(((letter.is_uppercase() || letter.is_ascii_digit()) && run > 1).then_some(' '));
        apart.push(letter);
        run = if letter.is_lowercase() { run + 1 } else { 0 };
    }
    apart
}

fn claim_of_words(label: &str) -> Option<Claim> {
    let heading = Heading::new(Some(label).filter(|label| label.len() <= 200)?);
    if let Some(variable) =
        Variable::ALL.iter().find(|variable| heading.words.trim_matches('_') == variable.name())
    {
        return Some(Claim::new(Value(*variable), Exact));
    }
    let is_met = |all: &[&str]| all.iter().all(|any| heading.matches_any(any));
    let term = TERMS.iter().find(|(_, _, all)| is_met(all)).map(|(role, rank, _)| Claim::new(*role, *rank));
    let is_on_area = ["m2", "m_2", "cm2", "wm2"].iter().any(|area| heading.matches(area));
    // The unit decides, since "insolation" and "sunshine" can mean either energy or hours.
    match (term.map(|claim| (claim.role, claim.rank)), stated_in(label).is_some()) {
        (None, true) if is_on_area => Some(Claim::new(Role::GHI, Guess)),
        // Energy that is not per square metre is a PV system's output.
        (None, _) if ["~energ", "power", "~leistung"].iter().any(|word| heading.matches(word)) => {
            Some(Claim::new(Other, Clear))
        }
        // Its direction, its gusts and its parts towards east and north have their own words.
        (None, _)
            if heading.matches_any("m_s km_h kmh knots mph") && !heading.matches_any("u v w u10 v10 fx") =>
        {
            Some(Claim::new(Value(Wind), Guess))
        }
        (Some((Value(Sunshine), _)), true) => Some(Claim::new(Role::GHI, Loose)),
        (Some((Value(Ghi), Loose)), false)
            if ["h", "hours", "heures"].iter().any(|unit| heading.matches(unit)) =>
        {
            Some(Claim::new(Value(Sunshine), Loose))
        }
        _ => term,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::Variable::*;
    use crate::read::vocabulary::role::Part;
    use crate::read::vocabulary::role::Role::*;

    #[test]
    fn a_height_is_told_from_a_unit() {
        let labels = [
            "WS2M",
            "u2",
            "wind_speed_100m (km/h)",
            "Wind at 2.5 m",
            "FG (0.1 m/s)",
            "WS_2_ms",
            "wind 10 min",
        ];
        assert_eq!(labels.map(height), [Some(2.0), Some(2.0), Some(100.0), Some(2.5), None, None, None]);
    }

    #[test]
    fn headings_are_told_from_their_near_misses() {
        let headings = [
            ("GHI (kWh/m²)", Role::GHI),
            ("Globalstrahlung", Role::GHI),
            ("Irradiation on horizontal plane", Role::GHI),
            ("Clearsky GHI", Other),
            ("GHI source", Other),
            ("Max GHI", Other),
            ("Solar Zenith Angle", Other),
            ("Net radiation (W/m2)", Other),
            ("Global tilted irradiance", Role::POA),
            ("GloblRad", Role::GHI),
            ("SUR_TEMP_DAILY_MAX", Other),
            ("T_DAILY_MAX", Value(MaxTemperature)),
            ("Cloud optical depth", Other),
            ("global_irradiation_optimum_angle", OptimalPlane),
            ("Diffuse horizontal irradiance", Value(Dhi)),
            ("diffuse_to_global_ratio", DiffuseShare),
            ("Direct normal irradiation", Value(Dni)),
            ("Insolation (h)", Value(Sunshine)),
            ("일조(hr)", Value(Sunshine)),
            ("일사(MJ/m2)", Role::GHI),
            ("rh_tmax", Other),
            ("weather_code", Other),
            ("difh", Value(Dhi)),
            ("Dir_H (W/m2)", Beam),
            ("dirn", Value(Dni)),
            ("dift", Other),
            ("Diffuse Max", Other),
            ("SWdir", Beam),
            ("T_Air1_Avg", Value(Temperature)),
            ("Velviento (m/s)", Value(Wind)),
            ("DirViento (º)", Other),
            ("Vv (m/s)", Value(Wind)),
            ("Hora UTC", When(Part::Hour)),
            ("Day of year", When(Part::DayOfYear)),
        ];
        for (heading, role) in headings {
            assert_eq!(claim(heading).map(|claim| claim.role), Some(role), "{heading}");
        }
    }
}
