//! A record, checked against its site and put in the form that the models take.

use jiff::civil::{Date, DateTime};

use crate::aggregate::mean;
use crate::calendar::{self, MONTH_NAMES, month_index};
use crate::hourly::{Days, Irradiance, Split, split};
use crate::monthly::{FitMethod, Year, whole_month_means};
use crate::sun::{self, Sky};
use crate::text::{count, list, rounded};
use crate::unit::Per;
use crate::{Error, ErrorCode, Record, Result, Site, Timeline, Variable};

/// How far below 0 a pyranometer reads at night, in W/m². Anything lower is no measurement.
const NIGHT_OFFSET: f64 = -50.0;

/// A record whose radiation is physical at its site: what was not has become a gap, with a note.
pub struct Input {
    /// Only the radiation columns.
    pub record: Record,
    /// What was assumed, changed or left out.
    pub notes: Vec<String>,
}

impl Input {
    /// # Errors
    ///
    /// If there is no global radiation, or it is negative, impossible at the site or less than the diffuse.
    pub fn new(site: &Site, record: &Record) -> Result<Self> {
        let (timeline, mut notes) = (record.timeline(), Vec::new());
        let mut ghi = record.ghi()?.to_vec();
        refuse_negatives(record, Variable::Ghi)?;
        refuse_negatives(record, Variable::Dhi)?;

        let checked = sun::check_totals(site, record)?;
        notes.extend(checked.notes);
        for index in checked.impossible {
            let rows = match timeline {
                Timeline::Intervals { start, step_minutes, .. } => {
                    let per_day = (1440 / step_minutes) as usize;
                    let missed = (calendar::minute_of_day(start) / step_minutes) as usize;
                    index * per_day - missed..(index + 1) * per_day - missed
                }
                _ => index..index + 1,
            };
            ghi[rows].fill(f64::NAN);
        }
        if let Timeline::Intervals { step_minutes, .. } = timeline {
            drop_spikes(timeline, step_minutes, &mut ghi, &mut notes)?;
        }
        let below_zero = ghi.iter_mut().filter(|value| **value < 0.0).map(|value| *value = 0.0).count();
        if below_zero > 0 {
            notes.push(format!("Set {} slightly below zero to 0.", count(below_zero, "value")));
        }

        let mut clean = Record::new(timeline).given_in(record.given_unit());
        if let Some(dhi) = record.measured(Variable::Dhi) {
            clean = clean.with(Variable::Dhi, diffuse_within(timeline, &ghi, dhi, &mut notes)?)?;
        }
        if let Some(dni) = record.measured(Variable::Dni) {
            clean = clean.with(Variable::Dni, dni.to_vec())?;
        }
        Ok(Self { record: clean.with(Variable::Ghi, ghi)?, notes })
    }

    /// Its monthly means, fitted over the year from `start`.
    pub fn year(&mut self, sky: &Sky, start: Date, method: FitMethod) -> Result<Year> {
        let [ghi, diffuse] =
            [Variable::Ghi, Variable::Dhi].map(|variable| self.monthly_means(sky, start, variable));
        match self.years() {
            Some((first, last)) if first < last => {
                self.notes.push(format!("Each month is the mean of its values from {first} to {last}."));
            }
            Some((own, _)) if own != start.year() => {
                self.notes.push(format!("The months of {own} are laid on the year {}.", start.year()));
            }
            _ => {}
        }
        let thin: Vec<_> = (0..12)
            .filter(|month| (1.0..15.0).contains(&self.days_known(*month).sum::<f64>()))
            .map(|month| MONTH_NAMES[month])
            .collect();
        if !thin.is_empty() {
            self.notes.push(format!("Fewer than 15 days stand for {}.", list(&thin, "and")));
        }
        let mut year = Year::fit(sky, start, ghi, diffuse, method)?;
        self.notes.append(&mut year.notes);
        Ok(year)
    }

    /// January to December of the year from `start`, in Wh/m²/day; NaN with no values.
    fn monthly_means(&self, sky: &Sky, start: Date, variable: Variable) -> [f64; 12] {
        if let Some((first, totals)) = self.record.daily_totals(variable) {
            return whole_month_means(sky, start, calendar::days_from(first).zip(totals));
        }
        let mut means = self.record.climatology(variable).unwrap_or([f64::NAN; 12]);
        if self.record.given_unit().is_some_and(|unit| matches!(unit.per(), Per::Month | Per::Row)) {
            // It is February's total that was given, and must come back whether over 28 days or 29.
            means[1] *= mean(self.days_known(1)) / calendar::months_of(start)[1].len() as f64;
        }
        means
    }

    /// For each year that has a value in `month`, the number of days behind it.
    fn days_known(&self, month: usize) -> impl Iterator<Item = f64> {
        let months = self.record.monthly_means(Variable::Ghi).into_iter().flatten();
        months
            .filter(move |(date, _)| month_index(*date) == month)
            .map(|(_, mean)| mean.weight())
            .filter(|days| *days > 0.0)
    }

    /// The first and last year with a value.
    fn years(&self) -> Option<(i16, i16)> {
        let months = self.record.monthly_means(Variable::Ghi)?;
        let mut years = months.iter().filter(|(_, mean)| mean.weight() > 0.0).map(|(date, _)| date.year());
        let first = years.next()?;
        (self.record.timeline() != Timeline::Climatology).then(|| (first, years.next_back().unwrap_or(first)))
    }

    /// For each month, its lowest and highest mean in any year; `None` with one year or less.
    pub fn spread(&self, variable: Variable) -> Option<[[f64; 12]; 2]> {
        let months = self.record.monthly_means(variable).filter(|months| months.len() > 12)?;
        let [mut lowest, mut highest] = [[f64::NAN; 12]; 2];
        // A few days say little about a month.
        for (date, mean) in months.iter().filter(|(_, mean)| mean.weight() >= 20.0) {
            let month = month_index(*date);
            (lowest[month], highest[month]) =
                (lowest[month].min(mean.value()), highest[month].max(mean.value()));
        }
        Some([lowest, highest])
    }

    /// Its daily totals, unless it is monthly.
    pub fn days(&self) -> Option<Days> {
        let (start, ghi) = self.record.daily_totals(Variable::Ghi)?;
        let dhi =
            self.record.daily_totals(Variable::Dhi).map_or_else(|| vec![f64::NAN; ghi.len()], |(_, dhi)| dhi);
        Some(Days { start, ghi, dhi, are_means: false })
    }

    /// Its intervals from `start` on the clock of `sky`, with the diffuse part as given, from the
    /// direct normal, or else from `model`.
    pub fn intervals(
        &mut self,
        sky: &Sky,
        start: DateTime,
        step_minutes: u32,
        model: Split,
    ) -> Result<Irradiance> {
        let ghi = self.record.ghi()?.to_vec();
        let mut dhi = split::split_intervals(sky, start, step_minutes, &ghi, model);
        let [given, direct] = [Variable::Dhi, Variable::Dni].map(|variable| self.record.column(variable));
        let (mut estimated, mut raised, mut too_bright) = (0, 0, 0);
        for (row, (_, sun)) in sky.intervals(start, step_minutes).take(ghi.len()).enumerate() {
            let at = |column: Option<&[f64]>| {
                column.map(|values| values[row]).filter(|value| *value >= NIGHT_OFFSET)
            };
            let from_direct = at(direct).map(|dni| ghi[row] - dni * sun.cos_zenith);
            // With the sun this low, the small difference of two sensors says nothing of the beam.
            let is_low = sun.elevation < 5f64.to_radians();
            match if is_low { from_direct.or(at(given)) } else { at(given).or(from_direct) } {
                _ if ghi[row].is_nan() => {}
                Some(diffuse) => dhi[row] = diffuse.max(ghi[row] - sun.most_beam()).clamp(0.0, ghi[row]),
                None => estimated += usize::from(ghi[row] > 0.0),
            }
            raised += usize::from(at(given).is_some_and(|given| dhi[row] > given + 20.0));
            too_bright += usize::from(ghi[row] > sun.top + 50.0);
        }
        if estimated > 0 {
            self.notes.push(format!(
                "The diffuse part of {} is estimated ({}).",
                count(estimated, "row"),
                model.label()
            ));
        }
        if raised > 0 {
            let rows = count(raised, "row");
            self.notes.push(format!("In {rows}, diffuse was raised by over 20 W/m², to leave no more beam than the sun could give."));
        }
        if too_bright > 0 {
            self.notes.push(format!(
                "In {}, ghi is over 50 W/m² above the extraterrestrial. It is kept, as diffuse light. \
                 If that happens daily, check the longitude and the data's time zone.",
                count(too_bright, "row"),
            ));
        }
        Ok(Irradiance { start, step_minutes, ghi, dhi })
    }
}

/// Rows that no sky gives. Totals cannot catch those of a day that has gaps.
fn drop_spikes(
    timeline: Timeline,
    step_minutes: u32,
    ghi: &mut [f64],
    notes: &mut Vec<String>,
) -> Result<()> {
    // The edge of a cloud can focus the sun past the extraterrestrial, but only for minutes.
    let most = if step_minutes < 60 { 2200.0 } else { 1500.0 };
    let Some(first) = ghi.iter().position(|value| *value > most) else { return Ok(()) };
    let (value, when) = (rounded(ghi[first]), timeline.spell_row(first));
    let lit = ghi.iter().filter(|value| **value > 0.0).count();
    let spikes = ghi.iter_mut().filter(|value| **value > most).map(|value| *value = f64::NAN).count();
    if spikes > lit / 50 {
        let message =
            format!("{value} W/m² on {when} is more than reaches the top of the atmosphere. Check the unit.");
        return Err(Error::new(ErrorCode::Implausible, message).about("unit"));
    }
    notes.push(format!("Left out {} above {most} W/m², first {when}.", count(spikes, "row")));
    Ok(())
}

fn refuse_negatives(record: &Record, variable: Variable) -> Result<()> {
    let least = if let Timeline::Intervals { .. } = record.timeline() { NIGHT_OFFSET } else { 0.0 };
    let Some(row) = record.column(variable).and_then(|values| values.iter().position(|value| *value < least))
    else {
        return Ok(());
    };
    let (name, when) = (variable.label().to_ascii_lowercase(), record.timeline().spell_row(row));
    let message =
        format!("The {name} of {when} is negative. Correct it, or leave it empty if it is missing.");
    Err(Error::new(ErrorCode::InvalidData, message).about("data"))
}

/// The diffuse column held to the global one. Two instruments may disagree a little under cloud.
fn diffuse_within(timeline: Timeline, ghi: &[f64], dhi: &[f64], notes: &mut Vec<String>) -> Result<Vec<f64>> {
    let pairs = || ghi.iter().zip(dhi).filter(|(ghi, dhi)| !ghi.is_nan() && !dhi.is_nan());
    let (ghi_sum, dhi_sum) = pairs().fold((0.0, 0.0), |sums, (ghi, dhi)| (sums.0 + ghi, sums.1 + dhi));
    let above: Vec<usize> = (0..ghi.len()).filter(|row| dhi[*row] > ghi[*row] * (1.0 + 1e-9)).collect();
    if let Some(&row) = above.first() {
        let fault = match timeline {
            Timeline::Climatology => Some(format!(
                "{}'s diffuse value is {} times its global one",
                MONTH_NAMES[row],
                rounded(dhi[row] / ghi[row].max(1e-6))
            )),
            _ => (dhi_sum > 1.05 * ghi_sum)
                .then(|| "The diffuse values add up to more than the global ones".to_owned()),
        };
        if let Some(fault) = fault {
            let message = format!(
                "{fault}, but diffuse is a part of global. Check the unit, and that the two are not swapped."
            );
            return Err(Error::new(ErrorCode::InvalidData, message).about("diffuse"));
        }
        notes.push(format!(
            "In {}, diffuse was above global and was lowered to it.",
            count(above.len(), "row")
        ));
    }
    Ok(ghi.iter().zip(dhi).map(|(ghi, dhi)| if ghi.is_nan() || dhi > ghi { *ghi } else { *dhi }).collect())
}
