//! What is particular to each provider's files. A new provider is one file, and a name in the list here.

mod apsim;
mod bom;
mod cabo;
mod campbell;
mod cams;
mod climwat;
mod daymet;
mod dssat;
mod dwd;
mod dwd_try;
mod epw;
mod era5;
mod inmet;
mod jma;
mod kma;
mod knmi;
mod met_eireann;
mod met_office;
mod meteonorm;
mod nasa_power;
mod open_meteo;
mod provider;
mod pvgis;
mod pvsyst;
mod pvwatts;
mod sam;
mod smhi;
mod surfrad;
mod tmy2;
mod tmy3;

pub use provider::{AzimuthFrom, PLAIN, Provider};

use crate::message::Result;
use crate::read::vocabulary::words::{has_phrase, key};

/// The first whose marks a file has is its provider.
const PROVIDERS: &[Provider] = &[
    epw::PROVIDER,
    tmy3::PROVIDER,
    sam::PROVIDER,
    pvwatts::PROVIDER,
    pvgis::PROVIDER,
    nasa_power::PROVIDER,
    open_meteo::PROVIDER,
    cams::PROVIDER,
    knmi::PROVIDER,
    dwd::PROVIDER,
    jma::PROVIDER,
    kma::PROVIDER,
    bom::PROVIDER,
    inmet::PROVIDER,
    met_eireann::PROVIDER,
    apsim::PROVIDER,
    dssat::PROVIDER,
    cabo::PROVIDER,
    era5::PROVIDER,
    daymet::PROVIDER,
    tmy2::PROVIDER,
    surfrad::PROVIDER,
    pvsyst::PROVIDER,
    climwat::PROVIDER,
    meteonorm::PROVIDER,
    met_office::PROVIDER,
    dwd_try::PROVIDER,
    smhi::PROVIDER,
    campbell::PROVIDER,
];

/// The provider whose marks stand near the start of `text`.
pub fn recognise(text: &str) -> Provider {
    let head = key(&text.chars().take(16_000).collect::<String>());
    let has = |phrase: &str| match phrase.strip_prefix('~') {
        Some(part) => head.contains(part),
        None => has_phrase(&head, phrase),
    };
    let is_marked = |provider: &&Provider| provider.marks.iter().any(|mark| mark.split(" & ").all(has));
    PROVIDERS.iter().find(is_marked).unwrap_or(&PLAIN).clone()
}

/// `text` as a plain table, if it is in a shape that only one provider writes.
pub fn rewrite(text: &str) -> Result<Option<String>> {
    PROVIDERS.iter().find_map(|provider| (provider.rewrite)(text).transpose()).transpose()
}
