//! The `write` verb: a profile to the text of a file, with the weather that a simulator needs filled in.

use jiff::civil::Date;

use super::design::{self, likely_humidity_and_cloud};
use crate::air::{atmosphere, combine, gaps, humidity, known_or, wind};
use crate::data::aggregate::mean;
use crate::data::calendar::add_minutes;
use crate::data::sizing::TemperatureSource;
use crate::data::{FromMonths, Profile, Quantity, Rows};
use crate::hourly::direct_normal;
use crate::message::air::{AirNote, AssumedNote, SizingNote, WeatherFileNote, repeated_notes};
use crate::message::{Message, Noted, Result, texts};
use crate::sun::Sky;
use crate::write::{self, Figures, Format, Output, Sink, WriteOptions, Written};

/// Writes a profile as the text of a file.
///
/// A SAM or EPW file is made to run in a simulator, if the profile has temperatures: a few gaps are filled, and
/// weather that is not known is assumed. Each such step gets a note, and a line in the file's own comments.
///
/// # Errors
///
/// If SAM, EPW or DDY has no longitude, HOMER has not every hour of a year, DDY has no year of temperatures with
/// warm and cold spells, the template is no hourly
/// EPW or goes with another format, or the profile's columns differ in length.
pub fn write(profile: &Profile, options: &WriteOptions) -> Result<Written> {
    write_to(profile, options, &Figures::of(profile), None)
}

/// As [`write`], with the profile's `figures` given apart. A `sink` is handed all but the end of a long text.
pub fn write_to(
    profile: &Profile,
    options: &WriteOptions,
    figures: &Figures,
    sink: Option<Sink>,
) -> Result<Written> {
    options.check(profile)?;
    let (format, output) = (options.file_format(), Output { sink, ..Output::default() });
    let is_weather_file = options.has_own_weather();
    // The writer refuses a weather file with no clock time.
    let Some(sky) = profile.sky().filter(|_| is_weather_file && profile.offset_minutes.is_some()) else {
        return write::write(profile, options, figures, output);
    };
    let mut file = WeatherFile { profile: profile.clone(), sky, notes: Vec::new() };
    if format == Format::Ddy {
        file.note_design_assumptions();
    } else {
        file.complete(format);
    }
    if format != Format::Sam {
        file.add_design_conditions(profile);
    }

    let WeatherFile { profile: mut completed, notes, .. } = file;
    // The writers put the profile's notes in the comments. Other notes can quote the user's file, so they stay out.
    completed.notes =
        repeated_notes(&profile.messages, &profile.notes).into_iter().chain(texts(&notes)).collect();
    Ok(write::write(&completed, options, figures, output)?.after(&notes))
}

/// A profile that is being completed for a simulator.
struct WeatherFile {
    profile: Profile,
    sky: Sky,
    notes: Vec<Message>,
}

impl WeatherFile {
    fn complete(&mut self, format: Format) {
        if format == Format::Sam || self.profile.column(Quantity::Temperature).is_some() {
            self.round_to_year();
        }
        let Some(temperatures) = self.temperatures() else { return };
        self.fill_radiation();
        let [humidities, clouds] = likely_humidity_and_cloud(&self.profile, &self.sky, &temperatures);
        let humidities = self.known_or_assumed(Quantity::Humidity, humidities, AssumedNote::Humidity);
        let speed = wind::ASSUMED_SPEED;
        self.known_or_assumed(Quantity::Wind, vec![speed; temperatures.len()], AssumedNote::Wind { speed });
        self.add_pressure();

        let dew_points = combine(&temperatures, &humidities, humidity::dew_point);
        if format == Format::Epw {
            let clouds = self.known_or_assumed(Quantity::Cloud, clouds, AssumedNote::Cloud);
            let infrared =
                |row: usize| atmosphere::sky_infrared(temperatures[row], dew_points[row], clouds[row]);
            self.known_or_assumed(
                Quantity::SkyInfrared,
                (0..clouds.len()).map(infrared).collect(),
                AssumedNote::SkyInfrared,
            );
            let turning = |row: usize| (7 * row * self.profile.step_minutes as usize / 60 % 360) as f64;
            let directions = (0..clouds.len()).map(turning).collect();
            self.known_or_assumed(Quantity::WindDirection, directions, AssumedNote::WindDirection);
            self.add_precipitation();
        }
        self.profile.set(Quantity::DewPoint, dew_points);
    }

    /// Rain is not copied from other days, so that the file has the data's own total.
    fn add_precipitation(&mut self) {
        let Some(known) = self.profile.column(Quantity::Precipitation) else {
            self.notes.push(AssumedNote::Dry.into());
            return self.profile.set(Quantity::Precipitation, vec![0.0; self.profile.ghi.len()]);
        };
        let rates: Vec<f64> = known.iter().map(|rate| known_or(*rate, 0.0)).collect();
        let millimetres = rates.iter().sum::<f64>() * f64::from(self.profile.step_minutes) / 60.0;
        self.notes.push(AssumedNote::Rain { millimetres, gaps: count_gaps(known) }.into());
        self.profile.set(Quantity::Precipitation, rates);
    }

    /// Says what design days take for the weather that is not known.
    fn note_design_assumptions(&mut self) {
        let assumed = [
            (Quantity::Humidity, AssumedNote::Humidity),
            (Quantity::Wind, AssumedNote::Wind { speed: wind::ASSUMED_SPEED }),
        ];
        let lacking = assumed.into_iter().filter(|(quantity, _)| self.profile.column(*quantity).is_none());
        self.notes.extend(lacking.map(|(_, note)| note.into()));
        self.notes.push(AssumedNote::Pressure { elevation: self.profile.site.elevation }.into());
    }

    /// Those of all the years of the profile as it was `given`, with notes on how far to trust them.
    fn add_design_conditions(&mut self, given: &Profile) {
        if given.column(Quantity::Temperature).is_none() {
            return;
        }
        let sizing = &mut self.profile.sizing;
        // A stored profile says only what its days are.
        let of_days = (given.from_months == Some(FromMonths::MeanDays)).then_some(TemperatureSource::Smooth);
        sizing.source = sizing.source.or(of_days);
        match sizing.source {
            Some(TemperatureSource::Smooth) => {
                return self.notes.push(Message::from(SizingNote::Smooth).with_remedy("seed", "1"));
            }
            Some(TemperatureSource::Drawn) => self.notes.push(SizingNote::Drawn.into()),
            Some(TemperatureSource::DailyMeans) => self.notes.push(SizingNote::DailyMeans.into()),
            Some(TemperatureSource::Measured) | None => {}
        }
        sizing.conditions = sizing.conditions.take().or_else(|| design::conditions(given, &self.sky));
        self.notes.push(match &sizing.conditions {
            Some(conditions) => SizingNote::Years { years: conditions.years }.into(),
            None => SizingNote::NoYear.into(),
        });
    }

    /// SAM takes exactly one year. A profile within a week of that is cut, or gains gaps to be filled.
    fn round_to_year(&mut self) {
        let (rows, wanted) = (self.profile.ghi.len(), rows_in_year(&self.profile));
        let is_near = (1..=7 * 1440 / self.profile.step_minutes as usize).contains(&rows.abs_diff(wanted));
        if !is_near {
            return;
        }
        let columns: Vec<_> =
            self.profile.columns().map(|(quantity, values)| (quantity, values.to_vec())).collect();
        for (quantity, mut values) in columns {
            values.resize(wanted, f64::NAN);
            self.profile.set(quantity, values);
        }
        self.notes.push(AssumedNote::OneYear { rows: rows.abs_diff(wanted), is_cut: rows > wanted }.into());
    }

    /// The temperatures without their gaps. `None`, with a warning, if too many are missing.
    fn temperatures(&mut self) -> Option<Vec<f64>> {
        let temperatures = self.without_gaps(Quantity::Temperature);
        match &temperatures {
            Some(values) => self.profile.set(Quantity::Temperature, values.clone()),
            None => {
                let rows = self.profile.column(Quantity::Temperature).map(count_gaps);
                let warning = Message::from(WeatherFileNote::NoTemperature { rows });
                self.notes.push(if rows.is_some() {
                    self.profile.offering_to_fill(warning)
                } else {
                    warning
                });
            }
        }
        temperatures
    }

    /// The column of `quantity`, if it has no gaps or few enough to fill.
    fn without_gaps(&mut self, quantity: Quantity) -> Option<Vec<f64>> {
        let (values, step) = (self.profile.column(quantity)?, self.profile.step_minutes);
        let rows = count_gaps(values);
        if rows == 0 {
            return Some(values.to_vec());
        } else if !gaps::are_few(values, step) {
            return None;
        }
        self.notes.push(AirNote::GapsFilled { column: quantity.words(), rows }.into());
        Some(quantity.through(values, |values, bounds| gaps::fill(values, step, bounds)))
    }

    /// Sets the column of `quantity` to what is known of it, and to the `assumed` values elsewhere.
    fn known_or_assumed(&mut self, quantity: Quantity, assumed: Vec<f64>, note: AssumedNote) -> Vec<f64> {
        let values = self.without_gaps(quantity).unwrap_or_else(|| match self.profile.column(quantity) {
            Some(known) => {
                let partly = AssumedNote::Partly { column: quantity.words(), rows: count_gaps(known) };
                self.notes.extend([partly, note].map(Message::from));
                combine(known, &assumed, known_or)
            }
            None => {
                self.notes.push(note.into());
                assumed
            }
        });
        self.profile.set(quantity, values.clone());
        values
    }

    /// Simulators want the pressure at the site, but many stations publish it reduced to sea level.
    fn add_pressure(&mut self) {
        let elevation = self.profile.site.elevation;
        let [at_site, at_sea] = [elevation.unwrap_or(0.0), 0.0].map(atmosphere::standard_pressure);
        if let (Some(given), Some(elevation @ 300.0..)) = (self.profile.column(Quantity::Pressure), elevation)
            && mean(given.iter().copied()) > at_site.midpoint(at_sea)
        {
            self.profile
                .set(Quantity::Pressure, given.iter().map(|given| given * at_site / at_sea).collect());
            self.notes.push(AssumedNote::PressureFromSeaLevel { elevation }.into());
        }
        let assumed = vec![at_site; self.profile.ghi.len()];
        self.known_or_assumed(Quantity::Pressure, assumed, AssumedNote::Pressure { elevation });
    }

    /// Copies each missing row from the nearest day, if few are missing.
    fn fill_radiation(&mut self) {
        let Profile { start, step_minutes, ghi, dhi, dni, .. } = &mut self.profile;
        let rows = count_gaps(ghi);
        if rows == 0 {
            return;
        }
        let intervals: Vec<_> = self.sky.intervals(*start, *step_minutes).take(ghi.len()).collect();
        let suns: Vec<f64> = intervals.iter().map(|(_, sun)| sun.extraterrestrial).collect();
        let sources = gaps::nearest_days(ghi, *step_minutes);
        let by_day: Vec<usize> =
            (0..ghi.len()).filter(|row| ghi[*row].is_nan() && suns[*row] > 0.0).collect();
        let lit = suns.iter().filter(|sun| **sun > 0.0).count();
        if by_day.len() > lit / gaps::FEW || by_day.iter().any(|row| sources[*row] == *row) {
            self.notes.push(self.profile.offering_to_fill(WeatherFileNote::TooManyGaps { rows }.into()));
            return;
        }
        for (row, source) in sources.into_iter().enumerate() {
            if !ghi[row].is_nan() {
                continue;
            }
            // The copy keeps its clearness where the sun has sunk since, and the night stays dark.
            let (day, sun) = intervals[row];
            let share = (suns[row] / suns[source]).min(1.0);
            let beam = (share * (ghi[source] - dhi[source])).min(sun.beam_ceiling(self.sky.pressure()));
            ghi[row] = if sun.is_lit() { share * ghi[source] } else { 0.0 };
            (dhi[row], dni[row]) = (ghi[row] - beam, direct_normal(beam, suns[row], day.sun.dni_extra));
        }
        self.notes.push(AssumedNote::Radiation { rows }.into());
    }
}

/// The number of rows that a year from the start of `profile` has.
fn rows_in_year(profile: &Profile) -> usize {
    // A calendar year on another clock can begin in the last hours of December.
    let first = add_minutes(profile.start, 720).date();
    let february = first.year() + i16::from(first.month() > 2);
    Date::new(february, 1, 1).map_or(365, Date::days_in_year) as usize * Rows::of(profile).per_day()
}

fn count_gaps(values: &[f64]) -> usize {
    values.iter().filter(|value| value.is_nan()).count()
}
