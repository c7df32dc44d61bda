//! The horizon: its forms, and the light that it takes.

use suncurve::{Profile, Site, SkyModel, profile};

use super::support::{assert_within, light, refusal, run, says, total};
use crate::support::{daily, options};

fn wall(azimuth: f64, horizon: Option<&str>) -> Profile {
    let day = daily("2023-03-21", &[5500.0]);
    run(&day, |options| {
        (options.tilt, options.azimuth, options.horizon) =
            (Some(90.0), Some(azimuth), horizon.map(Into::into))
    })
}

/// Inside a ring of height h, level ground keeps cos² h of an even sky, and the beam of a sun above h. On the equator
/// at an equinox the sun's elevation is 90° − |ω|, so that an hour keeps `(sin ω₁ − sin ω₀)` between those limits.
#[test]
fn a_ring_takes_what_the_closed_forms_say() {
    let options = options(|options| {
        (options.tilt, options.sky_model) = (Some(0.0), SkyModel::Isotropic);
        options.horizon = Some("22.5 22.5 22.5 22.5".into());
    });
    let result = profile(&Site::new(0.0).unwrap(), &daily("2023-03-21", &[7000.0]), &options).unwrap();
    let sine = |hours_from_noon: f64| (15.0 * hours_from_noon).to_radians().sin();
    let half_hidden = (sine(4.5) - sine(4.0)) / (sine(5.0) - sine(4.0));
    for (row, beam_kept) in [(6, 0.0), (7, half_hidden), (8, 1.0), (12, 1.0), (16, half_hidden), (17, 0.0)] {
        let sky = result.dhi[row] * 22.5f64.to_radians().cos().powi(2);
        let expected = sky + beam_kept * (result.ghi[row] - result.dhi[row]);
        assert_within(result.poa.as_ref().unwrap()[row], expected, 0.001);
    }
}

#[test]
fn a_horizon_never_adds_light_and_a_level_one_takes_none() {
    let year = |horizon: Option<&str>| {
        run(&light(), |options| (options.tilt, options.horizon) = (Some(70.0), horizon.map(Into::into)))
    };
    let (open, level, hills) = (year(None), year(Some("0 0 0 0")), year(Some("6 3 3 6")));
    assert_eq!((&open.ghi, &open.dni), (&hills.ghi, &hills.dni));
    let [open, level, hills] = [open, level, hills].map(|year| year.poa.unwrap());
    assert!(open.iter().zip(&hills).all(|(open, shaded)| *shaded <= open + 0.01));
    assert!(total(&hills) < 0.995 * total(&open));
    assert_within(total(&level), total(&open), 1e-5);
}

/// One mountain in the east, which PVGIS calls −90.
#[test]
fn every_form_gives_the_same_horizon() {
    let height = |from_south: f64| (30.0 - (from_south + 90.0).abs() / 3.0).max(0.0);
    let pvgis = |row: &dyn Fn(f64, f64) -> String, between: &str| {
        (0..=48)
            .map(|step| 7.5 * f64::from(step) - 180.0)
            .map(|azimuth| row(azimuth, height(azimuth)))
            .collect::<Vec<_>>()
            .join(between)
    };
    let table =
        pvgis(&|azimuth, height| format!("{azimuth}\t\t{height}\t\t-180.0\t\t0.0\t\t-180.0\t\t0.0"), "\r\n");
    let json = pvgis(&|azimuth, height| format!("{{\"A\": {azimuth}, \"H_hor\": {height}}}"), ", ");
    let forms = [
        format!(
            "{{\"outputs\": {{\"horizon_profile\": [{json}], \"winter_solstice\": [{{\"A_sun(w)\": 5}}]}}}}"
        ),
        format!(
            "Latitude (deg.): 40.400\r\nLongitude (deg.): -3.700\r\n\r\nA\t\tH_hor\t\tA_sun(w)\r\n{table}\r\n\r\nA: Azimuth (0 = S)"
        ),
        table,
        "A H_hor\n-180 0\n-90 30\n0 0\n90 0".into(),
        "\u{feff}azimuth,elevation\n0,0\n90,30.0\n# a comment\n180, 0\n270,0\n360,0\n".into(),
        "270;0\n180;0,0\n90;30,0\n0;0".into(),
        "azimuth,elevation\r0,0\r90,30\r180,0\r270,0\r".into(),
        "0 0\n30 90\n0 180\n0 270".into(),
        "n;Name;Höhe (°);Azimut (°);km\n1;Nord;0;0;9\n2;Berg;30,0;90;2\n3;Süd;0;180;7\n4;West;0;270;8".into(),
        "1\t0\t0\t1200\n2\t90\t30\t800\n3\t180\t0\t950\n4\t270\t0\t400".into(),
        r#"[{"elevation": 0, "azimuth": 0}, {"elevation": 30, "azimuth": 90}, {"elevation": 0, "azimuth": 180},
            {"elevation": 0, "azimuth": 270}]"#
            .into(),
        "0,0 30,0 0,0 0,0".into(),
        "0,0\n30,0\n0,0\n0,0".into(),
        "0/0 90/30 180/0 270/0".into(),
        "0,0 90,30 180,0 270,0".into(),
        "[[0, 0], [90, 30], [180, 0], [270, 0]]".into(),
        "0\n30\n0\n0".into(),
        "0,15,30,15,0,0,0,0".into(),
    ];
    let east = |horizon: Option<&str>| total(&wall(90.0, horizon).poa.unwrap());
    let expected = east(Some("0 0\n90 30\n180 0\n270 0"));
    assert!(expected < 0.75 * east(None));
    for form in forms {
        assert!((east(Some(&form)) / expected - 1.0).abs() < 1e-9, "{form}");
        assert!(!says(&wall(90.0, Some(&form)), "horizon-of-other-place"));
    }
    assert!(says(&wall(90.0, Some("0,4,6,12,18,9,22,3")), "horizon-of-heights"));
    let elsewhere = "Latitude (deg.): 45.000\nLongitude (deg.): 8.000\nA H_hor\n-180 0\n-90 3\n0 0\n90 0";
    assert!(says(&wall(90.0, Some(elsewhere)), "horizon-of-other-place"));
}

#[test]
fn a_horizon_with_gaps_or_wrong_values_is_refused() {
    let cases = [
        ("90 5\n180 10\n270 5", "horizon-gap", "from azimuth 270° to 90°"),
        ("0 5 45 10 90 3", "horizon-gap", "from azimuth 90° to 360°"),
        ("0 5\n90\n180 3\n270 1", "horizon-bad-line", "Line 2"),
        ("0,5\n90,\n180,3\n270,1", "horizon-bad-line", "Line 2"),
        ("0,\n90,4\n180,3\n270,1", "horizon-bad-line", "Line 1"),
        ("5\nNaN\n3\n1\n2", "horizon-bad-line", "“NaN”"),
        ("0 5 90 180 3 270 1", "horizon-missing-point", "lacks"),
        (
            r#"{"horizon_profile": [{"A": 0, "H_hor": 1}, {"A": 90, "H_hor": null}]}"#,
            "horizon-missing-point",
            "Point 2",
        ),
        ("-90 5\n0 10\n90 5\n180 0", "horizon-azimuth", "count from south"),
        ("0 5\n90 95\n180 5\n270 0", "horizon-elevation", "not 95"),
        ("hills", "horizon-unreadable", "PVGIS"),
        ("", "horizon-unreadable", "PVGIS"),
    ];
    for (text, code, words) in cases {
        let error = refusal(|options| (options.tilt, options.horizon) = (Some(30.0), Some(text.into())));
        assert_eq!((error.detail().code, error.option()), (code, Some("horizon")), "{text}");
        assert!(error.to_string().contains(words), "{error}");
    }
}
