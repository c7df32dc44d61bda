//! Each provider's layout, with its traps.

use serde_json::json;
use suncurve::Variable::*;
use suncurve::{Clock, ErrorCode, Timeline};

use crate::support::*;

const NAN: f64 = f64::NAN;
const UTC: Clock = Clock::Offset(0);
const PVGIS: &str = "Latitude (decimal degrees):\t47.500\nLongitude (decimal degrees):\t-3.250\nRadiation database:\tPVGIS-SARAH3\n";

#[test]
fn pvgis_monthly_is_read_by_column_name() {
    let rows =
        months(|number, name, daily| format!("2021\t\t{name}\t\t999\t\t{}\t\t0.4", daily * DAYS[number - 1]));
    let legend = "\nH(h)_m: Irradiation on horizontal plane (kWh/m2/mo)\n\nPVGIS (c) European Union";
    let text = format!(
        "{PVGIS}Optimal slope angle (deg.):\t38\n\nyear\t\tmonth\t\tH(i_opt)_m\t\tH(h)_m\t\tKd\n{rows}{legend}"
    );
    let quoted: String = text.lines().map(|line| format!("\"{line}\"\r\n")).collect();
    for text in [&text, &quoted, &text.replace("\t\t", ","), &text.replace('\t', "  ")] {
        let reading = read(text);
        assert_year(&reading);
        assert_column(&reading, Dhi, &YEAR.map(|value| value * 400.0));
        assert_eq!((reading.site.latitude, reading.site.longitude), (Some(47.5), Some(-3.25)));
        assert_eq!(reading.record.timeline(), Timeline::Months { start: "2021-01-01".parse().unwrap() });
    }
}

#[test]
fn pvgis_planes_are_horizontal_only_at_slope_zero() {
    let rows =
        months(|number, _, daily| format!("{number}\t\t77\t\t{daily}\t\t{}", daily * DAYS[number - 1]));
    let calc = |slope| {
        format!(
            "{PVGIS}Fixed slope of modules (deg.):\t{slope}\nMonth\t\tEm\t\tHd\t\tHm\n{rows}Year\t\t77\t\t3\t\t99\n"
        )
    };
    assert_year(&read(calc(0)));
    assert_eq!(read(calc(0)).record.column(Dhi), None);
    assert_eq!(read(calc(35)).report.columns, [Poa]);

    let hourly = |plane| {
        format!("{PVGIS}{plane}\ntime,Gb(i),Gd(i),Gr(i)\n20200601:1010,500,100,0\n20200601:1110,600,150,0\n")
    };
    let reading = read(hourly("Slope: 0 deg.\nAzimuth: 0 deg."));
    assert_column(&reading, Ghi, &[600.0, 750.0]);
    assert_eq!(reading.record.timeline(), hours_from("2020-06-01T09:40", UTC));
    assert_eq!(refusal(hourly("Slope: 0 deg.\nAzimuth: -")).code(), ErrorCode::NotHorizontal);
}

#[test]
fn pvgis_json_finds_the_slope_and_the_table() {
    let monthly: Vec<_> =
        (0..12).map(|at| json!({"month": at + 1, "E_d": 9, "H(i)_m": YEAR[at] * DAYS[at]})).collect();
    let document = |slope: f64| {
        let inputs = json!({"location": {"latitude": 45, "longitude": 8}, "mounting_system": {"fixed": {"slope": {"value": slope, "optimal": false}}}});
        json!({"inputs": inputs, "outputs": {"monthly": {"fixed": monthly}}}).to_string()
    };
    assert_year(&read(document(0.0)));
    assert_eq!(read(document(30.0)).record.plane().unwrap().tilt, 30.0);
    assert!(
        refusal(r#"{"message": "Location over the sea", "status": 400}"#)
            .to_string()
            .contains("over the sea")
    );
}

#[test]
fn pvgis_4_and_mean_days_give_a_climatology() {
    assert_year(&read(format!(
        "Month\tHh\tHopt\tIopt\n{}Year\t3400\t3900\t35",
        months(|_, name, daily| format!("{name}\t{}\t1\t40", daily * 1e3))
    )));
    let hours = (0..12).flat_map(|at| (0..24).map(move |hour| json!({"month": at + 1, "time": format!("{hour:02}:00"), "G(i)": if (7..17).contains(&hour) { YEAR[at] * 100.0 } else { 0.0 }})));
    let inputs = json!({"plane": {"fixed": {"slope": {"value": 0}}}});
    assert_year(&read(
        json!({"inputs": inputs, "outputs": {"daily_profile": hours.collect::<Vec<_>>()}}).to_string(),
    ));
}

fn nasa(standard: &str, unit: &str, table: &str) -> String {
    format!(
        "-BEGIN HEADER-\r\nNASA/POWER Data\r\nDates (month/day/year): 01/01/2021 through 12/31/2021 in {standard}\r\n\
         Location: latitude  -12.5   longitude 131.0 \r\nElevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 25.5 meters\r\n\
         CLRSKY_SFC_SW_DWN  Clear Sky (W/m^2)\r\nALLSKY_SFC_SW_DWN  All Sky Irradiance ({unit}) \r\n-END HEADER-\r\n{table}"
    )
}

#[test]
fn nasa_power_takes_its_unit_from_the_header() {
    for (unit, scale) in [("kW-hr/m^2/day", 1.0), ("MJ/m^2/day", 3.6), ("W/m^2", 1000.0 / 24.0)] {
        let top = MONTHS.join(",").to_uppercase();
        let table = format!(
            "PARAMETER,YEAR,{top},ANN\nCLRSKY_SFC_SW_DWN,2021,{},9\nALLSKY_SFC_SW_DWN,2021,{},9\n",
            year(2.0, ","),
            year(scale, ",")
        );
        let reading = read(nasa("UTC", unit, &table));
        assert_year(&reading);
        assert_eq!((reading.site.latitude, reading.site.elevation), (Some(-12.5), Some(25.5)));
    }
    let daily =
        read(nasa("LST", "MJ/m^2/day", "YEAR,DOY,ALLSKY_SFC_SW_DWN\n2020,365,18\n2020,366,-999\n2021,1,9\n"));
    assert_column(&daily, Ghi, &[5000.0, NAN, 2500.0]);
    let hourly =
        read(nasa("LST", "MJ/hr", "YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN\n2021,1,1,11,1.8\n2021,1,1,12,3.6\n"));
    assert_column(&hourly, Ghi, &[500.0, 1000.0]);
    assert_eq!(hourly.record.timeline(), hours_from("2021-01-01T11:00", Clock::Offset(540)));
}

#[test]
fn nasa_power_json_skips_month_13() {
    let values: serde_json::Map<_, _> =
        (0..13).map(|at| (format!("2021{:02}", at + 1), json!(YEAR.get(at).unwrap_or(&9.0) * 3.6))).collect();
    let document = json!({
        "geometry": {"coordinates": [-74.5, 10.25, 55]},
        "properties": {"parameter": {"ALLSKY_SFC_SW_DWN": values}},
        "messages": ["Of January 2021"],
        "parameters": {"ALLSKY_SFC_SW_DWN": {"units": "MJ/m^2/day", "longname": "All Sky"}},
    });
    let reading = read(document.to_string());
    assert_year(&reading);
    assert_eq!((reading.site.latitude, reading.report.notes.len()), (Some(10.25), 0));
}

#[test]
fn open_meteo_hours_end_at_their_stamp() {
    let top =
        "latitude,longitude,elevation,utc_offset_seconds,timezone\n52.5,13.4,38.0,7200,Europe/Berlin\n\n";
    let hours = |column| {
        format!("{top}time,{column},temperature_2m (°F)\n2024-06-01T12:00,500,50\n2024-06-01T13:00,NaN,68\n")
    };
    let reading = read(hours("shortwave_radiation (W/m²)"));
    assert_eq!(reading.record.timeline(), hours_from("2024-06-01T11:00", Clock::Offset(120)));
    assert_column(&reading, Temperature, &[10.0, 20.0]);
    assert_eq!(
        read(hours("shortwave_radiation_instant (W/m²)")).record.timeline(),
        hours_from("2024-06-01T11:30", Clock::Offset(120))
    );

    let days = "\ntime,shortwave_radiation_sum (MJ/m²)\n2024-06-01,18\n2024-06-02,27\n";
    assert_column(&read(hours("rain (mm)") + days), Ghi, &[5000.0, 7500.0]);
    let document = json!({"latitude": 52.5, "utc_offset_seconds": 7200, "hourly_units": {"wind_speed_10m": "kn"},
        "hourly": {"time": [1717236000, 1717239600], "shortwave_radiation": [500, null], "wind_speed_10m": [0, 36]}});
    let reading = read(document.to_string());
    assert_eq!(reading.record.timeline(), hours_from("2024-06-01T09:00", UTC));
    assert_column(&reading, Wind, &[0.0, 18.52]);
}

#[test]
fn cams_is_not_its_clear_sky() {
    let text = |reference: &str, periods: [&str; 3]| {
        format!(
            "# Latitude (positive North, ISO 19115): 69.6\n# Time reference: {reference}\n# Observation period;TOA;Clear sky GHI;GHI\n\
             {}/{};1;2;310\n{}/{};1;2;560\n",
            periods[0], periods[1], periods[1], periods[2]
        )
    };
    let months = ["2021-01-01T00:00:00.0", "2021-02-01T00:00:00.0", "2021-03-01T00:00:00.0"];
    assert_column(&read(text("Universal time (UT)", months)), Ghi, &[10.0, 20.0]);
    let hours = ["2021-06-01T10:00:00.0", "2021-06-01T11:00:00.0", "2021-06-01T12:00:00.0"];
    assert_eq!(
        read(text("True solar time (TST)", hours)).record.timeline(),
        hours_from("2021-06-01T10:00", Clock::Solar)
    );
}

#[test]
fn typical_year_formats_keep_their_clocks() {
    let tmy3 = read(
        "700000,\"SOME, WHERE\",AK,-9.0,61.2,-150.0,35\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source\n\
         01/02/1988,23:00,1,20,1\n01/02/1988,24:00,1,-9900,1\n",
    );
    assert_eq!(tmy3.record.timeline(), hours_from("1988-01-02T22:00", Clock::Offset(-540)));
    assert_column(&tmy3, Ghi, &[20.0, NAN]);
    assert_eq!((tmy3.site.latitude, tmy3.site.utc_offset), (Some(61.2), Some(-9.0)));

    let nsrdb = read(
        "Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\nNSRDB,1,61.2,-150,0,35,-9\n\
         Year,Month,Day,Hour,Minute,Clearsky GHI,GHI\n2020,6,1,20,30,900,500\n2020,6,1,21,30,900,600\n",
    );
    assert_eq!(
        (nsrdb.record.timeline(), nsrdb.site.utc_offset),
        (hours_from("2020-06-01T20:00", UTC), Some(-9.0))
    );
    assert_column(&nsrdb, Ghi, &[500.0, 600.0]);

    let epw = |comment: &str| {
        let row = |hour| {
            format!(
                "2018,6,1,{hour},60,?9,20.5,9,50,101300,9999,9999,300,700,600,150,0,0,0,0,180,2.5,99,99,9999\n"
            )
        };
        let header = "LOCATION,X,-,-,Y,1,45.0,8.0,1.0,250\nDESIGN CONDITIONS,0\nGROUND TEMPERATURES,1,.5,,,,1,2,3,4,5,6,7,8,9,10,11,12\n";
        read(format!(
            "{header}COMMENTS 2,{comment}\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n{}{}",
            row(12),
            row(13)
        ))
    };
    assert_eq!(epw("").record.timeline(), hours_from("2018-06-01T11:00", Clock::Offset(60)));
    assert_eq!(epw("Irradiance Time Offset (h):-0.5").record.timeline(), hours_from("2018-06-01T11:00", UTC));
    assert_eq!(
        epw("").report.columns,
        [Ghi, Dhi, Dni, Temperature, Humidity, Wind, Pressure, WindDirection, SkyInfrared]
    );
}

#[test]
fn knmi_counts_in_tenths_and_rh_is_rain() {
    let reading = read(
        "# STN,YYYYMMDD,   HH,   DD,    T,   SQ,    Q,   RH,    N,    U\n\n  260,20200601,   23,  200,   -1,   -1,  180,   -1,    9,   80\n  260,20200601,   24,  200,  155,    7,     ,   12,    4,   90\n",
    );
    assert_eq!(reading.record.timeline(), hours_from("2020-06-01T22:00", UTC));
    let columns = [
        (Ghi, [500.0, NAN]),
        (Temperature, [-0.1, 15.5]),
        (Sunshine, [0.0, 0.7]),
        (Precipitation, [0.0, 1.2]),
        (Cloud, [10.0, 5.0]),
        (Humidity, [80.0, 90.0]),
    ];
    columns.iter().for_each(|(variable, values)| assert_column(&reading, *variable, values));
}

#[test]
fn dwd_hours_are_in_solar_time() {
    let daily = read(
        "STATIONS_ID;MESS_DATUM;QN_592;ATMO_STRAHL;FD_STRAHL;FG_STRAHL;eor\n 1;20200601; 1; 3000; 360;1800;eor\n 1;20200603; 1; 3000;-999; 720;eor\n",
    );
    assert_column(&daily, Ghi, &[5000.0, NAN, 2000.0]);
    assert_column(&daily, Dhi, &[1000.0, NAN, NAN]);
    let hourly = read(
        "STATIONS_ID;MESS_DATUM;FG_LBERG;SD_LBERG;MESS_DATUM_WOZ;eor\n1;2020060111:30;180;30;2020060112:00;eor\n1;2020060112:29;90;60;2020060113:00;eor\n",
    );
    assert_eq!(hourly.record.timeline(), hours_from("2020-06-01T11:00", Clock::Solar));
    assert_column(&hourly, Sunshine, &[0.5, 1.0]);
}

/// The cloud symbols' values are those of Li et al. (2023), Appendix Table 1.
#[test]
fn jma_in_shift_jis_with_flags_and_symbols() {
    let text = "ダウンロードした時刻：2026/01/05 10:00:00\r\n\r\n,東京,東京,東京,東京,東京,東京,東京,東京,東京\r\n\
        年月日時,日射量(MJ/㎡),日射量(MJ/㎡),日射量(MJ/㎡),雲量(10分比),雲量(10分比),天気,風速(m/s),風速(m/s),風速(m/s)\r\n\
        ,,,,,,,,,風向\r\n,,品質情報,均質番号,,品質情報,,,品質情報,\r\n\
        2020/6/1 12:00:00,1.8,8,1,0+,8,2,3,8,北西\r\n2020/6/1 13:00:00,0.4,4,1,,0,,3,8,北\r\n2020/6/1 14:00:00,0.9,5,1,10-,8,10,4,8,北\r\n";
    let reading = read(encoding_rs::SHIFT_JIS.encode(text).0);
    assert_eq!(reading.record.timeline(), hours_from("2020-06-01T11:00", Clock::Offset(540)));
    let columns = [
        (Ghi, [500.0, NAN, 250.0]),
        (Cloud, [0.5, NAN, 9.5]),
        (WeatherType, [2.0, NAN, 10.0]),
        (Wind, [3.0, 3.0, 4.0]),
    ];
    columns.iter().for_each(|(variable, values)| assert_column(&reading, *variable, values));
}

#[test]
fn an_empty_cell_is_night_or_an_outage() {
    // The second day is an outage, and the third lacks its noon.
    let value =
        |day, hour| if (8..=17).contains(&hour) && day != 2 && (day, hour) != (3, 12) { ".36" } else { "" };
    let rows: String = (1..=3)
        .flat_map(|day| {
            (1..=24).map(move |hour| format!("108,서울,2020-01-0{day} {hour:02}:00,1,{}\n", value(day, hour)))
        })
        .collect();
    let bytes =
        encoding_rs::EUC_KR.encode(&format!("지점,지점명,일시,기온(°C),일사(MJ/m2)\n{rows}")).0.into_owned();
    for options in [json!({}), json!({"site": {"latitude": 37.57, "longitude": 126.97}})] {
        let reading = read_with(&bytes, options);
        let ghi = reading.record.column(Ghi).unwrap();
        assert_eq!((ghi[0], ghi[48]), (0.0, 0.0));
        assert!(ghi[24..48].iter().all(|value| value.is_nan()) && ghi[59].is_nan());
    }
}

#[test]
fn inmet_has_decimal_commas_in_latin_1() {
    let text = "REGIAO:;NE\nLATITUDE:;-8,5\nLONGITUDE:;-39,25\nData;Hora UTC;PRECIPITAÇÃO TOTAL, HORÁRIO (mm);RADIACAO GLOBAL (Kj/m²);\n\
                2024/01/01;1400 UTC;,6;1800,0;\n2024/01/01;1500 UTC;0;-9999;\n";
    let reading = read(encoding_rs::WINDOWS_1252.encode(text).0);
    assert_eq!(
        (reading.record.timeline(), reading.site.longitude),
        (hours_from("2024-01-01T13:00", UTC), Some(-39.25))
    );
    assert_column(&reading, Ghi, &[500.0, NAN]);
    assert_column(&reading, Precipitation, &[0.6, 0.0]);
}

#[test]
fn daily_station_and_crop_model_files() {
    let samples = [
        (
            "bom",
            "Product code,Bureau of Meteorology station number,Year,Month,Day,Daily global solar exposure (MJ/m*m)\nIDCJAC0016,1,1999,02,01,18\nIDCJAC0016,1,1999,02,02,9\n",
        ),
        (
            "met-eireann",
            "Station Name: X\nStation Height: 71 M\nLatitude:53.4  ,Longitude: -6.2\n\ndate,ind,maxtp,ind,glorad\n01-Feb-99,0,9,0,1800\n02-Feb-99,0,9,0,900\n",
        ),
        (
            "apsim",
            "[weather.met.weather]\nlatitude = -30.9  (DECIMAL DEGREES)\n!From \" SILO\nyear  day radn  maxt\n ()   () (MJ/m^2) (oC)\n1999  32   18.0  35.7\n1999  33    9.0  32.3\n",
        ),
        (
            "dssat",
            "$WEATHER : X\n\n@ INSI      LAT     LONG\n  ABCD   29.630  -82.370\n@  DATE  SRAD  TMAX  TMIN  RAIN\n1999032  18.0        15.6  19.0\n1999033   9.0  22.2  15.0   0.0\n",
        ),
        (
            "cabo",
            "* Station name: X\n** WCCFORMAT=2\n   5.67  51.97     7. -0.18 -0.55\n-999 1999  32  1 1 1 3 1 1\n   1 1999  32 18000.   2.0   9.7   0.730   3.6  12.1\n   1 1999  33  9000.   1.9  10.3   0.860   6.3   8.6\n",
        ),
    ];
    for (format, text) in samples {
        let reading = read(text);
        assert_eq!((reading.report.format, reading.record.timeline()), (format, days_from("1999-02-01")));
        assert_column(&reading, Ghi, &[5000.0, 2500.0]);
    }
    assert_column(&read(samples[3].1), MaxTemperature, &[NAN, 22.2]);
    let cabo = read(samples[4].1.replace("-0.18 -0.55", "0.18 0.55").replace("000.", ".0"));
    assert_eq!((cabo.site.latitude, cabo.record.column(Ghi)), (Some(51.97), None));
    assert_column(&cabo, Sunshine, &[18.0, 9.0]);
}

#[test]
fn pvwatts_is_horizontal_only_when_fixed_and_flat() {
    let text = |kind: &str, tilt: u8| {
        let rows = months(|number, _, daily| format!("\"{number}\",\"400\",\"{daily}\",\"200\""));
        format!(
            "\"PVWatts: Monthly PV Performance Data\"\n\"Lat (deg S):\",\"31.95\"\n\"Array Type:\",\"{kind}\"\n\"Array Tilt (deg):\",\"{tilt}\"\n\
             \"Month\",\"AC System Output(kWh)\",\"Solar Radiation (kWh/m^2/day)\",\"Plane of Array Irradiance (W/m^2)\"\n{rows}\"Total\",\"1\",\"41\",\"2\""
        )
    };
    assert_year(&read(text("Fixed (open rack)", 0)));
    assert_eq!(read(text("Fixed (open rack)", 0)).site.latitude, Some(-31.95));
    assert_eq!(read(text("Fixed", 20)).report.columns, [Poa]);
    assert_eq!(refusal(text("1-Axis Tracking", 0)).code(), ErrorCode::NotHorizontal);
}
