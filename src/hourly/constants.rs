//! The constants of our own models, by name. `fitting/` finds their values and writes `fitted.rs`.

/// A set of named numbers that a fit can treat as a list.
#[cfg_attr(not(feature = "internals"), allow(dead_code, reason = "it serves the fitting programs"))]
pub trait Named: Copy + Default {
    /// The numbers, in the order of their fields.
    fn values(&self) -> Vec<f64>;
    /// The set with the next of `values` in each field.
    fn from_values(values: &mut impl Iterator<Item = f64>) -> Self;
}

/// Declares structs whose fields are all numbers, and implements [`Named`] for them.
macro_rules! named {
    ($($(#[$meta:meta])* pub struct $name:ident { $($(#[$field_meta:meta])* $field:ident,)+ })+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $name {
            $($(#[$field_meta])* pub $field: f64,)+
        }

        impl $crate::hourly::constants::Named for $name {
            fn values(&self) -> Vec<f64> {
                vec![$(self.$field),+]
            }

            fn from_values(values: &mut impl Iterator<Item = f64>) -> Self {
                Self { $($field: values.next().unwrap_or_default(),)+ }
            }
        }
    )+};
}

/// Every constant, in the order of fitting: each set builds on those above it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Constants {
    /// The `auto` shape of a real day.
    pub day_shape: DayShape,
    /// The `auto` shape of a month's mean day.
    pub mean_day_shape: DayShape,
    /// The cloudless sky.
    pub ceiling: CloudlessSky,
    /// The days of a drawn month.
    pub days: DrawnDays,
    /// The hours of a drawn day.
    pub hours: DrawnHours,
    /// The months of drawn years.
    pub months: DrawnMonths,
    /// The kinds of weather behind a mean day.
    pub outcomes: OutcomeSpread,
    /// The same behind the smooth hours of a real day. Its total is known, so they lie closer together.
    pub day_outcomes: OutcomeSpread,
    /// The band, given the day's total.
    pub day_band: BandEdges,
    /// The band, given the month's mean.
    pub mean_day_band: BandEdges,
}

/// The 80 % range of an hour.
#[derive(Clone, Copy, Debug, Default)]
pub struct BandEdges {
    /// The 10 % quantile.
    pub low: BandEdge,
    /// The 90 % quantile.
    pub high: BandEdge,
    /// What the shape misses by even on steady clear days, where the cloudless sky gives 1000 W/m².
    pub shape_error: f64,
}

named! {
    /// How far a day departs from the extraterrestrial's shape.
    pub struct DayShape {
        /// Moves energy to the hours of high sun.
        peak,
        /// The same, times the day's clearness.
        peak_by_clearness,
        /// The same, times its square: a half-clear day peaks more than a clear or an overcast one.
        peak_by_clearness_squared,
        /// The same, times cos z at noon.
        peak_by_noon_sun,
        /// The same, in the tropics, where haze dims a low sun.
        peak_in_tropics,
        /// The same, for each km of elevation up to two.
        peak_by_elevation,
        /// Moves energy to the afternoon, times tomorrow's clearness less yesterday's.
        lean_by_trend,
        /// The same, times the day's clearness.
        lean_by_trend_and_clearness,
        /// The same, on mountains, where clouds build through a warm day with a broken sky.
        lean_on_mountains,
        /// Moves energy to the hours about noon, times how much clearer both neighbouring days are.
        noon_by_dip,
        /// The same, times the day's clearness.
        noon_by_dip_and_clearness,
    }

    /// A Beer-Lambert law for global irradiance.
    pub struct CloudlessSky {
        /// The share that the air absorbs above sea level.
        absorbed,
        /// The optical depth at sea level.
        depth,
        /// What the tropics add to it.
        depth_in_tropics,
        /// What the subtropics add to it.
        depth_in_subtropics,
        /// What each unit of cos z at noon adds to it: summer air holds more water.
        depth_by_noon_sun,
        /// The rate at which it falls with elevation.
        thinning_per_km,
        /// The power of the air mass.
        exponent,
    }

    /// How the days of a month differ.
    pub struct DrawnDays {
        /// The correlation of one day with the next.
        persistence,
        /// What the tropics add to it: showers come and go within a day.
        persistence_in_tropics,
        /// What the subtropics add to it: monsoons and highs stay for many days.
        persistence_in_subtropics,
        /// What each unit of cos z at noon adds to it: summer weather lasts longer.
        persistence_by_noon_sun,
        /// What each unit of the month's clear-sky index above 0.65 adds to it.
        persistence_by_index,
        /// The scale of the logistic distribution of the clear-sky index's log odds.
        spread,
        /// What the tropics add to it.
        spread_in_tropics,
        /// What high latitudes add to it: fronts there leave few days wholly clear or wholly overcast.
        spread_poleward,
        /// What each km of elevation up to two adds to it. It fades in the tropics, where no station is high.
        spread_by_elevation,
        /// What each unit of cos z at noon adds to it.
        spread_by_noon_sun,
        /// What each unit of the month's clear-sky index above 0.65 adds to it.
        spread_by_index,
        /// The share of the cloudless sky that the darkest day still gets.
        darkest,
    }

    /// How the hours of a day differ.
    pub struct DrawnHours {
        /// The correlation of one hour's noise with the next's.
        persistence,
        /// The standard deviation of the noise in the clear-sky index's log odds.
        spread,
        /// What each unit of the day's clear-sky index adds to it.
        spread_by_index,
        /// What each unit of cos z at noon adds to it.
        spread_by_noon_sun,
        /// What the tropics add to it.
        spread_in_tropics,
        /// What the subtropics add to it.
        spread_in_subtropics,
        /// The power that the odds of the day's smooth shape are raised to.
        contrast,
        /// The share by which bright clouds beside the sun lift an hour past the cloudless sky.
        headroom,
    }

    /// How a month differs between years.
    pub struct DrawnMonths {
        /// The standard deviation of its clear-sky index's log odds, over the spread of its days.
        spread,
        /// The mean correlation between two months of one year.
        correlation,
    }

    /// Sun and shade within an hour. Distances from the edge of a cloud are in steps of the random walk, one a minute.
    pub struct DrawnMinutes {
        /// The distance over which shade turns into sun.
        edge_width,
        /// The clear-sky index just behind the edge.
        shade,
        /// The distance behind it over which that falls by a factor of e.
        shade_depth,
        /// What the cloud's bright side adds to the clear-sky index just outside the edge.
        enhancement,
        /// The distance outside it over which that falls by a factor of e.
        enhancement_reach,
        /// The log odds of the share of the light that follows the clouds, with the sun 30° up.
        contrast,
        /// What each unit of ln(2 cos z) adds to them.
        contrast_by_sun,
        /// What each unit of the logarithm of the roughness of the hours about it adds to them, in a bright hour.
        contrast_by_roughness,
        /// The roughness that adds nothing.
        usual_roughness,
        /// Their standard deviation from hour to hour.
        contrast_spread,
        /// What each unit of the logarithm of a row's length in hours adds to them. Short rows show some ramps themselves.
        contrast_by_length,
    }

    /// How far the log odds of a sunny and of a dull hour lie from those of a middling one.
    pub struct OutcomeSpread {
        /// With the sun on the horizon.
        spread,
        /// What each unit of cos z adds to it.
        spread_by_sun,
        /// What each unit of cos z at noon adds to it: the longer the day, the less its total says of one hour.
        spread_by_noon_sun,
        /// What the tropics add to it.
        spread_in_tropics,
        /// What each unit of the hour's clear-sky index above 0.65 adds to it.
        spread_by_index,
    }

    /// How far one edge of the band lies from the expected hour, as a share of the cloudless sky.
    /// `broken` is `D (1 − D)` for the day's clear-sky index D, and `low_sun` is `1 − cos z`.
    pub struct BandEdge {
        /// In every hour.
        constant,
        /// Times D.
        day_index,
        /// Times the hour's expected clear-sky index.
        hour_index,
        /// Times `broken`.
        broken,
        /// Times `broken` and D.
        broken_by_day_index,
        /// Times `broken` and cos z at noon: the longer the day, the less its total says of one hour.
        broken_by_noon_sun,
        /// Times `low_sun`.
        low_sun,
        /// Times `low_sun` and D.
        low_sun_by_day_index,
        /// Times `low_sun` and `broken`.
        low_sun_by_broken,
        /// Times the square of `low_sun`, and `broken`.
        low_sun_squared_by_broken,
        /// Times the mean change of clearness from day to day, in the month about this day.
        changeable,
        /// Times that change and `broken`.
        changeable_by_broken,
    }
}
