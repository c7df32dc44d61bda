//! Draws a figure of named rows. Its height follows from its width: where the names would leave the bars too little
//! room, each stands above its bar.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use serde::Serialize;
use tsify::Tsify;

use super::axes::{self, Scale};
use super::heading;
use super::pen::{Drawn, FINENESS, Look, Pen};
use crate::chart::{Figure, Mark, Rows, Series};
use crate::data::Hue;

/// Names stand beside the bars if they take at most this share of the width.
const NAME_SHARE: f64 = 0.5;
/// The thickness of one bar.
const BAR: f64 = 12.0;
const NAME_HEIGHT: f64 = 16.0;
const HEADING_HEIGHT: f64 = 26.0;
const AXIS_HEIGHT: f64 = 44.0;
/// With more rows than this, the axis beneath is far away, and values that are not written out get ticks above too.
const MANY_ROWS: usize = 12;
/// Between a text and what it stands beside.
const GAP: f64 = 6.0;

/// Where a figure of rows fell, in CSS pixels.
#[derive(Serialize, Tsify)]
pub struct RowsFrame {
    /// What the whole figure needs.
    pub height: f64,
    /// The top and the height of each row.
    pub spans: Vec<(f64, f64)>,
}

/// What all rows share.
struct Layout<'a> {
    figure: &'a Figure,
    rows: &'a Rows,
    shown: Vec<&'a Series>,
    margin: f64,
    are_names_beside: bool,
    values: Scale,
}

/// Draws `figure` as [`draw`](super::draw()) does, down to the height that it returns.
pub fn draw<B: DrawingBackend>(backend: B, figure: &Figure, rows: &Rows, look: &Look) -> Drawn<RowsFrame, B> {
    let pen = Pen { area: backend.into_drawing_area(), look, scale: FINENESS };
    let (shown, start) = heading::begin(&pen, figure)?;
    let layout = Layout::new(&pen, figure, rows, shown);
    let (mut top, mut spans, mut above) = (start - 4.0, Vec::new(), "");
    if rows.names.len() > MANY_ROWS && !layout.shown.iter().any(|series| is_bars(series)) {
        for (value, label) in &layout.values.ticks {
            pen.label(label, (layout.values.pixel(*value), top + 8.0), HPos::Center, FontTransform::None)?;
        }
        top += NAME_HEIGHT + 2.0;
    }
    for (row, (heading, _)) in rows.names.iter().enumerate() {
        if heading != above {
            top += if row == 0 { 0.0 } else { 8.0 };
            pen.area.draw_text(
                heading,
                &pen.style(14.0, Hue::Ink, HPos::Left),
                pen.point(layout.margin, top + 12.0),
            )?;
            (top, above) = (top + HEADING_HEIGHT, heading);
        }
        let height = layout.draw_row(&pen, row, top)?;
        spans.push((top, height));
        top += height;
    }
    pen.fill((layout.values.from, top), (layout.values.to, top + 1.0), pen.grid())?;
    axes::draw_beneath(&pen, &layout.values, top)?;
    Ok(RowsFrame { height: top + AXIS_HEIGHT + layout.margin, spans })
}

/// Whether it is drawn as bars from 0, each in a lane of its own.
fn is_bars(series: &Series) -> bool {
    series.mark == Mark::Bars && series.low.is_empty()
}

/// The range of the values. Only bars need it to hold 0.
fn range_of(shown: &[&Series]) -> (f64, f64) {
    let values = || shown.iter().flat_map(|series| series.y.iter().chain(&series.low));
    let (least, most) =
        (values().copied().fold(f64::NAN, f64::min), values().copied().fold(f64::NAN, f64::max));
    let room = 0.04 * (most - least);
    if room > 1e-9 && !shown.iter().any(|series| is_bars(series)) {
        (least - room, most + room)
    } else {
        axes::extent(values())
    }
}

impl<'a> Layout<'a> {
    fn new<B: DrawingBackend>(
        pen: &Pen<B>,
        figure: &'a Figure,
        rows: &'a Rows,
        shown: Vec<&'a Series>,
    ) -> Self {
        let (width, margin) = (pen.size().0, if pen.look.standalone { 16.0 } else { GAP });
        let names = rows.names.iter().map(|(_, name)| pen.label_width(name)).fold(0.0, f64::max);
        let are_names_beside = names <= NAME_SHARE * width;
        let bars = shown.iter().filter(|series| is_bars(series));
        let texts = bars.flat_map(|series| {
            series.y.iter().enumerate().map(|(row, value)| text_of(figure, rows, row, *value))
        });
        let beyond = texts.map(|text| GAP + pen.label_width(&text)).fold(14.0, f64::max);
        let left = (margin + if are_names_beside { names + 2.0 * GAP } else { 0.0 }).round();
        let right = (width - margin - beyond).round().max(left + 1.0);
        let mut values = Scale::new(&figure.y_axis, range_of(&shown), left, right)
            .fit(|label| 1.2 * pen.label_width(label), 4.0);
        let fits = |(at, label): &&(f64, String)| values.pixel(*at) >= pen.label_width(label) / 2.0;
        values.ticks = values.ticks.iter().filter(fits).cloned().collect();
        Self { figure, rows, shown, margin, are_names_beside, values }
    }

    /// Draws one row from `top` down, and returns its height.
    fn draw_row<B: DrawingBackend>(&self, pen: &Pen<B>, row: usize, top: f64) -> Drawn<f64, B> {
        let lanes = self.shown.iter().filter(|series| is_bars(series)).count();
        let thickness = BAR * lanes.max(1) as f64;
        let (above, below) = if self.are_names_beside { (4.0, 4.0) } else { (NAME_HEIGHT + 1.0, 5.0) };
        let (upper, height) = (top + above, above + thickness + below);

        // Bars have their values written beside them, and need no grid. No line crosses a name.
        let (from, to) = if self.are_names_beside { (top, top + height) } else { (upper, upper + thickness) };
        for (value, _) in self.values.ticks.iter().filter(|(value, _)| lanes == 0 || *value == 0.0) {
            let (x, colour) =
                (self.values.pixel(*value), if *value == 0.0 { pen.hue(Hue::Muted) } else { pen.grid() });
            pen.fill((x, from), (x + 1.0, to), colour)?;
        }
        let mut lane = upper;
        for series in &self.shown {
            self.draw_value(pen, series, row, lane)?;
            lane += if is_bars(series) { BAR } else { 0.0 };
        }
        let middle =
            if self.are_names_beside { upper + thickness / 2.0 } else { top + NAME_HEIGHT / 2.0 + 1.0 };
        let name = shortened(pen, &self.rows.names[row].1, pen.size().0 - 2.0 * self.margin);
        self.write(pen, &name, row, (self.margin, middle))?;
        Ok(height)
    }

    /// Draws the mark of `series` in the lane that begins at `top`.
    fn draw_value<B: DrawingBackend>(
        &self,
        pen: &Pen<B>,
        series: &Series,
        row: usize,
        top: f64,
    ) -> Drawn<(), B> {
        let Some(value) = series.y.get(row).copied().filter(|value| value.is_finite()) else { return Ok(()) };
        let (end, start) =
            (self.values.pixel(value), self.values.pixel(series.low.get(row).copied().unwrap_or(0.0)));
        let (colour, middle) = (pen.hue(series.hue), top + BAR / 2.0);
        let block = |left: f64, right: f64, half: f64, colour: RGBAColor| {
            let corners = [pen.point(left, middle - half), pen.point(right, middle + half)];
            pen.area.draw(&Rectangle::new(corners, colour.filled()))
        };
        match series.mark {
            Mark::Points => {
                pen.area.draw(&Circle::new(pen.point(end, middle), pen.units(4.0), colour.mix(0.85).filled()))
            }
            Mark::Band => block(start, end, 3.0, colour.mix(0.35)),
            Mark::Bars if !is_bars(series) => block(start, end, BAR / 2.0, colour.to_rgba()),
            Mark::Bars => {
                let is_beaten = !self.rows.best.is_empty() && !self.rows.best.contains(&row);
                let colour = if is_beaten { pen.hue(Hue::Muted).mix(0.4) } else { colour.to_rgba() };
                block(start.min(end), start.max(end), BAR / 2.0 - 0.5, colour)?;
                self.write(
                    pen,
                    &text_of(self.figure, self.rows, row, value),
                    row,
                    (start.max(end) + GAP, middle),
                )
            }
            _ => block(end - 1.0, end + 1.0, BAR / 2.0 + 1.0, colour.to_rgba()),
        }
    }

    /// Small text, which is darker in the best rows.
    fn write<B: DrawingBackend>(
        &self,
        pen: &Pen<B>,
        text: &str,
        row: usize,
        (x, y): (f64, f64),
    ) -> Drawn<(), B> {
        let hue = if self.rows.best.contains(&row) { Hue::Ink } else { Hue::Muted };
        pen.area.draw_text(text, &pen.style(12.0, hue, HPos::Left), pen.point(x, y + 0.5))
    }
}

/// What stands at the end of a bar.
fn text_of(figure: &Figure, rows: &Rows, row: usize, value: f64) -> String {
    let size = format!("{:.*}", figure.decimals.unwrap_or(1), value.abs());
    let sign = if value < 0.0 && size.contains(|digit| ('1'..='9').contains(&digit)) { "−" } else { "" };
    format!("{sign}{size}{}", if rows.best.contains(&row) { " best" } else { "" })
}

/// `name`, cut short with an ellipsis if it is wider than `room`.
fn shortened<B: DrawingBackend>(pen: &Pen<B>, name: &str, room: f64) -> String {
    if pen.label_width(name) <= room {
        return name.to_owned();
    }
    let ends: Vec<usize> = name.char_indices().map(|(end, _)| end).collect();
    let cut = |end: usize| format!("{}…", &name[..end]);
    cut(ends[ends.partition_point(|end| pen.label_width(&cut(*end)) <= room).saturating_sub(1)])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chart::Axis;
    use crate::chart::draw::to_svg;

    /// The numbers of the attribute `name`, in each element whose line contains `part`.
    fn attributes(svg: &str, part: &str, name: &str) -> Vec<f64> {
        let value = |line: &str| line.split_once(&format!(" {name}=\""))?.1.split('"').next()?.parse().ok();
        svg.lines().filter(|line| line.contains(part)).filter_map(value).collect()
    }

    #[test]
    fn bars_are_as_long_as_their_values_and_all_stays_within_the_figure_at_any_width() {
        let names = ["Short", "A name so long that no telephone has the room to show the whole of it", "Gap"];
        let names = names.map(|name| ("Heading".to_owned(), name.to_owned())).into();
        let figure = Figure {
            series: vec![Series::new("", Mark::Bars, Hue::Global, vec![30.0, -10.0, f64::NAN])],
            ..Figure::over_rows("", "", names, Axis::default())
        };
        let look =
            Look { colours: vec![(255, 0, 0)], font: String::new(), hidden: Vec::new(), standalone: false };
        for width in [200, 330, 1200] {
            let svg = to_svg(&figure, &look, (width, 1));
            let [lefts, lengths] = ["x", "width"].map(|name| attributes(&svg, "#ff0000", name));
            assert!(lengths.len() == 2 && (lengths[0] - 3.0 * lengths[1]).abs() <= 3.0, "{lengths:?}");
            assert!(lefts[1] + lengths[1] == lefts[0] && lefts[0] + lengths[0] < f64::from(width));
            assert!(svg.contains(">−10.0<") && svg.contains('…') == (width < 1200));
            let height = attributes(&svg, "<svg", "height")[0];
            assert!(attributes(&svg, "<text", "y").iter().all(|y| *y < height));
        }
    }
}
