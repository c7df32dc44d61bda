//! How much a month differs between years, from the stations with long records.

use std::path::Path;

use anyhow::{Context, Result};
use suncurve::internals::constants::{Constants, DrawnMonths};
use suncurve::internals::variability::Generator;
use suncurve::internals::years::{Spread, YearGenerator, YearOfMonths};
use suncurve::internals::{CheckedRecord, Days, FITTED, Sky, Year};
use suncurve::{Date, FitMethod, ProfileOptions, Record, Timeline, Variable, profile};

use crate::output::print_table;
use crate::stations::{HOURLY, Listed, leaving_each_out, listed};

/// A station takes part in the fit with so many years, and is judged with so many.
const LEAST_YEARS_TO_FIT: f64 = 4.0;
const LEAST_YEARS_TO_JUDGE: f64 = 15.0;

const DRAWN_YEARS: usize = 40;
const SEEDS: u32 = 10;

/// A long record.
pub struct History {
    name: String,
    sky: Sky,
    days: Days,
    /// A month with more than a few days missing is a gap.
    years: Vec<YearOfMonths>,
    means: YearOfMonths,
}

impl History {
    fn new(Listed { name, site, record, .. }: Listed) -> Result<Self> {
        let (sky, input) = (Sky::new(&site), CheckedRecord::new(&site, &record)?);
        let (days, mut years) = (input.days().context("rows must be days or hours")?, Vec::new());
        let mut dates = days.under(&sky).map(|(date, _)| date);
        for month in days.months() {
            let date = dates.nth(month.len() - 1).context("no days")?;
            let known: Vec<f64> = days.ghi[month].iter().copied().filter(|total| !total.is_nan()).collect();
            let year = (date.year() - days.start.year()) as usize;
            years.resize(year + 1, [f64::NAN; 12]);
            if known.len() >= 25 {
                years[year][date.month() as usize - 1] = known.iter().sum::<f64>() / known.len() as f64;
            }
        }
        drop(dates);
        let means = input.means(&sky, NEW_YEAR).ghi;
        Ok(Self { name, sky, days, years, means })
    }

    fn length(&self) -> f64 {
        self.years.as_flattened().iter().filter(|mean| !mean.is_nan()).count() as f64 / 12.0
    }

    /// The standard deviation of yearly totals in percent, and the storage for nine winters in ten.
    fn figures(&self, days: &Days) -> Result<[f64; 2]> {
        let record =
            Record::new(Timeline::Days { start: days.start }).with(Variable::Ghi, days.ghi.clone())?;
        let statistics = profile(self.sky.site(), &record, &ProfileOptions::default())?.years;
        let ghi = statistics.context("too few years")?.columns.remove(0);
        let mean = ghi.totals.iter().sum::<f64>() / ghi.totals.len() as f64;
        let squares: f64 = ghi.totals.iter().map(|total| (total / mean - 1.0).powi(2)).sum();
        let storage = ghi.storage.last().context("no whole winter")?.days.p90;
        Ok([100.0 * (squares / (ghi.totals.len() - 1) as f64).sqrt(), storage])
    }

    /// The same for drawn years, as the mean over several seeds.
    fn drawn_figures(&self, spread: &Spread, constants: &Constants) -> Result<[f64; 2]> {
        let mut means = [0.0; 2];
        for seed in 1..=SEEDS {
            let mut years = vec![self.means; DRAWN_YEARS];
            YearGenerator::new(&self.sky, constants).vary(NEW_YEAR, &mut years, spread, seed);
            let mut days = Days { start: NEW_YEAR, ghi: Vec::new(), dhi: Vec::new(), are_means: true };
            for (year, months) in (NEW_YEAR.year()..).zip(years) {
                let year =
                    Year::fit(&self.sky, Date::new(year, 1, 1)?, months, [f64::NAN; 12], FitMethod::Smooth)?;
                days.ghi.extend(year.ghi.daily);
            }
            let figures = self.figures(&Generator::new(&self.sky, *constants, seed).days(&days))?;
            means.iter_mut().zip(figures).for_each(|(mean, figure)| *mean += figure / f64::from(SEEDS));
        }
        Ok(means)
    }
}

const NEW_YEAR: Date = Date::constant(2023, 1, 1);

/// The hourly and daily stations whose records are long enough.
pub fn load(folder: &Path) -> Result<Vec<History>> {
    let all = listed(folder, &[&HOURLY[..], &["daily"]].concat())?
        .into_iter()
        .map(History::new)
        .collect::<Result<Vec<_>>>()?;
    Ok(all.into_iter().filter(|history| history.length() >= LEAST_YEARS_TO_FIT).collect())
}

/// By the method of moments, with each station weighted by its years.
pub fn fit(histories: &[&History], constants: &mut Constants) {
    constants.months = DrawnMonths { spread: 1.0, correlation: 0.0 };
    let (mut variance, mut correlation, mut weights) = (0.0, 0.0, 0.0);
    for history in histories {
        let rule = YearGenerator::new(&history.sky, constants).usual_spread(NEW_YEAR, &history.means);
        let (own, weight) = (Spread::of(&history.years), history.length() - 1.0);
        let ratios = own.months.iter().zip(rule.months).map(|(own, rule)| (own / rule).powi(2));
        let ratios: Vec<f64> = ratios.filter(|ratio| ratio.is_finite()).collect();
        variance += weight * ratios.iter().sum::<f64>() / ratios.len() as f64;
        correlation += weight * own.correlation;
        weights += weight;
    }
    constants.months =
        DrawnMonths { spread: (variance / weights).sqrt(), correlation: correlation / weights };
}

/// Prints how years drawn for each long record fare, with the rule fitted to the others. Those records
/// are daily, so the stages that are fitted to hours have not seen them.
pub fn print_accuracy(histories: &[History]) -> Result<()> {
    let mut rows = Vec::new();
    for (history, others) in
        leaving_each_out(histories).filter(|(own, _)| own.length() >= LEAST_YEARS_TO_JUDGE)
    {
        let mut constants = FITTED;
        fit(&others, &mut constants);
        let rule = YearGenerator::new(&history.sky, &constants).usual_spread(NEW_YEAR, &history.means);
        let alike = Spread { months: [0.0; 12], ..rule };
        let [measured, from_means, from_record, alike] = [
            history.figures(&history.days)?,
            history.drawn_figures(&rule, &constants)?,
            history.drawn_figures(&rule.informed_by(&history.years), &constants)?,
            history.drawn_figures(&alike, &constants)?,
        ];
        let [spreads, storages] =
            [0, 1].map(|figure| [measured[figure], from_means[figure], from_record[figure]]);
        rows.push((
            history.name.as_str(),
            [&[history.length()][..], &spreads, &storages, &alike[1..]].concat(),
        ));
    }
    let columns = [
        ("Years", 0),
        ("Spread, measured (%)", 1),
        ("From twelve means", 1),
        ("From its years", 1),
        ("Storage, measured (days)", 1),
        ("From twelve means", 1),
        ("From its years", 1),
        ("With years all alike", 1),
    ];
    print_table(&columns, &rows);
    Ok(())
}
