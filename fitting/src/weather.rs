//! The errors of the weather models at each station. Nothing is fitted here that ships.

use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, bail};
use suncurve::metrics::rmse;
use suncurve::{
    CalibrateOptions, Calibration, EstimateOptions, Record, Timeline, Validation, Variable, calibrate,
    estimate,
};

use crate::output::print_table;
use crate::stations::{Listed, listed};

/// The length of a short record in days, and how far apart those tried begin.
const SHORT: usize = 240;
const STRIDE: usize = 400;

/// Prints every model's RMSE on the last third of each record, then the default's after a short calibration,
/// then the errors on months.
pub fn run(folder: &Path) -> Result<()> {
    let (daily, hourly) = (listed(folder, &["daily"])?, listed(folder, &["weather_hourly"])?);
    let mut options = CalibrateOptions::default();
    options.validation = Validation::Split;
    for stations in [&daily, &hourly] {
        let calibrated = stations.iter().map(|station| calibrate(&station.site, &station.record, &options));
        print_leaderboards(stations, &calibrated.collect::<Result<Vec<_>, _>>()?);
    }
    let rows = daily.iter().map(|station| Ok((station.name.as_str(), short_records(station)?)));
    print_table(&[("Records", 0), ("Mean ratio", 2), ("Worst ratio", 2)], &rows.collect::<Result<Vec<_>>>()?);
    let rows = daily.iter().map(|station| Ok((station.name.as_str(), monthly_errors(station)?)));
    let columns = [("`fao`", 0), ("12 months", 0), ("36 months", 0), ("Two thirds", 0)];
    print_table(&columns, &rows.collect::<Result<Vec<_>>>()?);
    Ok(())
}

/// A row for each model, in the order of the station with the most.
fn print_leaderboards(stations: &[Listed], calibrations: &[Calibration]) {
    let line = |first: &str, cell: &dyn Fn(usize) -> String| {
        println!("| {first} | {} |", (0..stations.len()).map(cell).collect::<Vec<_>>().join(" | "));
    };
    println!();
    line("Model", &|place| stations[place].name.clone());
    line("---", &|_| "--:".into());
    line("Rows tested", &|place| calibrations[place].measured.len().to_string());
    let longest =
        calibrations.iter().map(|calibration| &calibration.models).max_by_key(|models| models.len());
    for name in longest.into_iter().flatten().map(|model| &model.name) {
        line(&format!("`{name}`"), &|place| {
            let model = calibrations[place].models.iter().find(|model| model.name == *name);
            model.map_or("–".into(), |model| format!("{:.0}", model.metrics.rmse))
        });
    }
}

/// How many short records the first two thirds give, and the mean and the worst of the default's RMSE over
/// Ångström-Prescott's, both calibrated on one of them and tested on the last third.
fn short_records(Listed { site, record, .. }: &Listed) -> Result<Vec<f64>> {
    let (two_thirds, mut ratios) = (record.rows() * 2 / 3, Vec::new());
    let test = cut(record, two_thirds..record.rows())?;
    for start in (0..two_thirds - SHORT).step_by(STRIDE) {
        let train = cut(record, start..start + SHORT)?;
        let estimates = |only: Option<&str>| -> Result<Vec<f64>> {
            let (mut calibrating, mut estimating) = (CalibrateOptions::default(), EstimateOptions::default());
            calibrating.only = only.map(str::to_owned);
            let calibration = calibrate(site, &train, &calibrating)?;
            if calibration.measured.len() < SHORT * 9 / 10 {
                bail!("too many gaps");
            }
            estimating.model = Some(calibration.model);
            Ok(estimate(site, &test, &estimating)?.record.column(Variable::Ghi).context("ghi")?.to_vec())
        };
        // A stretch that is mostly gaps is no record of this length.
        let (Ok(default), Ok(baseline)) = (estimates(None), estimates(Some("angstrom-prescott"))) else {
            continue;
        };
        let on_both =
            |(measured, baseline): (&f64, &f64)| if baseline.is_nan() { f64::NAN } else { *measured };
        let measured: Vec<f64> =
            test.column(Variable::Ghi).context("ghi")?.iter().zip(&baseline).map(on_both).collect();
        ratios.extend(
            rmse(&default, &measured).zip(rmse(&baseline, &measured)).map(|(ours, theirs)| ours / theirs),
        );
    }
    let count = ratios.len() as f64;
    Ok(vec![count, ratios.iter().sum::<f64>() / count, ratios.iter().copied().fold(0.0, f64::max)])
}

/// The RMSE of monthly means in the last third: with `fao`, then calibrated on 12 months, on 36, and on the first
/// two thirds. The short calibrations start every second year, and their errors are averaged.
fn monthly_errors(Listed { site, record, .. }: &Listed) -> Result<Vec<f64>> {
    let months = as_months(record)?;
    let two_thirds = months.rows() / 18 * 12;
    let test = cut(&months, two_thirds..months.rows())?;
    let error = |model| {
        let mut options = EstimateOptions::default();
        options.model = Some(model);
        Some(estimate(site, &test, &options).ok()?.metrics?.rmse)
    };
    let calibrated = |length: usize| {
        let trains = (0..=two_thirds - length)
            .step_by(24)
            .filter_map(|start| cut(&months, start..start + length).ok());
        let models = trains.filter_map(|train| calibrate(site, &train, &CalibrateOptions::default()).ok());
        let errors: Vec<f64> = models.filter_map(|calibration| error(calibration.model)).collect();
        errors.iter().sum::<f64>() / errors.len() as f64
    };
    Ok(vec![error("fao".parse()?).context("fao")?, calibrated(12), calibrated(36), calibrated(two_thirds)])
}

/// The mean of each month that has 27 days or more.
fn as_months(record: &Record) -> Result<Record> {
    let Timeline::Days { start } = record.timeline() else { bail!("rows must be days") };
    let add = |months: Record, (variable, values): (Variable, &[f64])| {
        let days: Vec<_> =
            std::iter::successors(Some(start), |date| date.tomorrow().ok()).zip(values).collect();
        let means = days.chunk_by(|a, b| a.0.month() == b.0.month()).map(|month| {
            let known: Vec<f64> =
                month.iter().map(|(_, value)| **value).filter(|value| !value.is_nan()).collect();
            if known.len() < 27 { f64::NAN } else { known.iter().sum::<f64>() / known.len() as f64 }
        });
        months.with(variable, means.collect())
    };
    Ok(record.columns().try_fold(Record::new(Timeline::Months { start }), add)?)
}

fn cut(record: &Record, rows: Range<usize>) -> Result<Record> {
    let timeline = match record.timeline() {
        Timeline::Days { start } => Timeline::Days {
            start: start.checked_add(std::time::Duration::from_secs(86_400 * rows.start as u64))?,
        },
        Timeline::Months { start } if rows.start.is_multiple_of(12) => {
            Timeline::Months { start: start.with().year(start.year() + (rows.start / 12) as i16).build()? }
        }
        _ => bail!("rows must be days, or months from the start of a year"),
    };
    let add = |cut: Record, (variable, values): (Variable, &[f64])| {
        cut.with(variable, values[rows.clone()].to_vec())
    };
    Ok(record.columns().try_fold(Record::new(timeline), add)?)
}
