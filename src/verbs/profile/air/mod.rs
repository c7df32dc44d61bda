//! A profile's temperature, humidity and wind.

mod checks;
mod known;

use std::cell::OnceCell;

use super::options::ProfileOptions;
use super::sunlight::Sunlight;
use crate::air::{self, FITTED, Periods, SolarHeating, UNBOUNDED, combine, gaps, humidity, temperature};
use crate::data::{Listed, Quantity, Record, Rows, Variable};
use crate::message::air::AirNote;
use crate::message::{Message, Result};
use known::Known;

/// Adds the weather that the record or the options know of.
///
/// # Errors
///
/// If typed values are impossible, or the record's are and the options ask for something that needs them.
pub fn add(sunlight: &mut Sunlight, record: &Record, options: &ProfileOptions) -> Result<()> {
    let mut notes = Vec::new();
    let known = Known::new(sunlight.sky.site(), record, options, &mut notes)?;
    let mut resampler = Resampler::new(sunlight, options, &known);
    let (temperature, undrawn_spread) = resampler.temperature().unzip();
    let columns = [
        (Quantity::Humidity, resampler.humidity(temperature.as_deref())),
        (Quantity::Temperature, temperature),
        (Quantity::Wind, resampler.wind()),
        (Quantity::Pressure, resampler.carried(Variable::Pressure)),
        (Quantity::Cloud, resampler.carried(Variable::Cloud)),
    ];
    notes.extend(resampler.note());
    let Resampler { rows, hours, .. } = resampler;

    let profile = &mut sunlight.profile;
    for (quantity, values) in columns {
        let Some(values) = values.filter(|values| values.iter().any(|value| !value.is_nan())) else {
            continue;
        };
        let values = with_gaps_handled(quantity, values, rows, options, &mut notes);
        if quantity == Quantity::Temperature {
            let by_hour = gaps::bridged(&air::resample(&values, rows, hours, UNBOUNDED), 60);
            profile.degree_days =
                air::degree_days(hours.start.date(), &by_hour, undrawn_spread.as_deref().unwrap_or_default());
        }
        profile.set(quantity, values);
    }
    if options.weather && profile.column(Quantity::Temperature).is_none() {
        notes.push(AirNote::NoneToList.into());
    }
    profile.lists_weather = options.weather;
    profile.messages.extend(notes);
    Ok(())
}

/// Fills the gaps of a column if that was asked for, and tells of them if the column is listed.
fn with_gaps_handled(
    quantity: Quantity,
    values: Vec<f64>,
    Rows { step_minutes, .. }: Rows,
    options: &ProfileOptions,
    notes: &mut Vec<Message>,
) -> Vec<f64> {
    let (rows, column) = (values.iter().filter(|value| value.is_nan()).count(), quantity.words());
    let is_listed = options.weather && quantity.info().listed == Listed::WithWeather;
    // Only a weather file reads the other columns, and it fills their gaps itself.
    let is_filled = options.fill_gaps && quantity.info().listed == Listed::WithWeather;
    match (rows > 0, is_filled) {
        (false, _) => values,
        (true, false) => {
            notes.extend(is_listed.then(|| AirNote::Gaps { column, rows }.into()));
            values
        }
        (true, true) => {
            notes.push(match gaps::are_few(&values, step_minutes) {
                true => AirNote::GapsFilled { column, rows }.into(),
                false => AirNote::ManyGapsFilled { column, rows }.into(),
            });
            gaps::fill(&values, step_minutes, quantity.bounds())
        }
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
}

impl<'a> Resampler<'a> {
    fn new(sunlight: &'a Sunlight, options: &'a ProfileOptions, known: &'a Known) -> Self {
        let rows = Rows::of(&sunlight.profile);
        let hours = rows.whole_days();
        let (solar, modelled) = Default::default();
        Self { sunlight, options, known, rows, hours, solar, modelled, is_range_assumed: false }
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
    fn carried(&self, variable: Variable) -> Option<Vec<f64>> {
        self.measured(variable).or_else(|| {
            let (periods, [means]) = self.by_period([variable])?;
            let hours = periods.spans.in_hours().curve(&means, checks::bounds(variable));
            Some(air::resample(&hours, self.hours, self.rows, checks::bounds(variable)))
        })
    }

    /// Says which quantities were modelled.
    fn note(&self) -> Option<Message> {
        let from = |months: bool| {
            self.modelled.iter().filter(move |(_, own)| *own == months).map(|(quantity, _)| quantity.words())
        };
        let is_smooth = self.options.seed.is_none() && self.modelled.contains(&(Quantity::Temperature, true));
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
