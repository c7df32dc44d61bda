//! Heat maps as small images.

use super::axes::extent;
use crate::chart::{Axis, Cells};

type Ramp = &'static [[f64; 3]];

/// Each runs steadily away from its theme's background in lightness, so it reads without colour vision.
const ON_LIGHT: Ramp = &[
    [247., 245., 240.],
    [253., 226., 154.],
    [250., 178., 66.],
    [232., 112., 44.],
    [181., 52., 70.],
    [98., 24., 92.],
];
const ON_DARK: Ramp = &[
    [30., 33., 43.],
    [78., 36., 104.],
    [156., 52., 104.],
    [226., 98., 62.],
    [250., 174., 52.],
    [252., 240., 170.],
];
const DIVERGING_ON_LIGHT: Ramp =
    &[[24., 92., 160.], [130., 182., 222.], [247., 245., 240.], [250., 178., 96.], [176., 72., 10.]];
const DIVERGING_ON_DARK: Ramp =
    &[[150., 206., 250.], [48., 108., 166.], [30., 33., 43.], [170., 98., 30.], [253., 196., 110.]];

/// An image to be stretched, without smoothing, over a rectangle.
pub struct Raster {
    /// Red, green, blue and opacity, row by row from the top.
    pub pixels: Vec<u8>,
    pub width: u32,
    pub height: u32,
    /// Left, top, width and height, in CSS pixels.
    pub place: [f64; 4],
}

/// Which colour stands for which value.
pub struct Key {
    /// What is written beside the colours.
    pub axis: Axis,
    /// Of the values, or for counts of their logarithms.
    pub range: (f64, f64),
    are_counts: bool,
    is_dark: bool,
}

impl Key {
    /// Counts get a logarithmic scale, on which one point alone is still seen.
    pub fn new(cells: &Cells, are_counts: bool, is_dark: bool) -> Self {
        let (mut axis, mut range) =
            (cells.scale.clone(), cells.scale.range.unwrap_or_else(|| extent(&cells.values)));
        if are_counts {
            let counts = (0..8).flat_map(|power| [1, 3].map(|digit| digit * 10_u32.pow(power)));
            let within = counts.filter(|count| f64::from(*count) <= range.1);
            axis.ticks = within.map(|count| (f64::from(count).ln(), count.to_string())).collect();
            range = (0.0, range.1.max(2.0).ln());
        }
        Self { axis, range, are_counts, is_dark }
    }

    pub fn cells(&self, cells: &Cells, place: [f64; 4]) -> Raster {
        let height = cells.rows.len().max(1);
        let width = cells.values.len() / height;
        let colour = |pixel: usize| match cells.values[pixel % width * height + height - 1 - pixel / width] {
            0.0 if self.are_counts => [0; 4],
            count if self.are_counts => self.colour(count.ln()),
            value => self.colour(value),
        };
        let pixels: Vec<_> = (0..width * height).map(colour).collect();
        Raster { pixels: pixels.into_flattened(), width: width as u32, height: height as u32, place }
    }

    /// The whole range from the top down.
    pub fn bar(&self, place: [f64; 4]) -> Raster {
        let (least, most) = self.range;
        let values = (0..=128).map(|step| most - (most - least) * f64::from(step) / 128.0);
        Raster {
            pixels: values.flat_map(|value| self.colour(value.max(least))).collect(),
            width: 1,
            height: 129,
            place,
        }
    }

    fn colour(&self, value: f64) -> [u8; 4] {
        if value.is_nan() {
            return [128, 134, 146, 110];
        }
        let ((least, most), is_dark) = (self.range, self.is_dark);
        let (ramp, share) = if least < 0.0 {
            (
                if is_dark { DIVERGING_ON_DARK } else { DIVERGING_ON_LIGHT },
                0.5 + 0.5 * value / most.max(-least),
            )
        } else {
            (if is_dark { ON_DARK } else { ON_LIGHT }, (value - least) / (most - least))
        };
        // The first quarter of a ramp is too near the background for a lone cell.
        let share = if self.are_counts { 0.25 + 0.75 * share } else { share };
        let position = share.clamp(0.0, 1.0) * (ramp.len() - 1) as f64;
        let stop = (position as usize).min(ramp.len() - 2);
        let channel = |index: usize| {
            (ramp[stop][index] + (position - stop as f64) * (ramp[stop + 1][index] - ramp[stop][index])) as u8
        };
        [channel(0), channel(1), channel(2), 255]
    }
}
