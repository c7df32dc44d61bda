//! A profile's load, and how far its PV system and a battery cover that.

mod consumption;
mod sizing;

use consumption::Consumption;
use sizing::MOST_DAYS;
pub use sizing::Sizing;

use super::options::ProfileOptions;
use super::years::{Bad, exceedance};
use crate::data::aggregate::mean;
use crate::data::totals::Coverage;
use crate::data::zone::TimeZone;
use crate::data::{Balance, BalanceYears, Profile, Quantity, Record, Timeline, TotalsBy};
use crate::load::{Battery, Flow};
use crate::message::load::{LoadError, LoadNote};
use crate::message::{Error, Message, Result};

/// The seed of the weather that a load draws, if none is given.
const SEED: u32 = 1;

/// The self-sufficiency that is aimed at, in percent: with a grid, and without.
const TARGETS: [f64; 2] = [80.0, 99.0];

/// A battery that holds more days of the load was probably given in Wh.
const UNLIKELY_DAYS: f64 = 100.0;

/// The `options` with a seed, if their load would otherwise meet mean days.
pub fn with_weather(
    options: &ProfileOptions,
    record: &Record,
    notes: &mut Vec<Message>,
) -> Option<ProfileOptions> {
    let has_hours = matches!(record.timeline(), Timeline::Intervals { .. });
    (options.load.is_some() && options.seed.is_none() && !has_hours).then(|| {
        notes.push(LoadNote::SeedAssumed { seed: SEED }.into());
        ProfileOptions { seed: Some(SEED), ..options.clone() }
    })
}

impl ProfileOptions {
    /// The battery that is asked for, or one that holds nothing.
    pub(crate) fn battery(&self) -> Result<Battery> {
        if self.battery.is_some() && self.load.is_none() {
            return Err(Error::from(LoadError::NoLoad).without("battery"));
        }
        Battery::new(self.battery.unwrap_or(0.0), self.battery_efficiency, self.battery_power)
    }
}

/// Gives `profile` the columns of the load, if there is one, and its balance. `zone` is that of its clock.
pub fn add(
    profile: &mut Profile,
    coverage: &Coverage,
    options: &ProfileOptions,
    zone: Option<&TimeZone>,
) -> Result<()> {
    let battery = options.battery()?;
    let Some(load) = &options.load else { return Ok(()) };
    let made = profile.pv_yield.as_ref().ok_or(LoadError::NoPv)?;
    let (kwp, made) = (made.kwp, made.kwh);
    let target = options.target.unwrap_or(TARGETS[usize::from(options.off_grid)]);
    if !(1.0..=100.0).contains(&target) {
        return Err(LoadError::Target { value: target }.into());
    }
    let mut consumption = Consumption::new(options, profile, kwp);
    let sizing = Sizing::new(profile, coverage, consumption.watts(load, zone)?);
    let Consumption { mut notes, is_shaped, .. } = consumption;
    let days = battery.kwh() / sizing.daily_kwh();
    if days > UNLIKELY_DAYS {
        let note = Message::from(LoadNote::HugeBattery { kwh: battery.kwh(), days });
        notes.push(note.with_remedy("battery", (battery.kwh() / 1000.0).to_string()));
    }

    let (surplus, row_hours) = (sizing.surplus(1.0), f64::from(profile.step_minutes) / 60.0);
    let flows: Vec<Flow> = battery.run(&surplus, row_hours).collect();
    let column = |value: fn(&Flow) -> f64| -> Vec<f64> {
        flows.iter().map(|flow| if flow.left_over.is_nan() { f64::NAN } else { value(flow) }).collect()
    };
    profile.set(Quantity::Load, sizing.load().to_vec());
    profile.set(Quantity::Import, column(|flow| (-flow.left_over).max(0.0)));
    profile.set(Quantity::Export, column(|flow| flow.left_over.max(0.0)));
    if options.battery.is_some() {
        profile.set(Quantity::Battery, column(|flow| flow.held));
    }

    let [load, import, export] = [Quantity::Load, Quantity::Import, Quantity::Export]
        .map(|quantity| coverage.totals(quantity, profile.column(quantity).unwrap_or_default()));
    let rest = |part: f64, whole: f64| {
        if whole > 0.0 { (100.0 * (1.0 - part / whole)).clamp(0.0, 100.0) } else { 0.0 }
    };
    let given_up =
        flows.iter().enumerate().map(|(row, flow)| (-flow.change).max(0.0) * sizing.weight(row) / row_hours);
    let emptied = first_empty_rows(&flows, coverage);
    let balance = Balance {
        per_year: coverage.has_year(),
        off_grid: options.off_grid,
        load_kwh: load.total,
        import_kwh: import.total,
        export_kwh: export.total,
        monthly_import_kwh: import.monthly.into(),
        monthly_export_kwh: export.monthly.into(),
        self_consumption: rest(export.total, made),
        self_sufficiency: rest(import.total, load.total),
        battery_kwh: battery.kwh(),
        cycles: if battery.kwh() > 0.0 { given_up.sum::<f64>() / 1000.0 / battery.kwh() } else { 0.0 },
        empty_days: emptied.iter().flatten().fold(0.0, |days, row| days + sizing.weight(*row) / row_hours),
        target,
        smallest_battery_kwh: sizing.smallest(&surplus, battery, target),
        years: of_years(profile, coverage, &emptied),
        is_shaped,
    };
    notes.extend(summary(&balance, profile, options));
    profile.messages.append(&mut notes);
    profile.balance = Some(balance);
    Ok(())
}

/// For each day, the first row in which the battery is empty and the load lacks power.
fn first_empty_rows(flows: &[Flow], coverage: &Coverage) -> Vec<Option<usize>> {
    let days = &coverage.tally.days;
    let is_empty = |row: &usize| flows[*row].held == 0.0 && flows[*row].left_over < 0.0;
    (0..days.count)
        .map(|day| days.slots(day..day + 1).filter_map(|slot| days.row(slot)).find(is_empty))
        .collect()
}

/// Of the years that count for the profile's other statistics. A day with gaps counts as its year's mean.
fn of_years(profile: &Profile, coverage: &Coverage, emptied: &[Option<usize>]) -> Option<BalanceYears> {
    let tally = &coverage.tally;
    let [load, import] = [Quantity::Load, Quantity::Import]
        .map(|quantity| tally.totals(quantity, profile.column(quantity).unwrap_or_default(), TotalsBy::Day));
    let dates: Vec<_> = tally.days.dates().collect();
    let of_year = |year: &i16| {
        let first = dates.partition_point(|date| date.year() < *year);
        let days = || {
            (first..dates.partition_point(|date| date.year() <= *year)).filter(|day| !import[*day].is_nan())
        };
        let total =
            |value: &dyn Fn(usize) -> f64| mean(days().map(value)) * f64::from(dates[first].days_in_year());
        let imported = total(&|day| import[day]);
        [
            100.0 * (1.0 - imported / total(&|day| load[day])),
            imported,
            total(&|day| f64::from(emptied[day].is_some())),
        ]
    };
    let years: Vec<[f64; 3]> = profile.years.as_ref()?.years.iter().map(of_year).collect();
    let spread = |figure: usize, bad| exceedance(years.iter().map(|year| year[figure]), bad);
    Some(BalanceYears {
        self_sufficiency: spread(0, Bad::Low)?,
        import_kwh: spread(1, Bad::High)?,
        empty_days: spread(2, Bad::High)?,
    })
}

/// The balance in words, for those who see only a table of rows.
fn summary(balance: &Balance, profile: &Profile, options: &ProfileOptions) -> Vec<Message> {
    let &Balance { per_year, off_grid, self_sufficiency, self_consumption, empty_days, target, .. } = balance;
    let (import, export) = (balance.import_kwh, balance.export_kwh);
    let mut notes = vec![Message::from(match off_grid {
        true => LoadNote::OffGrid { unmet: import, percent: 100.0 - self_sufficiency, empty_days, per_year },
        false => LoadNote::OnGrid { self_sufficiency, self_consumption, import, export, per_year },
    })];
    match &balance.years {
        Some(years) if balance.battery_kwh > 0.0 => {
            notes.push(
                LoadNote::BadYear {
                    import: years.import_kwh.p90,
                    empty_days: years.empty_days.p90,
                    off_grid,
                }
                .into(),
            );
        }
        None if off_grid => {
            let note = Message::from(LoadNote::NoBadYear);
            let can_draw =
                profile.from_months.is_some() && options.years.is_none() && profile.step_minutes >= 5;
            notes.push(if can_draw { note.with_remedy("years", "20") } else { note });
        }
        _ => {}
    }
    notes.extend(options.target.map(|_| match balance.smallest_battery_kwh {
        Some(kwh) => Message::from(LoadNote::Smallest { target, kwh }),
        None => LoadNote::OutOfReach { target, days: MOST_DAYS }.into(),
    }));
    notes
}
