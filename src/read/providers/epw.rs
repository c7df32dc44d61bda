//! EnergyPlus weather files.

use super::provider::{PLAIN, Provider, UTC};
use super::pvgis::minutes;
use crate::message::Message;
use crate::message::read::TimeNote;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "epw", label: "EPW" },
    marks: &["location & design conditions & data periods"],
    headings: "year,month,day,hour,,,dry bulb (C),,relative humidity (%),pressure (Pa),,,,GHI (Wh/m2),DNI (Wh/m2),\
               DHI (Wh/m2),,,,,,wind speed (m/s),cloud (tenths),,visibility (km)",
    first_line: ",,,,,,latitude,longitude,time zone,elevation",
    stamp: Some(Stamp::End),
    zone_is_the_sites: true,
    adjust,
    ..PLAIN
};

fn adjust(provider: &mut Provider, header: &Header, notes: &mut Vec<Message>) {
    // PVGIS writes its UTC rows under the site's zone, each an instant some way into its hour.
    let offset = header.number(&["irradiance time offset"]);
    if (offset.is_some() || header.mentions("ecmwf/era,unknown")) && !header.mentions("suncurve") {
        (provider.source.label, provider.clock) = ("EPW from PVGIS", Some(UTC));
        (provider.stamp, provider.shift) = (Some(Stamp::Middle), minutes(offset.unwrap_or(-5.0 / 6.0)));
        notes.push(TimeNote::PvgisEpwClock.into());
    }
}
