//! The one column of a list, as radiation, clearness or sunshine.

use crate::data::aggregate::mean;
use crate::data::{InputPlane, Place, Record, Timeline, Unit, Variable};
use crate::message::read::PlaneNote;
use crate::message::{Message, Result};
use crate::parse::number::Settled;
use crate::read::options::ReadOptions;
use crate::read::values::derived::with_global_from_clearness;
use crate::read::values::monthly::to_daily_means;
use crate::read::values::unit::{like_horizontal, settle_unit};
use crate::read::vocabulary::unit::Stated;

/// A list's values, and what is said of them.
pub struct ListColumn {
    pub timeline: Timeline,
    pub values: Settled,
    pub stated: Option<Stated>,
    pub plane: Option<InputPlane>,
    /// Whether a title says that they are clearness indices.
    pub are_indices: bool,
}

/// Whether `options` say that a list holds hours of sunshine.
pub fn is_sunshine(options: &ReadOptions) -> bool {
    is_chosen(options, Variable::Sunshine.name())
}

fn is_chosen(options: &ReadOptions, role: &str) -> bool {
    options.columns.get(role).is_some_and(|column| column != "none")
}

/// Whether `values` are twelve that the clearness indices of some climate could be. Polar night has 0.
fn could_be_indices(timeline: Timeline, values: &[f64]) -> bool {
    timeline == Timeline::Climatology
        && values.iter().all(|index| *index == 0.0 || (0.1..0.9).contains(index))
        && mean(values.iter().copied().filter(|index| *index > 0.0)) > 0.28
}

type AddDiffuse = dyn Fn(Record, Stated, &ReadOptions, &mut Vec<Message>) -> Result<Record>;

impl ListColumn {
    /// The record. `add_diffuse` is given it while it holds global radiation, with that unit.
    pub fn into_record(
        self,
        site: Place,
        options: &ReadOptions,
        add_diffuse: &AddDiffuse,
        notes: &mut Vec<Message>,
    ) -> Result<Record> {
        let Self { timeline, mut values, stated, plane, are_indices } = self;
        if is_sunshine(options) {
            to_daily_means(
                Variable::Sunshine,
                &mut values.values,
                timeline,
                None,
                "the sunshine hours",
                notes,
            );
            return Record::new(timeline).with(Variable::Sunshine, values.values);
        }
        let of_indices = |notes: &mut Vec<Message>| {
            let record = with_global_from_clearness(Record::new(timeline), &values.values, site, notes)?;
            add_diffuse(record, Unit::KwhPerDay.into(), options, notes)
        };
        if (are_indices || is_chosen(options, "kt")) && !matches!(timeline, Timeline::Intervals { .. }) {
            return of_indices(notes);
        }
        let plane = plane.filter(|plane| plane.tilt > 0.0);
        let limits = like_horizontal(site, plane);
        let could_be_hours = plane.is_none()
            && timeline == Timeline::Climatology
            && values.values.iter().all(|hours| *hours < 450.0);
        let unit = match settle_unit(timeline, &values, options.stated_unit(), stated, limits, notes) {
            Err(_) if plane.is_none() && could_be_indices(timeline, &values.values) => {
                return of_indices(notes);
            }
            Err(error) if could_be_hours => return Err(error.with_remedy("columns", "sunshine_h=1")),
            unit => unit?,
        };
        let record = add_diffuse(
            Record::new(timeline).with_stated(Variable::Ghi, values.values, unit)?,
            unit,
            options,
            notes,
        )?;
        let Some(plane @ InputPlane { tilt, azimuth }) = plane else { return Ok(record) };
        notes.push(PlaneNote::TiltedValues { tilt, azimuth }.into());
        Ok(record.into_tilted(plane))
    }
}
