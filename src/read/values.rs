//! From a scanned table's columns to those of a record: gaps, units and derived radiation.

use super::gaps::{clear_marks, close_last_day, empty_nights, night_note};
use super::header::Header;
use super::layout::Layout;
use super::number::Settled;
use super::providers::Provider;
use super::radiation::{Stated, settle_unit, stated_in};
use super::scan::Column;
use super::timeline::Placed;
use super::vocabulary::{Claim, Rank, Role};
use super::words::quoted;
use super::{Document, ReadOptions, Stamp, invalid, weather};
use crate::data::unit::Per;
use crate::data::{Place, Record, Timeline, Unit, Variable};
use crate::message::phrase::count;
use crate::message::{Error, Result};

/// A column of the whole table, with weather already in our units.
pub struct Values {
    /// Its place in the table.
    column: usize,
    claim: Claim,
    /// As a message names it.
    name: String,
    settled: Settled,
    /// The unit of radiation that the file gives it.
    stated: Option<Stated>,
    /// For precipitation given as a rate, the minutes that it is counted over.
    rate_minutes: Option<u32>,
}

impl Values {
    /// Whether it is radiation that comes and goes every 24 rows.
    pub fn look_like_hours(&self) -> bool {
        self.claim.role.is_radiation() && super::timeline::look_like_hours(&self.settled.values)
    }
}

/// Everything that the columns' reading depends on.
pub struct Table<'a> {
    /// The text.
    pub document: &'a Document<'a>,
    /// The table in it.
    pub layout: &'a Layout<'a>,
    /// Who wrote it.
    pub provider: &'a Provider,
    /// What stands above it.
    pub header: &'a Header,
    /// What the user says.
    pub options: &'a ReadOptions,
}

impl Table<'_> {
    /// Settles each column's numbers. Weather that cannot be used goes to `set_aside`.
    pub fn settle(
        &self,
        columns: Vec<Column>,
        unit_cell: &str,
        set_aside: &mut Vec<(Variable, Error)>,
        notes: &mut Vec<String>,
    ) -> Result<Vec<Values>> {
        let mut marks = columns.iter().filter_map(|column| column.numbers.decimal());
        let beside = marks
            .next()
            .filter(|first| marks.all(|mark| mark == *first))
            .or(self.document.decimal(self.layout.separator));
        let mut all = Vec::new();
        for Column { pick, numbers, suffix, unread } in columns {
            let (claim, name) = (pick.claim, self.layout.spell(pick.column));
            let mut settled = numbers.settle(self.options.decimal, beside);
            let marked = clear_marks(&mut settled.values);
            if let Some((cells, cell, line)) = unread {
                let (place, cell) = (self.document.format_line(line), quoted(&cell));
                if !matches!(claim.role, Role::Value(variable) if !variable.is_radiation()) {
                    return Err(invalid(format!(
                        "{place} has {cell} under {name}, which is no number. Correct it, or leave it empty."
                    )));
                }
                notes.push(format!(
                    "Left out {} of {name} with no number, first {cell}.",
                    count(cells, "cell")
                ));
            }
            if settled.values.iter().all(|value| value.is_nan()) {
                notes.extend(claim.role.is_radiation().then(|| format!("{name} has no values.")));
                continue;
            }
            if let Some((mark, cells)) = marked.filter(|_| claim.role == Role::GHI) {
                notes.push(format!("Read {mark} as missing in {} of {name}.", count(cells, "cell")));
            }

            let label = self.layout.label(pick.column);
            let legend = self.header.legend(&self.layout.headings[pick.column]).unwrap_or_default();
            let suffix = suffix.unwrap_or_default();
            // A legend's wording of tenths is not to be relied on.
            let legend = if claim.unit.starts_with("0.1") { "" } else { legend };
            let labels = match claim.unit.strip_prefix('!') {
                Some(unit) => vec![unit],
                None => vec![&suffix[..], &label, legend, claim.unit],
            };
            let rate_minutes = if claim.role == Role::Value(Variable::Precipitation) {
                weather::rate_minutes(&labels)
            } else {
                None
            };
            let mut stated = None;
            match claim.role {
                Role::Value(variable) if !variable.is_radiation() => {
                    let outcome = weather::convert(
                        (variable, &name),
                        &mut settled.values,
                        &labels,
                        self.options.cloud_unit,
                        notes,
                    );
                    if let Err(error) = outcome {
                        notes.push(format!("Left out: {error}"));
                        set_aside.push((variable, error));
                        continue;
                    }
                }
                role if role.is_radiation() => {
                    stated = labels.into_iter().chain([unit_cell]).find_map(stated_in)
                }
                _ => {}
            }
            if settled.values.iter().any(|value| !value.is_nan()) {
                all.push(Values { column: pick.column, claim, name, settled, stated, rate_minutes });
            }
        }
        Ok(all)
    }

    /// The unit that the header states, if it states just one.
    fn unit_above(&self) -> Option<Stated> {
        let mut units = self.header.lines().filter(|_| !self.provider.is_known()).filter_map(stated_in);
        units.next().filter(|first| units.all(|unit| unit == *first))
    }

    /// The values of `rows`, each in its slot.
    fn spread(&self, values: &Values, rows: &[u32], placed: &Placed, lines: &[u32]) -> Result<Vec<f64>> {
        let mut spread = vec![f64::NAN; placed.length];
        for (&row, &slot) in rows.iter().zip(&placed.slots) {
            let (value, known) = (values.settled.values[row as usize], &mut spread[slot as usize]);
            if known.is_nan() {
                *known = value;
            } else if !value.is_nan() && value != *known {
                let (place, when) = (
                    self.document.format_line(lines[row as usize]),
                    placed.timeline.format_row(slot as usize),
                );
                return Err(invalid(format!(
                    "{place} gives {when} again, with {value} in place of {known} under {}. Remove one of the two. \
                     If the table holds several stations, head their column “station”.",
                    values.name
                )));
            }
        }
        Ok(spread)
    }

    /// The record of one station's `rows`. The first to be read settles `unit` for the rest.
    pub fn record(
        &self,
        (columns, lines): (&[Values], &[u32]),
        (rows, placed, site): (&[u32], &Placed, Place),
        unit: &mut Option<Stated>,
        notes: &mut Vec<String>,
    ) -> Result<Record> {
        let timeline = placed.timeline;
        let find = |role: Role| columns.iter().find(|values| values.claim.role == role);
        let lead = find(Role::GHI).or(find(Role::Beam));
        let mut record = Record::new(timeline);
        let (mut beam, mut share) = (None, None);
        for values in lead
            .into_iter()
            .chain(columns.iter().filter(|values| Some(values.column) != lead.map(|lead| lead.column)))
        {
            let mut spread = self.spread(values, rows, placed, lines)?;
            let (role, is_lead) = (values.claim.role, lead.is_some_and(|lead| lead.column == values.column));
            if role.is_radiation() || role == Role::Value(Variable::Sunshine) {
                let nights = match placed.is_mean_days {
                    true => (0..spread.len()).filter(|row| spread[*row].is_nan()).collect(),
                    false => empty_nights(timeline, &spread, site, self.provider),
                };
                nights.iter().for_each(|row| spread[*row] = 0.0);
                notes.extend((is_lead && !nights.is_empty()).then(|| night_note(nights.len())));
            }
            if role == Role::Value(Variable::Precipitation) && self.provider.blank_when_dry {
                placed.slots.iter().for_each(|slot| spread[*slot as usize] = spread[*slot as usize].max(0.0));
            }
            if let (Some(minutes), Timeline::Intervals { step_minutes, .. }) = (values.rate_minutes, timeline)
                && minutes != step_minutes
            {
                spread.iter_mut().for_each(|rate| *rate *= f64::from(step_minutes) / f64::from(minutes));
                notes.push(format!("{} is a rate, and was turned into each row's amount.", values.name));
            }
            let column = Settled { values: spread, could_be_thousands: values.settled.could_be_thousands };
            if is_lead && unit.is_none() {
                let stated = values.stated.or(self.unit_above());
                let is_total =
                    |stated: &Stated| self.provider.months_are_totals && stated.unit.per() == Per::Row;
                *unit = Some(match stated.filter(is_total).filter(|_| self.options.unit.is_none()) {
                    Some(stated) => stated,
                    None => settle_unit((timeline, &column), (self.options.unit, stated), site, notes)?,
                });
            }
            let is_assumed = values.stated.or(self.unit_above()).is_none() && self.options.unit.is_none();
            if is_lead
                && is_assumed
                && values.claim.rank < Rank::Exact
                && placed.stamp.is_some()
                && *unit == Some(Unit::Watts.into())
            {
                notes.push(
                    "No unit is stated. The values were read as W/m², as is usual for hours.".to_owned(),
                );
            }
            let own = match (values.stated, lead) {
                (stated, Some(lead)) if stated.is_none() || stated == lead.stated => *unit,
                (None, _) => self.options.unit.map(Stated::from),
                (stated, _) => settle_unit((timeline, &column), (None, stated), site, &mut Vec::new()).ok(),
            };
            match (role, own) {
                (Role::DiffuseShare, _) => share = Some(column.values),
                (Role::Beam, Some(own)) => {
                    beam = Some(Record::new(timeline).with_stated(Variable::Ghi, column.values, own)?)
                }
                (Role::Value(variable), Some(own)) if role.is_radiation() => {
                    record = record.with_stated(variable, column.values, own)?
                }
                (Role::Value(variable), _) if !role.is_radiation() => {
                    record = record.with(variable, column.values)?
                }
                _ => {}
            }
        }
        let is_surely_horizontal = find(Role::Beam).is_some_and(|beam| beam.claim.rank > Rank::Loose);
        let beam = beam.filter(|_| is_surely_horizontal || !matches!(timeline, Timeline::Intervals { .. }));
        let record = complete(record, beam, share, notes)?;
        match placed.stamp {
            _ if placed.is_mean_days => summed_by_month(&record),
            Some(Stamp::Middle) => close_last_day(record, placed.is_typical),
            _ => Ok(record),
        }
    }
}

/// Adds the global or the diffuse radiation where the other columns give it.
fn complete(
    record: Record,
    beam: Option<Record>,
    share: Option<Vec<f64>>,
    notes: &mut Vec<String>,
) -> Result<Record> {
    let combine = |a: &[f64], b: &[f64], how: &dyn Fn(f64, f64) -> f64| {
        a.iter().zip(b).map(|(a, b)| how(*a, *b)).collect()
    };
    let direct = beam.as_ref().and_then(|beam| beam.column(Variable::Ghi));
    match (record.column(Variable::Ghi), record.column(Variable::Dhi), direct, share) {
        (None, Some(dhi), Some(direct), _) => {
            notes.push(
                "Global radiation is the sum of the beam and the diffuse, both taken as horizontal."
                    .to_owned(),
            );
            let ghi = combine(dhi, direct, &|dhi, direct| dhi + direct);
            Ok(record.with(Variable::Ghi, ghi)?.given_in(beam.and_then(|beam| beam.given_unit())))
        }
        (Some(ghi), None, _, Some(share)) => {
            let whole = if share.iter().any(|share| *share > 1.5) { 100.0 } else { 1.0 };
            let dhi = combine(ghi, &share, &|ghi, share| ghi * share / whole);
            record.with(Variable::Dhi, dhi)
        }
        // Beam above global is direct normal radiation under another name.
        (Some(ghi), None, Some(direct), _)
            if ghi
                .iter()
                .zip(direct)
                .all(|(ghi, direct)| direct.partial_cmp(&(ghi + 1.0)).is_none_or(|order| order.is_le())) =>
        {
            let dhi = combine(ghi, direct, &|ghi, direct| (ghi - direct).clamp(0.0, f64::MAX));
            record.with(Variable::Dhi, dhi)
        }
        _ => Ok(record),
    }
}

/// The climatology whose months have the twelve days of `record` as their mean days.
fn summed_by_month(record: &Record) -> Result<Record> {
    let mut months = Record::new(Timeline::Climatology);
    for variable in [Variable::Ghi, Variable::Dhi, Variable::Dni] {
        let Some((start, totals)) = record.daily_totals(variable) else { continue };
        if start.day() != 1 || totals.len() != 12 || totals.iter().any(|total| total.is_nan()) {
            return Err(invalid(
                "This is the horizontal radiation of months' mean days. A year needs all 12, with all their hours.",
            ));
        }
        months = months.with_radiation(variable, totals, Unit::WhPerDay)?;
    }
    Ok(months.given_in(record.given_unit()))
}
