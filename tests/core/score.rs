//! Scores of series whose answers are known, because a model made them.

use suncurve::{
    Clock, ErrorCode, FitOptions, Given, ModelScore, Profile, Record, Score, ScoreOptions, Shape, Timeline,
    Variable,
};
use suncurve::{fit, profile, score};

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
