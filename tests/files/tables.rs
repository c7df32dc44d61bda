//! Users' own tables: separators, encodings, titles, units, grids and lists.

use serde_json::json;
use suncurve::Variable::*;
use suncurve::{Clock, Timeline, Unit};

use crate::support::*;

const NAN: f64 = f64::NAN;

#[test]
fn a_year_of_months_in_many_layouts() {
    let french = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
        .split(' ')
        .collect::<Vec<_>>();
    let comma = |value: f64| value.to_string().replace('.', ",");
    let top = MONTHS.join(",");
    let texts = [
        format!("month,ghi\n{}", months(|number, _, daily| format!("{number},{daily}"))),
        format!(
            "MONTH\tGHI (kWh/m²)\n{}Total\t1250",
            months(|number, name, daily| format!("{name}\t{}", daily * DAYS[number - 1]))
        ),
        format!(
            "Site: toit\n\nMois;Rayonnement global\n;MJ/m²/jour\n{};\nMoyenne;12",
            months(|number, _, daily| format!("{};{}", french[number - 1], comma(daily * 3.6)))
        ),
        format!(
            "| Month | Solar (Wh/m2/day) |\n|---|---:|\n{}",
            months(|_, name, daily| format!(
                "| {name} | {},{:03} |",
                daily as u8,
                (daily.fract() * 1e3) as u16
            ))
        ),
        format!(
            "Monthly mean radiation in kWh/m2/day\n{}",
            months(|_, name, daily| format!("{name}   {daily}"))
        ),
        format!("Monat,Wert\n{}", months(|_, name, daily| format!("{name},{daily} kWh/m²"))),
        format!(
            "month,beam,diffuse\n{}",
            months(|number, _, daily| format!("{number},{},{}", daily * 750.0, daily * 250.0))
        ),
        format!(
            ",{top},Year\nTemperature,{},9\nGlobal horizontal (MJ/m2/day),{},12",
            year(3.0, ","),
            year(3.6, ",")
        ),
        format!("{} Annual\nGlobal radiation {} 3.4", MONTHS.join(" "), year(1.0, " ")),
        format!(
            "Month\tH_Dh\tH_Gh\n\t[kWh/m2]\t[kWh/m2]\n{}",
            months(|_, name, daily| format!("{name}\t0.5\t{daily}"))
        ),
        format!("kWh/m2/day\n{}", year(1.0, "\n")),
        format!("Insolation: {}", year(1.0, ", ")),
        json!({"latitude": 48, "ghi": YEAR}).to_string(),
        format!(
            "```csv\nsep=;\nmonth;ghi_kwh_m2_day\n{}```",
            months(|number, _, daily| format!("{number}.0;{daily}"))
        ),
    ];
    for text in texts {
        let reading = read_with(&text, json!({"site": {"latitude": 48}}));
        assert_year(&reading);
        assert_eq!(reading.record.timeline(), Timeline::Climatology, "{text}");
    }
}

#[test]
fn a_grid_of_months_by_years_either_way_up() {
    let texts = [
        format!(
            "Year;{};Sum\n2020;{};41\n2021;{};82\nMean;{};1",
            MONTHS.join(";"),
            year(1.0, ";"),
            year(0.5, ";"),
            year(9.0, ";")
        ),
        format!("Jahr,1,2,3,4,5,6,7,8,9,10,11,12\n2021,{}\n2020,{}", year(0.5, ","), year(1.0, ",")),
        format!(
            "Month,2020,2021,Average\n{}",
            months(|_, name, daily| format!("{name},{daily},{},9", daily / 2.0))
        ),
        format!("2020 {}\n2021 {}", year(1.0, " "), year(0.5, " ")),
    ];
    for text in texts {
        let reading = read_with(&text, json!({"unit": "kWh/m2/day"}));
        assert_column(
            &reading,
            Ghi,
            &[YEAR.map(|value| value * 1e3), YEAR.map(|value| value * 500.0)].concat(),
        );
        assert_eq!(reading.record.timeline(), Timeline::Months { start: "2020-01-01".parse().unwrap() });
    }
}

#[test]
fn text_in_any_encoding() {
    let text = "Datum\tGlobalstrahlung (MJ/m²)\r1. März 2023\t18\r2. März 2023\t9\r";
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let russian = "Дата;Суммарная солнечная радиация (MJ/m2)\n1 марта 2023;18\n2 марта 2023;9";
    let encoded = [
        format!("\u{feff}{text}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        encoding_rs::WINDOWS_1251.encode(russian).0.into_owned(),
    ];
    for bytes in encoded {
        assert_column(&read(bytes), Ghi, &[5000.0, 2500.0]);
    }
    assert_column(
        &read_with(encoding_rs::IBM866.encode(russian).0, json!({"encoding": "ibm866"})),
        Ghi,
        &[5000.0, 2500.0],
    );
}

#[test]
fn marks_for_missing_values_are_gaps() {
    for mark in ["", "NA", "n/a", "NaN", "-", "#N/A", "null", "-999", "-9999.0", "9999", "***"] {
        let reading = read(format!("date,ghi_mj\n2023-06-01,18\n2023-06-02,{mark}\n2023-06-03,9"));
        assert_column(&reading, Ghi, &[5000.0, NAN, 2500.0]);
    }
}

#[test]
fn lists_take_their_dates_from_the_start() {
    let options = || json!({"start": "2024-02-28", "unit": "kWh/m2/day"});
    for text in [
        "1.5 NaN 2.5",
        "1,5\n\n2,5\n",
        "ghi\n1.5\n\"\"\n2.5",
        "[1.5, null, 2.5]",
        "1.5,,2.5",
        "1.5\t\t2.5",
        "ghi,dhi\n1.5,1\n,\n2.5,1\n,\n",
    ] {
        let reading = read_with(text, options());
        assert_eq!(reading.record.timeline(), days_from("2024-02-28"));
        assert_column(&reading, Ghi, &[1500.0, NAN, 2500.0]);
    }
    assert_eq!(read_with(year(1.0, " "), options()).record.timeline(), days_from("2024-02-28"));
    for reading in [read_with("2.5", options()), read("2024-02-28 2.5 kWh/m2"), read("28 Feb 2024: 9 MJ/m²")]
    {
        assert_eq!(reading.record.timeline(), days_from("2024-02-28"));
        assert_column(&reading, Ghi, &[2500.0]);
    }
}

#[test]
fn a_unit_is_inferred_only_where_one_fits() {
    let days: String = (1..=30).map(|day| format!("2023-06-{day:02},{}\n", 14 + day % 12)).collect();
    let reading = read(format!("Latitude: 45\ndate,radiation\n{days}"));
    assert_eq!(reading.report.unit, Some(Unit::MjPerDay));
    assert!(has_note(&reading.report.notes, "No unit is stated"));
    let overruled = read_with(format!("date,ghi_kwh_m2\n{days}"), json!({"unit": "MJ/m2/day"}));
    assert!(has_note(&overruled.report.notes, "though the data says"));
    assert_eq!(overruled.report.mean_daily_ghi, reading.report.mean_daily_ghi);
}

#[test]
fn options_choose_columns_and_the_decimal_mark() {
    let text = "Tag;Dach;Wiese;Luft\n2023-06-01;1,800;3,600;20";
    let options =
        json!({"columns": {"ghi": "wiese", "dhi": "2", "tmax": "Luft"}, "unit": "kJ/m2", "decimal": "point"});
    let reading = read_with(text, options);
    [(Ghi, 1000.0), (Dhi, 500.0), (MaxTemperature, 20.0)]
        .iter()
        .for_each(|(variable, value)| assert_column(&reading, *variable, &[*value]));
    let roles: Vec<_> = reading.report.preview.columns.iter().map(|column| column.role.unwrap()).collect();
    assert_eq!(roles, ["date", "dhi", "ghi", "tmax"]);
    assert_eq!(
        read_with("date,ghi_mj,dhi_mj\n2023-06-01,18,9", json!({"columns": {"dhi": "none"}})).report.columns,
        [Ghi]
    );
}

#[test]
fn stations_are_kept_apart() {
    let text = "station,zone,lat,lon,date,ghi_mj\nA,dry,40,100,2023-06-01,18\nB,wet,25,115,2023-06-01,9\nA,dry,40,100,2023-06-02,27";
    let reading = read(text);
    let stations: Vec<_> = reading
        .stations
        .iter()
        .map(|s| (&s.name[..], s.zone.as_deref(), s.site.latitude, s.record.rows()))
        .collect();
    assert_eq!(stations, [("A", Some("dry"), Some(40.0), 2), ("B", Some("wet"), Some(25.0), 1)]);
    assert!(has_note(&reading.report.notes, "2 stations"));
    let chosen = read_with(text, json!({"station": "b"}));
    assert_column(&chosen, Ghi, &[2500.0]);
    assert_eq!((chosen.stations.len(), chosen.site.longitude), (0, Some(115.0)));
}

#[test]
fn cloud_in_an_unknown_unit_does_not_block_radiation() {
    let text = "time,ghi,cloud,weather_code\n2023-06-01T12:00Z,500,4,3\n2023-06-01T13:00Z,400,,3\n2023-06-01T14:00Z,300,8,3";
    let reading = read_with(text, json!({"site": {"utcOffset": 9}}));
    assert_eq!((&reading.report.columns[..], reading.site.utc_offset), (&[Ghi][..], Some(9.0)));
    assert_eq!(reading.record.timeline(), hours_from("2023-06-01T12:00", Clock::Offset(0)));
    assert!(has_note(&reading.report.notes, "oktas or tenths"));
    assert_column(&read_with(text, json!({"cloudUnit": "oktas"})), Cloud, &[5.0, NAN, 10.0]);
}
