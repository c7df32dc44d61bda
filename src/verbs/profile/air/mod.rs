//! A profile's temperature, humidity and wind.

mod checks;
mod height;
mod known;

use std::cell::OnceCell;

use super::options::ProfileOptions;
use super::sunlight::Sunlight;
use crate::air::{self, FITTED, Periods, SolarHeating, UNBOUNDED, combine, gaps, humidity, temperature};
use crate::data::sizing::TemperatureSource;
use crate::data::{Profile, Quantity, Record, Rows, Variable};
use crate::message::air::AirNote;
use crate::message::{Message, Result};
use known::Known;

/// The quantities that have no model of their daily cycle.
const CARRIED: [(Quantity, Variable); 4] = [
    (Quantity::Pressure, Variable::Pressure),
    (Quantity::Cloud, Variable::Cloud),
    (Quantity::SkyInfrared, Variable::SkyInfrared),
    (Quantity::WindDirection, Variable::WindDirection),
];

/// Adds the weather that the record or the options know of. Gives the spread of the spells that each day lacks.
///
/// # Errors
///
/// If typed values are impossible, or the record's are and the options ask for something that needs them.
pub fn add(sunlight: &mut Sunlight, record: &Record, options: &ProfileOptions) -> Result<Vec<f64>> {
    let mut notes = Vec::new();
    let known = Known::new(sunlight.sky.site(), record, options, &mut notes)?;
    let mut resampler = Resampler::new(sunlight, options, &known);
    let (temperature, undrawn_spread) = resampler.temperature().unzip();
    let columns = [
        (Quantity::Humidity, resampler.humidity(temperature.as_deref())),
        (Quantity::Temperature, temperature),
        (Quantity::Wind, resampler.wind()),
        (Quantity::Precipitation, resampler.precipitation()),
    ];
    let carried = CARRIED.map(|(quantity, variable)| (quantity, resampler.carried(quantity, variable)));
    notes.extend(resampler.note());
    let source = resampler.source;

    let profile = &mut sunlight.profile;
    for (quantity, values) in columns.into_iter().chain(carried) {
        if let Some(values) = values.filter(|values| values.iter().any(|value| !value.is_nan())) {
            profile.set(quantity, values);
        }
    }
    profile.sizing.source = profile.column(Quantity::Temperature).and(source);
    if options.weather && profile.column(Quantity::Temperature).is_none() {
        notes.push(AirNote::NoneToList.into());
    }
    profile.lists_weather = options.weather;
    profile.messages.extend(notes);
    Ok(undrawn_spread.unwrap_or_default())
}

/// Sees to the gaps in the weather of the profile's final rows, and adds up their degree-days.
pub fn finish(profile: &mut Profile, undrawn_spread: &[f64], options: &ProfileOptions) {
    let rows = Rows::of(profile);
    // Only a weather file reads the other columns, and it fills their gaps itself.
    for quantity in [Quantity::Humidity, Quantity::Temperature, Quantity::Wind] {
        handle_gaps(profile, quantity, options);
    }
    if let Some(values) = profile.column(Quantity::Temperature) {
        let hours = rows.whole_days();
        let by_hour = gaps::bridged(&air::resample(values, rows, hours, UNBOUNDED), 60);
        profile.degree_days = air::degree_days(hours.start.date(), &by_hour, undrawn_spread);
    }
}

/// Fills the gaps of a column if that was asked for, and tells of them if the column is listed.
fn handle_gaps(profile: &mut Profile, quantity: Quantity, options: &ProfileOptions) {
    let (values, step_minutes) = (profile.column(quantity).unwrap_or_default(), profile.step_minutes);
    let (rows, column) = (values.iter().filter(|value| value.is_nan()).count(), quantity.words());
    if rows > 0 && options.fill_gaps {
        let note = match gaps::are_few(values, step_minutes) {
            true => AirNote::GapsFilled { column, rows },
            false => AirNote::ManyGapsFilled { column, rows },
        };
        profile.set(quantity, gaps::fill(values, step_minutes, quantity.bounds()));
        profile.messages.push(note.into());
    } else if rows > 0 && options.weather {
        profile.messages.push(AirNote::Gaps { column, rows }.into());
    }
}

/// Brings each quantity to the profile's rows, from the rows or periods that it is known for.
struct Resampler<'a> {
    sunlight: &'a Sunlight,
    options: &'a ProfileOptions,
    known: &'a Known,
    /// The profile's rows.
    rows: Rows,
    /// The whole days that cover them.
    hours: Rows,
    solar: OnceCell<SolarHeating>,
    /// The quantities whose hours were modelled, and whether that was from months.
    modelled: Vec<(Quantity, bool)>,
    is_range_assumed: bool,
    source: Option<TemperatureSource>,
}

impl<'a> Resampler<'a> {
    fn new(sunlight: &'a Sunlight, options: &'a ProfileOptions, known: &'a Known) -> Self {
        let rows = Rows::of(&sunlight.profile);
        let hours = rows.whole_days();
        let (solar, modelled) = Default::default();
        Self { sunlight, options, known, rows, hours, solar, modelled, is_range_assumed: false, source: None }
    }

    fn solar(&self) -> &SolarHeating {
        self.solar.get_or_init(|| {
            let ghi = air::resample(&self.sunlight.profile.ghi, self.rows, self.hours, 0.0..=f64::MAX);
            SolarHeating::new(&self.sunlight.sky, self.hours, &ghi, &FITTED.response)
        })
    }

    /// The record's own rows of `variable` on the profile's, if they are shorter than a day.
    fn measured(&self, variable: Variable) -> Option<Vec<f64>> {
        let (values, own) = self.known.rows(variable, self.sunlight.profile.offset_minutes)?;
        Some(air::resample(values, own, self.rows, checks::bounds(variable)))
    }

    /// The days or months that `variables` are known for, and a value of each for each period.
    fn by_period<const N: usize>(&self, variables: [Variable; N]) -> Option<(Periods, [Vec<f64>; N])> {
        self.known.by_period(variables, self.hours.start.date(), self.hours.count / 24)
    }

    /// Modelled `hours` of `quantity`, on the profile's rows.
    fn finish(&mut self, quantity: Quantity, periods: &Periods, hours: &[f64]) -> Vec<f64> {
        self.modelled.push((quantity, periods.are_months));
        air::resample(hours, self.hours, self.rows, quantity.bounds())
    }

    /// Temperatures, and the spread of the spells that they lack.
    fn temperature(&mut self) -> Option<(Vec<f64>, Vec<f64>)> {
        if let Some(values) = self.measured(Variable::Temperature) {
            self.source = Some(TemperatureSource::Measured);
            return Some((values, Vec::new()));
        }
        let (periods, [means, lows, highs, ranges]) = self.by_period(known::TEMPERATURES)?;
        let given: Vec<_> = (0..means.len())
            .map(|at| temperature::Given {
                mean: means[at],
                low: lows[at],
                high: highs[at],
                range: ranges[at],
            })
            .collect();
        self.is_range_assumed = given.iter().all(|given| given.likely_range().is_nan());
        self.source = Some(match (periods.are_months, self.options.seed) {
            (true, Some(_)) => TemperatureSource::Drawn,
            (true, None) => TemperatureSource::Smooth,
            (false, _) if self.is_range_assumed => TemperatureSource::DailyMeans,
            (false, _) => TemperatureSource::Measured,
        });
        let made = temperature::hours(self.solar(), &periods, &given, self.options.seed, &FITTED);
        Some((self.finish(Quantity::Temperature, &periods, &made.hours), made.undrawn_spread))
    }

    fn humidity(&mut self, temperatures: Option<&[f64]>) -> Option<Vec<f64>> {
        if let Some(values) = self.measured(Variable::Humidity) {
            return Some(values);
        }
        let temperatures = temperatures?;
        let from_dew_point = || {
            Some(self.measured(Variable::DewPoint)?.into_iter().map(humidity::saturation_pressure).collect())
        };
        if let Some(vapour) = from_dew_point().or_else(|| self.measured(Variable::VapourPressure)) {
            return Some(combine(temperatures, &vapour, humidity::relative));
        }
        let forms: [(Variable, fn(_) -> _); 3] = [
            (Variable::Humidity, humidity::Given::Relative),
            (Variable::DewPoint, humidity::Given::DewPoint),
            (Variable::VapourPressure, humidity::Given::Vapour),
        ];
        let (periods, given) = forms.into_iter().find_map(|(variable, form)| {
            self.by_period([variable]).map(|(periods, [means])| (periods, form(means)))
        })?;
        let temperatures = air::resample(temperatures, self.rows, self.hours, UNBOUNDED);
        let hours = humidity::hours(&temperatures, &periods, &given, self.options.seed, &FITTED.dew_spells);
        Some(self.finish(Quantity::Humidity, &periods, &hours))
    }

    fn wind(&mut self) -> Option<Vec<f64>> {
        self.measured(Variable::Wind).or_else(|| {
            let (periods, [means]) = self.by_period([Variable::Wind])?;
            let hours = FITTED.wind.hours(self.solar(), &periods, &means, self.options.seed);
            Some(self.finish(Quantity::Wind, &periods, &hours))
        })
    }

    /// A quantity with no daily cycle: as measured, or a smooth curve through its means.
    fn carried(&self, quantity: Quantity, variable: Variable) -> Option<Vec<f64>> {
        if let Some((values, own)) = self.known.rows(variable, self.sunlight.profile.offset_minutes) {
            return Some(
                quantity.through(values, |values, bounds| air::resample(values, own, self.rows, bounds)),
            );
        }
        let (periods, [means]) = self.by_period([variable])?;
        Some(quantity.through(&means, |means, bounds| {
            air::resample(
                &periods.spans.in_hours().curve(means, bounds.clone()),
                self.hours,
                self.rows,
                bounds,
            )
        }))
    }

    /// In mm/h. The amount of a day, or of a month's mean day, falls evenly through it.
    fn precipitation(&self) -> Option<Vec<f64>> {
        let (amounts, rows, minutes) =
            match self.known.rows(Variable::Precipitation, self.sunlight.profile.offset_minutes) {
                Some((amounts, own)) => (amounts.to_vec(), own, own.step_minutes),
                None => {
                    let (periods, [amounts]) = self.by_period([Variable::Precipitation])?;
                    (periods.spans.in_hours().steps(&amounts), self.hours, 1440)
                }
            };
        let rates: Vec<f64> = amounts.iter().map(|amount| amount * 60.0 / f64::from(minutes)).collect();
        Some(air::resample(&rates, rows, self.rows, Quantity::Precipitation.bounds()))
    }

    /// Says which quantities were modelled.
    fn note(&self) -> Option<Message> {
        let from = |months: bool| {
            self.modelled.iter().filter(move |(_, own)| *own == months).map(|(quantity, _)| quantity.words())
        };
        let is_smooth = self.source == Some(TemperatureSource::Smooth);
        let (from_days, from_months) = (from(false).collect(), from(true).collect());
        let note = Message::from(AirNote::Modelled {
            from_days,
            from_months,
            is_range_assumed: self.is_range_assumed,
            is_smooth,
        });
        (!self.modelled.is_empty()).then_some(note)
    }
}
