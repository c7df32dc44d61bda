//! Ranges, ticks, grid lines and axis titles.

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::pen::{Drawn, Pen};
use crate::chart::{Axis, Figure, Series};
use crate::data::Hue;

/// An axis laid out between two pixel positions.
pub struct Scale {
    title: String,
    pub range: (f64, f64),
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<(f64, String)>,
}

impl Scale {
    pub fn new(axis: &Axis, range: (f64, f64), from: f64, to: f64) -> Self {
        let mut ticks = axis.ticks.clone();
        if ticks.is_empty() {
            let most = ((to - from).abs() / 32.0).clamp(3.0, 9.0) as usize;
            let values = RangedCoordf64::from(range.0..range.1).key_points(most);
            // As many decimals as the step has, on every label but 0.
            let step = if let [first, second, ..] = values[..] { second - first } else { 1.0 };
            let decimals = (-step.log10() - 1e-6).ceil().clamp(0.0, 9.0) as usize;
            let label = |value: f64| match value.abs() < step / 2.0 {
                true => "0".to_owned(),
                false => format!("{value:.decimals$}").replace('-', "−"),
            };
            ticks = values.into_iter().map(|value| (value, label(value))).collect();
        }
        let title =
            if axis.unit.is_empty() { axis.title.clone() } else { format!("{} ({})", axis.title, axis.unit) };
        Self { title, range, from, to, ticks }
    }

    /// Keeps every tick, or every second, third and so on, so that labels of this `size` stay `gap` apart.
    pub fn fit(mut self, size: impl Fn(&str) -> f64, gap: f64) -> Self {
        let labels: Vec<(f64, f64)> =
            self.ticks.iter().map(|(at, label)| (self.pixel(*at), size(label))).collect();
        let are_apart = |stride: &usize| {
            let kept = labels.iter().step_by(*stride);
            kept.clone().zip(kept.skip(1)).all(|(a, b)| (a.0 - b.0).abs() >= (a.1 + b.1) / 2.0 + gap)
        };
        // An axis that has a label at each end, such as 00:00 and 24:00, keeps both if it can.
        let spans = labels.last().is_some_and(|(at, _)| *at == self.to) && labels[0].0 == self.from;
        let least = (1..labels.len()).find(are_apart).unwrap_or(labels.len().max(1));
        let even = (least..=least + 1)
            .find(|stride| spans && (labels.len() - 1).is_multiple_of(*stride) && are_apart(stride));
        self.ticks = self.ticks.into_iter().step_by(even.unwrap_or(least)).collect();
        self
    }

    pub fn widest<B: DrawingBackend>(&self, pen: &Pen<B>) -> f64 {
        self.ticks.iter().map(|(_, label)| pen.label_width(label)).fold(0.0, f64::max)
    }

    pub fn pixel(&self, value: f64) -> f64 {
        (self.from + (self.to - self.from) * (value - self.range.0) / (self.range.1 - self.range.0)).round()
    }

    fn middle(&self) -> f64 {
        (self.from + self.to) / 2.0
    }
}

/// The least range that holds 0 and every value, and is not empty.
pub fn extent<'a>(values: impl IntoIterator<Item = &'a f64>) -> (f64, f64) {
    let finite = values.into_iter().filter(|value| value.is_finite());
    let (least, most) =
        finite.fold((0.0f64, 0.0f64), |(least, most), value| (least.min(*value), most.max(*value)));
    if most - least > 1e-6 { (least, most) } else { (0.0, 1.0) }
}

/// The ranges of x and y.
pub fn ranges(figure: &Figure, shown: &[&Series]) -> ((f64, f64), (f64, f64)) {
    let values = shown.iter().flat_map(|series| series.y.iter().chain(&series.low));
    let padded = |(least, most): (f64, f64)| (1.06 * least, 1.06 * most);
    let x = figure.x_axis.range.unwrap_or_else(|| extent(&figure.x));
    (x, figure.y_axis.range.unwrap_or_else(|| padded(extent(values))))
}

/// Draws both axes, with grid lines across if `grid`.
pub fn draw<B: DrawingBackend>(pen: &Pen<B>, x: &Scale, y: &Scale, grid: bool) -> Drawn<(), B> {
    // Lines, then labels, since a canvas is slow to change its style.
    for (value, _) in y.ticks.iter().filter(|_| grid) {
        let (level, colour) = (y.pixel(*value), if *value == 0.0 { pen.hue(Hue::Muted) } else { pen.grid() });
        pen.fill((x.from, level), (x.to, level + 1.0), colour)?;
    }
    draw_beneath(pen, x, y.from)?;
    for (value, label) in &y.ticks {
        pen.label(label, (x.from - 7.0, y.pixel(*value) + 1.0), HPos::Right, FontTransform::None)?;
    }
    pen.label(&y.title, (x.from - y.widest(pen) - 20.0, y.middle()), HPos::Center, FontTransform::Rotate270)
}

/// Draws the ticks, labels and title of an axis that runs across at the height `bottom`.
pub fn draw_beneath<B: DrawingBackend>(pen: &Pen<B>, x: &Scale, bottom: f64) -> Drawn<(), B> {
    for (value, _) in &x.ticks {
        pen.fill((x.pixel(*value), bottom + 1.0), (x.pixel(*value) + 1.0, bottom + 5.0), pen.grid())?;
    }
    for (value, label) in &x.ticks {
        pen.label(label, (x.pixel(*value), bottom + 15.0), HPos::Center, FontTransform::None)?;
    }
    pen.label(&x.title, (x.middle(), bottom + 34.0), HPos::Center, FontTransform::None)
}

/// Labels a heat map's colour key, which ends at `left`.
pub fn draw_key<B: DrawingBackend>(pen: &Pen<B>, key: &Scale, left: f64) -> Drawn<(), B> {
    for (value, label) in &key.ticks {
        pen.label(label, (left + 5.0, key.pixel(*value)), HPos::Left, FontTransform::None)?;
    }
    pen.label(
        &key.title,
        (left + 18.0 + key.widest(pen), key.middle()),
        HPos::Center,
        FontTransform::Rotate270,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn time_labels_keep_their_gap_at_any_width() {
        let days = Figure::over_days("", jiff::civil::date(2023, 1, 20), 60).x_axis;
        let year = Figure::over_days("", jiff::civil::date(2023, 1, 1), 365).x_axis;
        let size = |label: &str| 6.7 * label.len() as f64;
        for axis in [Axis::hours(None), days, year] {
            for width in 1..1500 {
                let scale = Scale::new(&axis, axis.range.unwrap(), 0.0, width.into()).fit(size, 7.0);
                let edge =
                    |(at, label): &(f64, String), side: f64| scale.pixel(*at) + side * size(label) / 2.0;
                assert!(!scale.ticks.is_empty());
                assert!(scale.ticks.windows(2).all(|pair| edge(&pair[1], -1.0) - edge(&pair[0], 1.0) > 6.99));
            }
        }
    }
}
