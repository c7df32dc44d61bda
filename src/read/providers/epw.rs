//! EnergyPlus weather files.

use super::provider::{PLAIN, Provider};
use super::pvgis::minutes;
use crate::data::Clock;
use crate::message::Message;
use crate::message::read::TimeNote;
use crate::parse::number;
use crate::read::options::Stamp;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "epw", label: "EPW" },
    marks: &["location & design conditions & data periods"],
    headings: "year,month,day,hour,,,dry bulb (C),,relative humidity (%),pressure (Pa),,,sky_infrared,GHI (Wh/m2),DNI (Wh/m2),\
               DHI (Wh/m2),,,,,wind_direction,wind speed (m/s),cloud (tenths),,visibility (km),\
               ,,,,,,,,precipitation (mm)",
    first_line: ",,,,,,latitude,longitude,time zone,elevation",
    stamp: Some(Stamp::End),
    zone_is_the_sites: true,
    may_accumulate: false,
    rewrite: |text| Ok(with_minutes(text)),
    adjust,
    ..PLAIN
};

/// The headings where an hour has several rows.
const WITH_MINUTES: &str = "year,month,day,hour,minute,,dry bulb (C),,relative humidity (%),pressure (Pa),,,sky_infrared,GHI (W/m2),\
                            DNI (W/m2),DHI (W/m2),,,,,wind_direction,wind speed (m/s),cloud (tenths),,visibility (km),\
               ,,,,,,,,precipitation (mm)";

fn adjust(provider: &mut Provider, header: &Header, notes: &mut Vec<Message>) {
    if header.lines().any(|line| rows_in_hour(line).is_some()) {
        provider.headings = WITH_MINUTES;
    }
    // Each of PVGIS's rows is an instant some way into its hour.
    let offset = header.number(&["irradiance time offset"]);
    if (offset.is_some() || header.mentions("ecmwf/era,unknown")) && !header.mentions("suncurve") {
        (provider.source.label, provider.is_shaded) = ("EPW from PVGIS", true);
        (provider.stamp, provider.shift) = (Some(Stamp::Middle), minutes(offset.unwrap_or(-5.0 / 6.0)));
        if let Some(Clock::Offset(zone)) = header.clock() {
            (provider.clock, provider.other_clock) =
                (Some(Clock::Offset((zone - 60).max(-720))), header.clock());
        }
        notes.push(TimeNote::PvgisEpwClock.into());
    }
}

/// The number of rows in an hour, if `line` says that there are several.
fn rows_in_hour(line: &str) -> Option<usize> {
    let mut cells = line.split(',');
    cells.next().filter(|name| name.eq_ignore_ascii_case("data periods"))?;
    cells.nth(1)?.trim().parse().ok().filter(|rows| (2..=60).contains(rows) && 60 % rows == 0)
}

/// A file with several rows in an hour, with the time at which each row ends in place of its hour and minute.
///
/// Writers disagree on the minute, but the rows of an hour always come in order.
fn with_minutes(text: &str) -> Option<String> {
    let rows = text.lines().take(9).find_map(rows_in_hour)?;
    let (mut rewritten, mut latest, mut place) = (String::with_capacity(text.len()), None, 0);
    for line in text.lines() {
        let cells: Vec<&str> = line.splitn(6, ',').collect();
        match (
            &cells[..],
            cells
                .get(3)
                .and_then(|hour| number::value(hour.trim()))
                .filter(|hour| (1.0..=24.0).contains(hour)),
        ) {
            ([year, month, day, _, _, rest], Some(hour)) if number::parse(year.trim()).is_some() => {
                place = if latest.replace((*day, hour)) == Some((*day, hour)) { place + 1 } else { 1 };
                let end = (hour as usize - 1) * 60 + place * 60 / rows;
                rewritten += &format!("{year},{month},{day},{},{},{rest}\n", end / 60, end % 60);
            }
            _ => rewritten += &format!("{line}\n"),
        }
    }
    Some(rewritten)
}
