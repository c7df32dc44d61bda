//! Whether radiation could have been measured at a site, and if not, what would explain it.

use jiff::civil::Date;

use super::{ByDayOfYear, SolarDay, odd_months};
use crate::data::aggregate::mean;
use crate::data::unit::Period;
use crate::data::{Record, Site, Timeline, Unit, Variable, calendar};
use crate::message::radiation::{RadiationError, RadiationNote};
use crate::message::{Error, Message, Result};

/// How far a day's total may pass the extraterrestrial one, in Wh/m²: the sky is lit before sunrise.
const TWILIGHT: f64 = 30.0;

/// The share of a long record's rows that may be impossible before the whole is in doubt.
const FEW: f64 = 0.02;

/// Under less extraterrestrial radiation than this, in Wh/m²/day, twilight makes the clearness index meaningless.
const DIM: f64 = 1000.0;

/// Up to this share of a record's totals can be slips of the pen.
const ODD_SHARE: f64 = 0.25;

/// The lowest clearness index that a whole year has anywhere.
const DULLEST_YEAR: f64 = 0.2;

/// Each month's or day's global total beside the extraterrestrial one, in Wh/m²/day.
#[derive(Clone)]
struct Totals {
    timeline: Timeline,
    ghi: Vec<f64>,
    extraterrestrial: Vec<f64>,
}

/// The extraterrestrial radiation of so many months or days, in Wh/m²/day.
pub fn extraterrestrial_totals(latitude: f64, timeline: Timeline, rows: usize) -> Vec<f64> {
    let known = ByDayOfYear::default();
    let on = |date: Date| *known.get(date, || SolarDay::on(latitude, date).extraterrestrial());
    let totals = timeline.rows().take(rows).map(|(start, period)| match period {
        Period::Month(days) => mean(calendar::days_from(start.date()).take(days as usize).map(on)),
        _ => on(start.date()),
    });
    totals.collect()
}

impl Totals {
    fn new(latitude: f64, record: &Record) -> Self {
        let (timeline, ghi) = match record.daily_totals(Variable::Ghi) {
            Some((start, totals)) => (Timeline::Days { start }, totals),
            None => (record.timeline(), record.column(Variable::Ghi).unwrap_or_default().to_vec()),
        };
        Self { timeline, extraterrestrial: extraterrestrial_totals(latitude, timeline, ghi.len()), ghi }
    }

    /// Row, total and extraterrestrial total, without the gaps.
    fn known(&self) -> impl Iterator<Item = (usize, f64, f64)> {
        let rows = self.ghi.iter().zip(&self.extraterrestrial).enumerate();
        rows.filter(|(_, (ghi, _))| !ghi.is_nan())
            .map(|(row, (ghi, extraterrestrial))| (row, *ghi, *extraterrestrial))
    }

    /// The rows that would be impossible if each value were `scale` times as large.
    fn too_bright(&self, scale: f64) -> Vec<usize> {
        self.known()
            .filter(|(_, ghi, extraterrestrial)| ghi * scale > extraterrestrial + TWILIGHT)
            .map(|(row, ..)| row)
            .collect()
    }

    /// The one of `rows` that is furthest above the extraterrestrial if each value is `scale` times as large: its
    /// name, and its own total and the extraterrestrial one in `unit`.
    fn brightest(&self, rows: &[usize], scale: f64, unit: Unit) -> (String, f64, f64) {
        let excess = |row: usize| scale * self.ghi[row] - self.extraterrestrial[row];
        let worst = rows.iter().copied().max_by(|a, b| excess(*a).total_cmp(&excess(*b))).unwrap_or(0);
        let period = self.timeline.rows().nth(worst).map_or(Period::Day, |(_, period)| period);
        let factor = unit.factor(period).unwrap_or(1.0);
        (self.timeline.format_row(worst), self.ghi[worst] / factor, self.extraterrestrial[worst] / factor)
    }

    /// NaN in polar night.
    fn clearness(&self) -> f64 {
        let (ghi, extraterrestrial) = self
            .known()
            .fold((0.0, 0.0), |sums, (_, ghi, extraterrestrial)| (sums.0 + ghi, sums.1 + extraterrestrial));
        if extraterrestrial > 0.0 { ghi / extraterrestrial } else { f64::NAN }
    }

    /// The clearness index of each row that has one.
    fn indices(&self) -> impl Iterator<Item = (usize, f64)> {
        self.known()
            .filter(|(.., extraterrestrial)| *extraterrestrial > DIM)
            .map(|(row, ghi, extraterrestrial)| (row, ghi / extraterrestrial))
    }

    /// Whether some days would be clear if each value were `scale` times as large. Any month has a few fair ones.
    fn has_clear_days(&self, scale: f64) -> bool {
        let days = self.indices().count();
        let least = if days >= 180 { 0.5 } else { 0.3 };
        // Under a high sun, ten days are enough for that.
        let enough =
            if mean(self.known().map(|(.., extraterrestrial)| extraterrestrial)) > 7000.0 { 10 } else { 28 };
        days < enough
            || !matches!(self.timeline, Timeline::Days { .. })
            || self.indices().filter(|(_, index)| index * scale > least).count() * 30 >= days
    }

    /// The month that is clearer than in any climate at `latitude`, with its clearness index.
    fn unlikely_month(&self, latitude: f64) -> Option<(usize, f64)> {
        let clearest = self
            .indices()
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .filter(|_| !matches!(self.timeline, Timeline::Days { .. }))?;
        let highest = self.extraterrestrial.iter().copied().fold(0.0, f64::max);
        let season = |is_it: &dyn Fn(f64) -> bool| {
            mean(
                self.indices()
                    .filter(|(row, _)| is_it(self.extraterrestrial[*row] / highest))
                    .map(|(_, index)| index),
            )
        };
        let (winter, summer) = (season(&|sun| sun < 0.3), season(&|sun| sun > 0.85));
        // A low sun shines through more air. Hours of sunshine, and radiation on a tilted plane, fall less in winter.
        let has_bright_winter = latitude.abs() > 47.0 && winter > 0.6 && winter > 1.35 * summer;
        (clearest.1 > 0.86 || has_bright_winter).then_some(clearest)
    }

    fn are_few(&self, rows: &[usize]) -> bool {
        rows.len() as f64 <= FEW * self.known().count() as f64
    }

    /// Whether it spans enough weather for the mean to be that of a climate.
    fn is_long(&self) -> bool {
        !matches!(self.timeline, Timeline::Days { .. }) || self.known().count() >= 28
    }

    fn fit(&self, scale: f64) -> bool {
        // A dull winter month has a clearness of 0.15 or so.
        let rows_in_year = if matches!(self.timeline, Timeline::Days { .. }) { 330 } else { 12 };
        let least = match self.known().count() >= rows_in_year {
            true => DULLEST_YEAR,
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
    let scale = |unit: &Unit| scale_for(record, *unit);
    let fitting: Vec<Unit> =
        Unit::usual(period).iter().copied().filter(|unit| totals.fit(scale(unit))).collect();
    let likely: Vec<Unit> =
        fitting.iter().copied().filter(|unit| totals.has_clear_days(scale(unit))).collect();
    if likely.is_empty() { fitting } else { likely }
}

/// How many times as large the record's global radiation would be if its numbers were in `unit`.
fn scale_for(record: &Record, unit: Unit) -> f64 {
    // Months differ in length by too little to matter here.
    let period = if let Period::Month(_) = record.period() { Period::Month(30) } else { record.period() };
    let given = record.given_unit().and_then(|unit| unit.factor(period)).unwrap_or(1.0);
    unit.factor(period).map_or(f64::NAN, |factor| factor / given)
}

/// For months or days that fit no unit: the error that names the brightest, if a usual unit fits all but a few,
/// and how many those are.
pub fn odd_values(latitude: f64, record: &Record) -> Option<(Error, usize)> {
    let totals = Some(Totals::new(latitude, record)).filter(|totals| totals.timeline == record.timeline())?;
    Unit::usual(record.period()).iter().find_map(|&unit| {
        let scale = scale_for(record, unit);
        let (odd, mut rest) = (totals.too_bright(scale), totals.clone());
        odd.iter().for_each(|row| rest.ghi[*row] = f64::NAN);
        let are_few = !odd.is_empty() && odd.len() as f64 <= ODD_SHARE * totals.known().count() as f64;
        (are_few && rest.fit(scale) && rest.clearness() * scale >= DULLEST_YEAR).then(|| {
            let typed = record.given_unit().unwrap_or(unit);
            let [(when, value, _), (.., limit)] =
                [typed, unit].map(|unit| totals.brightest(&odd, scale, unit));
            (
                RadiationError::OneTooBright { when, value, unit: unit.label(), latitude, limit }.into(),
                odd.len(),
            )
        })
    })
}

impl Record {
    /// The clearness index of each month or complete day in turn, without the gaps and the polar winter.
    pub(crate) fn clearness(&self, latitude: f64) -> Vec<f64> {
        Totals::new(latitude, self).indices().map(|(_, index)| index).collect()
    }

    /// Whether a month of it is clearer than in any climate at `latitude`.
    pub(crate) fn is_unlikely_climate(&self, latitude: f64) -> bool {
        Totals::new(latitude, self).unlikely_month(latitude).is_some()
    }
}

/// What [`check_totals`] let through.
#[derive(Debug, Default)]
pub struct Checked {
    /// The few rows to treat as gaps: months of a monthly record, otherwise days from the first.
    pub impossible: Vec<usize>,
    /// Says that those are left out.
    pub left_out: Option<Message>,
    /// Doubts about the rest.
    pub doubts: Vec<Message>,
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

    let left_out = impossible.first().map(|first| {
        let period = if matches!(totals.timeline, Timeline::Days { .. }) { "day" } else { "month" };
        RadiationNote::ImpossibleTotals {
            rows: impossible.len(),
            period,
            first: totals.timeline.format_row(*first),
        }
        .into()
    });
    let (clearness, mut doubts) = (totals.clearness(), Vec::new());
    if clearness > 0.0 && (clearness < 0.18 && !totals.fit(1.0) || !totals.has_clear_days(1.0)) {
        let (percent, mut fitting) = (100.0 * clearness, units_that_fit(site.latitude(), record));
        // The unit that they are in already is no way out.
        fitting.retain(|unit| scale_for(record, *unit) != 1.0);
        let units = labels(&fitting);
        if !units.is_empty() && clearness < 0.03 && totals.is_long() {
            return Err(offering(RadiationError::TooDim { percent, units }, &fitting));
        }
        let doubt = Message::from(RadiationNote::Dim { percent, units });
        doubts.push(fitting.iter().fold(doubt, |doubt, unit| doubt.with_remedy("unit", unit.name())));
    }
    if seasons_are_mirrored(site, record, &totals) {
        let latitude = site.latitude();
        doubts.push(
            Message::from(RadiationNote::MirroredSeasons { latitude })
                .with_remedy("latitude", (-latitude).to_string()),
        );
    } else if let Some((row, index)) =
        totals.unlikely_month(site.latitude()).filter(|_| impossible.is_empty())
    {
        doubts.push(
            RadiationNote::UnlikelyClearness {
                when: totals.timeline.format_row(row),
                percent: 100.0 * index,
            }
            .into(),
        );
    }
    if doubts.is_empty() {
        doubts.extend(odd_months::doubts(site.latitude(), record));
    }
    Ok(Checked { impossible, left_out, doubts })
}

fn labels(units: &[Unit]) -> Vec<&'static str> {
    units.iter().map(|unit| unit.label()).collect()
}

/// `error`, with each of `units` as a way out.
fn offering(error: RadiationError, units: &[Unit]) -> Error {
    units.iter().fold(error.into(), |error: Error, unit| error.with_remedy("unit", unit.name()))
}

/// Whether the totals follow the sun of the opposite latitude much better than the site's own.
fn seasons_are_mirrored(site: &Site, record: &Record, totals: &Totals) -> bool {
    let unevenness = |totals: &Totals| {
        let clearness = totals.clearness();
        totals
            .known()
            .map(|(_, ghi, extraterrestrial)| (ghi - clearness * extraterrestrial).powi(2))
            .sum::<f64>()
    };
    // In the tropics a wet summer can be darker than winter, so the seasons prove nothing.
    site.latitude().abs() > 20.0
        && totals.is_long()
        && 2.0 * unevenness(&Totals::new(-site.latitude(), record)) < unevenness(totals)
}

fn too_bright(site: &Site, record: &Record, totals: &Totals, impossible: &[usize]) -> Error {
    let unit =
        record.given_unit().filter(|_| totals.timeline == record.timeline()).unwrap_or(Unit::KwhPerDay);
    let (when, value, limit) = totals.brightest(impossible, 1.0, unit);
    let (unit, latitude) = (unit.label(), site.latitude());
    if Totals::new(-latitude, record).fit(1.0) && totals.is_long() && impossible.len() > 1 {
        let error = RadiationError::OtherHemisphere { when, value, unit, latitude, limit };
        return Error::from(error).with_remedy("latitude", (-latitude).to_string());
    }
    if impossible.len() == 1 && totals.known().count() >= 12 {
        return RadiationError::OneTooBright { when, value, unit, latitude, limit }.into();
    }
    match &units_that_fit(latitude, record)[..] {
        [] => RadiationError::TooBright { when, value, unit, latitude, limit }.into(),
        fitting => offering(
            RadiationError::OtherUnit { when, value, unit, latitude, limit, units: labels(fitting) },
            fitting,
        ),
    }
}
