//! A program written against the first release's API. It must compile and run as it stands: never edit it.

#![allow(clippy::type_complexity, reason = "the types are written out to hold them fixed")]

use std::collections::BTreeMap;
use std::error::Error as StdError;

use suncurve::metrics::{self, Metrics, Regression};
use suncurve::*;

const MONTHLY: [f64; 12] = [1.0, 1.6, 3.4, 4.6, 5.5, 5.6, 6.0, 4.9, 3.6, 2.3, 1.1, 0.9];

type Outcome = std::result::Result<(), Box<dyn StdError + Send + Sync>>;

fn wien() -> Result<(Site, Record)> {
    let place = Place { latitude: Some(48.25), longitude: Some(16.35), elevation: None, utc_offset: None };
    let site = Site::try_from(place.or(Place::default()))?.with_elevation(203.0)?.with_utc_offset(1.0)?;
    let record =
        Record::new(Timeline::Climatology).with_radiation(Variable::Ghi, MONTHLY.into(), Unit::KwhPerDay)?;
    Ok((site, record))
}

/// A drawn year of hours at Wien, with a tilted plane and the band.
fn hours() -> Result<Profile> {
    let (site, record) = wien()?;
    let mut options = ProfileOptions::default();
    (options.fit, options.year, options.shape) = (FitMethod::Smooth, Some(2023_i32), Shape::Auto);
    (options.correction, options.split) = (None::<Correction>, Some("erbs".parse::<Split>()?));
    (options.clear_sky, options.climate) = (Some(ClearSkyModel::Hottel), None::<Climate>);
    (options.step, options.seed, options.band) = (Some(60_u32), Some(1_u32), true);
    (options.tilt, options.azimuth, options.albedo) = (Some(35.0), Some(180.0), Some(0.2));
    options.sky_model = SkyModel::Perez;
    profile(&site, &record, &options)
}

#[test]
fn months_are_fitted_and_made_into_hours() -> Outcome {
    let (site, record) = wien()?;
    let mut options = FitOptions::default();
    (options.fit, options.year, options.clear_sky, options.climate) = (FitMethod::Cosine, None, None, None);
    let Fit { method, clear_sky_model, year, ghi, beam, diffuse, notes, .. } = fit(&site, &record, &options)?;
    let Curve { coefficients, daily, monthly, largest_miss, lowest, .. } = ghi;
    let _: (ClearSkyModel, Vec<String>, f64, Option<Vec<f64>>) =
        (clear_sky_model, notes, largest_miss, lowest);
    assert_eq!((method.name(), year, coefficients.len(), daily.len()), ("cosine", 2023_i16, 13, 365));
    assert!((beam.monthly[0] + diffuse.monthly[0] - monthly[0]).abs() < 1e-9);

    let hours = hours()?;
    let first: DateTime = hours.time(0);
    let Profile {
        site,
        start,
        offset_minutes,
        step_minutes,
        ghi,
        dhi,
        dni,
        poa,
        best_tilt,
        ghi_p10,
        ghi_p90,
        notes,
        ..
    } = hours;
    assert_eq!(
        (site.latitude, start, offset_minutes, step_minutes),
        (Some(48.25), first, Some(60_i32), 60_u32)
    );
    let columns: [Vec<f64>; 6] = [ghi, dhi, dni, poa.unwrap(), ghi_p10.unwrap(), ghi_p90.unwrap()];
    assert!(columns.iter().all(|column| column.len() == 8760) && best_tilt.is_some());
    assert!((columns[0][..744].iter().sum::<f64>() - 31_000.0).abs() < 1e-6);
    assert!(notes.iter().any(|note: &String| note.contains("seed 1")));
    Ok(())
}

#[test]
fn a_written_file_is_read_and_scored() -> Outcome {
    let mut options = WriteOptions::from(Format::Csv);
    options.epw_template = None::<String>;
    let Written { text, notes, extension, media_type, .. } = write(&hours()?, &options)?;
    assert!(text.starts_with("time,ghi,dhi,dni,poa,ghi_p10,ghi_p90\n") && notes.is_empty());
    assert_eq!((extension, media_type), ("csv", "text/csv"));

    let mut options = ReadOptions::default();
    (options.site, options.unit, options.start) = (wien()?.0.place(), Some(Unit::Watts), None::<Date>);
    options.columns = BTreeMap::from([("ghi".to_owned(), "2".to_owned())]);
    (options.date_order, options.stamp) = (None::<DateOrder>, Some(Stamp::Start));
    (options.decimal, options.cloud_unit) = (Some(Decimal::Point), None::<CloudUnit>);
    let texts = [&options.diffuse, &options.clock, &options.encoding, &options.sheet, &options.station];
    assert!(texts.iter().all(|text: &&Option<String>| text.is_none()));
    let Reading { record, site, stations, report, .. } = read(text.as_bytes(), &options)?;
    let Report { format, step, rows, columns, mean_daily_ghi, notes, summary, preview, .. } = report;
    let Preview { columns: shown, sheets, .. } = preview;
    let PreviewColumn { heading, role, cells, .. } = &shown[1];
    let _: (&str, Vec<String>, String, Vec<String>, Vec<Station>, &Vec<String>) =
        (format, notes, summary, sheets, stations, cells);
    assert_eq!(
        (step.as_str(), rows, columns[0], heading.as_str(), *role),
        ("hour", 8760, Variable::Ghi, "ghi", Some("ghi"))
    );
    assert!((mean_daily_ghi.unwrap() - 3.3858).abs() < 0.001 && record_csv(&record).starts_with("time,ghi"));
    let Timeline::Intervals { start: _, step_minutes, clock } = record.timeline() else {
        panic!("not hours")
    };
    let offset = match clock {
        Clock::Offset(minutes) => minutes,
        Clock::Local | Clock::Solar => 0,
    };
    assert_eq!((step_minutes, offset), (60, 60));

    let mut options = ScoreOptions::default();
    options.cutoff = Some(5.0);
    let Score { models, days, shift_minutes, correction, notes, .. } =
        score(&site.try_into()?, &record, &options)?;
    let _: (Option<f64>, Option<Vec<f64>>, Vec<String>) = (shift_minutes, correction, notes);
    let ModelScore { given, hourly, .. } = models.iter().find(|model| model.name == "cprg").unwrap();
    let _: &Given = given;
    assert!(days == 365 && hourly.as_ref().unwrap().rmse > 0.0);
    Ok(())
}

#[test]
fn a_model_is_calibrated_saved_and_used() -> Outcome {
    let (site, days) = (wien()?.0, Timeline::Days { start: "2023-03-01".parse()? });
    let sunshine: Vec<f64> = (0..200).map(|day| f64::from(day * 7 % 10)).collect();
    let weather = Record::new(days).with(Variable::Sunshine, sunshine)?;
    let mut options = EstimateOptions::default();
    (options.model, options.transmittance, options.keep_measured) =
        (Some("fao".parse::<WeatherModel>()?), None, false);
    let estimated: Estimate = estimate(&site, &weather, &options)?;
    assert!(estimated.to_csv().starts_with("date,ghi_kwh_m2\n") && estimated.metrics.is_none());
    assert_eq!(estimated.models[0], Some("fao"));

    let station = weather.with(Variable::Ghi, estimated.record.column(Variable::Ghi).unwrap().to_vec())?;
    let mut options = CalibrateOptions::default();
    options.only = Some("angstrom-prescott".to_owned());
    (options.validation, options.rank_by, options.learner) =
        (Validation::default(), Ranking::default(), Learner::default());
    (options.inputs, options.preset) = (None::<Vec<String>>, None::<Preset>);
    let mut done = 0.0;
    calibrate_with_progress(&site, &station, &options, &mut |step: CalibrationProgress| done = step.done)?;
    let Calibration { best, models, correlations, study, seasons, forms, model, measured, estimated, .. } =
        calibrate(&site, &station, &options)?;
    let _: (Correlations, Option<Study>, Option<Seasons>, Vec<FormFits>) =
        (correlations, study, seasons, forms);
    let RankedModel { coefficients, by_sky, .. } = &models[0];
    let _: &Option<SkyMetrics> = by_sky;
    // FAO-56 has a = 0.25 and b = 0.50.
    assert!((coefficients[0] - 0.25).abs() < 1e-6 && (coefficients[1] - 0.5).abs() < 1e-6);
    assert_eq!((best.as_str(), done, measured.len()), ("angstrom-prescott", 1.0, estimated.len()));
    model.to_json().parse::<WeatherModel>()?;

    let network: Result<Network> = calibrate_stations(&[], &options, &mut |_| {});
    let _ = network.map(|network| -> (Vec<MeanModel>, Vec<Zone>, Vec<StationCalibration>) {
        (network.models, network.zones, network.stations)
    });
    let _: Option<(MeanMetrics, Combination, Replacements)> = None;
    Ok(())
}

#[test]
fn metrics_and_errors_keep_their_forms() -> Outcome {
    let (estimated, observed) = ([2.0, 3.0, 4.0, 6.0], [1.0, 2.0, 3.0, 5.0]);
    let compared: Metrics = metrics::compare(&estimated, &observed)?;
    let _: (&Option<Regression>, Vec<f64>) = (&compared.linear, metrics::gpi(&[&compared]));
    assert_eq!((compared.count, compared.rmse, compared.mbe), (4, 1.0, 1.0));
    assert_eq!(metrics::rmse_reduction(1.0, 2.0), Some(50.0));

    let error: Error = Site::new(95.0).unwrap_err();
    assert_eq!((error.code(), error.option()), (ErrorCode::InvalidSite, Some("latitude")));
    fn is_eq(_: impl Eq + Clone + StdError + std::panic::UnwindSafe) {}
    is_eq(error);
    assert_eq!(
        (Unit::ALL[0].name(), Variable::ALL[0].label()),
        ("kWh/m2/day", "Global horizontal radiation")
    );
    Ok(())
}
