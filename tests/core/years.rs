//! The mean day as an expectation, many years and their statistics, and filled gaps. How they compare with
//! measurements is in docs/accuracy.md.

use suncurve::{
    Clock, FitOptions, Profile, ProfileOptions, Quantity, Record, Site, Split, Timeline, TotalsBy, Unit,
    Variable, Years, fit, profile,
};

use crate::support::*;

fn wien_global() -> Record {
    monthly(&wien_ghi(), Unit::WhPerDay)
}

fn at_wien(record: &Record, set: impl FnOnce(&mut ProfileOptions)) -> Profile {
    profile(&wien().0, record, &options(set)).unwrap()
}

fn drawn(record: &Record, years: u32) -> Profile {
    at_wien(record, |options| (options.years, options.seed) = (Some(Years::Drawn(years)), Some(1)))
}

/// Wien's months from January 2001, each year times its own factor.
fn history(factors: &[f64]) -> Record {
    let months: Vec<f64> = factors.iter().flat_map(|factor| wien_ghi().map(|mean| mean * factor)).collect();
    let timeline = Timeline::Months { start: "2001-01-01".parse().unwrap() };
    Record::new(timeline).with_radiation(Variable::Ghi, months, Unit::WhPerDay).unwrap()
}

/// January to December of a column over all years, in Wh/m²/day.
fn climatology(profile: &Profile, column: &[f64]) -> Vec<f64> {
    let mut months = vec![Vec::new(); 12];
    for (day, total) in day_totals(profile, column).into_iter().enumerate() {
        months[profile.time(24 * day).month() as usize - 1].push(total);
    }
    months.iter().map(|days| mean(days)).collect()
}

/// The standard deviation of the yearly totals over their mean.
fn spread(profile: &Profile) -> f64 {
    let totals = &profile.years.as_ref().unwrap().columns[0].totals;
    mean(&totals.iter().map(|total| (total / mean(totals) - 1.0).powi(2)).collect::<Vec<_>>()).sqrt()
}

fn has_note(profile: &Profile, code: &str) -> bool {
    profile.messages.iter().any(|message| message.code == code)
}

/// The two are made in different ways: one from three outcomes of each hour, the other from drawn weather.
#[test]
fn the_mean_day_is_what_drawn_years_come_to_on_average() {
    let totals = |seed| {
        let year = at_wien(&wien_global(), |options| (options.tilt, options.seed) = (Some(50.0), seed));
        [mean(&year.dni), mean(&year.poa.unwrap())]
    };
    let [expected, first, second] = [None, Some(1), Some(2)].map(totals);
    for (column, tolerance) in [(0, 0.05), (1, 0.015)] {
        let ratio = 2.0 * expected[column] / (first[column] + second[column]);
        assert!((ratio - 1.0).abs() < tolerance, "{column}: {ratio}");
    }
}

#[test]
fn fit_and_profile_agree_on_diffuse() {
    let curve = fit(&wien().0, &wien_global(), &FitOptions::default()).unwrap().diffuse;
    let hours = at_wien(&wien_global(), |_| {});
    assert_all_near(&day_totals(&hours, &hours.dhi), &curve.daily, 1e-6);
    let hours = at_wien(&wien_global(), |options| options.seed = Some(1));
    assert_all_near(&climatology(&hours, &hours.dhi), &curve.monthly, 1e-6);
}

/// Barbón et al. (2020), Eq. 31, gives Wien's diffuse light. No constant was fitted to it.
#[test]
fn the_expected_diffuse_light_is_near_wiens_own() {
    let hours = at_wien(&wien_global(), |_| {});
    let ratio = mean(&climatology(&hours, &hours.dhi)) / mean(&WIEN_DIFFUSE);
    assert!((ratio - 1.0).abs() < 0.08, "{ratio}");
}

/// Duffie and Beckman, Example 2.12.1: Madison in June has 23.0 MJ/m² a day, of which 38 % is diffuse.
#[test]
fn erbs_stays_as_published_when_it_is_chosen() {
    let mut means = [f64::NAN; 12];
    means[5] = 23_000.0 / 3.6;
    let erbs = options(|options| options.split = Some(Split::Erbs));
    let hours = profile(&Site::new(43.0).unwrap(), &monthly(&means, Unit::WhPerDay), &erbs).unwrap();
    assert_all_near(&[climatology(&hours, &hours.dhi)[5] / means[5]], &[0.38], 0.005);
}

#[test]
fn drawn_years_follow_each_other_and_keep_each_months_mean() {
    let years = drawn(&wien().1, 6);
    assert_eq!(years.time(years.ghi.len()).to_string(), "2029-01-01T00:00:00");
    assert_all_near(&climatology(&years, &years.ghi), &wien_ghi(), 1e-6);
    assert_all_near(&climatology(&years, &years.dhi), &WIEN_DIFFUSE, 1e-6);
    assert_eq!(years.ghi, drawn(&wien().1, 6).ghi);
}

/// Measured: 4 to 7 % at the four long stations in docs/accuracy.md. Independent months would give about 4 %.
#[test]
fn drawn_years_differ_as_real_ones_do() {
    let spread = spread(&drawn(&wien_global(), 20));
    assert!((0.045..0.07).contains(&spread), "{spread}");
}

#[test]
fn a_records_own_years_decide_how_much_drawn_ones_differ() {
    let [steady, changeable] =
        [0.01, 0.12].map(|by| spread(&drawn(&history(&[1.0 - by, 1.0 + by].repeat(10)), 12)));
    assert!(steady < 0.035 && changeable > 0.07, "{steady} {changeable}");
}

#[test]
fn drawn_years_keep_their_totals_in_polar_night_and_under_a_cloudless_sky() {
    for (latitude, clearness) in [(78.0, 0.4), (-90.0, 0.8), (23.0, 0.78)] {
        let site = Site::new(latitude).unwrap();
        let top = month_means(&tops(&site, "2023-01-01".parse().unwrap(), 365));
        let means: Vec<f64> = top.iter().map(|top| top * clearness).collect();
        let asked = options(|options| (options.years, options.seed) = (Some(Years::Drawn(5)), Some(3)));
        let years = profile(&site, &monthly(&means, Unit::WhPerDay), &asked).unwrap();
        assert_all_near(&climatology(&years, &years.ghi), &means, 1e-3);
        assert!(years.dni.iter().all(|dni| (0.0..1415.0).contains(dni)));
        let has_dark_month = latitude != 23.0;
        assert_eq!(years.years.unwrap().columns[0].storage.is_empty(), has_dark_month);
    }
}

/// The quantiles are those of a spreadsheet's PERCENTILE.INC: the 10 % one lies 0.4 of the way to the second.
#[test]
fn given_years_keep_their_own_months() {
    let factors = [1.0, 0.9, 1.05, 0.95, 1.1];
    let years = at_wien(&history(&factors), |options| options.years = Some(Years::Given));
    let totals = years.totals(TotalsBy::Month);
    let means = (totals.dates.iter().zip(&totals.columns[0].1))
        .map(|(date, total)| 1000.0 * total / f64::from(date.days_in_month()));
    assert_all_near(&means.collect::<Vec<_>>(), history(&factors).column(Variable::Ghi).unwrap(), 1e-6);
    assert!(has_note(&years, "bad-year") && has_note(&years, "no-dark-spells"));

    let statistics = years.years.unwrap();
    let (june, usual) = (statistics.columns[0].months[5], 0.03 * wien_ghi()[5]);
    assert_eq!(statistics.years, [2001, 2002, 2003, 2004, 2005]);
    assert_all_near(&[june.p50 / usual, june.p90 / usual, june.worst / usual], &[1.0, 0.92, 0.9], 1e-9);
    assert!(statistics.columns[0].darkest_week.is_none());
}

/// Closed form: n days with no sun need n days of storage, and leave a week (7 − n)/7 of its light.
#[test]
fn a_dark_spell_across_new_year_sets_the_storage() {
    let mut totals = vec![4000.0; 6 * 365 + 1];
    for (new_year, spell) in [(365, 2), (730, 3), (1095, 6), (1461, 4), (1826, 5)] {
        totals[new_year - 1..new_year - 1 + spell].fill(0.0);
    }
    let asked = options(|options| options.tilt = Some(10.0));
    let result = profile(&Site::new(0.0).unwrap(), &daily("2001-01-01", &totals), &asked).unwrap();
    let columns = result.years.unwrap().columns;
    assert_eq!(
        columns.iter().map(|column| column.quantity).collect::<Vec<_>>(),
        [Quantity::Ghi, Quantity::Poa]
    );
    let (week, storage) = (columns[0].darkest_week.unwrap(), columns[0].storage[2]);
    assert_all_near(&[week.p50, week.worst], &[12.0 / 7.0, 4.0 / 7.0], 1e-9);
    assert_all_near(&[storage.days.p50, storage.days.p90, storage.days.worst], &[4.0, 5.6, 6.0], 1e-9);
    assert_all_near(&[storage.load], &[0.9 * 4.0 * (1.0 - 15.0 / 186.0)], 1e-9);
}

#[test]
fn years_that_cannot_be_made_are_refused() {
    let days = daily("2023-06-21", &[5000.0]);
    for (record, years, seed, code) in [
        (&wien_global(), Years::Drawn(10), None, "years-need-seed"),
        (&wien_global(), Years::Drawn(0), Some(1), "years-out-of-range"),
        (&wien_global(), Years::Drawn(u32::MAX), Some(1), "years-out-of-range"),
        (&wien_global(), Years::Given, None, "no-years-given"),
        (&days, Years::Drawn(10), Some(1), "years-need-months"),
        (&days, Years::Given, None, "years-need-months"),
    ] {
        let asked = options(|options| (options.years, options.seed) = (Some(years), seed));
        assert_eq!(profile(&wien().0, record, &asked).unwrap_err().detail().code, code);
    }
    let few = drawn(&wien_global(), 1);
    assert!(few.years.is_none() && has_note(&few, "too-few-years"));
    assert_all_near(&climatology(&few, &few.ghi), &wien_ghi(), 1e-6);
}

fn marked_rows(profile: &Profile) -> Vec<usize> {
    let marks = profile.column(Quantity::Estimated).unwrap();
    (0..marks.len()).filter(|row| marks[*row] == 1.0).collect()
}

#[test]
fn a_missing_29_february_is_filled_and_marked() {
    let record = daily("2024-02-27", &[2000.0, 2050.0, f64::NAN, 2150.0, 2200.0]);
    let filled = at_wien(&record, |options| (options.fill_gaps, options.step) = (true, Some(30)));
    assert_all_near(&day_totals(&filled, &filled.ghi)[..2], &[2000.0, 2050.0], 1e-6);
    let top = tops(&wien().0, filled.start.date(), 3);
    let at_februarys_clearness = top[2] * 4050.0 / (top[0] + top[1]);
    assert_all_near(&day_totals(&filled, &filled.ghi)[2..3], &[at_februarys_clearness], 10.0);
    assert_eq!(marked_rows(&filled), (96..144).collect::<Vec<_>>());
    assert!(has_note(&filled, "gaps-filled") && !has_note(&filled, "gaps"));
    assert!(at_wien(&record, |_| {}).column(Quantity::Estimated).is_none());
}

#[test]
fn a_missing_month_takes_the_clearness_of_its_neighbours() {
    let site = Site::new(48.0).unwrap();
    let top = month_means(&tops(&site, "2023-01-01".parse().unwrap(), 365));
    let mut means: Vec<f64> = top.iter().map(|top| 0.5 * top).collect();
    (means[0], means[1]) = (0.3 * top[0], f64::NAN);
    let filled =
        profile(&site, &monthly(&means, Unit::WhPerDay), &options(|options| options.fill_gaps = true))
            .unwrap();
    assert_all_near(&[climatology(&filled, &filled.ghi)[1] / top[1]], &[0.4], 0.001);
    assert_eq!(marked_rows(&filled), (31 * 24..59 * 24).collect::<Vec<_>>());
}

#[test]
fn missing_hours_are_filled_and_the_others_kept() {
    let whole = at_wien(&daily("2023-06-20", &[6000.0; 3]), |_| {});
    let (gap, mut ghi) = (34..50, whole.ghi.clone());
    ghi[gap.clone()].fill(f64::NAN);
    let timeline = Timeline::Intervals { start: whole.start, step_minutes: 60, clock: Clock::Offset(60) };
    let filled =
        at_wien(&Record::new(timeline).with(Variable::Ghi, ghi).unwrap(), |options| options.fill_gaps = true);
    assert_eq!(filled.ghi[..34], whole.ghi[..34]);
    assert_all_near(&filled.ghi, &whole.ghi, 1.0);
    assert!(filled.dhi.iter().chain(&filled.dni).all(|value| value.is_finite()));
    assert_eq!(marked_rows(&filled), gap.collect::<Vec<_>>());
}
