//! A checked record's hours, or shorter rows, with their diffuse part.

use jiff::civil::DateTime;

use super::{CheckedRecord, NIGHT_OFFSET};
use crate::data::Variable;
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
}
