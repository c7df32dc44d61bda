//! From hours, or a record's own rows, to the step that was asked for.

use crate::hourly::minutes::{FITTED_MINUTES, Minutes};
use crate::hourly::{FITTED, Irradiance, resample};
use crate::message::Message;
use crate::message::models::HourlyNote;
use crate::sun::Sky;

/// Shorter rows are drawn if there is a `seed`, and are otherwise smooth.
pub fn make(
    sky: &Sky,
    series: Irradiance,
    step_minutes: u32,
    seed: Option<u32>,
    notes: &mut Vec<Message>,
) -> Irradiance {
    let within = series.step_minutes.min(60);
    if step_minutes >= within {
        return resample(sky, series, step_minutes);
    }
    let Some(seed) = seed else {
        notes.push(Message::from(HourlyNote::SmoothSteps { within }).with_remedy("seed", "1"));
        return resample(sky, series, step_minutes);
    };
    notes.push(HourlyNote::MinutesDrawn { within, seed }.into());
    Minutes::new(sky, FITTED.ceiling).draw(series, &FITTED_MINUTES, seed, step_minutes)
}
