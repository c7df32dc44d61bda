//! What a column's heading says that it holds.

use super::role::Claim;
use super::role::Rank::{Clear, Exact, Guess, Loose};
use super::role::Role::{self, Other, Value};
use super::terms::TERMS;
use super::unit::stated_in;
use super::words::{key, outside_brackets};
use crate::data::Variable::{self, Ghi, Sunshine};

/// Words that leave a heading's name as it is.
const QUALIFIERS: &str = "utc gmt local lst standard start end ending begin beginning of the number nr no name mean avg \
                          average daily hourly monthly total sum";
/// Words that begin a unit, and so end a name.
const UNITS: &str = "kwh wh mj kj j w wm2 kw c degc degf f hours hrs mm m ms kmh hpa km pct percent deg";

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
        Self { words: key(text).replace(" above ground ", " ").replace(' ', "_"), name: name.join("_") }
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

/// `SolarRad` as `Solar Rad`.
fn words_apart(label: &str) -> String {
    let (mut apart, mut run) = (String::new(), 0);
    for letter in label.chars().take(201) {
        // Do not take the k of kWh for a word of its own.
        apart.extend((letter.is_uppercase() && run > 1).then_some(' '));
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
    let is_met =
        |all: &[&str]| all.iter().all(|any| any.split_whitespace().any(|pattern| heading.matches(pattern)));
    let term = TERMS.iter().find(|(_, _, all)| is_met(all)).map(|(role, rank, _)| Claim::new(*role, *rank));
    let is_on_area = ["m2", "m_2", "cm2", "wm2"].iter().any(|area| heading.matches(area));
    // The unit decides, since "insolation" and "sunshine" can mean either energy or hours.
    match (term.map(|claim| (claim.role, claim.rank)), stated_in(label).is_some()) {
        (None, true) if is_on_area => Some(Claim::new(Role::GHI, Guess)),
        // Energy that is not per square metre is a PV system's output.
        (None, _) if ["~energ", "power", "~leistung"].iter().any(|word| heading.matches(word)) => {
            Some(Claim::new(Other, Clear))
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
            ("Hora UTC", When(Part::Hour)),
            ("Day of year", When(Part::DayOfYear)),
        ];
        for (heading, role) in headings {
            assert_eq!(claim(heading).map(|claim| claim.role), Some(role), "{heading}");
        }
    }
}
