//! Other shapes that the providers issue. Expected values are those written into each sample.

use serde_json::json;
use suncurve::Clock;
use suncurve::Variable::*;

use crate::support::*;

const UTC: Clock = Clock::Offset(0);

#[test]
fn jma_stations_side_by_side_are_kept_apart() {
    let text = "ダウンロードした時刻：2024/01/05 12:00:00\n\n,札幌,札幌,那覇,那覇\n\
                年月日,合計全天日射量(MJ/㎡),合計全天日射量(MJ/㎡),合計全天日射量(MJ/㎡),合計全天日射量(MJ/㎡)\n,,品質情報,,品質情報\n\
                2021/3/1,3.6,8,18,8\n2021/3/2,7.2,8,9,4\n";
    assert_eq!(read(text).report.stations, ["札幌", "那覇"]);
    assert_column(&read_with(text, json!({"station": "那覇"})), Ghi, &[5000.0, f64::NAN]);
    let unlike = text.replacen("合計全天日射量(MJ/㎡)", "日照時間(時間)", 2);
    assert!(refusal(unlike).to_string().contains("one station at a time"));
}

#[test]
fn pvgis_daily_profiles_of_twelve_months_give_a_climatology() {
    let blocks = months(|_, name, daily| {
        let hours: String = (0..24)
            .map(|hour| {
                format!("{hour:02}:00\t\t{}\n", if (7..17).contains(&hour) { daily * 100.0 } else { 0.0 })
            })
            .collect();
        format!("Results for:\t{name}\nSlope of plane (deg.):\t0\ntime(UTC)\t\tG(i)\n{hours}")
    });
    let text = format!("Latitude (decimal degrees):\t47.5\nRadiation database:\tPVGIS-SARAH3\n\n{blocks}");
    assert_year(&read(&text));
    assert_eq!(read(text.replace("):\t0", "):\t35")).report.columns, [Poa]);
}

#[test]
fn nasa_power_rates_regions_and_crop_files() {
    let header = "-BEGIN HEADER-\nNASA/POWER Data in UTC\nPRECTOTCORR  Precipitation (mm/day)\n\
                  ALLSKY_SFC_SW_DWN  Irradiance (Wh/m^2)\n-END HEADER-\n";
    let hours = read(format!("{header}YEAR,MO,DY,HR,PRECTOTCORR\n2021,3,1,0,48\n2021,3,1,1,12\n"));
    assert_column(&hours, Precipitation, &[2.0, 0.5]);

    let rows = "LAT,LON,YEAR,MO,DY,ALLSKY_SFC_SW_DWN\n50.5,20.5,2021,3,1,2000\n50.5,21.5,2021,3,1,2500\n";
    let cell = read_with(format!("{header}{rows}"), json!({"station": "50.5, 21.5"}));
    assert_column(&cell, Ghi, &[2500.0]);
    assert_eq!(cell.site.longitude, Some(21.5));

    let icasa = read(
        "$WEATHER DATA : NASA POWER\n! WIND     Wind Speed at 2 Meters (m/s)\n\n@ INSI   WTHLAT  WTHLONG\n  NASA  -23.500  -46.600\n\n\
         @  DATE   WIND   SRAD\n2021060    3.0   18.0\n2021061    4.0    9.0\n",
    );
    // FAO-56, Eq. 47, from 2 to 10 m.
    assert_column(&icasa, Wind, &[3.0 * 1.337_283, 4.0 * 1.337_283]);
    assert_eq!((icasa.site.latitude, icasa.site.longitude), (Some(-23.5), Some(-46.6)));
}

#[test]
fn dwd_ten_minute_rows_are_in_utc_only_from_2000() {
    let start = |year| {
        let rows =
            format!("STATIONS_ID;MESS_DATUM;GS_10;eor\n1;{year}03101210;30;eor\n1;{year}03101220;30;eor\n");
        serde_json::to_value(read(rows).record.timeline()).unwrap()["intervals"]["clock"]["offset"].clone()
    };
    assert_eq!([1999, 2000].map(start), [60, 0]);
}

#[test]
fn knmi_as_json_and_with_several_stations() {
    let json = r#"[{"station_code": 260, "date": "2021-03-01T00:00:00.000Z", "RH": 20, "Q": 360},
                   {"station_code": 260, "date": "2021-03-02T00:00:00.000Z", "RH": 0, "Q": 720}]"#;
    assert_column(&read(json), Ghi, &[1000.0, 2000.0]);
    assert_column(&read(json), Precipitation, &[2.0, 0.0]);

    let two = "# STN  LON(east)  LAT(north)  NAME\n# 260  5.180  52.100  Bilt\n# 380  5.762  50.906  Beek\n\
               # STN,YYYYMMDD,Q\n260,20210301,360\n380,20210301,720\n";
    assert_eq!(read_with(two, json!({"station": "380"})).site.latitude, Some(50.906));
}

#[test]
fn open_meteo_with_current_weather_or_several_places() {
    let facts = "latitude,longitude,utc_offset_seconds\n27.7,85.3,0\n\n";
    let hours = "time,shortwave_radiation (W/m²)\n2021-03-10T05:00,600\n2021-03-10T06:00,700\n";
    let current = "time,temperature_2m (°C),shortwave_radiation (W/m²)\n2021-03-10T06:15,15,500\n\n";
    assert_column(&read(format!("{facts}{current}{hours}")), Ghi, &[600.0, 700.0]);

    let places = "location_id,latitude,longitude,utc_offset_seconds\n0,52.5,13.4,3600\n1,-33.9,18.4,7200\n\n\
                  location_id,time,shortwave_radiation (W/m²)\n0,2021-03-10T12:00,1\n0,2021-03-10T13:00,2\n\
                  1,2021-03-10T12:00,3\n1,2021-03-10T13:00,4\n";
    let second = read_with(places, json!({"station": "1"}));
    assert_eq!(second.record.timeline(), hours_from("2021-03-10T11:00", Clock::Offset(120)));
    assert_eq!(second.site.latitude, Some(-33.9));
}

#[test]
fn inmet_from_its_database() {
    let reading = read(
        "Nome: SALGUEIRO\nData Medicao;Hora Medicao;RADIACAO GLOBAL(Kj/m²);TEMPERATURA DA CPU DA ESTACAO(°C);TEMPERATURA DO AR(°C);\n\
         2021-03-10;1400;1800;38;25;\n2021-03-10;1500;3600;39;26;\n",
    );
    assert_eq!(reading.record.timeline(), hours_from("2021-03-10T13:00", UTC));
    assert_column(&reading, Ghi, &[500.0, 1000.0]);
    assert_column(&reading, Temperature, &[25.0, 26.0]);
}

#[test]
fn halves_of_the_day_and_named_zones() {
    for (am, pm) in [("a", "p"), ("a. m.", "p. m.")] {
        let reading = read(format!(
            "Date,Time (EST),GHI\n2021-03-10,11:00 {am},400\n2021-03-10,12:00 {pm},500\n2021-03-10,1:00 {pm},450\n"
        ));
        assert_eq!(reading.record.timeline(), hours_from("2021-03-10T11:00", Clock::Offset(-300)));
        assert_column(&reading, Ghi, &[400.0, 500.0, 450.0]);
    }
    let notes = read("Time (IST),GHI\n2021-03-10 11:00,400\n2021-03-10 12:00,500\n").report.notes;
    assert!(has_note(&notes, "Several zones are called IST"));
    assert_column(&read("Date,Sunshine (hh:mm)\n2021-03-01,5:30\n2021-03-02,0:15\n"), Sunshine, &[5.5, 0.25]);
}
