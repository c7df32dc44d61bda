//! The day shapes side by side.

use jiff::civil::Date;

use super::{Axis, Figure, Mark, Series, time_span};
use crate::data::{Hue, calendar};
use crate::hourly::Shape;

/// One day's hours in W/m², by each shape. The first is the one that the others are set against.
pub struct ShapedDay {
    pub date: Date,
    pub offset_minutes: Option<i32>,
    /// In Wh/m²; NaN if the day has a gap.
    pub total: f64,
    /// The data's own hours.
    pub given: Option<Vec<f64>>,
    pub shaped: Vec<(Shape, Vec<f64>)>,
}

/// CPRG lies almost on CPR, and so is dashed.
fn look(shape: Shape) -> (&'static str, Mark, Hue) {
    match shape {
        Shape::LiuJordan => ("Liu-Jordan", Mark::Line, Hue::Diffuse),
        Shape::Cpr => ("CPR", Mark::Line, Hue::Plane),
        Shape::Cprg => ("CPRG", Mark::Dashed, Hue::Beam),
        Shape::ClearSky => ("Clear sky", Mark::Dashed, Hue::Muted),
        Shape::Auto => ("suncurve", Mark::Line, Hue::Global),
    }
}

pub fn label(shape: Shape) -> &'static str {
    look(shape).0
}

impl ShapedDay {
    pub fn irradiance(&self) -> Figure {
        self.with_given(self.figure(Axis::new("Irradiance", "W/m²"), 0, &|_, value| value), 1.0)
    }

    pub fn ratio(&self) -> Figure {
        let percent = 100.0 / self.total;
        self.with_given(
            self.figure(Axis::new("Share of the day's total", "%"), 0, &|_, value| percent * value),
            percent,
        )
    }

    pub fn difference(&self) -> Figure {
        let (shape, first) = &self.shaped[0];
        Figure {
            title: format!("Difference from {}", label(*shape)),
            caption: Vec::new(),
            ..self.figure(Axis::new("Difference", "W/m²"), 1, &|hour, value| value - first[hour])
        }
    }

    fn with_given(&self, mut figure: Figure, scale: f64) -> Figure {
        let points = |given: &Vec<f64>| {
            Series::new(
                "The data's hours",
                Mark::Points,
                Hue::Ink,
                given.iter().map(|value| scale * value).collect(),
            )
        };
        figure.series.extend(self.given.as_ref().map(points));
        figure
    }

    /// Of all shapes but the first `skipped`, with `y` from the hour and its irradiance.
    fn figure(&self, y_axis: Axis, skipped: usize, y: &dyn Fn(usize, f64) -> f64) -> Figure {
        let series = |(shape, hours): &(Shape, Vec<f64>)| {
            let (name, mark, hue) = look(*shape);
            Series::new(
                name,
                mark,
                hue,
                hours.iter().enumerate().map(|(hour, value)| y(hour, *value)).collect(),
            )
        };
        let caption = match self.total {
            total if total.is_nan() => "This day has a gap, and so no total to spread.".to_owned(),
            total => format!("Each spreads the same total, {:.2} kWh/m².", total / 1000.0),
        };
        Figure {
            title: format!("Day shapes on {}", calendar::format_date(self.date)),
            caption: vec![caption],
            x_axis: Axis::hours(self.offset_minutes),
            y_axis,
            x: (0..24).map(|hour| f64::from(hour) + 0.5).collect(),
            labels: (0..24).map(|hour| time_span(60 * hour, 60)).collect(),
            series: self.shaped.iter().skip(skipped).map(series).collect(),
            ..Figure::default()
        }
    }
}
