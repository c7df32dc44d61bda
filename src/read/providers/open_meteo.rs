//! Open-Meteo.

use super::provider::{PLAIN, Provider};
use crate::data::Variable::*;
use crate::message::Message;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;
use crate::read::vocabulary::role::Role::{self, Beam, Other, Value};

pub const PROVIDER: Provider = Provider {
    source: Source { name: "open-meteo", label: "Open-Meteo" },
    marks: &["utc offset seconds", "time & shortwave radiation & temperature 2m"],
    columns: &[
        ("shortwave radiation sum", Role::GHI, "MJ/m2"),
        ("shortwave radiation", Role::GHI, "W/m2"),
        ("shortwave radiation instant", Role::GHI, "W/m2"),
        ("direct radiation|direct radiation instant", Beam, "W/m2"),
        ("precipitation|precipitation sum", Value(Precipitation), ""),
        ("cloud cover|cloudcover|cloud cover mean", Value(Cloud), "%"),
        ("surface pressure|surface pressure mean", Value(Pressure), ""),
        ("sunshine duration", Value(Sunshine), "s"),
        ("wind speed 10m|windspeed 10m|wind speed 10m mean", Value(Wind), "km/h"),
        ("wind direction 10m|winddirection 10m|wind direction 10m dominant", Value(WindDirection), ""),
        ("precipitation hours|cloud cover low|cloud cover mid|cloud cover high", Other, ""),
    ],
    adjust,
    ..PLAIN
};

fn adjust(provider: &mut Provider, header: &Header, _: &mut Vec<Message>) {
    let are_instants = header.mentions_column("shortwave radiation instant")
        && !header.mentions_column("shortwave radiation");
    provider.stamp = if are_instants { Some(Stamp::Middle) } else { Some(Stamp::End) };
}
