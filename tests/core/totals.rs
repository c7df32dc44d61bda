//! Daily and monthly totals. Energy is kept, so the expected values are the totals that were given.

use suncurve::{Clock, Format, Record, Timeline, TotalsBy, Unit, Variable, WriteOptions, profile, write};

use crate::support::{assert_all_near, daily, monthly, options, wien};

fn by(totals: TotalsBy, format: Format) -> WriteOptions {
    let mut options = WriteOptions::from(format);
    options.totals = Some(totals);
    options
}

#[test]
fn months_come_back_as_given_at_any_step() {
    let given = [31.0, 45.0, 100.0, 138.0, 170.0, 168.0, 186.0, 152.0, 108.0, 71.0, 33.0, 28.0];
    for step in [60, 15] {
        let options =
            options(|options| (options.step, options.seed, options.band) = (Some(step), Some(1), true));
        let year = profile(&wien().0, &monthly(&given, Unit::KwhPerMonth), &options).unwrap();
        assert_all_near(&year.totals(TotalsBy::Month).columns[0].1, &given, 1e-6);
        let written = write(&year, &by(TotalsBy::Month, Format::Csv)).unwrap();
        assert!(written.text.starts_with("month,ghi_kwh_m2,dhi_kwh_m2,dni_kwh_m2\n2023-01,31,"));
        assert_eq!(written.messages[0].code, "no-band-in-totals");
    }
}

#[test]
fn a_gap_empties_its_day_and_its_month() {
    let days =
        profile(&wien().0, &daily("2023-06-20", &[6500.0, f64::NAN, 3000.0]), &options(|_| {})).unwrap();
    assert_all_near(&days.totals(TotalsBy::Day).columns[0].1, &[6.5, f64::NAN, 3.0], 1e-9);
    assert_all_near(&days.totals(TotalsBy::Month).columns[0].1, &[f64::NAN], 0.0);
    let written = write(&days, &by(TotalsBy::Day, Format::CsvSemicolon)).unwrap();
    assert!(written.text.contains("\n2023-06-20;6,5;") && written.text.contains("\n2023-06-21;;;\n"));
    assert_eq!(written.messages[0].code, "incomplete-totals");
    assert_eq!(write(&days, &by(TotalsBy::Day, Format::Epw)).unwrap_err().option(), Some("totals"));
}

#[test]
fn a_day_that_is_only_partly_covered_has_no_total() {
    let start = "2023-06-20T21:30".parse().unwrap();
    let timeline = Timeline::Intervals { start, step_minutes: 60, clock: Clock::Local };
    let ghi = (0..30).map(|row| if row == 15 { 500.0 } else { 0.0 }).collect();
    let record = Record::new(timeline).with(Variable::Ghi, ghi).unwrap();
    let totals = profile(&wien().0, &record, &options(|_| {})).unwrap().totals(TotalsBy::Day);
    assert_all_near(&totals.columns[0].1, &[f64::NAN, 0.5, f64::NAN], 1e-9);
}
