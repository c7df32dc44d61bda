//! The design conditions of an EPW's header.

use crate::data::sizing::DesignConditions;
use crate::write::cells::push_rounded;

/// The number of pairs in [`DesignConditions::yearly_extremes`] when it has them all.
const YEARLY_EXTREMES: usize = 6;

/// The header's fields, in the order of the ASHRAE Handbook of 2009. Ladybug tells that order by the year in the title.
pub fn fields(of: &DesignConditions) -> String {
    let with_ratios = |dew_points: &[[f64; 2]], ratios: &[f64]| -> Vec<f64> {
        dew_points
            .iter()
            .zip(ratios)
            .flat_map(|([dew_point, dry_bulb], ratio)| [*dew_point, *ratio, *dry_bulb])
            .collect()
    };
    let wind = |[speed, direction]: [f64; 2]| [speed, direction.round()];
    let heating = [
        &[of.coldest_month.into()][..],
        &of.heating,
        &with_ratios(&of.humidification, &of.humidity_ratios[..2]),
        of.cold_winds.as_flattened(),
        &wind(of.heating_wind),
    ]
    .concat();
    let cooling = [
        &[of.hottest_month.into(), of.daily_range][..],
        of.cooling.as_flattened(),
        of.evaporation.as_flattened(),
        &wind(of.cooling_wind),
        &with_ratios(&of.dehumidification, &of.humidity_ratios[2..]),
        of.enthalpy.as_flattened(),
        &[of.mild_hours.round()],
    ]
    .concat();
    // What the years are too few for is left empty.
    let mut yearly = of.yearly_extremes.clone();
    yearly.resize(YEARLY_EXTREMES, [f64::NAN; 2]);
    let extremes = [&of.strong_winds[..], &[of.highest_wet_bulb], yearly.as_flattened()].concat();

    let mut text = "1,By suncurve in the layout of ASHRAE 2009,".to_owned();
    for (title, values) in [(",Heating", heating), (",Cooling", cooling), (",Extremes", extremes)] {
        text.push_str(title);
        for value in values {
            text.push(',');
            push_rounded(&mut text, value, 1);
        }
    }
    text
}
