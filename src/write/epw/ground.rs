//! The ground temperatures of an EPW's header, which sum up the file's own air temperatures.

use std::f64::consts::{PI, TAU};

use crate::data::aggregate::mean;
use crate::data::{Profile, Quantity};
use crate::write::cells::{push_number, push_rounded};

/// The usual depths, in metres.
const DEPTHS: [f64; 3] = [0.5, 2.0, 4.0];
/// The diffusivity of the standard soil of EnergyPlus's weather files, in m² a year.
const DIFFUSIVITY: f64 = 0.002_322_576 * 8760.0;

/// The header's fields for undisturbed ground, or `None` unless every month has temperatures.
///
/// The yearly wave of the air fades and lags with depth (Kusuda and Achenbach 1965).
pub fn fields(hours: &Profile) -> Option<String> {
    let months =
        hours.tally().month_by_hour(Quantity::Temperature, hours.column(Quantity::Temperature)?).map(mean);
    if months.iter().any(|month| month.is_nan()) {
        return None;
    }
    let mut text = DEPTHS.len().to_string();
    for depth in DEPTHS {
        let lag = depth * (PI / DIFFUSIVITY).sqrt();
        text.push(',');
        push_number(&mut text, depth, '.');
        // The soil's conductivity, density and specific heat are left empty.
        text.push_str(",,,");
        for month in 0..12 {
            let wave =
                |(other, air): (i32, f64)| 2.0 * air * (TAU * f64::from(month - other) / 12.0 - lag).cos();
            let ground = mean(months) + (-lag).exp() * mean((0..).zip(months).map(wave));
            text.push(',');
            push_rounded(&mut text, ground, 2);
        }
    }
    Some(text)
}
