//! What is said of temperature, humidity and wind.

use super::phrase::{count, latitude_words, list, rounded};
use super::{Message, errors, notes};

/// The codes of a profile's notes that a weather file repeats.
pub const REPEATED: [&str; 4] =
    ["weather-modelled", "weather-of-grid-cell", "height-corrected", "reference-year"];

/// How the first begins in profile JSON of version 1, which stores the texts of notes and not their codes.
const MODELLED_IN_VERSION_1: &str = "Hourly weather is modelled";

/// The notes that a weather file repeats. `notes` serve a stored profile, which has no `messages`.
pub fn repeated_notes(messages: &[Message], notes: &[String]) -> Vec<String> {
    if messages.is_empty() {
        return notes.iter().filter(|note| note.starts_with(MODELLED_IN_VERSION_1)).cloned().collect();
    }
    messages.iter().filter(|message| REPEATED.contains(&message.code)).map(Message::to_string).collect()
}

notes! {
    /// How a profile came by its weather.
    pub enum AirNote {
        Modelled("weather-modelled", Note) {
            from_days: Vec<String>, from_months: Vec<String>, is_range_assumed: bool, is_smooth: bool,
        } => {
            let sources = [(&from_days, "daily"), (&from_months, "monthly")].into_iter()
                .filter(|(quantities, _)| !quantities.is_empty())
                .map(|(quantities, period)| format!("{} from {period} values", list(quantities, "and")));
            format!(
                "Hourly weather is modelled to follow the sun: {}.{}{}",
                sources.collect::<Vec<_>>().join("; "),
                if is_range_assumed { " The daily range of temperature is estimated from the radiation." } else { "" },
                if is_smooth { " Without a seed there are no warm or cold spells." } else { "" },
            )
        },
        TypedInstead("typed-weather-used", Caveat) { quantity: &'static str } =>
            format!("The typed monthly values are used in place of the data's own {quantity}."),
        OfCell("weather-of-grid-cell", Note) { cell: f64 } => format!(
            "The temperatures are those of a grid cell with a mean elevation of {cell:.0} m. \
             Give the site's own elevation to have them corrected."
        ),
        HeightCorrected("height-corrected", Note) { cell: f64, elevation: f64, kelvin: f64 } => format!(
            "The temperatures are from a grid cell with a mean elevation of {cell:.0} m. \
             For the site's {elevation:.0} m they are {} by {:.1} K, which is 6.5 K for each km.",
            if kelvin > 0.0 { "raised" } else { "lowered" },
            kelvin.abs()
        ),
        LeftOut("weather-left-out", Warning) { reason: String } =>
            format!("Some of the data's weather is left out. {reason}"),
        DaysOutOfOrder("days-out-of-order", Note) { lower: String, upper: String, days: usize, first: String } =>
            format!(
                "The {lower} is above the {upper} on {}, first on {first}. The values in doubt are left out.",
                count(days, "day")
            ),
        SeasonsReversed("seasons-reversed", Warning) { latitude: f64 } => format!(
            "The temperatures make summer colder than winter at {}. \
             Check the sign of the latitude, and that the months begin with January.",
            latitude_words(latitude)
        ),
        Gaps("weather-gaps", Note) { column: String, rows: usize } =>
            format!("No {column} for {}: left empty.", count(rows, "row")),
        GapsFilled("weather-gaps-filled", Note) { column: String, rows: usize } =>
            format!("The {column} of {} is missing, and is filled in from other hours and days.", count(rows, "row")),
        ManyGapsFilled("many-weather-gaps-filled", Warning) { column: String, rows: usize } => format!(
            "The {column} of {} is missing, which is over a tenth. It is copied from other days, and may be far off.",
            count(rows, "row")
        ),
        BetweenExtremes("temperature-between-extremes", Note) =>
            "Each row's temperature is taken as half way between its lowest and its highest.",
        RangeTooWide("daily-range-too-wide", Warning) { range: f64 } => format!(
            "The lowest and highest temperatures are up to {range:.0} K apart, which is too wide for a mean day. \
             They may be each month's extremes. Give the means of the daily lows and highs."
        ),
        NoneToList("no-temperature-to-list", Warning) =>
            "The data holds no air temperature, so none is listed. Give twelve monthly mean temperatures.",
    }
}

notes! {
    /// What a weather file needs and nobody gave. Each is also a line of the file's comments.
    pub enum AssumedNote {
        Humidity("humidity-assumed", Note) =>
            "Humidity is assumed from each day's lowest temperature and from how sunny the month is. \
             It can be far too low on a sunny coast, so do not size for latent loads by it. \
             Twelve monthly humidities or dew points would replace that.",
        Wind("wind-assumed", Note) { speed: f64 } =>
            format!("Wind speed is assumed to be {speed} m/s at all times. Twelve monthly speeds would replace that."),
        WindDirection("wind-direction-assumed", Note) =>
            "Wind direction is assumed: it turns through all directions and favours none.",
        Pressure("pressure-assumed", Note) { elevation: Option<f64> } => match elevation {
            Some(metres) => format!("Air pressure is assumed: that of the standard atmosphere at {metres:.0} m."),
            None => "Air pressure is assumed: that of sea level. Give the elevation if the site is higher.".to_owned(),
        },
        PressureFromSeaLevel("pressure-from-sea-level", Note) { elevation: f64 } =>
            format!("The data's air pressure is that at sea level. It was converted to {elevation:.0} m."),
        Cloud("cloud-assumed", Note) => "Cloud cover is assumed from each day's radiation.",
        SkyInfrared("sky-infrared-assumed", Note) =>
            "The sky's infrared radiation is computed from the dew point and the cloud cover (Clark and Allen 1978).",
        Dry("precipitation-assumed", Note) => "It is assumed that there is no rain and no snow.",
        Rain("snow-assumed", Note) { millimetres: f64, gaps: usize } => format!(
            "Precipitation is the data's own, {millimetres:.0} mm in all, and that of a day or a month falls evenly through it. {}\
             It is assumed that no snow lies.",
            if gaps > 0 { format!("It is missing for {}, which count as dry. ", count(gaps, "row")) } else { String::new() }
        ),
        OneYear("rounded-to-year", Note) { rows: usize, is_cut: bool } => format!(
            "Simulators want exactly one year. The end of the data is {} by {}.",
            if is_cut { "cut" } else { "extended" },
            count(rows, "row")
        ),
        Radiation("radiation-gaps-filled", Note) { rows: usize } => format!(
            "The radiation of {} is missing. A simulator cannot run with gaps, so it is copied from the nearest days.",
            count(rows, "row")
        ),
        Partly("weather-partly-assumed", Note) { column: String, rows: usize } =>
            format!("The {column} of {} is missing. It is assumed there, as follows.", count(rows, "row")),
    }
}

notes! {
    /// How far a file's temperatures can be trusted for sizing. Each is also a line of its comments.
    pub enum SizingNote {
        Years("design-conditions", Note) { years: usize } => format!(
            "The design conditions are from {} of hours.{}",
            count(years, "year"),
            // The ASHRAE Handbook asks for eight.
            if years < 8 { " That is too few to size by alone: the extremes of one year can be several K off." } else { "" }
        ),
        NoYear("no-design-conditions", Note) =>
            "There are no design conditions, because they need most days of all twelve months. \
             Do not size by these temperatures.",
        Smooth("too-mild-for-sizing", Caveat) =>
            "Do not size by these temperatures: they are from monthly values and have no warm or cold spells, \
             so there are no design conditions. Draw weather with a seed.",
        Drawn("sizing-from-drawn-weather", Note) =>
            "The warm and cold spells are drawn from monthly values. Their design temperatures are usually within 2 K \
             of a station's, but the cold can be 5 K off. Check them against measured ones before you size by them.",
        DailyMeans("sizing-from-daily-means", Note) =>
            "The daily range of temperature is estimated, so the hottest and coldest hours can be a few K off. \
             To size by them, give each day's lowest and highest temperature.",
    }
}

notes! {
    /// Why a weather file will not give a true result.
    pub enum WeatherFileNote {
        NoTemperature("no-temperature", Warning) { rows: Option<usize> } => format!(
            "This file has no air temperature{}, which is marked as missing. Simulators will accept it and give nonsense. \
             Give twelve monthly mean temperatures.",
            rows.map(|rows| format!(" for {}", count(rows, "row"))).unwrap_or_default()
        ),
        TooManyGaps("too-many-gaps-to-simulate", Warning) { rows: usize } => format!(
            "The radiation of {} is missing, so a simulator will refuse this file or take those for dark. \
             Fill the gaps, or choose another year.",
            count(rows, "row")
        ),
    }
}

errors! {
    /// Why weather is refused.
    pub enum AirError {
        NotTwelve("weather-not-twelve", InvalidOption) { quantity: String, found: usize } =>
            format!("The {quantity} needs 12 numbers, January to December; found {found}."),
        Fahrenheit("temperature-in-fahrenheit", Implausible) { quantity: String, month: &'static str, value: f64 } => format!(
            "The {quantity} averages {} in {month}, which is too hot for °C at this latitude. \
             These values fit °F. Give them in °C, or put °F in the column's heading.",
            rounded(value)
        ),
        TooHot("temperature-too-high", Implausible) { quantity: String, month: &'static str, value: f64 } => format!(
            "The {quantity} averages {} °C in {month}, which is too hot for this latitude. \
             Check for a missing decimal point, or for tenths of a degree.",
            rounded(value)
        ),
        Kelvin("temperature-in-kelvin", Implausible) { quantity: String, month: &'static str, value: f64 } => format!(
            "The {quantity} averages {} in {month}, which cannot be °C. These values fit kelvin. Give them in °C.",
            rounded(value)
        ),
        WindUnit("wind-too-strong", Implausible) { month: &'static str, value: f64 } => format!(
            "The wind speed averages {} in {month}, which is too strong for m/s. \
             It may be in km/h or km/day. Give it in m/s.",
            rounded(value)
        ),
        HumidityAsShare("humidity-as-share", Implausible) =>
            "No relative humidity is above 1, so these look like shares. Give them in percent.",
        DewPointAboveAir("dew-point-above-air", Implausible, "monthlyDewPoint") {
            month: &'static str, dew_point: f64, temperature: f64,
        } => format!(
            "The dew point of {month} ({} °C) is above its mean temperature ({} °C), which cannot be.",
            rounded(dew_point),
            rounded(temperature)
        ),
        Impossible("weather-impossible", Implausible) { quantity: String, when: String, value: f64 } =>
            format!("The {quantity} of {when} is {}, which cannot be. Check the value and its unit.", rounded(value)),
        OutOfOrder("low-above-high", InvalidData) {
            lower: String, upper: String, when: String, low: f64, high: f64, is_most: bool,
        } => format!(
            "The {lower} of {when} ({} °C) is above its {upper} ({} °C). {}",
            rounded(low),
            rounded(high),
            if is_most { "Most are like that, so the two are probably swapped." } else { "Correct one of them." }
        ),
    }
}
