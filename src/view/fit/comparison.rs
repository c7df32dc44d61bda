//! The three methods side by side, on global radiation.

use serde::Serialize;
use tsify::Tsify;

use crate::chart::{self, Figure};
use crate::data::aggregate::mean;
use crate::data::{Variable, calendar};
use crate::hourly::Days;
use crate::message::Result;
use crate::metrics::compare;
use crate::monthly::{FitMethod, Fitting, left_out_means};
use crate::sun::Sky;
use crate::verbs::fit::{Fit, FitOptions, fit};
use crate::verbs::score::days::DateMeans;
use crate::verbs::source::Source;

#[derive(Serialize, Tsify)]
pub struct FitComparison {
    /// A method that cannot fit these months is left out.
    methods: Vec<MethodErrors>,
    curves: Figure,
    misses: Figure,
}

/// Errors are root mean squares, in Wh/m²/day.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct MethodErrors {
    method: FitMethod,
    /// Of the monthly means that it was given.
    months: f64,
    /// Of the month that is furthest off, in percent.
    worst_month: f64,
    /// From 31 December to 1 January, in percent of their mean.
    new_year: f64,
    /// Of each month, when it is left out of the fit.
    left_out: Option<f64>,
    /// Against each date's measured mean, if the data has days.
    days: Option<f64>,
}

impl FitComparison {
    pub fn new(source: &Source, options: &FitOptions) -> Result<Self> {
        let (chosen, harmonics) = (source.run(fit, options)?, options.fitting()?.harmonics);
        let fit_by =
            |&method: &FitMethod| source.run(fit, &FitOptions { fit: method, ..options.clone() }).ok();
        let fits: Vec<Fit> = FitMethod::ALL.iter().filter_map(fit_by).collect();

        let (sky, start) = (Sky::new(&source.site), jiff::civil::date(chosen.year, 1, 1));
        let (months, measured) = (calendar::months_of(start), measured_dates(source, &chosen));
        let days = calendar::days_from(start).take(months[11].end);
        let extraterrestrial: Vec<f64> = days.map(|date| sky.day(date).extraterrestrial).collect();
        let rmse = |estimated: &[f64], observed: &[f64]| {
            compare(estimated, observed).ok().map(|metrics| metrics.rmse)
        };
        let errors = |Fit { method, ghi, .. }: &Fit| {
            let means: [f64; 12] = std::array::from_fn(|month| ghi.monthly[month]);
            let left_out =
                left_out_means(&extraterrestrial, &means, &months, Fitting { method: *method, harmonics });
            let (first, last) = (ghi.daily[0], ghi.daily[ghi.daily.len() - 1]);
            MethodErrors {
                method: *method,
                months: ghi.metrics.rmse,
                worst_month: ghi.largest_miss,
                new_year: if first == last { 0.0 } else { 100.0 * (first - last) / mean([first, last]) },
                left_out: rmse(&left_out, &means),
                days: measured.as_ref().and_then(|measured| rmse(&ghi.daily, measured)),
            }
        };
        Ok(Self {
            methods: fits.iter().map(errors).collect(),
            curves: chart::fit::methods(&chosen, &fits),
            misses: chart::fit::misses(&fits),
        })
    }
}

/// The mean total of each date of the fit's year, over all years of the data. `None` unless it has whole days.
pub fn measured_dates(source: &Source, fit: &Fit) -> Option<Vec<f64>> {
    let (start, ghi) = source.record.daily_totals(Variable::Ghi)?;
    let days = Days { start, dhi: vec![f64::NAN; ghi.len()], ghi, are_means: false };
    let means = DateMeans::new(&source.site, &days, None).ok()?.ghi;
    let dates = calendar::days_from(jiff::civil::date(fit.year, 1, 1)).take(fit.ghi.daily.len());
    Some(
        dates
            .map(|date| date.day_of_year_no_leap().map_or(f64::NAN, |day| means[day as usize - 1]))
            .collect(),
    )
}
