//! Records and profiles as JavaScript holds them. Their TypeScript types are generated from the forms here.

use std::ops::Range;

use jiff::civil::{Date, DateTime};
use js_sys::Float64Array;
use serde::{Serialize, Serializer};
use tsify::Tsify;
use wasm_bindgen::JsValue;

use super::convert::{Typed, field, get, numbers};
use crate::data::record::Origin;
use crate::data::totals::WholeDays;
use crate::data::{
    Balance, DegreeDays, FromMonths, Place, Profile, PvYield, Quantity, Record, Rows, Timeline, Totals, Unit,
    Variable, YearStatistics,
};
use crate::message::air::REPEATED;
use crate::message::request::RequestError;
use crate::message::{Message, Result, Severity};
use crate::parse::iso;
use crate::read::{Reading, Report};
use crate::view::profile::ProfileView;

/// Columns that serialise as an object of `Float64Array`s.
struct Columns<'a>(Vec<(&'static str, &'a [f64])>);

impl Serialize for Columns<'_> {
    fn serialize<S: Serializer>(&self, target: S) -> std::result::Result<S::Ok, S::Error> {
        target.collect_map(self.0.iter().map(|(key, values)| (key, Typed(values))))
    }
}

/// Measurements on a regular timeline. Radiation is in Wh/m²/day for months and days, else in W/m².
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DataRecord<'a> {
    timeline: Timeline,
    /// The unit that global radiation came in.
    given_unit: Option<Unit>,
    /// What else is known of the values.
    #[serde(skip_serializing_if = "Option::is_none")]
    origin: Option<Origin>,
    #[tsify(type = "{ [Name in Variable]?: Float64Array }")]
    columns: Columns<'a>,
}

impl<'a> From<&'a Record> for DataRecord<'a> {
    fn from(record: &'a Record) -> Self {
        let columns = Columns(record.columns().map(|(variable, values)| (variable.name(), values)).collect());
        Self {
            timeline: record.timeline(),
            given_unit: record.given_unit(),
            origin: Some(record.origin()).filter(|origin| *origin != Origin::default()),
            columns,
        }
    }
}

/// What was understood of a file.
#[derive(Serialize, Tsify)]
pub struct ReadingForm<'a> {
    #[serde(flatten)]
    report: &'a Report,
    record: DataRecord<'a>,
}

impl<'a> From<&'a Reading> for ReadingForm<'a> {
    fn from(reading: &'a Reading) -> Self {
        Self { report: &reading.report, record: (&reading.record).into() }
    }
}

/// Irradiance in W/m², each value the mean over its interval. NaN is a gap.
// The page's module makes none of the figures that only the engine has, and would carry their names for nothing.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProfileForm<'a> {
    site: Place,
    /// The start of the first interval: `2023-01-01T00:00+01:00`, or with no offset for solar time.
    start: String,
    step_minutes: u32,
    /// What was assumed, changed or left out.
    notes: &'a [String],
    /// The same notes, with their codes and parameters.
    messages: &'a [Message],
    /// The tilt that would gather most over the year at that azimuth, if `tilt` was given and every month has values.
    #[serde(skip_serializing_if = "Option::is_none")]
    best_tilt: Option<f64>,
    /// What its years say about a bad one, if it has enough of them.
    #[cfg(feature = "wasm-engine")]
    #[serde(skip_serializing_if = "Option::is_none")]
    years: Option<&'a YearStatistics>,
    /// What the PV system makes, if one was asked for.
    #[cfg(feature = "wasm-engine")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pv_yield: Option<&'a PvYield>,
    /// How far that system and a battery cover the load, if one was given.
    #[cfg(feature = "wasm-engine")]
    #[serde(skip_serializing_if = "Option::is_none")]
    balance: Option<&'a Balance>,
    /// Heating and cooling degree-days, if it has temperatures.
    #[cfg(feature = "wasm-engine")]
    #[serde(skip_serializing_if = "Option::is_none")]
    degree_days: Option<&'a DegreeDays>,
    /// Whether tables list its temperature, humidity and wind. Weather files always carry them.
    #[serde(skip_serializing_if = "Option::is_none")]
    lists_weather: Option<bool>,
    /// The IANA zone whose summer time the times of a CSV file follow. The profile itself keeps standard time.
    #[serde(skip_serializing_if = "Option::is_none")]
    summer_time: Option<&'a str>,
    /// What its days are, if it was made from monthly values.
    #[serde(skip_serializing_if = "Option::is_none")]
    from_months: Option<FromMonths>,
    #[serde(flatten)]
    #[tsify(
        type = r#"Partial<Record<Quantity, Float64Array>> & Record<"ghi" | "dhi" | "dni", Float64Array>"#
    )]
    columns: Columns<'a>,
}

impl<'a> From<&'a Profile> for ProfileForm<'a> {
    fn from(profile: &'a Profile) -> Self {
        Self {
            site: profile.site,
            start: profile.stamp(0),
            step_minutes: profile.step_minutes,
            notes: &profile.notes,
            messages: &profile.messages,
            best_tilt: profile.best_tilt,
            #[cfg(feature = "wasm-engine")]
            years: profile.years.as_ref(),
            #[cfg(feature = "wasm-engine")]
            pv_yield: profile.pv_yield.as_ref(),
            #[cfg(feature = "wasm-engine")]
            balance: profile.balance.as_ref(),
            #[cfg(feature = "wasm-engine")]
            degree_days: profile.degree_days.as_ref(),
            lists_weather: profile.lists_weather.then_some(true),
            summer_time: profile.summer_time.as_deref(),
            from_months: profile.from_months,
            columns: Columns(
                profile.columns().map(|(quantity, values)| (quantity.info().key, values)).collect(),
            ),
        }
    }
}

/// A profile, and what the Profile view shows of it.
#[derive(Serialize, Tsify)]
pub struct Profiled<'a> {
    pub profile: ProfileForm<'a>,
    #[serde(flatten)]
    pub view: ProfileView,
}

/// Irradiation in kWh/m², electricity in kWh, and the means of the weather. A day or month with a gap by day is NaN.
#[derive(Serialize, Tsify)]
pub struct TotalsForm<'a> {
    /// The first day of each row.
    #[tsify(type = "string[]")]
    dates: &'a [Date],
    #[serde(flatten)]
    #[tsify(
        type = r#"Partial<Record<Quantity, Float64Array>> & Record<"ghi" | "dhi" | "dni", Float64Array>"#
    )]
    columns: Columns<'a>,
}

impl<'a> From<&'a Totals> for TotalsForm<'a> {
    fn from(Totals { dates, columns }: &'a Totals) -> Self {
        let columns = columns.iter().map(|(quantity, values)| (quantity.info().key, values.as_slice()));
        Self { dates, columns: Columns(columns.collect()) }
    }
}

/// `record` with each of the `columns` that names a variable.
pub fn with_columns(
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
pub fn start_of(series: &JsValue) -> Result<(DateTime, Option<i32>)> {
    let text = get(series, "start").and_then(|start| start.as_string()).unwrap_or_default();
    iso::parse(&text).ok_or_else(|| RequestError::Start { text }.into())
}

pub fn record_from_js(record: &JsValue) -> Result<Record> {
    let (Some(timeline), Some(columns)) = (field(record, "timeline")?, get(record, "columns")) else {
        return Err(RequestError::NotARecord.into());
    };
    let origin = field(record, "origin")?.unwrap_or_default();
    with_columns(
        Record::new(timeline).given_in(field(record, "givenUnit")?).with_origin(origin),
        &columns,
        Record::with,
    )
}

/// As [`record_from_js`], for twelve months of global and diffuse radiation alone; otherwise `None`.
pub fn climatology_from_js(record: &JsValue) -> Result<Option<Record>> {
    let is_climatology = get(record, "timeline").is_some_and(|timeline| timeline == "climatology");
    let Some(columns) = get(record, "columns").filter(|_| is_climatology && get(record, "origin").is_none())
    else {
        return Ok(None);
    };
    let months = Record::new(Timeline::Climatology).given_in(field(record, "givenUnit")?);
    let months = with_columns(months, &columns, Record::with)?;
    let is_light = months.columns().all(|(variable, _)| matches!(variable, Variable::Ghi | Variable::Dhi));
    Ok(is_light.then_some(months))
}

/// The rows of a profile that count to the `days` from the given date, or all of them. Only those are copied.
pub fn profile_from_js(profile: &JsValue, days: Option<(Date, usize)>) -> Result<Profile> {
    let (start, offset_minutes) = start_of(profile)?;
    let step_minutes: u32 = field(profile, "stepMinutes")?
        .filter(|step| 60u32.is_multiple_of(*step))
        .ok_or(RequestError::NotAProfile)?;
    let window = days.map(|(first, days)| {
        let count = get(profile, "ghi").map_or(0, |ghi| Float64Array::from(ghi).length() as usize);
        WholeDays::of(Rows { start, step_minutes, count }).rows_of(first, days)
    });
    let column = |name: &str| {
        let cut = |values: JsValue, runs: &[Range<usize>; 2]| {
            let values = Float64Array::from(values);
            runs.each_ref().map(|rows| values.subarray(rows.start as u32, rows.end as u32).to_vec()).concat()
        };
        let read = |values: JsValue| match &window {
            Some((_, runs)) => Ok(cut(values, runs)),
            None => numbers(name, &values),
        };
        get(profile, name).map(read).transpose()
    };
    let mut result = Profile {
        site: field::<Place>(profile, "site")?.unwrap_or_default().check()?,
        start: window.as_ref().map_or(start, |(start, _)| *start),
        offset_minutes,
        step_minutes,
        best_tilt: field(profile, "bestTilt")?,
        lists_weather: field(profile, "listsWeather")?.unwrap_or(false),
        summer_time: field(profile, "summerTime")?,
        from_months: field(profile, "fromMonths")?,
        notes: field(profile, "notes")?.unwrap_or_default(),
        messages: repeated_from_js(profile),
        ..Profile::default()
    };
    for &quantity in Quantity::ALL {
        match column(quantity.info().key)? {
            Some(values) => result.set(quantity, values),
            // Every profile has global, diffuse and direct.
            None if result.column(quantity).is_some() => return Err(RequestError::NotAProfile.into()),
            None => {}
        }
    }
    if result.is_whole() { Ok(result) } else { Err(RequestError::NotAProfile.into()) }
}

/// Those of a profile's messages that its files repeat.
fn repeated_from_js(profile: &JsValue) -> Vec<Message> {
    let repeated = |message: JsValue| {
        let own = get(&message, "code")?;
        Some(Message {
            code: REPEATED.into_iter().find(|code| own == *code)?,
            severity: Severity::Note,
            is_caveat: false,
            text: get(&message, "text")?.as_string()?,
            parameters: Vec::new(),
            remedies: Vec::new(),
        })
    };
    let messages = get(profile, "messages")
        .filter(js_sys::Array::is_array)
        .map(|messages| js_sys::Array::from(&messages));
    messages.iter().flat_map(js_sys::Array::iter).filter_map(repeated).collect()
}
