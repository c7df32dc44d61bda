//! What each option of a profile applies to, and which of a record's columns a profile reads.

use super::options::{ProfileOptions, ReferenceYear};
use crate::data::declared::{declare_options, unused_note};
use crate::data::{Profile, Quantity, Record, Timeline, Variable};
use crate::hourly::{Shape, Split};
use crate::message::Message;
use crate::monthly::FitMethod;
use crate::plane::Tracker;
use crate::sun::{ClearSkyChoice, ClearSkyModel};
use crate::verbs::checked::unused_columns;

/// What decides whether an option has an effect.
pub struct Case {
    has_months: bool,
    has_hours: bool,
    draws_minutes: bool,
    has_temperature: bool,
    /// Whether the record's values were given on a plane.
    is_recovered: bool,
    /// Whether the diffuse part of any row was estimated.
    lacks_diffuse: bool,
    /// Whether a load was spread by a standard profile.
    has_shaped_load: bool,
    has_years: bool,
    /// The model of the clear sky that the days follow, if they follow one.
    clear_sky: Option<ClearSkyModel>,
}

declare_options! {
    ProfileOptions, |options, case: &Case| -> bool {
        fit("fit") => case.has_months,
        harmonics("harmonics") => case.has_months && options.fit != FitMethod::Step,
        year("year") => true,
        shape("shape") => !case.has_hours,
        correction("correction") => !case.has_hours,
        split("split") => options.splits(case),
        clear_sky("clearSky") => case.clear_sky.is_some(),
        climate("climate") => case.clear_sky == Some(ClearSkyModel::Hottel),
        step("step") => true,
        seed("seed") => !case.has_hours || case.draws_minutes || options.has_monthly_air(case),
        band("band") => !case.has_hours,
        tilt("tilt") => true,
        azimuth("azimuth") => options.tilt.is_some(),
        albedo("albedo") => options.has_slope() || case.is_recovered,
        monthly_albedo("albedo") => options.has_slope() || case.is_recovered,
        sky_model("skyModel") => options.has_plane() || case.is_recovered,
        planes("planes") => true,
        tracker("tracker") => true,
        tracker_axis("trackerAxis") => options.tracker == Some(Tracker::SingleAxis),
        tracker_limit("trackerLimit") => options.tracker == Some(Tracker::SingleAxis),
        ground_cover("groundCover") => options.tracker == Some(Tracker::SingleAxis),
        horizon("horizon") => options.has_plane(),
        pv("pv") => true,
        losses("losses") => options.has_pv(),
        dc_ac("dcAc") => options.has_pv(),
        inverter("inverter") => options.has_pv(),
        mounting("mounting") => options.has_pv(),
        load("load") => true,
        load_shape("loadShape") => case.has_shaped_load,
        load_unit("loadUnit") => options.has_load_values(),
        load_column("loadColumn") => options.has_load_values(),
        load_clock("loadClock") => options.has_load_values(),
        battery("battery") => true,
        battery_efficiency("batteryEfficiency") => options.load.is_some(),
        battery_power("batteryPower") => options.load.is_some(),
        off_grid("offGrid") => options.load.is_some(),
        target("target") => options.load.is_some(),
        uncertainty("uncertainty") => case.has_years || options.reference_year == Some(ReferenceYear::P90),
        years("years") => true,
        reference_year("referenceYear") => true,
        fill_gaps("fillGaps") => true,
        weather("weather") => true,
        monthly_temp("monthlyTemp") => true,
        monthly_tmin("monthlyTmin") => true,
        monthly_tmax("monthlyTmax") => true,
        monthly_rh("monthlyRh") => case.has_temperature,
        monthly_dew_point("monthlyDewPoint") => case.has_temperature && options.monthly_rh.is_none(),
        monthly_wind("monthlyWind") => true,
        // On solar time these two get a warning of their own.
        time_zone("timeZone") => true,
        summer_time("summerTime") => true,
        ; legal_zone: _,
    }
}

impl ProfileOptions {
    fn has_monthly_air(&self, case: &Case) -> bool {
        let has_humidity =
            case.has_temperature && (self.monthly_rh.is_some() || self.monthly_dew_point.is_some());
        let lists = [&self.monthly_temp, &self.monthly_tmin, &self.monthly_tmax, &self.monthly_wind];
        has_humidity || lists.iter().any(|values| values.is_some())
    }

    fn has_load_values(&self) -> bool {
        self.load.as_ref().is_some_and(|load| load.typed_kwh().is_none())
    }

    /// Whether any plane sees the ground.
    fn has_slope(&self) -> bool {
        self.tracker.is_some() || self.tilt > Some(0.0) || self.planes.iter().any(|plane| plane.tilt > 0.0)
    }

    /// Whether the model of the diffuse part has a say.
    fn splits(&self, case: &Case) -> bool {
        match self.split {
            _ if case.has_hours => case.lacks_diffuse || case.is_recovered,
            // It shares a given total among the drawn hours.
            _ if self.seed.is_some() => true,
            // Mean days have Erbs's relations or DIRINT. Erbs's also spreads a given total over the day.
            Some(Split::Brl) if case.has_months => false,
            Some(Split::Erbs) if case.has_months && self.shape != Shape::ClearSky => true,
            _ => case.lacks_diffuse || case.is_recovered,
        }
    }
}

/// The notes on the options and the columns that had no effect on `profile`.
pub fn notes(
    profile: &Profile,
    record: &Record,
    options: &ProfileOptions,
    is_recovered: bool,
) -> Vec<Message> {
    const ESTIMATES: [&str; 4] = [
        "diffuse-estimated",
        "some-diffuse-estimated",
        "monthly-diffuse-estimated",
        "monthly-diffuse-expected",
    ];
    let has_hours = matches!(record.timeline(), Timeline::Intervals { .. });
    let clear_sky = ClearSkyChoice { model: options.clear_sky, climate: options.climate };
    let case = Case {
        has_months: record.timeline().is_monthly(),
        has_hours,
        draws_minutes: profile.messages.iter().any(|message| message.code == "minutes-drawn"),
        has_temperature: profile.column(Quantity::Temperature).is_some(),
        is_recovered,
        has_shaped_load: profile.balance.as_ref().is_some_and(|balance| balance.is_shaped),
        has_years: profile.years.is_some(),
        lacks_diffuse: profile.messages.iter().any(|message| ESTIMATES.contains(&message.code)),
        clear_sky: (options.shape == Shape::ClearSky && !has_hours)
            .then(|| clear_sky.model_at(profile.site.elevation.unwrap_or(0.0))),
    };
    let is_read = |variable| match variable {
        Variable::Dni => has_hours,
        Variable::Poa => is_recovered,
        Variable::Sunshine | Variable::Visibility | Variable::WeatherType => false,
        _ => true,
    };
    let uses = options.uses(&case).into_iter().chain(profile.site.offset_use());
    unused_note(uses).into_iter().chain(unused_columns(record, &is_read)).collect()
}
