//! Records and profiles as JavaScript holds them. `www/types.ts` declares the same forms.

use std::ops::Range;

use jiff::civil::{Date, DateTime};
use wasm_bindgen::JsValue;

use super::convert::{field, get, numbers, object, set, to_js, typed_array};
use crate::calendar::{add_minutes, minute_of_day, parse_iso};
use crate::{Clock, Error, ErrorCode, Place, Profile, Record, Result, Site, Timeline, Unit, Variable};

/// What a request gives a verb to work on.
pub struct Source {
    pub site: Site,
    pub record: Record,
    /// What reading it assumed.
    pub notes: Vec<String>,
}

impl Source {
    /// From whichever of `data`, `monthly`, `daily`, `hourly` and `record` the request has.
    pub fn new(request: &JsValue) -> Result<Self> {
        let given =
            ["data", "monthly", "daily", "hourly", "record"].map(|key| Some((key, get(request, key)?)));
        let mut given = given.into_iter().flatten();
        let (Some((kind, columns)), None) = (given.next(), given.next()) else {
            return Err(Error::invalid_option(
                "data",
                "Give exactly one of data, monthly, daily, hourly and record.",
            ));
        };
        #[cfg(feature = "wasm-engine")]
        if kind == "data" {
            return super::engine::read_source(request);
        }
        let site = Site::try_from(field::<Place>(request, "site")?.unwrap_or_default())?;
        if kind == "record" {
            return Ok(Self { site, record: record_from_js(&columns)?, notes: Vec::new() });
        }

        let unit = field(request, "unit")?.or((kind == "hourly").then_some(Unit::Watts));
        let timeline = match kind {
            "monthly" => Timeline::Climatology,
            "daily" => Timeline::Days { start: start_of(&columns)?.0.date() },
            _ => {
                let (start, offset) = start_of(&columns)?;
                let unstated = if site.place().longitude.is_some() { Clock::Local } else { Clock::Solar };
                let step_minutes = field(&columns, "stepMinutes")?.unwrap_or(60);
                Timeline::Intervals { start, step_minutes, clock: offset.map_or(unstated, Clock::Offset) }
            }
        };
        let record = with_columns(Record::new(timeline), &columns, |record, variable, values| match unit {
            _ if !variable.is_radiation() => record.with(variable, values),
            Some(unit) => record.with_radiation(variable, values, unit),
            None => Err(Error::invalid_option("unit", "Give the unit of the values, such as kWh/m2/day.")),
        })?;
        Ok(Self { site, record, notes: Vec::new() })
    }

    /// The notes of reading, then those of a verb.
    pub fn notes_before(&self, notes: Vec<String>) -> Vec<String> {
        self.notes.iter().cloned().chain(notes).collect()
    }
}

fn with_columns(
    mut record: Record,
    columns: &JsValue,
    add: impl Fn(Record, Variable, Vec<f64>) -> Result<Record>,
) -> Result<Record> {
    for &variable in Variable::ALL {
        if let Some(values) = get(columns, variable.name()) {
            record = add(record, variable, numbers(variable.name(), &values)?)?;
        }
    }
    Ok(record)
}

/// The `start` of a series, and its offset from UTC in minutes if it states one.
fn start_of(series: &JsValue) -> Result<(DateTime, Option<i32>)> {
    let text = get(series, "start").and_then(|start| start.as_string()).unwrap_or_default();
    parse_iso(&text).ok_or_else(|| {
        Error::invalid_option(
            "start",
            format!("The start must be like 2023-06-21 or 2023-06-21T00:00+01:00, not “{text}”."),
        )
    })
}

pub fn record_to_js(record: &Record) -> JsValue {
    let columns = object(record.columns().map(|(variable, values)| (variable.name(), typed_array(values))));
    object([
        ("timeline", to_js(&record.timeline())),
        ("givenUnit", to_js(&record.given_unit())),
        ("columns", columns),
    ])
}

pub fn record_from_js(record: &JsValue) -> Result<Record> {
    let (Some(timeline), Some(columns)) = (field(record, "timeline")?, get(record, "columns")) else {
        return Err(Error::new(
            ErrorCode::InvalidData,
            "That is no record. Pass the one that read or estimate gave.",
        ));
    };
    with_columns(Record::new(timeline).given_in(field(record, "givenUnit")?), &columns, Record::with)
}

pub fn profile_to_js(profile: &Profile) -> JsValue {
    let result = object([
        ("site", to_js(&profile.site)),
        ("start", profile.stamp(0).into()),
        ("stepMinutes", profile.step_minutes.into()),
        ("notes", to_js(&profile.notes)),
    ]);
    if let Some(tilt) = profile.best_tilt {
        set(&result, "bestTilt", &tilt.into());
    }
    for (name, values) in profile.columns() {
        set(&result, &name.replace("_p", "P"), &typed_array(values));
    }
    result
}

/// The rows of a profile that start on the `days` from the given date, or all of them. Only those are copied.
pub fn profile_from_js(profile: &JsValue, days: Option<(Date, usize)>) -> Result<Profile> {
    let invalid =
        || Error::new(ErrorCode::InvalidData, "That is no profile. Pass the one that profile gave.");
    let (start, offset_minutes) = start_of(profile)?;
    let step_minutes: u32 =
        field(profile, "stepMinutes")?.filter(|step| 60u32.is_multiple_of(*step)).ok_or_else(invalid)?;
    let window = days.map(|(first, days)| {
        let midnight = first.duration_since(start.date()).as_mins() - i64::from(minute_of_day(start));
        let row = |minutes: i64| (minutes.max(0) as u64).div_ceil(step_minutes.into()) as u32;
        row(midnight)..row(midnight + 1440 * days as i64)
    });
    let column = |name: &str| {
        let cut = |values: JsValue| match &window {
            Some(Range { start, end }) => js_sys::Float64Array::from(values).subarray(*start, *end).into(),
            None => values,
        };
        get(profile, name).map(|values| numbers(name, &cut(values))).transpose()
    };
    let skipped = window.as_ref().map_or(0, |rows| rows.start);
    let result = Profile {
        site: field::<Place>(profile, "site")?.unwrap_or_default().check()?,
        start: add_minutes(start, i64::from(skipped) * i64::from(step_minutes)),
        offset_minutes,
        step_minutes,
        ghi: column("ghi")?.ok_or_else(invalid)?,
        dhi: column("dhi")?.ok_or_else(invalid)?,
        dni: column("dni")?.ok_or_else(invalid)?,
        poa: column("poa")?,
        best_tilt: field(profile, "bestTilt")?,
        ghi_p10: column("ghiP10")?,
        ghi_p90: column("ghiP90")?,
        notes: field(profile, "notes")?.unwrap_or_default(),
    };
    if result.columns().all(|(_, values)| values.len() == result.ghi.len()) {
        Ok(result)
    } else {
        Err(invalid())
    }
}
