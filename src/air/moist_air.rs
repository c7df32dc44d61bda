//! Psychrometrics, by the ASHRAE Handbook of Fundamentals, chapter 1. Temperatures are in °C and pressures in hPa.

use super::humidity::saturation_pressure;

/// The kilograms of water in a kilogram of dry air (Eq. 20).
pub fn humidity_ratio(dew_point: f64, pressure: f64) -> f64 {
    let vapour = saturation_pressure(dew_point);
    0.621_945 * vapour / (pressure - vapour)
}

/// In kJ for a kilogram of dry air (Eq. 30).
pub fn enthalpy(temperature: f64, humidity_ratio: f64) -> f64 {
    1.006 * temperature + humidity_ratio * (2501.0 + 1.86 * temperature)
}

/// The thermodynamic wet bulb over water (Eq. 33), by the secant method.
pub fn wet_bulb(temperature: f64, dew_point: f64, pressure: f64) -> f64 {
    let ratio = humidity_ratio(dew_point, pressure);
    let miss = |wet: f64| {
        (2501.0 - 2.326 * wet) * humidity_ratio(wet, pressure)
            - 1.006 * (temperature - wet)
            - ratio * (2501.0 + 1.86 * temperature - 4.186 * wet)
    };
    let (mut earlier, mut earlier_miss, mut wet) =
        (dew_point, -1.006 * (temperature - dew_point), temperature);
    for _ in 0..20 {
        if (wet - earlier).abs() < 0.02 || wet.is_nan() {
            break;
        }
        let own_miss = miss(wet);
        (earlier, earlier_miss, wet) =
            (wet, own_miss, wet - own_miss * (wet - earlier) / (own_miss - earlier_miss));
    }
    wet
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Example 1 of that chapter: at sea level, air of 40 °C with a wet bulb of 20 °C has a dew point of 7.4 °C,
    /// 6.5 g/kg and 56.7 kJ/kg. The example is read off a chart.
    #[test]
    fn it_matches_the_handbook_s_example() {
        let ratio = humidity_ratio(7.4, 1013.25);
        assert!((ratio - 0.0065).abs() < 0.000_15 && (enthalpy(40.0, ratio) - 56.7).abs() < 0.15);
        assert!((wet_bulb(40.0, 7.4, 1013.25) - 20.0).abs() < 0.05);
        // By Ladybug's `wet_bulb_from_db_rh`, which stops within 0.1 K.
        assert!((wet_bulb(30.0, 10.0, 800.0) - 16.76).abs() < 0.1);
        assert_eq!(wet_bulb(12.0, 12.0, 800.0), 12.0);
    }
}
