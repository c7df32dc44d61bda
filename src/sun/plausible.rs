//! Whether radiation could have been measured at a site, and if not, what would explain it.

use jiff::civil::Date;

use super::{ByDayOfYear, SolarDay};
use crate::aggregate::mean;
use crate::text::{count, list, rounded, warning};
use crate::unit::Period;
use crate::{Error, ErrorCode, Record, Result, Site, Timeline, Unit, Variable, calendar};

/// How far a day's total may pass the extraterrestrial one, in Wh/m²: the sky is lit before sunrise.
const TWILIGHT: f64 = 30.0;

/// The share of a long record's rows that may be impossible before the whole is in doubt.
const FEW: f64 = 0.02;

/// Each month's or day's global total beside the extraterrestrial one, in Wh/m²/day.
struct Totals {
    timeline: Timeline,
    ghi: Vec<f64>,
    top: Vec<f64>,
}

impl Totals {
    fn new(latitude: f64, record: &Record) -> Self {
        let tops = ByDayOfYear::default();
        let top = |date: Date| *tops.get(date, || SolarDay::on(latitude, date).top());
        let (timeline, ghi) = match record.daily_totals(Variable::Ghi) {
            Some((start, totals)) => (Timeline::Days { start }, totals),
            None => (record.timeline(), record.column(Variable::Ghi).unwrap_or_default().to_vec()),
        };
        let top = timeline.rows().take(ghi.len()).map(|(start, period)| match period {
            Period::Month(days) => mean(calendar::days_from(start.date()).take(days as usize).map(top)),
            _ => top(start.date()),
        });
        Self { timeline, top: top.collect(), ghi }
    }

    /// Row, total and extraterrestrial total, without the gaps.
    fn known(&self) -> impl Iterator<Item = (usize, f64, f64)> {
        let rows = self.ghi.iter().zip(&self.top).enumerate();
        rows.filter(|(_, (ghi, _))| !ghi.is_nan()).map(|(row, (ghi, top))| (row, *ghi, *top))
    }

    /// The rows that would be impossible if each value were `scale` times as large.
    fn too_bright(&self, scale: f64) -> Vec<usize> {
        self.known().filter(|(_, ghi, top)| ghi * scale > top + TWILIGHT).map(|(row, ..)| row).collect()
    }

    /// NaN in polar night.
    fn clearness(&self) -> f64 {
        let (ghi, top) = self.known().fold((0.0, 0.0), |sums, (_, ghi, top)| (sums.0 + ghi, sums.1 + top));
        if top > 0.0 { ghi / top } else { f64::NAN }
    }

    fn are_few(&self, rows: &[usize]) -> bool {
        rows.len() as f64 <= FEW * self.known().count() as f64
    }

    /// Whether it spans enough weather for the mean to be that of a climate.
    fn is_long(&self) -> bool {
        !matches!(self.timeline, Timeline::Days { .. }) || self.known().count() >= 28
    }

    fn fit(&self, scale: f64) -> bool {
        // A dull winter month has a clearness of 0.15 or so; no year has less than 0.2.
        let rows_in_year = if matches!(self.timeline, Timeline::Days { .. }) { 330 } else { 12 };
        let least = match self.known().count() >= rows_in_year {
            true => 0.2,
            false if self.is_long() => 0.12,
            false => 0.03,
        };
        self.are_few(&self.too_bright(scale)) && (least..0.9).contains(&(self.clearness() * scale))
    }
}

/// The usual units in which the numbers behind the record's global radiation would be a believable
/// climate at `latitude`, likeliest first.
pub fn units_that_fit(latitude: f64, record: &Record) -> Vec<Unit> {
    let (totals, period) = (Totals::new(latitude, record), record.period());
    // Months differ in length by too little to matter here.
    let period = if let Period::Month(_) = period { Period::Month(30) } else { period };
    let given = record.given_unit().and_then(|unit| unit.factor(period)).unwrap_or(1.0);
    let fits = |unit: &Unit| unit.factor(period).is_some_and(|factor| totals.fit(factor / given));
    Unit::usual(period).iter().copied().filter(fits).collect()
}

/// What [`check_totals`] let through.
#[derive(Debug, Default)]
pub struct Checked {
    /// The few rows to treat as gaps: months of a monthly record, otherwise days from the first.
    pub impossible: Vec<usize>,
    /// Doubts to pass on.
    pub notes: Vec<String>,
}

/// Holds a record's global radiation against the extraterrestrial.
///
/// # Errors
///
/// If more than a few totals are above it, or all are so far below it that the unit must be wrong.
pub fn check_totals(site: &Site, record: &Record) -> Result<Checked> {
    record.ghi()?;
    let totals = Totals::new(site.latitude(), record);
    let impossible = totals.too_bright(1.0);
    if !totals.are_few(&impossible) {
        return Err(too_bright(site, record, &totals, &impossible));
    }

    let mut notes = Vec::new();
    if let Some(&first) = impossible.first() {
        let noun = if matches!(totals.timeline, Timeline::Days { .. }) { "day" } else { "month" };
        let (rows, first) = (count(impossible.len(), noun), totals.timeline.spell_row(first));
        notes.push(format!(
            "Left out {rows} with more than reaches the top of the atmosphere, first {first}."
        ));
    }
    let clearness = totals.clearness();
    if clearness > 0.0 && clearness < 0.18 && !totals.fit(1.0) {
        let (share, advice) = (rounded(100.0 * clearness), unit_advice(site, record));
        let doubt = format!("These values are only {share} % of what reaches the top of the atmosphere.");
        match advice {
            Some(advice) if clearness < 0.03 && totals.is_long() => {
                return Err(Error::new(ErrorCode::Implausible, format!("{doubt} {advice}")).about("unit"));
            }
            _ => notes.push(
                warning(&format!("{doubt} Check the unit. {}", advice.unwrap_or_default())).trim_end().into(),
            ),
        }
    }
    if seasons_are_mirrored(site, record, &totals) {
        notes.push(warning(&format!(
            "The seasons look like the other hemisphere's. Is {} meant?",
            site.spell_latitude()
        )));
    }
    Ok(Checked { impossible, notes })
}

fn unit_advice(site: &Site, record: &Record) -> Option<String> {
    let labels: Vec<_> = units_that_fit(site.latitude(), record).into_iter().map(Unit::label).collect();
    (!labels.is_empty()).then(|| format!("These values fit {}.", list(&labels, "or")))
}

/// Whether the totals follow the sun of the opposite latitude much better than the site's own.
fn seasons_are_mirrored(site: &Site, record: &Record, totals: &Totals) -> bool {
    let unevenness = |totals: &Totals| {
        let clearness = totals.clearness();
        totals.known().map(|(_, ghi, top)| (ghi - clearness * top).powi(2)).sum::<f64>()
    };
    // In the tropics a wet summer can be darker than winter, so the seasons prove nothing.
    site.latitude().abs() > 20.0
        && totals.is_long()
        && 2.0 * unevenness(&Totals::new(-site.latitude(), record)) < unevenness(totals)
}

fn too_bright(site: &Site, record: &Record, totals: &Totals, impossible: &[usize]) -> Error {
    let excess = |row: usize| totals.ghi[row] - totals.top[row];
    let worst = impossible.iter().copied().max_by(|a, b| excess(*a).total_cmp(&excess(*b))).unwrap_or(0);
    let period = totals.timeline.rows().nth(worst).map_or(Period::Day, |(_, period)| period);
    let unit =
        record.given_unit().filter(|_| totals.timeline == record.timeline()).unwrap_or(Unit::KwhPerDay);
    let spell = |value: f64| rounded(value / unit.factor(period).unwrap_or(1.0));
    let cause = format!(
        "{}'s {} {} is more than reaches the top of the atmosphere at {} ({}).",
        totals.timeline.spell_row(worst),
        spell(totals.ghi[worst]),
        unit.label(),
        site.spell_latitude(),
        spell(totals.top[worst]),
    );
    let mirrored = Totals::new(-site.latitude(), record);
    let (way_out, option) = if mirrored.fit(1.0) && totals.is_long() && impossible.len() > 1 {
        let (hemisphere, latitude) =
            (if site.latitude() > 0.0 { "southern" } else { "northern" }, -site.latitude());
        (format!("These values fit the {hemisphere} hemisphere: try latitude {latitude}."), "latitude")
    } else if impossible.len() == 1 && totals.known().count() >= 12 {
        ("Check that value and the latitude.".to_owned(), "data")
    } else if let Some(advice) = unit_advice(site, record) {
        (advice, "unit")
    } else {
        ("Check the latitude and the unit.".to_owned(), "data")
    };
    Error::new(ErrorCode::Implausible, format!("{cause} {way_out}")).about(option)
}
