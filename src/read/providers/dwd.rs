//! Station files of DWD, the German weather service.

use super::provider::{PLAIN, Provider, UTC};
use crate::data::Variable::*;
use crate::message::Message;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::role::Part;
use crate::read::vocabulary::role::Role::{self, Value, When};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "dwd", label: "DWD" },
    marks: &["mess datum"],
    columns: &[
        // Hourly sums end on the hour of true solar time, so their UTC stamps wander.
        ("mess datum woz", When(Part::Time), ""),
        ("mess datum|mess datum beginn", When(Part::Date), ""),
        ("fg strahl|fg lberg|gs 10", Role::GHI, "J/cm2"),
        ("fd strahl|fd lberg|ds 10", Value(Dhi), "J/cm2"),
        ("sd strahl|sdk|sd 10", Value(Sunshine), "h"),
        ("sd lberg|sd so", Value(Sunshine), "min"),
        ("txk", Value(MaxTemperature), ""),
        ("tnk", Value(MinTemperature), ""),
        ("tmk|tt tu", Value(Temperature), ""),
        ("upm|rf tu", Value(Humidity), ""),
        ("rsk", Value(Precipitation), ""),
        ("fm", Value(Wind), ""),
        ("nm", Value(Cloud), "oktas"),
        ("pm", Value(Pressure), ""),
        ("vpm", Value(VapourPressure), ""),
    ],
    clock: Some(UTC),
    stamp: Some(Stamp::End),
    adjust,
    ..PLAIN
};

fn adjust(provider: &mut Provider, header: &Header, _: &mut Vec<Message>) {
    let has_ten_minutes = ["gs 10", "ds 10", "sd 10"].iter().any(|name| header.mentions_column(name));
    if has_ten_minutes {
        // Until 2000, these rows are in Central European Time.
        provider.offset_at = Some(|moment| if moment.year < Some(2000) { 60 } else { 0 });
    }
}
