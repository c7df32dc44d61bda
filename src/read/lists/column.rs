//! The one column of a list, as radiation or as sunshine.

use crate::data::{InputPlane, Place, Record, Timeline, Variable};
use crate::message::read::PlaneNote;
use crate::message::{Error, Message, Result};
use crate::parse::number::Settled;
use crate::read::options::ReadOptions;
use crate::read::values::monthly::to_daily_means;
use crate::read::values::unit::{like_horizontal, settle_unit};
use crate::read::vocabulary::unit::Stated;

/// A list's values, and what is said of them.
pub struct ListColumn {
    pub timeline: Timeline,
    pub values: Settled,
    pub stated: Option<Stated>,
    pub plane: Option<InputPlane>,
}

/// Whether `options` say that a list holds hours of sunshine.
pub fn is_sunshine(options: &ReadOptions) -> bool {
    options.columns.get(Variable::Sunshine.name()).is_some_and(|column| column != "none")
}

impl ListColumn {
    /// The record. `add_diffuse` is given it while it holds global radiation, with that unit.
    pub fn into_record(
        self,
        site: Place,
        options: &ReadOptions,
        add_diffuse: &dyn Fn(Record, Stated) -> Result<Record>,
        notes: &mut Vec<Message>,
    ) -> Result<Record> {
        let Self { timeline, mut values, stated, plane } = self;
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
        let plane = plane.filter(|plane| plane.tilt > 0.0);
        let limits = like_horizontal(site, plane);
        let could_be_hours = plane.is_none()
            && timeline == Timeline::Climatology
            && values.values.iter().all(|hours| *hours < 450.0);
        let unit =
            settle_unit(timeline, &values, options.unit, stated, limits, notes).map_err(|error: Error| {
                if could_be_hours { error.with_remedy("columns", "sunshine_h=1") } else { error }
            })?;
        let record =
            add_diffuse(Record::new(timeline).with_stated(Variable::Ghi, values.values, unit)?, unit)?;
        let Some(plane @ InputPlane { tilt, azimuth }) = plane else { return Ok(record) };
        notes.push(PlaneNote::TiltedValues { tilt, azimuth }.into());
        Ok(record.into_tilted(plane))
    }
}
