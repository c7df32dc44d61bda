//! The promises about what is written. The expected values are sums over the profile's own rows.

use serde_json::Value;
use suncurve::{
    Format, Profile, Quantity, ReadOptions, Timeline, TotalsBy, Variable, WriteOptions, read, write,
};

use crate::data::Data;
use crate::light::{assert_near, energy};
use crate::request::{Outcome, Request};
use crate::support::mean;

/// The summary, the yield, the years and the tables of days and months all agree with the rows.
pub fn assert_one_figure_has_one_value(profile: &Profile) {
    let mut options = WriteOptions::default();
    options.summary = true;
    let summary: Value = serde_json::from_str(&write(profile, &options).unwrap().text).unwrap();
    let number = |value: &Value| value.as_f64().unwrap_or(f64::NAN);
    let [days, months] = [TotalsBy::Day, TotalsBy::Month].map(|by| profile.totals(by));
    for (quantity, heading) in
        [(Quantity::Ghi, "ghi_kwh_m2"), (Quantity::Poa, "poa_kwh_m2"), (Quantity::Pv, "pv_kwh")]
    {
        let Some(place) = days.columns.iter().position(|(own, _)| *own == quantity) else { continue };
        let (total, of_rows) = (
            number(&summary["totals"][heading]),
            energy(profile.column(quantity).unwrap(), profile.step_minutes) / 1000.0,
        );
        let monthly: Vec<f64> = summary["monthly"][heading].as_array().unwrap().iter().map(number).collect();
        let (of_days, of_months) = (&days.columns[place].1, &months.columns[place].1);
        for totals in
            [of_days, of_months].into_iter().filter(|totals| totals.iter().all(|total| !total.is_nan()))
        {
            assert_near(totals.iter().sum(), of_rows, heading);
        }
        for (month, total) in (1..).zip(&monthly).filter(|(_, total)| !total.is_nan()) {
            let own = months
                .dates
                .iter()
                .zip(of_months)
                .filter(|(date, total)| date.month() == month && !total.is_nan());
            let own: Vec<f64> = own.map(|(_, total)| *total).collect();
            // Years that begin in the middle of a month have its other half at their end.
            if days.dates[0].day() == 1 || days.dates[0].month() != month {
                assert_near(*total, mean(&own), heading);
            }
        }
        match (summary["perYear"] == true, monthly.iter().sum::<f64>()) {
            (false, _) => assert_near(total, of_rows, heading),
            (true, sum) if sum.is_nan() => assert_eq!(summary["isEstimate"], true),
            (true, sum) => assert_near(total, sum, heading),
        }
        if quantity == Quantity::Pv {
            assert_near(number(&summary["pvYield"]["kwh"]), total, "the yield");
            assert_eq!(summary["pvYield"]["perYear"], summary["perYear"]);
        }
        for (years, column) in
            profile.years.iter().flat_map(|all| all.columns.iter().map(|column| (&all.years, column)))
        {
            for (year, total) in years.iter().zip(&column.totals).filter(|_| column.quantity == quantity) {
                let own = months.dates.iter().zip(of_months).filter(|(date, _)| date.year() == *year);
                match own.map(|(_, total)| total).sum::<f64>() {
                    sum if sum.is_nan() => assert!(profile.years.as_ref().unwrap().estimated.contains(year)),
                    sum => assert_near(*total, sum, "a year"),
                }
            }
        }
    }
}

/// Reading the file gives the radiation that was written, and for rows at the same instants.
pub fn assert_read_back(request: &Request, outcome @ Outcome { profile, file, .. }: &Outcome) {
    let WriteOptions { format, totals, summary, epw_template, .. } = request.options();
    let known = |by| -> Vec<f64> {
        profile.totals(by).columns[0].1.iter().copied().filter(|total| !total.is_nan()).collect()
    };
    let has_all_months = known(TotalsBy::Month).len() >= 12 && !profile.ghi.iter().any(|ghi| ghi.is_nan());
    let holds_values = match totals {
        _ if summary || format == Format::MonthByHour => has_all_months,
        _ if format == Format::Ddy => false,
        // One row alone does not say what it covers.
        Some(by) => known(by).len() > 1,
        None => true,
    };
    if !holds_values {
        return;
    }
    let mut options = ReadOptions::default();
    options.site = profile.site;
    let record =
        read(file.text.as_bytes(), &options).unwrap_or_else(|error| panic!("{format:?}: {error}")).record;
    let ghi = record.column(Variable::Ghi).unwrap();
    let (read, step) = match record.timeline() {
        Timeline::Intervals { step_minutes, .. } => (energy(ghi, step_minutes), step_minutes),
        Timeline::Days { .. } => (energy(ghi, 60), 0),
        Timeline::Months { start } => {
            let days =
                start.series(jiff::Span::new().months(1)).map(|month| f64::from(month.days_in_month()));
            (energy(&ghi.iter().zip(days).map(|(ghi, days)| ghi * days).collect::<Vec<_>>(), 60), 0)
        }
        _ => {
            // The months of a leap year come back in a common one.
            let written = 1000.0 * mean(&known(TotalsBy::Day));
            let ratio = mean(ghi) / written;
            let is_years = known(TotalsBy::Month).len().is_multiple_of(12);
            return assert!(
                !is_years || (ratio - 1.0).abs() < 0.02,
                "{format:?} comes back {ratio} times as high"
            );
        }
    };
    if let Some(by) = totals {
        return assert_near(read, 1000.0 * known(by).iter().sum::<f64>(), "the totals");
    }
    let written = energy(&profile.ghi, profile.step_minutes);
    if matches!(format, Format::Csv | Format::CsvSemicolon | Format::Json) {
        assert_near(read, written, format.name());
        let Timeline::Intervals { start, .. } = record.timeline() else { panic!("{format:?} has no rows") };
        assert_eq!((ghi.len(), step), (profile.ghi.len(), profile.step_minutes));
        // A file of summer alone states only its summer time.
        assert!(start == profile.start || profile.summer_time.is_some(), "{start} is not {}", profile.start);
        return;
    }
    // A simulator's file has whole hours, and says where it has other days than the profile.
    let changes =
        ["no-leap-day", "one-year-only", "rounded-to-year", "radiation-gaps-filled", "gaps-written"];
    if epw_template.is_none() && !changes.iter().any(|code| outcome.says(code)) {
        let peak = profile.ghi.iter().copied().fold(0.0, f64::max);
        assert!(
            (read - written).abs() <= 1e-3 * written + 2.0 * peak,
            "{format:?} has {read} Wh/m², not {written}"
        );
    }
}

pub fn assert_mean_days_say_so(data: &Data, request: &Request, outcome: &Outcome) {
    let has_days = request.get("summary").is_none() && !request.is("totals", "month");
    let are_means =
        data.recipe.is_monthly() && request.get("seed").or(request.get("load")).is_none() && has_days;
    assert_eq!(outcome.says("mean-days-exported"), are_means);
    let has_comments = ["json", "sam", "epw"].iter().any(|format| request.is("format", format));
    assert!(!(are_means && has_comments) || outcome.file.text.contains("a battery"));
}
