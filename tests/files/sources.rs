//! Formats of their own, tilted values and monthly weather. Expected values are those written into each sample.

use serde_json::json;
use suncurve::Variable::*;
use suncurve::{Clock, ErrorCode, Timeline};

use crate::sky::*;
use crate::support::*;

const UTC: Clock = Clock::Offset(0);

#[test]
fn era5_ends_its_hours_in_utc_and_daymet_counts_only_daylight() {
    let rows = WIEN.rows("2023-06-01", 3, 60, |start, ghi| format!("{start},{:.0},48.2,16.4", ghi * 3600.0));
    let era5 = read(format!("valid_time,ssrd,latitude,longitude\n{rows}"));
    WIEN.assert_read(&era5);
    assert_eq!(era5.record.timeline(), hours_from("2023-05-31T23:00", UTC));

    let daymet = read("year,yday,dayl (s),srad (W/m^2)\n2020,365,36000,300\n2021,1,28800,250");
    assert_column(&daymet, Ghi, &[3000.0, f64::NAN, 2000.0]);
}

#[test]
fn files_without_headings_have_their_fields_in_known_places() {
    let row = |hour| {
        format!(
            " 700704{hour}000000000612A40500A40123A4{}03A700A70251A70150A7060A71010A7100A7031A7\n",
            "0".repeat(24)
        )
    };
    let tmy2 =
        read(format!(" 00001 SOME TOWN              XX  -6 N 30 30 W  90 15    12\n{}{}", row(12), row(13)));
    assert_eq!(
        (tmy2.record.timeline(), tmy2.site.longitude),
        (hours_from("1970-07-04T11:00", Clock::Offset(-360)), Some(-90.25))
    );
    for (variable, value) in [(Ghi, 612.0), (Dhi, 123.0), (Temperature, 25.1), (Humidity, 60.0), (Wind, 3.1)]
    {
        assert_column(&tmy2, variable, &[value; 2]);
    }

    let row =
        |minute, flag| format!(" 2020 153 6 1 18 {minute} 18.0 20.0 800.0 {flag}{}\n", " 300.0 0".repeat(19));
    let surfrad = read(format!(" Somewhere\n   40.00  105.00 1600 m version 1\n{}{}", row(1, 0), row(2, 1)));
    assert_column(&surfrad, Ghi, &[800.0, f64::NAN]);
    assert_eq!((surfrad.site.longitude, surfrad.report.clock.as_deref()), (Some(-105.0), Some("UTC")));

    let hours = WIEN.rows("2023-01-01", 365, 60, |_, ghi| format!("{ghi:.2}\t{:.2}\t5\t2", ghi / 2.0));
    let meteonorm = read(format!("Town\n48.2,-16.4,200,-1\n\n{}{hours}", (year(1.0, "\t") + "\n").repeat(3)));
    WIEN.assert_read(&meteonorm);
    assert_eq!((meteonorm.site.longitude, meteonorm.site.utc_offset), (Some(16.4), Some(1.0)));
}

#[test]
fn monthly_weather_comes_with_monthly_radiation() {
    let totals: Vec<String> = (0..12).map(|month| (YEAR[month] * DAYS[month]).to_string()).collect();
    let site = read(format!(
        "PVObject_=pvSite\n Latitude=48\n GlobalH={},1250,\n RelHum={},0.5,\n",
        totals.join(","),
        year(0.1, ",")
    ));
    assert_year(&site);
    assert_column(&site, Humidity, &YEAR.map(|value| value * 10.0));

    let rows = months(|_, _, daily| format!(" 20 10 60 172.8 5 {} 3", daily * 3.6));
    let climwat = read(format!("\"Location 1\",\"TOWN\",50,12.5,\"S.L.\",30.0,\" 01\"\n{rows}"));
    assert_year(&climwat);
    assert_column(&climwat, Wind, &[2.0; 12]);
    assert_eq!(climwat.site.latitude, Some(-12.5));

    let rows = [
        ("ALLSKY_SFC_SW_DWN", 1.0),
        ("T2M", 3.0),
        ("T2M_MAX", 6.0),
        ("T2M_RANGE", 2.0),
        ("RH2M", 10.0),
        ("WS10M", 1.0),
    ];
    let rows: String = rows.iter().map(|(name, scale)| format!("{name},{},9\n", year(*scale, ","))).collect();
    let nasa =
        read_with(format!("PARAMETER,{},ANN\n{rows}", MONTHS.join(",")), json!({"unit": "kWh/m2/day"}));
    assert_eq!(nasa.report.columns, [Ghi, Temperature, Humidity, Wind, TemperatureRange]);
}

#[test]
fn met_office_totals_become_daily_means() {
    let reading = read(
        "Town\nLocation 1E 2N, Lat 51.5 Lon -0.5, 25m amsl\n yyyy mm tmax tmin af rain sun\n degC degC days mm hours\n\
         2021 1 7.0* 1.0 9 62.0 ---\n2021 2 9.0 3.0 7 14.0 56.0#  Provisional\nSite closed",
    );
    assert_column(&reading, Sunshine, &[f64::NAN, 2.0]);
    assert_column(&reading, Precipitation, &[2.0, 0.5]);
    assert_eq!((reading.site.longitude, reading.site.elevation), (Some(-0.5), Some(25.0)));
}

#[test]
fn reference_years_quarter_hours_and_loggers() {
    let dwd = read("  RW HW MM DD HH t B D\n***\n1 2 6 1 12 20.0 300 200\n1 2 6 1 13 21.0 100 250\n");
    assert_column(&dwd, Ghi, &[500.0, 350.0]);
    assert_eq!(dwd.record.timeline(), hours_from("2023-06-01T11:00", Clock::Offset(60)));

    let rows: String = [15, 30, 45, 0]
        .map(|minute| format!("2023,6,1,12,{minute},?,15,8,60,101000,0,0,300,500,0,500,0,0,0,0,0,3\n"))
        .concat();
    let epw = read(format!(
        "LOCATION,X,-,-,Y,1,50,4,1,10\nDESIGN CONDITIONS,0\nDATA PERIODS,1,4,Data,Sunday,6/1,6/1\n{rows}"
    ));
    let start = "2023-06-01T11:00".parse().unwrap();
    assert_eq!(
        epw.record.timeline(),
        Timeline::Intervals { start, step_minutes: 15, clock: Clock::Offset(60) }
    );
    assert_column(&epw, Ghi, &[500.0; 4]);

    let toa5 = read(
        "\"TOA5\",\"Mast\",\"CR1000\"\n\"TIMESTAMP\",\"RECORD\",\"BattV\",\"SlrMJ_Tot\"\n\"TS\",\"RN\",\"Volts\",\"MJ/m^2\"\n\"\",\"\",\"Smp\",\"Tot\"\n\
         \"2023-06-02 00:00:00\",1,12.5,18\n\"2023-06-03 00:00:00\",2,12.6,9\n",
    );
    assert_column(&toa5, Ghi, &[5000.0, 2500.0]);
    assert_eq!(toa5.record.timeline(), days_from("2023-06-01"));

    let rows = WIEN.rows("2023-06-01", 2, 10, |start, ghi| {
        format!("{},{},{ghi:.2}", start.date(), i32::from(start.hour()) * 100 + i32::from(start.minute()))
    });
    let logger = read(format!("DATE,CET,Global [W/m^2]\n{rows}"));
    WIEN.assert_read(&logger);
    assert_eq!(logger.report.clock.unwrap(), "UTC+01:00");
}

#[test]
fn no_place_vanishes() {
    let towns: String =
        (0..2500).map(|number| format!("Town {};X;2000;{}\n", number.min(2498), year(1.0, ";"))).collect();
    let text =
        format!("Gemeinde;Land;Annual;{}\nGrand Bay;X;2000;{}\n{towns}", MONTHS.join(";"), year(1.0, ";"));
    for station in ["grand bay", "Town 1234", "Town 2498 (2)"] {
        assert_year(&read_with(&text, json!({"station": station, "unit": "kWh/m2/day"})));
    }
    let place = |latitude: f64| json!({"latitude": latitude, "longitude": 8, "utc_offset_seconds": 0, "daily": {"time": ["2023-06-01", "2023-06-02"], "shortwave_radiation_sum": [18, 9]}});
    let second = read_with(json!([place(50.0), place(40.0)]).to_string(), json!({"station": "2"}));
    assert_eq!(second.site.latitude, Some(40.0));
    assert_eq!(
        read("date,lat,lon,ghi_mj\n2023-06-01,50,8,18\n2023-06-01,40,8,9").report.stations,
        ["50, 8", "40, 8"]
    );
}

#[test]
fn a_long_table_has_a_row_for_each_quantity() {
    let reading = read(
        "date,element,value,unit\n2023-06-01,global radiation,18,MJ/m2\n2023-06-01,tmax,68,degF\n2023-06-02,global radiation,9,MJ/m2",
    );
    assert_column(&reading, Ghi, &[5000.0, 2500.0]);
    assert_column(&reading, MaxTemperature, &[20.0, f64::NAN]);
}

#[test]
fn temperatures_with_no_unit_are_held_against_each_other() {
    let reading = read("date,ground temp,tmax,tmin\n2023-06-01,30,77,50\n2023-06-02,31,68,41");
    assert_column(&reading, MinTemperature, &[10.0, 5.0]);
    assert_eq!(reading.report.columns, [MaxTemperature, MinTemperature]);
    assert_column(&read("date,tmax (F),tmin\n2023-06-01,77,14"), MinTemperature, &[14.0]);
}

#[test]
fn tilted_values_carry_their_plane() {
    let plane = |reading: &suncurve::Reading| reading.record.plane().map(|plane| (plane.tilt, plane.azimuth));
    let parts = read(
        "Slope: 30 deg.\nAzimuth: -90 deg.\ntime,Gb(i),Gd(i),Gr(i)\n20200601:1010,500,100,10\n20200601:1110,600,150,20",
    );
    assert_column(&parts, Poa, &[610.0, 770.0]);
    assert_eq!((plane(&parts), &parts.report.columns[..]), (Some((30.0, Some(90.0))), &[Poa][..]));

    let rows = months(|number, name, daily| format!("2021\t{name}\t{}", daily * DAYS[number - 1]));
    let optimal = read(format!("Optimal slope angle (deg.):\t38\nyear\tmonth\tH(i_opt)_m\n{rows}"));
    assert_eq!(plane(&optimal), Some((38.0, None)));
    assert_column(&optimal, Poa, &YEAR.map(|value| value * 1000.0));
    assert_eq!(
        plane(&read_with(year(1.0, " "), json!({"inputTilt": 20, "inputAzimuth": 200}))),
        Some((20.0, Some(200.0)))
    );

    let unknown = "date,poa (kWh/m2)\n2023-06-01,5";
    assert_eq!(
        (refusal(unknown).code(), refusal(unknown).option()),
        (ErrorCode::NotHorizontal, Some("inputTilt"))
    );
    assert_column(&read_with(unknown, json!({"inputTilt": 25})), Poa, &[5000.0]);
    assert_eq!(refusal(format!("Tilt: 25\nAzimuth: 90\n{unknown}")).option(), Some("inputAzimuth"));
}

#[test]
fn an_option_with_no_effect_says_so() {
    let options = [("dateOrder", "dmy"), ("sheet", "2"), ("cloudUnit", "oktas"), ("start", "2020-01-01")];
    for (option, value) in options {
        assert_eq!(
            codes(&read_with("date,ghi_mj\n2023-06-01,18", json!({option: value}))),
            ["read-option-unused"],
            "{option}"
        );
    }
}
