//! Draws the series of a figure.

use plotters::prelude::*;

use super::pen::{Drawn, Pen, Plot};
use crate::chart::{Mark, Series};

type Point = (f64, f64);

/// A curve may stray by this many CSS pixels, to be drawn with fewer points.
const UNSEEN: f64 = 0.1;

/// The share of the step in x that its bars fill, with one series of them and with several.
const BAR_SHARES: [f64; 2] = [0.7, 0.8];

pub fn draw_all<B: DrawingBackend>(
    pen: &Pen<B>,
    plot: &Plot<B>,
    x: &[f64],
    shown: &[&Series],
) -> Drawn<(), B> {
    let bars_among = |series: &[&Series]| series.iter().filter(|series| series.mark == Mark::Bars).count();
    let share = BAR_SHARES[usize::from(bars_among(shown) > 1)];
    let width = share / bars_among(shown).max(1) as f64;
    shown.iter().enumerate().try_for_each(|(place, series)| {
        let left = width * bars_among(&shown[..place]) as f64 - share / 2.0;
        draw(pen, plot, x, series, [left + 0.04 * width, left + 0.96 * width])
    })
}

/// `bar` is where a bar begins and ends about its x, in steps of x.
fn draw<B: DrawingBackend>(
    pen: &Pen<B>,
    plot: &Plot<B>,
    x: &[f64],
    series: &Series,
    bar: [f64; 2],
) -> Drawn<(), B> {
    let colour = pen.hue(series.hue);
    let stroke = |width: f64| colour.stroke_width(pen.units(width) as u32);
    let half_step = if let [first, second, ..] = x { (second - first) / 2.0 } else { 0.5 };
    let points = |values: &[f64]| -> Vec<Point> { x.iter().copied().zip(values.iter().copied()).collect() };
    let (highs, lows) = (points(&series.y), points(&series.low));

    let height = f64::from(plot.get_y_axis_pixel_range().len() as u32).max(1.0) / pen.scale;
    let tolerance = UNSEEN * (plot.get_y_range().end - plot.get_y_range().start) / height;
    let curve = |points: &[Point]| thinned(&curve(points), tolerance);

    let mut start = 0;
    for run in highs.split(|(_, y)| !y.is_finite()) {
        let rows = start..start + run.len();
        start = rows.end + 1;
        let (Some(first), Some(last)) = (run.first(), run.last()) else { continue };
        match series.mark {
            Mark::Points => {
                let radius = if x.len() > 400 { 2.0 } else { 2.8 };

                for point in run {
                    plot.draw(&Circle::new(*point, pen.units(radius), colour.mix(0.7).filled()))?;
                }
            }
            Mark::Bars => {
                for (x, y) in run {
                    let [left, right] = bar.map(|steps| x + 2.0 * half_step * steps);
                    let corners = [(left, y.max(0.0)), (right, y.min(0.0))];
                    plot.draw(&Rectangle::new(corners, colour.filled()))?;
                }
            }
            Mark::Band => {
                let lower = curve(lows.get(rows).unwrap_or_default());
                let outline: Vec<Point> = curve(run).into_iter().chain(lower.into_iter().rev()).collect();
                plot.draw(&Polygon::new(outline, colour.mix(0.2).filled()))?;
            }
            Mark::Steps => {
                let ends = |level: &[Point]| {
                    [(level[0].0 - half_step, level[0].1), (level[level.len() - 1].0 + half_step, level[0].1)]
                };
                let steps: Vec<Point> = run.chunk_by(|a, b| a.1 == b.1).flat_map(ends).collect();
                plot.draw(&PathElement::new(steps, stroke(1.0)))?;
            }
            _ if run.len() == 1 => plot.draw(&Circle::new(*first, pen.units(2.0), colour.filled()))?,
            Mark::Dashed => {
                dashes(pen, curve(run).iter().map(|point| plot.map_coordinate(point)), stroke(1.6))?
            }
            Mark::Line | Mark::Area => {
                let line = curve(run);
                if series.mark == Mark::Area {
                    let outline: Vec<Point> =
                        line.iter().copied().chain([(last.0, 0.0), (first.0, 0.0)]).collect();
                    plot.draw(&Polygon::new(outline, colour.mix(0.16).filled()))?;
                }
                plot.draw(&PathElement::new(line, stroke(2.2)))?;
            }
        }
    }
    Ok(())
}

/// A sample of the series' mark for a legend, 20 pixels wide.
pub fn swatch<B: DrawingBackend>(pen: &Pen<B>, series: &Series, (x, y): Point) -> Drawn<(), B> {
    let (colour, ends) = (pen.hue(series.hue), [pen.point(x, y), pen.point(x + 20.0, y)]);
    let stroke = |width: f64| colour.stroke_width(pen.units(width) as u32);
    match series.mark {
        Mark::Dashed => dashes(pen, ends.into_iter(), stroke(1.6)),
        Mark::Band => {
            pen.area.draw(&PathElement::new(ends, colour.mix(0.2).stroke_width(pen.units(10.0) as u32)))
        }
        Mark::Bars => pen.area.draw(&PathElement::new(ends, stroke(10.0))),
        Mark::Points => pen.area.draw(&Circle::new(pen.point(x + 10.0, y), pen.units(3.5), colour.filled())),
        Mark::Steps => pen.area.draw(&PathElement::new(ends, stroke(1.0))),
        Mark::Line | Mark::Area => pen.area.draw(&PathElement::new(ends, stroke(2.2))),
    }
}

/// Strokes a path with 6 pixels on and 4 off, measured along it.
fn dashes<B: DrawingBackend>(
    pen: &Pen<B>,
    path: impl Iterator<Item = (i32, i32)>,
    style: ShapeStyle,
) -> Drawn<(), B> {
    let path: Vec<Point> = path.map(|(x, y)| (x.into(), y.into())).collect();
    let (on, off) = (6.0 * pen.scale, 4.0 * pen.scale);
    let (mut dash, mut drawing, mut left) = (Vec::new(), true, on);
    for pair in path.windows(2) {
        let (from, to) = (pair[0], pair[1]);
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        let at = |along: f64| {
            let share = along / length.max(1e-9);
            ((from.0 + share * (to.0 - from.0)) as i32, (from.1 + share * (to.1 - from.1)) as i32)
        };
        dash.push(at(0.0));
        while left < length {
            dash.push(at(left));
            if drawing {
                pen.area.draw(&PathElement::new(dash.as_slice(), style))?;
            }
            (dash, drawing) = (vec![at(left)], !drawing);
            left += if drawing { on } else { off };
        }
        left -= length;
    }
    dash.extend(path.last().map(|(x, y)| (*x as i32, *y as i32)));
    if drawing { pen.area.draw(&PathElement::new(dash, style)) } else { Ok(()) }
}

/// A curve through a few points that dips below none of them (Fritsch and Butland 1984). Many points
/// are a curve already.
fn curve(points: &[Point]) -> Vec<Point> {
    const PIECES: u32 = 8;
    if points.len() > 100 {
        return points.to_vec();
    }
    let secants: Vec<f64> =
        points.windows(2).map(|pair| (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0)).collect();
    let slope = |index: usize| match (secants.get(index.wrapping_sub(1)), secants.get(index)) {
        (Some(before), Some(after)) if before * after > 0.0 => 2.0 * before * after / (before + after),
        // A smooth peak between two points is rounded, not cut flat.
        (Some(before), Some(after)) if *before > 0.0 && points[index + 1].1 > 0.0 => (before + after) / 2.0,
        (Some(only), None) | (None, Some(only)) => *only,
        _ => 0.0,
    };
    let pieces = points.windows(2).enumerate().flat_map(|(index, pair)| {
        let ((x0, y0), (x1, y1), width) = (pair[0], pair[1], pair[1].0 - pair[0].0);
        let (rise0, rise1) = (slope(index) * width, slope(index + 1) * width);
        (0..PIECES).map(move |piece| {
            let t = f64::from(piece) / f64::from(PIECES);
            let bend = t * (1.0 - t) * ((1.0 - t) * (rise0 - (y1 - y0)) - t * (rise1 - (y1 - y0)));
            (x0 + t * (x1 - x0), y0 + t * (y1 - y0) + bend)
        })
    });
    pieces.chain(points.last().copied()).collect()
}

/// `points` without those that a straight line passes within `tolerance` of, upwards or downwards.
fn thinned(points: &[Point], tolerance: f64) -> Vec<Point> {
    let mut kept: Vec<Point> = points.iter().copied().take(1).collect();
    // The slopes from the last point kept that pass near enough to every point since.
    let (mut least, mut most) = (f64::NEG_INFINITY, f64::INFINITY);
    for pair in points.windows(2) {
        let (x, y) = pair[1];
        let slope = |from: Point, rise: f64| (y + rise - from.1) / (x - from.0);
        if !(least..=most).contains(&slope(kept[kept.len() - 1], 0.0)) {
            kept.push(pair[0]);
            (least, most) = (f64::NEG_INFINITY, f64::INFINITY);
        }
        let from = kept[kept.len() - 1];
        (least, most) = (least.max(slope(from, -tolerance)), most.min(slope(from, tolerance)));
    }
    kept.extend(points.iter().skip(1).next_back());
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_the_ends_and_the_corners() {
        let tent: Vec<Point> = (0..=20).map(|x| (f64::from(x), f64::from(x.min(20 - x)))).collect();
        assert_eq!(thinned(&tent, 0.01), [(0.0, 0.0), (10.0, 10.0), (20.0, 0.0)]);
    }
}
