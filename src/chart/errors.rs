//! The errors of a score's models, side by side.

use serde::Serialize;
use tsify::Tsify;

use super::{Axis, Figure, Mark, Series};
use crate::data::{Hue, order};
use crate::metrics::Metrics;
use crate::verbs::score::{Given, ModelScore, Score};

/// The models' RMSE for one component on one time scale.
#[derive(Serialize, Tsify)]
pub struct ErrorChart {
    /// "hourly", "daily" or "monthly".
    scale: &'static str,
    /// "global", "beam" or "diffuse".
    component: &'static str,
    figure: Figure,
    /// For each row of the figure, the place of its model in the score.
    models: Vec<usize>,
}

/// A time scale's name, its unit, and a model's metrics on it.
type Scale = (&'static str, &'static str, fn(&ModelScore) -> Option<&Metrics>);

const SCALES: [Scale; 3] = [
    ("hourly", "W/m²", |model| model.hourly.as_ref()),
    ("daily", "Wh/m²/day", |model| Some(&model.daily)),
    ("monthly", "Wh/m²/day", |model| Some(&model.monthly)),
];

/// A model competes with those that were given as much as it was.
const GROUPS: [(Given, &str); 3] =
    [(Given::Hours, "From hours"), (Given::Days, "From daily totals"), (Given::Months, "From monthly means")];

/// A chart for each component and time scale that `score` has.
pub fn of_score(score: &Score) -> Vec<ErrorChart> {
    let components = [("global", &score.models), ("beam", &score.beam), ("diffuse", &score.diffuse)];
    components
        .iter()
        .flat_map(|(component, models)| SCALES.map(|scale| chart(component, models, scale)))
        .flatten()
        .collect()
}

fn chart(component: &'static str, all: &[ModelScore], (scale, unit, metrics): Scale) -> Option<ErrorChart> {
    let errors: Vec<f64> = all.iter().map(|model| Some(metrics(model)?.rmse)).collect::<Option<_>>()?;
    // Errors that read the same are a tie.
    let shown = |place: usize| format!("{:.1}", errors[place]);
    let (mut models, mut names, mut best) = (Vec::new(), Vec::new(), Vec::new());
    for (given, heading) in GROUPS {
        let mut rivals: Vec<usize> = (0..all.len()).filter(|place| all[*place].given == given).collect();
        order::sort_by(&mut rivals, |place| errors[*place]);
        let leaders = rivals.iter().take_while(|place| shown(**place) == shown(rivals[0])).count();
        if leaders < rivals.len() {
            best.extend(models.len()..models.len() + leaders);
        }
        names.extend(rivals.iter().map(|place| (heading.to_owned(), all[*place].label.clone())));
        models.extend(rivals);
    }
    let mut figure = Figure {
        caption: vec![format!("RMSE of {scale} {component} radiation: the shorter, the better")],
        series: vec![Series::new(
            "RMSE",
            Mark::Bars,
            Hue::Global,
            models.iter().map(|place| errors[*place]).collect(),
        )],
        ..Figure::over_rows("Errors of the models", "Model", names, Axis::new("RMSE", unit))
    };
    figure.rows.as_mut()?.best = best;
    (!models.is_empty()).then_some(ErrorChart { scale, component, figure, models })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::metrics::compare;

    /// Each model is off by a constant, which is then its RMSE.
    #[test]
    fn models_are_ranked_among_those_given_the_same_and_a_draw_of_all_has_no_best() {
        let model = |(given, error): (Given, f64)| {
            let daily = compare(&[error, 1.0 + error], &[0.0, 1.0]).unwrap();
            let monthly = compare(&[0.0, 1.0], &[0.0, 1.0]).unwrap();
            ModelScore { name: String::new(), label: error.to_string(), given, hourly: None, daily, monthly }
        };
        let given = [
            (Given::Months, 9.0),
            (Given::Days, 3.0),
            (Given::Days, 2.02),
            (Given::Months, 7.0),
            (Given::Days, 2.0),
        ];
        let charts = of_score(&Score { models: given.map(model).into(), ..Score::default() });
        let [daily, monthly] = &charts[..] else { panic!("there are two time scales") };
        assert_eq!(
            (daily.scale, daily.component, &daily.models[..]),
            ("daily", "global", &[4, 2, 1, 3, 0][..])
        );
        assert_eq!(daily.figure.rows.as_ref().unwrap().best, [0, 1, 3]);
        assert_eq!((&*daily.figure.labels[3], daily.figure.series[0].y[3]), ("From monthly means: 7", 7.0));
        assert!(monthly.figure.rows.as_ref().unwrap().best.is_empty());
    }
}
