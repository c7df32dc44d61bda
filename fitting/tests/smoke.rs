//! Runs every command on small generated stations, in a folder that stands in for the project's root.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use suncurve::{Profile, ProfileOptions, Quantity, Record, Site, Timeline, Variable, Years, profile};

/// Each station's id, kind, latitude and years.
type Listed = (&'static str, &'static str, f64, u32);

/// With one left out, the fit still needs two latitudes.
const HOURLY: [Listed; 3] =
    [("north", "hourly", 48.0, 1), ("south", "weather_hourly", 40.0, 1), ("middle", "hourly", 44.0, 1)];

/// Wien, in Wh/m²/day and °C.
const GHI: [f64; 12] =
    [1000.0, 1600.0, 3400.0, 4600.0, 5500.0, 5600.0, 6000.0, 4900.0, 3600.0, 2300.0, 1100.0, 900.0];
const TEMPERATURES: [f64; 12] = [0.0, 2.0, 6.0, 11.0, 16.0, 19.0, 21.0, 20.0, 16.0, 10.0, 5.0, 1.0];

fn drawn(latitude: f64, years: u32, step: u32) -> Profile {
    let site = Site::new(latitude).unwrap().with_longitude(0.0).unwrap();
    let record = Record::new(Timeline::Climatology).with(Variable::Ghi, GHI.into()).unwrap();
    let mut options = ProfileOptions::default();
    (options.seed, options.year, options.years) =
        (Some(latitude as u32), Some(2001), Some(Years::Drawn(years)));
    options.step = Some(step);
    (options.monthly_temp, options.monthly_wind) = (Some(TEMPERATURES.into()), Some(vec![3.0; 12]));
    profile(&site, &record.with(Variable::Humidity, vec![70.0; 12]).unwrap(), &options).unwrap()
}

fn sunshine_hours(dni: &[f64]) -> f64 {
    dni.iter().map(|dni| (dni / 700.0).min(1.0)).sum()
}

fn table(kind: &str, hours: &Profile) -> String {
    if kind == "daily" {
        let day = |(day, (ghi, dni)): (usize, (&[f64], &[f64]))| {
            let (date, megajoules) = (hours.time(24 * day).date(), 0.0036 * ghi.iter().sum::<f64>());
            format!("{date},{megajoules:.2},{:.1}\n", sunshine_hours(dni))
        };
        let days: String = hours.ghi.chunks(24).zip(hours.dni.chunks(24)).enumerate().map(day).collect();
        return format!("date,ghi_mj,sunshine_h\n{days}");
    }
    if kind == "minute" {
        let row = |row: usize| format!("{}Z,{:.1}\n", hours.time(row), hours.ghi[row]);
        return format!("time,ghi\n{}", (150 * 1440..180 * 1440).map(row).collect::<String>());
    }
    let mut text = "time,ghi,dhi,temp,rh,wind_ms,sunshine_h\n".to_owned();
    for row in 0..hours.ghi.len() {
        write!(text, "{}Z", hours.time(row)).unwrap();
        for quantity in
            [Quantity::Ghi, Quantity::Dhi, Quantity::Temperature, Quantity::Humidity, Quantity::Wind]
        {
            write!(text, ",{:.1}", hours.column(quantity).unwrap()[row]).unwrap();
        }
        writeln!(text, ",{:.1}", sunshine_hours(&hours.dni[row..=row])).unwrap();
    }
    text
}

/// A new root with the folder `stations` in it. That also lists a kind that no command reads, with no file.
fn root_with(name: &str, stations: &[Listed]) -> PathBuf {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    _ = std::fs::remove_dir_all(&root);
    let kinds = stations.iter().map(|(_, kind, ..)| format!("stations/{kind}"));
    for folder in ["stations", "src/air", "src/hourly/minutes", "www/page/state"]
        .map(String::from)
        .into_iter()
        .chain(kinds)
    {
        std::fs::create_dir_all(root.join(folder)).unwrap();
    }
    let mut sites =
        "id,kind,name,latitude,longitude,elevation_m,utc_offset\nother,unread,other,0,0,0,0\n".to_owned();
    for &(id, kind, latitude, years) in stations {
        writeln!(sites, "{id},{kind},{id},{latitude},0,0,0").unwrap();
        std::fs::write(
            root.join(format!("stations/{kind}/{id}.csv")),
            table(kind, &drawn(latitude, years, if kind == "minute" { 1 } else { 60 })),
        )
        .unwrap();
    }
    std::fs::write(root.join("stations/sites.csv"), sites).unwrap();
    root
}

fn attempt(root: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_fitting")).args(arguments).current_dir(root).output().unwrap()
}

/// What a command prints, which must have so many tables and no value that is not a number.
fn run(root: &Path, arguments: &[&str], tables: usize) -> String {
    let output = attempt(root, arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(
        text.matches("\n| --- |").count() == tables && !text.contains("NaN") && !text.contains("inf"),
        "{text}"
    );
    text
}

/// The numbers in the row called `name` of the table that has `heading`.
fn row(text: &str, heading: &str, name: &str) -> Vec<f64> {
    let mut lines = text.lines().skip_while(|line| !line.contains(heading));
    let line = lines.find(|line| line.starts_with(&format!("| {name} |"))).unwrap();
    line.split('|').filter_map(|cell| cell.trim().parse().ok()).collect()
}

/// The file that a command wrote, and the shipped one.
fn written_and_shipped(root: &Path, path: &str) -> [String; 2] {
    [root, &Path::new(env!("CARGO_MANIFEST_DIR")).join("..")]
        .map(|root| std::fs::read_to_string(root.join(path)).unwrap())
}

/// So it compiles in place of the shipped one.
#[track_caller]
fn assert_differs_only_in_numbers(root: &Path, path: &str) {
    let [written, shipped] = written_and_shipped(root, path)
        .map(|text| text.replace(|c: char| c.is_ascii_digit() || c == '-', ""));
    assert_eq!(written, shipped);
}

#[test]
fn the_cities_are_those_that_ship() {
    let root = root_with("cities", &[]);
    run(&root, &["cities"], 0);
    let [written, shipped] = written_and_shipped(&root, "www/page/state/cities.ts");
    assert_eq!(written, shipped);
}

#[test]
fn the_constants_of_hours_and_years_are_fitted_and_saved() {
    let root = root_with("hours", &[HOURLY[0], ("long", "daily", 45.0, 5)]);
    run(&root, &["hours", "stations"], 0);
    assert_differs_only_in_numbers(&root, "src/hourly/fitted.rs");
}

/// The stations were drawn by our own models, so the band should hold about 80 % of their hours.
#[test]
fn each_station_is_judged_by_the_others() {
    let text = run(&root_with("accuracy", &HOURLY), &["accuracy", "stations"], 8);
    assert!((70.0..90.0).contains(&row(&text, "Inside, from days", "**Mean**")[0]), "{text}");
}

/// The station's diffuse light is DIRINT's own.
#[test]
fn splits_and_recovery_are_scored() {
    let root = root_with("split", &HOURLY[..1]);
    let errors = row(&run(&root, &["split", "stations"], 3), "`dirint` from hours", "north");
    assert!(errors[2] < 0.5 * errors[0].min(errors[1]), "{errors:?}");
    assert_eq!(run(&root, &["recovery", "stations"], 1).matches(" % |").count(), 7 + 4);
}

/// The stations' temperatures are of our own model, which should beat the textbook's day on them.
#[test]
fn the_constants_of_the_air_are_fitted_and_saved() {
    let root = root_with("air", &HOURLY[..2]);
    let errors = row(&run(&root, &["air", "stations"], 3), "Textbook day", "**Mean**");
    assert!(errors[0] < errors[1], "{errors:?}");
    assert_differs_only_in_numbers(&root, "src/air/fitted.rs");
}

/// Each station has a month of our own minutes, which a fit to the other should come near.
#[test]
fn the_constants_of_minutes_are_fitted_and_saved() {
    let root = root_with("minutes", &[HOURLY[0], ("one", "minute", 45.0, 1), ("two", "minute", 42.0, 1)]);
    let figures = row(&run(&root, &["minutes", "stations"], 2), "Mean ramp", "one");
    assert!(figures[1].abs() < 30.0 && figures[3].abs() < 30.0, "{figures:?}");
    assert_differs_only_in_numbers(&root, "src/hourly/minutes/fitted.rs");
}

#[test]
fn drawn_years_are_judged() {
    let root = root_with("years", &[("long", "daily", 45.0, 15), ("short", "daily", 48.0, 5)]);
    assert_eq!(row(&run(&root, &["years", "stations"], 1), "Spread, measured", "long")[0], 15.0);
}

#[test]
fn the_weather_models_are_scored() {
    let root = root_with("weather", &[HOURLY[1], ("long", "daily", 45.0, 5)]);
    let text = run(&root, &["weather", "stations"], 4);
    assert!(row(&text, "Model", "`angstrom-prescott`")[0] < row(&text, "Model", "`fao`")[0], "{text}");
}

#[test]
fn a_folder_without_the_stations_is_refused() {
    let output = attempt(&root_with("empty", &[]), &["air", "stations"]);
    assert!(
        !output.status.success()
            && String::from_utf8_lossy(&output.stderr).contains("no station of the kind")
    );
}
