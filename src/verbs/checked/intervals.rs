//! A checked record's hours, or shorter rows, with their diffuse part.

use jiff::civil::DateTime;

use super::{CheckedRecord, NIGHT_OFFSET};
use crate::data::{Timeline, Variable};
use crate::hourly::{Irradiance, Split, split};
use crate::message::Result;
use crate::message::models::HourlyNote;
use crate::message::radiation::RadiationNote;
use crate::sun::Sky;

impl CheckedRecord {
    /// Its intervals from `start` on the clock of `sky`, with the diffuse part as given, from the
    /// direct normal, or else from `model`.
    pub fn intervals(
        &mut self,
        sky: &Sky,
        start: DateTime,
        step_minutes: u32,
        model: Split,
    ) -> Result<Irradiance> {
        self.start = Some(start);
        let ghi = self.record.ghi()?.to_vec();

        let [given, direct] = [Variable::Dhi, Variable::Dni].map(|variable| self.record.column(variable));
        let is_known =
            |row: usize| [given, direct].iter().flatten().any(|values| values[row] >= NIGHT_OFFSET);
        let mut dhi = match (0..ghi.len()).any(|row| ghi[row] > 0.0 && !is_known(row)) {
            true => split::split_intervals(sky, start, step_minutes, &ghi, model),
            false => ghi.clone(),
        };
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
            too_bright += usize::from(ghi[row] > sun.extraterrestrial + 50.0);
        }
        if estimated > 0 {
            self.notes.push(
                HourlyNote::SomeDiffuseEstimated { rows: estimated, period: "row", model: model.label() }
                    .into(),
            );
        }
        if raised > 0 {
            self.notes.push(RadiationNote::DiffuseRaised { rows: raised }.into());
        }
        if too_bright > 0 {
            self.notes.push(RadiationNote::AboveExtraterrestrial { rows: too_bright }.into());
        }
        Ok(Irradiance { start, step_minutes, ghi, dhi })
    }

    /// The direct normal irradiance of `series`, which was made from this record.
    ///
    /// It is the measured one, wherever that covers a row and agrees with the global and the diffuse.
    pub fn dni(&mut self, sky: &Sky, series: &Irradiance) -> Vec<f64> {
        let mut dni = series.dni(sky);
        let (Some(measured), Some(start), Timeline::Intervals { step_minutes, .. }) =
            (self.record.column(Variable::Dni), self.start, self.record.timeline())
        else {
            return dni;
        };
        let (step, lead) = (i64::from(step_minutes), series.start.duration_since(start).as_mins());
        if !series.step_minutes.is_multiple_of(step_minutes) || lead % step != 0 {
            return dni;
        }
        let (parts, mut replaced) = ((series.step_minutes / step_minutes) as usize, 0);
        for (row, (day, sun)) in sky.intervals(series.start, series.step_minutes).take(dni.len()).enumerate()
        {
            let first = usize::try_from(lead / step + (row * parts) as i64).ok();
            let Some(own) = first.and_then(|first| measured.get(first..first + parts)) else { continue };
            let (value, ghi) = (own.iter().sum::<f64>() / parts as f64, series.ghi[row]);
            // Separate instruments for global, diffuse and direct light agree to about 10 %.
            let agrees = (series.dhi[row] + value * sun.cos_zenith - ghi).abs() <= (0.1 * ghi).max(25.0);
            if agrees && sun.is_lit() && ghi > 0.0 && value <= day.sun.dni_extra {
                dni[row] = value.max(0.0);
            } else {
                replaced += usize::from((value - dni[row]).abs() > 20.0);
            }
        }
        self.notes.extend((replaced > 0).then(|| RadiationNote::DirectReplaced { rows: replaced }.into()));
        dni
    }
}
