//! What an EPW and a DDY hold for sizing and daylight, and what they carry over from the data.

use std::f64::consts::TAU;

use serde_json::{Value, json};
use suncurve::{
    Clock, Profile, Record, Severity, Site, Timeline, Variable, WriteOptions, Written, profile, write,
};

use crate::support::*;

fn wien() -> Site {
    Site::new(48.25).unwrap().with_longitude(16.35).unwrap().with_utc_offset(1.0).unwrap()
}

fn made(site: &Site, record: &Record, options: Value) -> Profile {
    profile(site, record, &serde_json::from_value(options).unwrap()).unwrap()
}

fn attempt_file(profile: &Profile, options: Value) -> suncurve::Result<Written> {
    write(profile, &serde_json::from_value::<WriteOptions>(options).unwrap())
}

fn file(profile: &Profile, format: &str) -> Written {
    attempt_file(profile, json!({ "format": format })).unwrap()
}

fn line(file: &Written, number: usize) -> Vec<&str> {
    file.text.lines().nth(number).unwrap().split(',').collect()
}

fn field(file: &Written, place: usize) -> Vec<f64> {
    file.text.lines().skip(8).map(|row| row.split(',').nth(place).unwrap().parse().unwrap()).collect()
}

fn says(file: &Written, code: &str) -> bool {
    file.messages.iter().any(|message| message.code == code)
}

/// Hours from 2001 of a yearly wave of 10 K and a daily one of 4 K, with each year 1 K warmer than the one before.
/// The air is saturated, and the wind blows from 350° and 10° in turn.
fn waves(years: usize) -> Record {
    let timeline =
        Timeline::Intervals { start: "2001-01-01".parse().unwrap(), step_minutes: 60, clock: Clock::Local };
    let hours = 24 * (365 * years + years / 4);
    let column = |of: &dyn Fn(f64) -> f64| (0..hours).map(|hour| of(hour as f64)).collect::<Vec<_>>();
    let air = |hour: f64| {
        (hour / 8766.0).floor() + 10.0
            - 10.0 * (TAU * (hour - 360.0) / 8766.0).cos()
            - 4.0 * (TAU * hour / 24.0).cos()
    };
    let columns = [
        (Variable::Ghi, column(&|hour| if (10.0..14.0).contains(&(hour % 24.0)) { 150.0 } else { 0.0 })),
        (Variable::Temperature, column(&air)),
        (Variable::Humidity, column(&|_| 100.0)),
        (Variable::Wind, column(&|_| 4.0)),
        (Variable::WindDirection, column(&|hour| if hour % 48.0 < 24.0 { 350.0 } else { 10.0 })),
    ];
    columns
        .into_iter()
        .fold(Record::new(timeline), |record, (variable, values)| record.with(variable, values).unwrap())
}

fn months(options: Value) -> Profile {
    let record = Record::new(Timeline::Climatology)
        .with(Variable::Ghi, YEAR.map(|mean| 1000.0 * mean).into())
        .unwrap();
    made(
        &wien(),
        &record.with(Variable::Temperature, YEAR.map(|mean| 4.0 * mean - 4.0).into()).unwrap(),
        options,
    )
}

/// The percentiles are by sorting. Six yearly extremes that lie 1 K apart have a standard deviation of 1.87 K, and
/// Gumbel's value of once in 50 years lies 2.59 of those from their mean.
#[test]
fn design_conditions_are_those_of_all_the_years() {
    let record = waves(6);
    let mut sorted = record.column(Variable::Temperature).unwrap().to_vec();
    sorted.sort_by(f64::total_cmp);
    let [cold, hot] = [0.004, 0.996].map(|share| sorted[(share * sorted.len() as f64) as usize]);
    for options in [json!({}), json!({ "year": 2003 }), json!({ "referenceYear": "typical" })] {
        let hours = made(&wien(), &record, options);
        let epw = file(&hours, "epw");
        let header = line(&epw, 1);
        assert_eq!((header.len(), header[4], header[20], header[53]), (70, "Heating", "Cooling", "Extremes"));
        #[rustfmt::skip]
        let expected = [
            (5, 1.0), (6, cold), (8, cold), (18, 4.0), (21, 7.0), (22, 8.0), (23, hot), (24, hot), (29, hot), (37, hot),
            (58, -1.5), (59, 26.5), (60, 1.87), (68, -1.5 - 4.85), (69, 26.5 + 4.85),
        ];
        for (place, expected) in expected {
            let got: f64 = header[place].parse().unwrap();
            assert!((got - expected).abs() < 0.2, "field {place} is {got}, not {expected}");
        }
        assert!((header[19].parse::<f64>().unwrap().to_radians().cos() - 1.0).abs() < 0.01);
        assert!(epw.text.contains("The design conditions are from 6 years"));

        let ddy = file(&hours, "ddy").text;
        let dry_bulb = |name: &str| {
            ddy.lines().skip_while(|line| !line.contains(name)).nth(4).unwrap().split(',').next()
        };
        assert_eq!(dry_bulb("Htg 99.6% Condns DB").unwrap().trim(), header[6]);
        assert_eq!(dry_bulb("Clg .4% Condns DB=>MWB").unwrap().trim(), header[23]);
        assert_eq!(ddy.matches("SizingPeriod:DesignDay,").count(), 13);
    }
}

/// The wave is lowest on 16 January and highest on 17 July.
#[test]
fn the_extreme_weeks_are_the_file_s_warmest_and_coldest() {
    let epw = file(&made(&wien(), &waves(1), json!({})), "epw");
    let weeks = line(&epw, 2);
    assert_eq!(weeks.len(), 2 + 6 * 4);
    assert_eq!(weeks[2..6], ["Summer - Week Nearest Max Temperature For Period", "Extreme", "7/14", "7/20"]);
    assert_eq!(weeks[10..12], ["Winter - Week Nearest Min Temperature For Period", "Extreme"]);
    assert!(
        ["1/12", "1/13"].contains(&weeks[12])
            && weeks[18].starts_with("Autumn")
            && weeks[20].starts_with("10/")
    );
}

#[test]
fn temperatures_that_cannot_be_sized_by_say_so_in_the_file() {
    let (smooth, drawn) = (months(json!({})), months(json!({ "seed": 1 })));
    let epw = file(&smooth, "epw");
    assert!(line(&epw, 1) == ["DESIGN CONDITIONS", "0"] && line(&epw, 5)[1].contains("Do not size by these"));
    assert_eq!(
        attempt_file(&smooth, json!({ "format": "ddy" })).unwrap_err().detail().remedies[0].option,
        "seed"
    );
    for format in ["epw", "ddy"] {
        let text = file(&drawn, format).text;
        assert!(
            ["spells are drawn", "from 1 year of hours", "latent loads"]
                .iter()
                .all(|words| text.contains(words))
        );
    }
    let days = read("date,ghi (Wh/m2),temp\n2023-03-01,2000,5\n2023-03-02,2000,6").record;
    let short = made(&wien(), &days, json!({}));
    assert!(says(&file(&short, "epw"), "no-design-conditions"));
    assert_eq!(
        attempt_file(&short, json!({ "format": "ddy" })).unwrap_err().detail().code,
        "design-needs-temperature"
    );
}

#[test]
fn a_format_of_one_year_warns_of_more_and_offers_the_typical_one() {
    let years = months(json!({ "seed": 1, "years": 5 }));
    for format in ["sam", "epw", "homer"] {
        let written = file(&years, format);
        let warning = written.messages.iter().find(|message| message.severity == Severity::Warning).unwrap();
        assert_eq!(
            (warning.remedies[0].option, warning.remedies[0].value.as_str()),
            ("referenceYear", "typical")
        );
    }
    let typical = file(&months(json!({ "seed": 1, "years": 5, "referenceYear": "typical" })), "epw");
    assert!(
        !says(&typical, "epw-several-years")
            && line(&typical, 5)[1].contains("typical year is made of the drawn January")
    );
}

#[test]
fn rain_wind_direction_and_infrared_come_through() {
    let days = read(
        "date,ghi (Wh/m2),temp,precip_mm\n2023-03-01,2000,5,12\n2023-03-02,2000,6,\n2023-03-03,2000,6,0.6",
    );
    let epw = file(&made(&wien(), &days.record, json!({ "step": 15 })), "epw");
    assert_eq!(field(&epw, 33), [[0.5; 24], [0.0; 24], [0.025; 24]].concat());

    let table = "time,ghi,temp,precip_mm,wind_direction,sky_infrared\n\
                 2023-03-01T00:00+01:00,0,5,0.2,350,300\n2023-03-01T00:30+01:00,0,5,0.3,20,310\n\
                 2023-03-01T01:00+01:00,0,5,0,80,320\n2023-03-01T01:30+01:00,0,5,0,100,320\n";
    let halves = read_with(table, json!({ "unit": "W/m2", "stamp": "start" })).record;
    let epw = file(&made(&wien(), &halves, json!({})), "epw");
    assert_eq!([33, 20, 12].map(|place| field(&epw, place)), [[0.5, 0.0], [5.0, 90.0], [305.0, 320.0]]);
    assert!(!says(&epw, "wind-direction-assumed") && !says(&epw, "sky-infrared-assumed"));
    let again = read(&epw.text);
    assert_column(&again, Variable::Precipitation, &[0.5, 0.0]);
    assert_column(&again, Variable::WindDirection, &[5.0, 90.0]);
    assert_column(&again, Variable::SkyInfrared, &[305.0, 320.0]);

    // 999 marks rain that is not known.
    let unknown = read(epw.text.replace(",0.5,1\n", ",999,99\n").replace(",0,1\n", ",999,99\n"));
    assert!(
        unknown.record.column(Variable::Precipitation).unwrap_or_default().iter().all(|rain| rain.is_nan())
    );
}

/// Daylight has 100 to 125 lm/W over a year (Perez et al. 1990).
#[test]
fn an_epw_and_a_template_have_the_daylight_of_their_radiation() {
    let hours = months(json!({ "seed": 1 }));
    let far = file(&months(json!({ "seed": 2 })), "epw").text.replace(",48.25,", ",41,");
    let into = attempt_file(&hours, json!({ "format": "epw", "epwTemplate": far })).unwrap();
    let warning = into.messages.iter().find(|message| message.code == "template-elsewhere").unwrap();
    assert_eq!(warning.severity, Severity::Warning);
    for epw in [file(&hours, "epw"), into] {
        let (ghi, lux) = (field(&epw, 13), field(&epw, 16));
        assert!(ghi.iter().zip(&lux).all(|(ghi, lux)| (60.0 * ghi - 1.0..=160.0 * ghi + 1.0).contains(lux)));
        assert!((100.0..125.0).contains(&(lux.iter().sum::<f64>() / ghi.iter().sum::<f64>())));
        assert_eq!(line(&epw, 4000).len(), 35);
    }
}

#[test]
fn a_place_s_name_stays_in_its_fields() {
    let hours = months(json!({ "seed": 1 }));
    let named = |format: &str, name: &str| {
        attempt_file(&hours, json!({ "format": format, "placeName": name })).unwrap()
    };
    assert_eq!(line(&named("epw", "Vienna, VA, United States"), 0)[1..4], ["Vienna", "VA", "United States"]);
    assert_eq!(line(&named("sam", "São Paulo, Brazil"), 1)[2..6], ["São Paulo", "-", "Brazil", "48.25"]);
    assert!(named("ddy", "=A1;\nZone! \"x\"").text.contains("\n  A1 Zone x, "));
    assert!(says(&named("csv", "Wien"), "unused-options"));
}

/// The standard atmosphere cools by 6.5 K in a kilometre.
#[test]
fn nasa_power_s_temperatures_are_brought_from_its_cell_to_the_site() {
    let text = "-BEGIN HEADER-\nNASA/POWER Source Native Resolution Daily Data\n\
                Location: Latitude  47.26   Longitude 11.39\n\
                Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 1574 meters\n\
                ALLSKY_SFC_SW_DWN  All Sky Surface Shortwave Downward Irradiance (kW-hr/m^2/day)\n-END HEADER-\n\
                YEAR,MO,DY,ALLSKY_SFC_SW_DWN,T2M\n2020,6,1,6,10\n2020,6,2,5,12\n";
    for (site, mean, code) in
        [(json!({}), 11.0, "weather-of-grid-cell"), (json!({ "elevation": 574 }), 17.5, "height-corrected")]
    {
        let reading = read_with(text, json!({ "site": site }));
        let hours = made(&Site::try_from(reading.site).unwrap(), &reading.record, json!({}));
        assert!((hours.degree_days.as_ref().unwrap().mean_temperature - mean).abs() < 1e-9);
        assert!(hours.messages.iter().any(|message| message.code == code));
        assert!(file(&hours, "epw").text.contains("a mean elevation of 1574 m"));
    }
}
