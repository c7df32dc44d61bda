//! The providers whose files are known.

use super::{PLAIN, Provider};
use crate::data::Clock;
use crate::data::Variable::*;
use crate::read::Stamp;
use crate::read::vocabulary::Part;
use crate::read::vocabulary::Role::{self, *};

const UTC: Option<Clock> = Some(Clock::Offset(0));
const UTC_9: Option<Clock> = Some(Clock::Offset(540));
const END: Option<Stamp> = Some(Stamp::End);

const EPW: Provider = Provider {
    source: ("epw", "EPW"),
    marks: &["location & design conditions & data periods"],
    headings: "year,month,day,hour,,,dry bulb (C),,relative humidity (%),pressure (Pa),,,,GHI (Wh/m2),DNI (Wh/m2),\
               DHI (Wh/m2),,,,,,wind speed (m/s),cloud (tenths),,visibility (km)",
    first_line: ",,,,,,latitude,longitude,time zone,elevation",
    stamp: END,
    zone_is_the_sites: true,
    adjust: |provider, header, notes| {
        // PVGIS writes its UTC rows under the site's zone, each an instant some way into its hour.
        let offset = header.number(&["irradiance time offset"]);
        if (offset.is_some() || header.mentions("ecmwf/era,unknown")) && !header.mentions("suncurve") {
            (provider.source, provider.clock) = (("epw", "EPW from PVGIS"), UTC);
            (provider.stamp, provider.shift) = (Some(Stamp::Middle), minutes(offset.unwrap_or(-5.0 / 6.0)));
            notes.push(
                "PVGIS writes EPW rows in UTC, whatever zone the first line names. They were read so.".into(),
            );
        }
    },
    ..PLAIN
};

fn minutes(hours: f64) -> i32 {
    (hours.clamp(-2.0, 2.0) * 60.0).round() as i32
}

const PVGIS: Provider = Provider {
    source: ("pvgis", "PVGIS"),
    marks: &[
        "latitude decimal degrees & radiation database",
        "meteo data radiation db",
        "h h m",
        "h i m",
        "h i opt m",
        "hb n m",
        "time & g h & gb n",
        "time utc & g h",
        "time & g i",
        "time & gb i",
        "month & hh & hopt",
    ],
    columns: &[
        ("h h m", Role::GHI, "kWh/m2/month"),
        ("g h", Role::GHI, "W/m2"),
        ("hh", Role::GHI, "Wh/m2/day"),
        ("gd h", Value(Dhi), "W/m2"),
        ("hb n m", Value(Dni), "kWh/m2/month"),
        ("gb n", Value(Dni), "W/m2"),
        ("h i m|hm", PlaneGlobal, "kWh/m2/month"),
        ("h i d|hd", PlaneGlobal, "kWh/m2/day"),
        ("g i", PlaneGlobal, "W/m2"),
        ("gb i", PlaneBeam, "W/m2"),
        ("gd i", PlaneDiffuse, "W/m2"),
        ("h i opt m|hopt|g n", Tilted, ""),
        ("t24h", Value(Temperature), ""),
        ("sp", Value(Pressure), "Pa"),
        ("sd m|sdm", Other, ""),
    ],
    clock: UTC,
    stamp: Some(Stamp::Middle),
    adjust: |provider, header, notes| match header.number(&["irradiance time offset"]) {
        Some(hours) => provider.shift = minutes(hours),
        None if header.mentions_column("g h") => {
            provider.shift = 10;
            notes.push(
                "The file states no irradiance time offset. PVGIS's usual 10 minutes were assumed.".into(),
            );
        }
        None => {}
    },
    ..PLAIN
};

const NASA_POWER: Provider = Provider {
    source: ("nasa-power", "NASA POWER"),
    marks: &["nasa power & header", "allsky sfc sw dwn"],
    columns: &[
        ("allsky sfc sw dwn", Role::GHI, ""),
        ("allsky sfc sw diff", Value(Dhi), ""),
        ("allsky sfc sw dni", Value(Dni), ""),
        ("prectotcorr|prectot", Value(Precipitation), "mm"),
        ("ws2m", Value(Wind), "m/s"),
        ("ws10m", Value(Wind), "m/s"),
        ("cloud amt", Value(Cloud), "%"),
        ("ps", Value(Pressure), "kPa"),
    ],
    stamp: Some(Stamp::Start),
    is_gridded: true,
    // Its "local solar time" is that of the middle of a swath 15° wide.
    adjust: |provider, header, _| {
        let swath =
            header.place().longitude.map(|longitude| Clock::Offset((longitude / 15.0).round() as i32 * 60));
        provider.clock =
            if header.mentions("in utc") || header.mentions("standard: utc") { UTC } else { swath };
    },
    ..PLAIN
};

const KNMI: Provider = Provider {
    source: ("knmi", "KNMI"),
    marks: &[
        "stn & yyyymmdd",
        "yyyymmdd & q & sq",
        "station code & date & q",
        "station code & date & sq",
        "station code & date & tg",
    ],
    columns: &[
        ("q", Role::GHI, "J/cm2"),
        ("sq", Value(Sunshine), "0.1 h"),
        ("tx", Value(MaxTemperature), "0.1 C"),
        ("tn", Value(MinTemperature), "0.1 C"),
        ("tg|t", Value(Temperature), "0.1 C"),
        ("ug|u", Value(Humidity), "%"),
        ("rh", Value(Precipitation), "0.1 mm"),
        ("fg|fh", Value(Wind), "0.1 m/s"),
        ("ng|n", Value(Cloud), "oktas"),
        ("pg|p", Value(Pressure), "0.1 hPa"),
        ("vv", Value(Visibility), "synop"),
        ("h", When(Part::Hour), ""),
        ("dd", Other, ""),
    ],
    clock: UTC,
    stamp: END,
    ..PLAIN
};

const DWD: Provider = Provider {
    source: ("dwd", "DWD"),
    marks: &["mess datum"],
    columns: &[
        // Hourly sums end on the hour of true solar time, so their UTC stamps wander.
        ("mess datum woz", When(Part::Time), ""),
        ("mess datum|mess datum beginn", When(Part::Date), ""),
        ("fg strahl|fg lberg|gs 10", Role::GHI, "J/cm2"),
        ("fd strahl|fd lberg|ds 10", Value(Dhi), "J/cm2"),
        ("sd strahl|sdk|sd 10", Value(Sunshine), "h"),
        ("sd lberg|sd so", Value(Sunshine), "min"),
        ("txk", Value(MaxTemperature), ""),
        ("tnk", Value(MinTemperature), ""),
        ("tmk|tt tu", Value(Temperature), ""),
        ("upm|rf tu", Value(Humidity), ""),
        ("rsk", Value(Precipitation), ""),
        ("fm", Value(Wind), ""),
        ("nm", Value(Cloud), "oktas"),
        ("pm", Value(Pressure), ""),
        ("vpm", Value(VapourPressure), ""),
    ],
    clock: UTC,
    stamp: END,
    adjust: |provider, header, _| {
        let has_ten_minutes = ["gs 10", "ds 10", "sd 10"].iter().any(|name| header.mentions_column(name));
        provider.utc_since = has_ten_minutes.then_some((2000, 60));
    },
    ..PLAIN
};

/// The first whose marks a file has is its provider.
pub const PROVIDERS: &[Provider] = &[
    EPW,
    Provider {
        source: ("tmy3", "TMY3"),
        marks: &["date mm dd yyyy & time hh mm & etr"],
        first_line: ",,,time zone,latitude,longitude,elevation",
        columns: &[("lprecip depth", Value(Precipitation), ""), ("lprecip quantity", Other, "")],
        stamp: END,
        zone_is_the_sites: true,
        ..PLAIN
    },
    Provider {
        source: ("sam", "NSRDB or SAM"),
        marks: &["source & location id & time zone", "source & time zone & year month day hour"],
        columns: &[
            ("ghi|gh", Role::GHI, "W/m2"),
            ("dhi|df|diffuse", Value(Dhi), "W/m2"),
            ("dni|dn|beam", Value(Dni), "W/m2"),
        ],
        zone_is_the_sites: true,
        // With no minutes, SAM takes a row for the hour that starts then.
        adjust: |provider, header, _| {
            provider.stamp =
                Some(if header.mentions_column("minute") { Stamp::Middle } else { Stamp::Start });
        },
        ..PLAIN
    },
    Provider {
        source: ("pvwatts", "PVWatts"),
        marks: &["pvwatts & array"],
        columns: &[
            ("solar radiation|daily average poa irradiance", PlaneGlobal, ""),
            ("plane of array irradiance", PlaneGlobal, "!W/m2"),
            ("beam irradiance", Value(Dni), "!W/m2"),
            ("diffuse irradiance", Value(Dhi), "!W/m2"),
        ],
        ..PLAIN
    },
    PVGIS,
    NASA_POWER,
    Provider {
        source: ("open-meteo", "Open-Meteo"),
        marks: &["utc offset seconds", "time & shortwave radiation & temperature 2m"],
        columns: &[
            ("shortwave radiation sum", Role::GHI, "MJ/m2"),
            ("shortwave radiation", Role::GHI, "W/m2"),
            ("shortwave radiation instant", Role::GHI, "W/m2"),
            ("direct radiation|direct radiation instant", Beam, "W/m2"),
            ("precipitation|precipitation sum", Value(Precipitation), ""),
            ("cloud cover|cloudcover|cloud cover mean", Value(Cloud), "%"),
            ("surface pressure|surface pressure mean", Value(Pressure), ""),
            ("sunshine duration", Value(Sunshine), "s"),
            ("wind speed 10m|windspeed 10m|wind speed 10m mean", Value(Wind), "km/h"),
            ("precipitation hours|cloud cover low|cloud cover mid|cloud cover high", Other, ""),
        ],
        adjust: |provider, header, _| {
            let are_instants = header.mentions_column("shortwave radiation instant")
                && !header.mentions_column("shortwave radiation");
            provider.stamp = if are_instants { Some(Stamp::Middle) } else { END };
        },
        ..PLAIN
    },
    Provider {
        source: ("cams", "CAMS"),
        marks: &["observation period & toa"],
        columns: &[("ghi", Role::GHI, "Wh/m2"), ("dhi", Value(Dhi), "Wh/m2"), ("bni", Value(Dni), "Wh/m2")],
        clock: UTC,
        stamp: Some(Stamp::Start),
        months_are_totals: true,
        adjust: |provider, header, _| {
            if header.mentions("reference: true solar time") {
                provider.clock = Some(Clock::Solar);
            }
        },
        ..PLAIN
    },
    KNMI,
    DWD,
    Provider {
        source: ("jma", "JMA"),
        marks: &["~品質情報", "~ダウンロードした時刻", "年月日時 & ~日射量"],
        columns: &[
            ("日射量|全天日射量|合計全天日射量|平均全天日射量", Role::GHI, "MJ/m2"),
            ("天気", Value(WeatherType), ""),
            ("雲量|平均雲量", Value(Cloud), "tenths"),
        ],
        clock: UTC_9,
        stamp: END,
        quality: Some(("品質情報", &["8", "5"])),
        blank_at_night: true,
        ..PLAIN
    },
    Provider {
        source: ("kma", "KMA"),
        marks: &["지점 & 일시"],
        columns: &[
            ("일사|합계 일사량|합계 일사", Role::GHI, "MJ/m2"),
            ("강수량|일강수량", Value(Precipitation), "mm"),
            ("전운량|평균 전운량", Value(Cloud), "tenths"),
        ],
        clock: UTC_9,
        stamp: END,
        blank_at_night: true,
        blank_when_dry: true,
        ..PLAIN
    },
    Provider {
        source: ("bom", "Bureau of Meteorology"),
        marks: &["product code & station number"],
        columns: &[("idcjac0003", Role::GHI, "MJ/m2/day")],
        ..PLAIN
    },
    Provider {
        source: ("inmet", "INMET"),
        marks: &["hora utc & radiacao", "regiao & estacao & codigo", "data medicao"],
        columns: &[
            ("radiacao global|radiacao", Role::GHI, "kJ/m2"),
            ("data medicao", When(Part::Date), ""),
            ("hora medicao", When(Part::Hour), ""),
        ],
        clock: UTC,
        stamp: END,
        blank_at_night: true,
        ..PLAIN
    },
    Provider {
        source: ("met-eireann", "Met Éireann"),
        marks: &["maxtp & mintp", "station name & station height", "date & glorad", "date & g rad"],
        columns: &[
            ("g rad|glorad", Role::GHI, "J/cm2"),
            // In monthly files, the first two are means of the days and the others are extremes.
            ("mnmax", Value(MaxTemperature), ""),
            ("mnmin", Value(MinTemperature), ""),
            ("maxtp", Value(MaxTemperature), ""),
            ("mintp", Value(MinTemperature), ""),
            ("wdsp", Value(Wind), "knots"),
            ("cbl|msl", Value(Pressure), ""),
            ("vappr", Value(VapourPressure), ""),
            ("clamt", Value(Cloud), "oktas"),
            ("vis", Value(Visibility), "m"),
        ],
        clock: UTC,
        stamp: END,
        ..PLAIN
    },
    Provider {
        source: ("apsim", "APSIM or SILO"),
        marks: &["weather met weather", "radn & maxt", "yyyy mm dd & radiation source", "radn & t max"],
        columns: &[
            ("radn|radiation", Role::GHI, "MJ/m2/day"),
            ("metadata", Facts, ""),
            ("rhmaxt|rhmint", Other, ""),
        ],
        ..PLAIN
    },
    Provider {
        source: ("dssat", "DSSAT"),
        marks: &["insi & date", "date srad tmax tmin"],
        columns: &[
            ("date", When(Part::YearAndDay), ""),
            ("srad", Role::GHI, "MJ/m2/day"),
            ("wind", Value(Wind), "km/day"),
            ("vapr", Value(VapourPressure), "kPa"),
        ],
        ..PLAIN
    },
    Provider {
        source: ("cabo", "CABO"),
        marks: &["wccformat", "station number & early morning vapour pressure"],
        headings: "station,year,day,irradiation (kJ/m2),tmin,tmax,vapour pressure (kPa),wind (m/s),precipitation",
        first_line: "longitude,latitude,elevation,angstrom",
        adjust: |provider, header, _| {
            if header.number(&["angstrom"]).is_some_and(|coefficient| coefficient > 0.0) {
                provider.headings =
                    "station,year,day,sunshine,tmin,tmax,vapour pressure (kPa),wind (m/s),precipitation";
            }
        },
        ..PLAIN
    },
];
