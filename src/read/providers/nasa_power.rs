//! NASA POWER.

use super::provider::{PLAIN, Provider, UTC};
use crate::data::Clock;
use crate::data::Variable::*;
use crate::message::Message;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::role::Role::{self, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "nasa-power", label: "NASA POWER" },
    marks: &["nasa power & header", "allsky sfc sw dwn"],
    columns: &[
        ("allsky sfc sw dwn", Role::GHI, ""),
        ("allsky sfc sw diff", Value(Dhi), ""),
        ("allsky sfc sw dni", Value(Dni), ""),
        ("prectotcorr|prectot", Value(Precipitation), "mm/day"),
        ("prectotcorr sum", Value(Precipitation), "mm total"),
        ("ws10m|ws2m|ws50m", Value(Wind), "m/s"),
        ("wd10m", Value(WindDirection), ""),
        ("cloud amt", Value(Cloud), "%"),
        ("ps", Value(Pressure), "kPa"),
    ],
    stamp: Some(Stamp::Start),
    months_have_extremes: true,
    elevation_is_a_cells: true,
    adjust,
    ..PLAIN
};

/// Its "local solar time" is that of the middle of a swath 15° wide.
fn adjust(provider: &mut Provider, header: &Header, _: &mut Vec<Message>) {
    let swath =
        header.place().longitude.map(|longitude| Clock::Offset((longitude / 15.0).round() as i32 * 60));
    let is_utc = header.mentions("in utc") || header.mentions("standard: utc");
    provider.clock = if is_utc { Some(UTC) } else { swath };
    // Older headers name neither.
    provider.other_clock = (!is_utc && !header.mentions("lst")).then_some(UTC);
}
