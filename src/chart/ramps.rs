//! The distribution of ramps in rows shorter than an hour.

use super::{Axis, Figure, Mark, Series};
use crate::data::{Hue, Profile};
use crate::hourly::minutes::Ramps;
use crate::message::phrase::count;
use crate::verbs::score::minutes::ComparedRamps;

/// In W/m².
const SIZES: [usize; 7] = [50, 100, 200, 300, 400, 500, 600];

/// How often each of `all` passes each size.
fn figure(title: &str, step_minutes: u32, all: &[(&str, Hue, &Ramps)]) -> Figure {
    let series = |(name, hue, ramps): &(&str, Hue, &Ramps)| {
        Series::new(*name, Mark::Bars, *hue, SIZES.map(|size| 100.0 * ramps.share_over(size)).into())
    };
    let caption = |(name, _, ramps): &(&str, Hue, &Ramps)| {
        format!("{name}: mean {:.1} W/m², and one in 100 over {:.0}", ramps.mean, ramps.large())
    };
    let axis = format!("Change in {}, W/m²", count(step_minutes as usize, "minute"));
    Figure {
        caption: all.iter().map(caption).collect(),
        y_axis: Axis::new("Share of daylight", "%"),
        series: all.iter().map(series).collect(),
        ..Figure::over_names(title, &axis, SIZES.map(|size| format!("> {size}")).into())
    }
}

/// Those of a profile's global irradiance. Hours and smooth steps have none to show.
pub fn of_profile(profile: &Profile) -> Option<Figure> {
    let is_smooth = profile.messages.iter().any(|message| message.code == "smooth-steps");
    let ramps = (profile.step_minutes < 60 && !is_smooth).then(|| Ramps::of(&profile.ghi))??;
    Some(figure("Ramps", profile.step_minutes, &[("Global", Hue::Global, &ramps)]).named("ramps"))
}

/// Drawn ones beside measured ones.
pub fn compared(ComparedRamps { step_minutes, measured, drawn }: &ComparedRamps) -> Figure {
    let all = [("Measured", Hue::Muted, measured), ("Drawn", Hue::Global, drawn)];
    figure("Ramps, drawn against measured", *step_minutes, &all).named("compared-ramps")
}
