//! The plainest input: twelve numbers. The page's small module reads these itself.

use super::typed::SOURCE;
use crate::data::{Place, Record, Timeline, Unit, Variable};
use crate::parse::number::{self, Spelling};
use crate::read::reading::Reading;
use crate::read::values::unit::only_monthly_unit;

/// As [`read`](crate::read::read()) with these three options. `None` wherever that could have anything to
/// settle or refuse.
pub fn twelve_numbers(text: &str, diffuse: Option<&str>, unit: Option<Unit>, site: Place) -> Option<Reading> {
    let (ghi, site) = (numbers(text)?, site.check().ok()?);
    let (unit, notes) = match unit {
        Some(unit) => (unit, Vec::new()),
        None => only_monthly_unit(&ghi, site).map(|(unit, note)| (unit, vec![note]))?,
    };
    let mut record =
        Record::new(Timeline::Climatology).with_radiation(Variable::Ghi, ghi.clone(), unit).ok()?;
    if let Some(text) = diffuse {
        let dhi = numbers(text).filter(|dhi| dhi.iter().zip(&ghi).all(|(dhi, ghi)| dhi <= ghi))?;
        record = record.with_radiation(Variable::Dhi, dhi, unit).ok()?;
    }
    Some(Reading::new(SOURCE, record, site, notes))
}

/// Twelve numbers with decimal points, between spaces or after commas. As in `1.023`, a point could also part
/// thousands, unless another number shows that it does not.
fn numbers(text: &str) -> Option<Vec<f64>> {
    let (mut values, mut has_doubt, mut has_decimals) = (Vec::new(), false, false);
    for word in text.split_ascii_whitespace() {
        let digits = word.strip_suffix(',').unwrap_or(word);
        let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        let number = number::plain(digits.as_bytes()).filter(|_| is_plain)?;
        has_doubt |= matches!(number.spelling, Spelling::Doubtful(_));
        has_decimals |= matches!(number.spelling, Spelling::Certain(_));
        values.push(number.value);
    }
    (values.len() == 12 && (has_decimals || !has_doubt)).then_some(values)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::read::{ReadOptions, read};

    #[test]
    fn it_takes_plain_lists_and_leaves_the_rest() {
        let taken =
            |text: &str| twelve_numbers(text, None, Some(Unit::KwhPerDay), Place::default()).is_some();
        assert!(taken("1.0 1.6 3.4 4.6 5.5 5.6 6 4.9 3.6 2.3 1.1 0.9\n"));
        assert!(taken(&["1.25"; 12].join(", ")));
        for other in ["1,5", "1.023", "-1", "n/a", "2kWh"] {
            assert!(!taken(&[other; 12].join(" ")), "{other}");
        }
        assert!(!taken(&["1.5"; 13].join(" ")));
    }

    /// Expected: the whole reader, which refuses where several units fit or none does.
    #[test]
    fn it_infers_the_unit_as_the_reader_does() {
        let wien = [1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9];
        for scale in [0.01, 0.5, 1.0, 1.7, 3.6, 30.0, 108.0, 360.0, 1000.0] {
            let text = wien.map(|value| format!("{:.2}", value * scale)).join(" ");
            for latitude in [None, Some(-48.0), Some(0.0), Some(48.0), Some(56.0)] {
                let site = Place { latitude, ..Place::default() };
                let whole = read(text.as_bytes(), &ReadOptions { site, ..ReadOptions::default() }).ok();
                assert_eq!(format!("{:?}", twelve_numbers(&text, None, None, site)), format!("{whole:?}"));
            }
        }
    }

    fn list(whole: &str) -> impl Strategy<Value = String> {
        let word = format!(r"{whole}(\.[0-9]{{1,3}})?( |, |\n|\t|,\n)");
        prop::collection::vec(prop::string::string_regex(&word).unwrap(), 12).prop_map(|words| words.concat())
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        /// Expected: the whole reader.
        #[test]
        fn what_it_takes_it_reads_as_the_reader_does(
            text in list("[1-9][0-9]{0,3}"),
            diffuse in prop::option::of(list("[01]")),
            unit in prop::sample::select(Unit::ALL),
        ) {
            let site = Place { latitude: Some(48.25), ..Place::default() };
            if let Some(plain) = twelve_numbers(&text, diffuse.as_deref(), Some(unit), site) {
                let options = ReadOptions { site, unit: Some(unit), diffuse, ..ReadOptions::default() };
                prop_assert_eq!(format!("{plain:?}"), format!("{:?}", read(text.as_bytes(), &options).unwrap()));
            }
        }
    }
}
