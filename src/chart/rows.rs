//! Figures of named rows: horizontal bars, dots and box plots.

use super::{Axis, Figure, FigureSet, Mark, Rows, Series};
use crate::data::Hue;

/// For series that differ only by name. Neighbours differ for the colour-blind too.
pub const HUES: [Hue; 6] = [Hue::Global, Hue::Diffuse, Hue::Beam, Hue::Plane, Hue::Ink, Hue::Power];

impl Figure {
    /// A figure with a row for each heading and name. `kind` says what a row is, such as "Model".
    pub fn over_rows(
        title: impl Into<String>,
        kind: &str,
        names: Vec<(String, String)>,
        values: Axis,
    ) -> Self {
        let label = |(heading, name): &(String, String)| {
            if heading.is_empty() { name.clone() } else { format!("{heading}: {name}") }
        };
        let frame = Self::over_names(title, kind, names.iter().map(label).collect());
        Self { y_axis: values, rows: Some(Rows { names, best: Vec::new() }), decimals: Some(1), ..frame }
    }

    /// With a box plot in each row that has its [five numbers](crate::data::order::five_numbers).
    pub fn with_boxes(self, boxes: &[Option<[f64; 5]>]) -> Self {
        let nth =
            |place: usize| boxes.iter().map(|numbers| numbers.map_or(f64::NAN, |all| all[place])).collect();
        let series = vec![
            Series::band("Least to greatest", Hue::Global, nth(0), nth(4)),
            Series { low: nth(1), ..Series::new("Middle half", Mark::Bars, Hue::Global, nth(3)) },
            Series::new("Median", Mark::Line, Hue::Ink, nth(2)),
        ];
        Self { series, ..self }
    }
}

/// `names` with no heading.
pub fn unheaded<Name: Into<String>>(names: impl IntoIterator<Item = Name>) -> Vec<(String, String)> {
    names.into_iter().map(|name| (String::new(), name.into())).collect()
}

/// The sets that have a figure with any value, and only those figures. Each is given by its name and title.
pub fn sets(all: impl IntoIterator<Item = (&'static str, &'static str, Vec<Figure>)>) -> Vec<FigureSet> {
    let has_values =
        |figure: &Figure| figure.series.iter().flat_map(|series| &series.y).any(|y| y.is_finite());
    let set = |(name, title, figures): (_, _, Vec<Figure>)| FigureSet {
        title,
        figures: figures.into_iter().filter(has_values).map(|figure| figure.named(name)).collect(),
    };
    all.into_iter().map(set).filter(|set| !set.figures.is_empty()).collect()
}
