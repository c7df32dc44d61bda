//! The charts of a calibration at several stations, as He et al. (2020) and Lan et al. (2022) draw them.

use super::rows::{HUES, sets, unheaded};
use super::{Axis, Figure, FigureSet, Mark, Series};
use crate::data::order::five_numbers;
use crate::data::{Hue, order};
use crate::metrics::Metrics;
use crate::verbs::calibrate::{MeanMetrics, MeanModel, Network, StationCalibration};
use crate::weather::{Combination, Input, Replacements};

/// One of Lan's four indicators.
struct Indicator {
    name: &'static str,
    has_unit: bool,
    at_station: fn(&Metrics) -> Option<f64>,
    of_zone: fn(&MeanMetrics) -> Option<f64>,
}

const RMSE: Indicator =
    Indicator { name: "RMSE", has_unit: true, at_station: |m| Some(m.rmse), of_zone: |m| Some(m.rmse) };

const INDICATORS: [Indicator; 4] = [
    RMSE,
    Indicator { name: "MAE", has_unit: true, at_station: |m| Some(m.mae), of_zone: |m| Some(m.mae) },
    Indicator { name: "MBE", has_unit: true, at_station: |m| Some(m.mbe), of_zone: |m| Some(m.mbe) },
    Indicator { name: "NSE", has_unit: false, at_station: |m| m.nse, of_zone: |m| m.nse },
];

/// Each set answers one question, and is left out where the table cannot answer it.
pub fn folded(network: &Network) -> Vec<FigureSet> {
    if network.stations.len() < 2 {
        return Vec::new();
    }
    let everywhere: Vec<&StationCalibration> = network.stations.iter().collect();
    let over_all = |indicator: &Indicator| {
        boxes(
            network,
            format!("{} over the stations", indicator.name),
            &network.models,
            &everywhere,
            indicator,
        )
    };
    let tables = network.stations[0].calibration.study.iter().flat_map(|study| &study.replacements);
    sets([
        ("station-errors", "Errors over all stations", INDICATORS.iter().map(over_all).collect()),
        ("zone-errors", "Errors within each zone", within_zones(network)),
        (
            "zone-means",
            "Mean errors of the zones",
            INDICATORS.iter().map(|indicator| zone_means(network, indicator)).collect(),
        ),
        ("gains", "Gain at each station", vec![gains(network)]),
        (
            "replacements",
            "Which input can replace which",
            tables.map(|table| replacements(network, table)).collect(),
        ),
        ("gpi", "Global performance indicator", vec![performance(network)]),
    ])
}

/// A figure of rows that says what radiation its errors are of.
fn frame(network: &Network, title: String, kind: &str, names: Vec<(String, String)>, values: Axis) -> Figure {
    let caption =
        vec![format!("Of {} global radiation, on rows that were not fitted", network.model.step.adjective())];
    Figure { caption, ..Figure::over_rows(title, kind, names, values) }
}

fn over_models(network: &Network, title: String, models: &[MeanModel], indicator: &Indicator) -> Figure {
    let (unit, decimals) = if indicator.has_unit { (network.unit.label(), 1) } else { ("", 3) };
    let names = unheaded(models.iter().map(|model| &model.label));
    Figure {
        decimals: Some(decimals),
        ..frame(network, title, "Model", names, Axis::new(indicator.name, unit))
    }
}

/// Lan's Fig. 4, or for the stations of one zone He's Fig. 6.
fn boxes(
    network: &Network,
    title: String,
    models: &[MeanModel],
    stations: &[&StationCalibration],
    indicator: &Indicator,
) -> Figure {
    let spread = |model: &MeanModel| {
        let results = stations.iter().flat_map(|station| &station.calibration.models);
        five_numbers(
            results
                .filter(|own| own.name == model.name)
                .filter_map(|own| (indicator.at_station)(&own.metrics)),
        )
    };
    over_models(network, title, models, indicator).with_boxes(&models.iter().map(spread).collect::<Vec<_>>())
}

/// He's Fig. 6.
fn within_zones(network: &Network) -> Vec<Figure> {
    let figures = network.zones.iter().map(|zone| {
        let members = network.stations.iter().filter(|station| station.zone.as_ref() == Some(&zone.name));
        boxes(
            network,
            format!("RMSE in zone {}", zone.name),
            &zone.models,
            &members.collect::<Vec<_>>(),
            &RMSE,
        )
    });
    figures.collect()
}

/// Lan's Fig. 5.
fn zone_means(network: &Network, indicator: &Indicator) -> Figure {
    let series = network.zones.iter().zip(HUES.into_iter().cycle()).map(|(zone, hue)| {
        let mean = |model: &MeanModel| {
            (indicator.of_zone)(&zone.models.iter().find(|own| own.name == model.name)?.metrics)
        };
        let means = network.models.iter().map(|model| mean(model).unwrap_or(f64::NAN));
        Series::new(format!("Zone {}", zone.name), Mark::Points, hue, means.collect())
    });
    let title = format!("Mean {} of each zone", indicator.name);
    Figure { series: series.collect(), ..over_models(network, title, &network.models, indicator) }
}

/// He's Fig. 5, as bars in place of a map.
fn gains(network: &Network) -> Figure {
    let name = |station: &StationCalibration| {
        (station.zone.as_ref().map(|zone| format!("Zone {zone}")).unwrap_or_default(), station.name.clone())
    };
    let gain = |StationCalibration { calibration, .. }: &StationCalibration| {
        let best = calibration.models.iter().find(|model| model.name == calibration.best);
        best.and_then(|best| best.rmse_reduction).unwrap_or(f64::NAN)
    };
    let values = Axis::new(format!("RMSE below {}'s", network.model.step.baseline_label()), "%");
    Figure {
        series: vec![Series::new(
            "Gain",
            Mark::Bars,
            Hue::Global,
            network.stations.iter().map(gain).collect(),
        )],
        ..frame(
            network,
            "Gain of each station's best model".into(),
            "Station",
            network.stations.iter().map(name).collect(),
            values,
        )
    }
}

/// He's Figs. 3 and 4: the spread over the stations of each set of inputs in `table` that all of them tested.
fn replacements(network: &Network, table: &Replacements) -> Figure {
    let row = |set: &Combination| {
        let rmse = |station: &StationCalibration| {
            let tables = &station.calibration.study.as_ref()?.replacements;
            Some(tables.iter().flat_map(|own| &own.combinations).find(|own| own.inputs == set.inputs)?.rmse)
        };
        let errors: Vec<f64> = network.stations.iter().map(rmse).collect::<Option<_>>()?;
        Some((
            set.inputs.iter().map(|input| symbol(input)).collect::<Vec<_>>().join(" + "),
            five_numbers(errors),
        ))
    };
    let (names, boxes): (Vec<String>, Vec<_>) = table.combinations.iter().filter_map(row).unzip();
    let values = Axis::new("RMSE", network.unit.label());
    frame(network, table.title.clone(), "Inputs", unheaded(names), values).with_boxes(&boxes)
}

/// A name for an input that is short enough for six to share a row.
fn symbol(input: &str) -> &str {
    match input.parse() {
        Ok(Input::Sunshine) => "sunshine",
        Ok(Input::Extraterrestrial) => "H₀",
        Ok(Input::DayLength) => "day length",
        Ok(Input::MaxTemperature) => "Tmax",
        Ok(Input::Temperature) => "Tmean",
        Ok(Input::MinTemperature) => "Tmin",
        Ok(Input::Range) => "Δt",
        Ok(Input::Precipitation) => "rain",
        Ok(Input::Rain) => "rain flag",
        _ => input,
    }
}

/// Lan's Fig. 8.
fn performance(network: &Network) -> Figure {
    let mut models: Vec<&MeanModel> = network.models.iter().collect();
    order::sort_by(&mut models, |model| -model.gpi);
    let (names, values) = (
        unheaded(models.iter().map(|model| &model.label)),
        Axis::new("Mean GPI: the higher, the better", ""),
    );
    Figure {
        series: vec![Series::new(
            "GPI",
            Mark::Bars,
            Hue::Global,
            models.iter().map(|model| model.gpi).collect(),
        )],
        decimals: Some(2),
        ..frame(network, "Global performance indicator".into(), "Model", names, values)
    }
}
