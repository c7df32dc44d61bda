//! Weather files of Wageningen's crop models (CABO).

use super::provider::{PLAIN, Provider};
use crate::message::Message;
use crate::read::reading::Source;
use crate::read::vocabulary::header::Header;

pub const PROVIDER: Provider = Provider {
    source: Source { name: "cabo", label: "CABO" },
    marks: &["wccformat", "station number & early morning vapour pressure"],
    headings: "station,year,day,irradiation (kJ/m2),tmin,tmax,vapour pressure (kPa),wind (m/s),precipitation",
    first_line: "longitude,latitude,elevation,angstrom",
    is_status_row: |row| row.cell(0) == "-999",
    adjust,
    ..PLAIN
};

fn adjust(provider: &mut Provider, header: &Header, _: &mut Vec<Message>) {
    if header.number(&["angstrom"]).is_some_and(|coefficient| coefficient > 0.0) {
        provider.headings =
            "station,year,day,sunshine,tmin,tmax,vapour pressure (kPa),wind (m/s),precipitation";
    }
}
