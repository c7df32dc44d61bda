//! The cells' temperature, the modules' power and the inverter's.

use crate::data::choice::choices;

choices! {
    /// How modules are mounted, which decides how hot they run.
    #[derive(Default)]
    pub enum Mounting for "mounting" -> f64 {
        #[default]
        OpenRack("open-rack", "Open rack") => 45.0,
        Roof("roof", "Close to a roof") => 49.0,
    }
}

impl Mounting {
    /// The nominal operating cell temperature (NOCT), in °C.
    fn noct(self) -> f64 {
        self.entry()
    }
}

/// The change in power with each kelvin of cell temperature.
pub const TEMPERATURE_COEFFICIENT: f64 = -0.0037;

/// The share of the light that a module turns into electricity, and the share that it absorbs.
const EFFICIENCY: f64 = 0.19;
const ABSORPTANCE: f64 = 0.9;

/// The wind at a module of one storey's height, as a share of that at 10 m.
const WIND_AT_MODULE: f64 = 0.51;

/// The inverter's nominal efficiency, and that of the inverter whose curve PVWatts uses.
const NOMINAL_EFFICIENCY: f64 = 0.96;
const REFERENCE_EFFICIENCY: f64 = 0.9637;

/// How much warmer than the air the cells are, in K for each W/m² on the plane. `wind` is in m/s at 10 m.
///
/// The NOCT model of SAM (Gilman et al. 2018).
pub fn noct_sam(mounting: Mounting, wind: f64) -> f64 {
    (mounting.noct() - 20.0) / 800.0 * (1.0 - EFFICIENCY / ABSORPTANCE) * 9.5
        / (5.7 + 3.8 * WIND_AT_MODULE * wind)
}

/// The modules' power at a cell temperature in °C, as a share of that at 25 °C. Dobos (2014).
pub fn temperature_factor(cell: f64) -> f64 {
    1.0 + TEMPERATURE_COEFFICIENT * (cell - 25.0)
}

/// The output of an inverter that is rated for `rating`, before it is clipped to that. Dobos (2014).
///
/// Below about 0.6 % of its rating it gives nothing. All three powers are in W.
pub fn inverter(dc: f64, rating: f64) -> f64 {
    let dc_rating = rating / NOMINAL_EFFICIENCY;
    let load = dc / dc_rating;
    let ac = NOMINAL_EFFICIENCY / REFERENCE_EFFICIENCY
        * dc_rating
        * (-0.0162 * load * load - 0.0059 + 0.9858 * load);
    if ac > 0.0 { ac } else { 0.0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: pvlib's `temperature.noct_sam` at 900 W/m² and 30 °C, with an efficiency of 0.19.
    #[test]
    fn the_cell_temperature_matches_pvlib() {
        for (mounting, wind, expected) in [
            (Mounting::OpenRack, 0.0, 66.9792),
            (Mounting::OpenRack, 6.0, 42.1642),
            (Mounting::Roof, 2.0, 55.5332),
        ] {
            assert!(
                (30.0 + 900.0 * noct_sam(mounting, wind) - expected).abs() < 1e-3,
                "{mounting:?}, {wind} m/s"
            );
        }
    }

    /// Expected: pvlib's `inverter.pvwatts` with `pdc0=1000`.
    #[test]
    fn the_inverter_matches_pvlib() {
        for (dc, expected) in
            [(0.0, 0.0000), (5.0, 0.0000), (100.0, 92.1628), (600.0, 577.5221), (1000.0, 960.0000)]
        {
            assert!((inverter(dc, 960.0) - expected).abs() < 1e-3, "{dc} W");
        }
    }
}
