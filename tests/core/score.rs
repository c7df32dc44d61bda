//! Scores of series whose answers are known, because a model made them.

use suncurve::{
    Clock, Date, ErrorCode, FitOptions, Given, ModelScore, Profile, Record, Score, ScoreOptions, Shape,
    Timeline, Variable,
};
use suncurve::{ReadOptions, Unit, fit, profile, read, score, score_stations};

use crate::support::*;

fn hours(set: impl FnOnce(&mut suncurve::ProfileOptions)) -> Profile {
    let (site, record) = wien();
    profile(&site, &record, &options(set)).unwrap()
}

fn score_hours(hours: &Profile, ghi: Vec<f64>, offset: i32, cutoff: Option<f64>) -> Score {
    let timeline = Timeline::Intervals {
        start: hours.start,
        step_minutes: hours.step_minutes,
        clock: Clock::Offset(offset),
    };
    let record = Record::new(timeline)
        .with(Variable::Ghi, ghi)
        .unwrap()
        .with(Variable::Dhi, hours.dhi.clone())
        .unwrap();
    let mut options = ScoreOptions::default();
    options.cutoff = cutoff;
    score(&wien().0, &record, &options).unwrap()
}

fn model<'a>(models: &'a [ModelScore], name: &str) -> &'a ModelScore {
    models.iter().find(|model| model.name == name).unwrap()
}

#[test]
fn the_model_that_made_the_hours_has_no_error() {
    let made = hours(|options| (options.shape, options.step) = (Shape::Cprg, Some(30)));
    let score = score_hours(&made, made.ghi.clone(), 60, None);
    let rmse = |name| model(&score.models, name).hourly.as_ref().unwrap().rmse;
    assert!(rmse("cprg") < 1e-6 && rmse("smooth+cprg") < 1e-3 && rmse("liu-jordan") > 5.0);
    assert_eq!((score.days, model(&score.models, "cosine+clear-sky").given), (365, Given::Months));
    assert!(score.shift_minutes.unwrap().abs() < 1.0);
    assert!(!score.beam.is_empty() && !score.diffuse.is_empty());

    // Kambezidis (2025), Table 6: the site's own coefficients leave no error in a month's mean.
    assert!(
        model(&score.models, "cpr").monthly.rmse > 1.0
            && model(&score.models, "cpr+site").monthly.rmse < 1e-6
    );
}

#[test]
fn the_cut_off_and_gaps_leave_hours_out() {
    let made = hours(|options| options.seed = Some(1));
    let count = |score: &Score| score.models[0].hourly.as_ref().unwrap().count;
    let all = score_hours(&made, made.ghi.clone(), 60, None);
    assert_eq!(count(&all), made.ghi.iter().filter(|ghi| **ghi > 0.0).count());
    assert!(count(&score_hours(&made, made.ghi.clone(), 60, Some(5.0))) < count(&all) - 365);

    let mut ghi = made.ghi.clone();
    (ghi[1], ghi[36]) = (f64::NAN, f64::NAN);
    assert_eq!(
        score_hours(&made, ghi, 60, None).days,
        364,
        "a gap at night costs nothing, one at noon its day"
    );
}

#[test]
fn a_wrong_zone_or_summer_time_is_reported() {
    let made = hours(|options| options.seed = Some(1));
    let taken_for_utc = score_hours(&made, made.ghi.clone(), 0, None);
    assert!((taken_for_utc.shift_minutes.unwrap() - 60.0).abs() < 8.0);
    assert!(taken_for_utc.notes[0].contains("minutes after solar noon"));

    let mut summer = made.clone();
    [&mut summer.ghi, &mut summer.dhi]
        .into_iter()
        .for_each(|column| column[24 * 85..24 * 300].rotate_right(1));
    assert!(score_hours(&summer, summer.ghi.clone(), 60, None).notes[0].contains("summer time"));
}

#[test]
fn measured_days_validate_each_fit_for_beam_and_diffuse() {
    let (site, means) = wien();
    let year = fit(&site, &means, &FitOptions::default()).unwrap();
    let record = daily("2023-01-01", &year.ghi.daily).with(Variable::Dhi, year.diffuse.daily).unwrap();
    let score = score(&site, &record, &ScoreOptions::default()).unwrap();
    for models in [&score.models, &score.beam, &score.diffuse] {
        assert!(model(models, "smooth").daily.rmse < 1e-3 && model(models, "smooth").hourly.is_none());
        assert!(model(models, "step").monthly.rmse < 1e-6 && model(models, "cosine").monthly.rmse > 10.0);
    }
}

#[test]
fn monthly_means_cannot_be_scored() {
    let (site, record) = wien();
    assert_eq!(score(&site, &record, &ScoreOptions::default()).unwrap_err().code(), ErrorCode::InvalidData);
}

fn from(source: Record) -> ScoreOptions {
    let mut options = ScoreOptions::default();
    options.from = Some(source);
    options
}

/// The station is Wien's own smooth year, and the other source is 10 % too bright in global and diffuse alike.
#[test]
fn another_source_is_fitted_and_its_bias_is_found_and_removed() {
    let (site, means) = wien();
    let year = fit(&site, &means, &FitOptions::default()).unwrap();
    let days = daily("2023-01-01", &year.ghi.daily).with(Variable::Dhi, year.diffuse.daily).unwrap();
    let bright = monthly(&wien_ghi().map(|ghi| 1.1 * ghi), Unit::WhPerDay);
    let bright = bright.with(Variable::Dhi, WIEN_DIFFUSE.map(|dhi| 1.1 * dhi).into()).unwrap();
    let made = hours(|_| ());
    let timeline = Timeline::Intervals { start: made.start, step_minutes: 60, clock: Clock::Offset(60) };
    let hourly = Record::new(timeline).with(Variable::Ghi, made.ghi).unwrap();

    for station in [&days, &hourly, &means] {
        let bias = score(&site, station, &from(bright.clone())).unwrap().bias.unwrap();
        assert!((bias.percent - 10.0).abs() < 0.01 && bias.months == 12 && !bias.same_months, "{bias:?}");
        assert!(
            bias.corrected.iter().zip(wien_ghi()).all(|(found, given)| (found / given - 1.0).abs() < 1e-4)
        );
    }
    let score = score(&site, &days, &from(bright)).unwrap();
    for models in [&score.models, &score.beam, &score.diffuse] {
        assert!((model(models, "smooth").monthly.mape.unwrap() - 10.0).abs() < 0.01);
    }
    assert_eq!(model(&score.models, "cosine").label, "Barbón et al. (2020)");
}

/// The source is 5 % too bright in each year. Its second year, the one measured, had 20 % more sun than its first.
#[test]
fn a_dated_source_is_compared_in_the_same_months_and_corrected_over_all_its_years() {
    let months = |start: &str, scales: &[f64]| {
        let values = scales.iter().flat_map(|scale| wien_ghi().map(|ghi| scale * ghi)).collect();
        Record::new(Timeline::Months { start: start.parse().unwrap() }).with(Variable::Ghi, values).unwrap()
    };
    let source = months("2021-01-01", &[1.05, 1.05 * 1.2]);
    let bias = score(&wien().0, &months("2022-01-01", &[1.2]), &from(source)).unwrap().bias.unwrap();
    assert!(bias.same_months && (bias.percent - 5.0).abs() < 1e-9);
    assert!((bias.corrected[5] / wien_ghi()[5] - 1.1).abs() < 1e-9);
}

/// A station's three years, of which the second had 20 % more sun. Expected: no bias, since the source is a piece of it.
#[test]
fn a_piece_of_a_station_s_own_record_has_no_bias() {
    let (site, means) = wien();
    let year = fit(&site, &means, &FitOptions::default()).unwrap().ghi.daily;
    let weather = |(day, total): (usize, f64)| total * (0.6 + 0.4 * (day as f64 * 0.618_034).fract());
    let totals = [1.0, 1.2, 1.0].iter().flat_map(|scale| year.iter().map(move |total| scale * total));
    let totals: Vec<f64> = totals.enumerate().map(weather).collect();
    let station = daily("2021-01-01", &totals);
    let second_year = Record::new(Timeline::Months { start: "2022-01-01".parse().unwrap() });
    let second_year = second_year.with(Variable::Ghi, month_means(&totals[365..730])).unwrap();
    let pieces = [
        (daily("2022-01-01", &totals[365..730]), 12),
        (second_year, 12),
        // From 11 March to 20 June.
        (daily("2022-03-11", &totals[434..536]), 4),
    ];
    for (piece, months) in pieces {
        for (measured, other) in [(&station, &piece), (&piece, &station)] {
            let score = score(&site, measured, &from(other.clone())).unwrap();
            let bias = score.bias.unwrap();
            assert!(bias.same_months && bias.months == months && bias.percent.abs() < 1e-9, "{bias:?}");
            assert_eq!(score.messages.iter().any(|note| note.code == "bias-from-part-year"), months < 12);
            // The fits are held against the same months too.
            assert!(score.models.is_empty() || model(&score.models, "step").monthly.rmse < 1.0);
        }
    }
    let earlier = score(&site, &station, &from(daily("2019-01-01", &totals[..365]))).unwrap().bias.unwrap();
    assert!(!earlier.same_months && earlier.months == 36);
}

/// Each source is the mean of the station's two years. The reader lays it on 2023, which is the brighter of them.
#[test]
fn a_year_with_no_dates_of_its_own_is_compared_with_all_years() {
    let (site, means) = wien();
    let year = fit(&site, &means, &FitOptions::default()).unwrap().ghi.daily;
    let totals: Vec<f64> =
        [0.9, 1.1].iter().flat_map(|scale| year.iter().map(move |total| scale * total)).collect();
    let table = |heading: &str, date: fn(Date) -> String| {
        let dates = Date::constant(2023, 1, 1).series(jiff::Span::new().days(1));
        let rows: String =
            dates.zip(&year).map(|(own, total)| format!("{}{total:.2}\n", date(own))).collect();
        format!("{heading}ghi (Wh/m2/day)\n{rows}")
    };
    for text in [
        table("date,", |date| {
            format!("{}-{:02}-{:02},", 2001 + date.month() as i16 % 5, date.month(), date.day())
        }),
        table("month,day,", |date| format!("{},{},", date.month(), date.day())),
        table("", |_| String::new()),
    ] {
        let source = read(text.as_bytes(), &ReadOptions::default()).unwrap().record;
        let bias = score(&site, &daily("2022-01-01", &totals), &from(source)).unwrap().bias.unwrap();
        assert!(!bias.same_months && bias.percent.abs() < 0.01, "{bias:?}");
    }
}

#[test]
fn what_is_wrong_with_the_other_source_is_said_of_it() {
    let (site, means) = wien();
    let error = score(&site, &means, &from(monthly(&wien_ghi(), Unit::KwhPerDay))).unwrap_err();
    assert!(
        error.to_string().starts_with("In the other source: ") && error.option().unwrap().starts_with("from")
    );
    let week = daily("2023-06-01", &[5000.0; 7]);
    assert_eq!(score(&site, &week, &from(means)).unwrap_err().detail().code, "no-month-to-compare");
}

/// Two stations have the same hours, in January only; a third has one row.
#[test]
fn stations_share_their_coefficients_and_each_is_tested_with_the_others() {
    let made = hours(|_| ());
    let rows = |name: &'static str, count: usize| {
        let row = move |(hour, ghi): (usize, &f64)| {
            format!("{name},48.25,16.35,2023-01-{:02}T{:02}:00+01:00,{ghi}\n", 1 + hour / 24, hour % 24)
        };
        made.ghi[..count].iter().enumerate().map(row)
    };
    let table: String = rows("A", 744).chain(rows("B", 744)).chain(rows("C", 11)).collect();
    let table = format!("station,latitude,longitude,time,ghi (W/m2)\n{table}");
    let stations = read(table.as_bytes(), &ReadOptions::default()).unwrap().stations;
    let scores = score_stations(&stations, &ScoreOptions::default()).unwrap();
    assert!(scores.stations.len() == 2 && scores.notes[0].starts_with("Left out C."));

    let (mean, first) = (scores.correction.unwrap(), &scores.stations[0].score);
    assert_eq!(mean.monthly, first.correction.clone().unwrap());
    assert!(mean.annual == mean.monthly[0] && mean.deviation[0] == 0.0 && mean.deviation[1].is_nan());
    assert!(
        model(&first.models, "cpr").monthly.rmse > 1.0
            && model(&first.models, "cpr+others").monthly.rmse < 1e-6
    );
}

/// Expected: the hours that were given, and the normal equations, by which a least-squares quadratic leaves residuals
/// with no part along 1, φ or φ².
#[test]
fn the_coefficients_of_correction_are_fitted_over_latitude() {
    let (mut table, mut means) = ("station,latitude,longitude,time,ghi (W/m2)\n".to_owned(), Vec::new());
    for latitude in [5.0, -20.0, 20.0, 35.0, 50.0] {
        let site = suncurve::Site::new(latitude).unwrap().with_longitude(0.0).unwrap();
        let days = daily("2023-03-20", &[3000.0; 20]);
        let made = profile(&site, &days, &options(|options| options.shape = Shape::Cprg)).unwrap().ghi;
        means.push(made.iter().sum::<f64>() / made.iter().filter(|ghi| **ghi > 0.0).count() as f64);
        let dates = Date::constant(2023, 3, 20).series(jiff::Span::new().days(1));
        for ((date, hour), ghi) in dates.flat_map(|date| (0..24).map(move |hour| (date, hour))).zip(&made) {
            table += &format!("At {latitude},{latitude},0,{date}T{hour:02}:00Z,{ghi}\n");
        }
    }
    let stations = read(table.as_bytes(), &ReadOptions::default()).unwrap().stations;
    let scores = score_stations(&stations, &ScoreOptions::default()).unwrap();
    for (station, mean) in scores.stations.iter().zip(means) {
        assert!((station.mean_ghi.unwrap() - mean).abs() < 1e-6);
    }

    let correction = scores.correction.unwrap();
    let [march, april] = [2, 3].map(|month| correction.stations[4][month]);
    assert!((correction.mean_by_latitude.values[4] - (march + april) / 2.0).abs() < 1e-12);
    assert!((correction.deviation_by_latitude.values[4] - (march - april).abs() / 2f64.sqrt()).abs() < 1e-12);
    for points in [correction.mean_by_latitude, correction.deviation_by_latitude] {
        assert_eq!(points.latitudes, [5.0, 20.0, 20.0, 35.0, 50.0]);
        let c = points.fit.unwrap().coefficients;
        for power in 0..3 {
            let along = |(x, y): (&f64, &f64)| (y - c[0] - c[1] * x - c[2] * x * x) * x.powi(power);
            assert!(points.latitudes.iter().zip(&points.values).map(along).sum::<f64>().abs() < 1e-9);
        }
    }
    let three = score_stations(&stations[2..], &ScoreOptions::default()).unwrap();
    assert!(
        three.correction.unwrap().mean_by_latitude.fit.is_none(),
        "any quadratic passes through three points"
    );
}

/// Expected: the horizontal values that the tilted ones were made from.
#[test]
fn a_tilted_source_is_compared_on_the_horizontal() {
    let (site, means) = (wien().0, monthly(&wien_ghi(), Unit::WhPerDay));
    let options = serde_json::from_value(serde_json::json!({"tilt": 35})).unwrap();
    let mut hours = suncurve::profile(&site, &means, &options).unwrap().poa.unwrap().into_iter();
    let days = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let poa = days.map(|days| hours.by_ref().take(24 * days).sum::<f64>() / days as f64);
    let tilted = Record::new(Timeline::Climatology).with(Variable::Poa, poa.to_vec()).unwrap();
    let tilted = tilted.on_plane(suncurve::InputPlane { tilt: 35.0, azimuth: None });
    let score = score(&site, &means, &from(tilted)).unwrap();
    assert!(
        score.bias.unwrap().percent.abs() < 0.1 && score.notes.iter().any(|note| note.contains("tilted 35°"))
    );
}
