//! Heat maps as small images.

use crate::chart::Cells;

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

impl Raster {
    pub fn cells(cells: &Cells, range: (f64, f64), dark: bool, place: [f64; 4]) -> Self {
        let height = cells.rows.len().max(1);
        let width = cells.values.len() / height;
        let at = |pixel: usize| cells.values[pixel % width * height + height - 1 - pixel / width];
        let pixels: Vec<_> = (0..width * height).map(|pixel| colour(at(pixel), range, dark)).collect();
        Self { pixels: pixels.into_flattened(), width: width as u32, height: height as u32, place }
    }

    /// The colour key: the whole range from the top down.
    pub fn key(range: (f64, f64), dark: bool, place: [f64; 4]) -> Self {
        let values = (0..=128).map(|step| range.1 - (range.1 - range.0) * f64::from(step) / 128.0);
        Self {
            pixels: values.flat_map(|value| colour(value, range, dark)).collect(),
            width: 1,
            height: 129,
            place,
        }
    }
}

fn colour(value: f64, (least, most): (f64, f64), dark: bool) -> [u8; 4] {
    if value.is_nan() {
        return [128, 134, 146, 110];
    }
    let (ramp, share) = if least < 0.0 {
        (if dark { DIVERGING_ON_DARK } else { DIVERGING_ON_LIGHT }, 0.5 + 0.5 * value / most.max(-least))
    } else {
        (if dark { ON_DARK } else { ON_LIGHT }, (value - least) / (most - least))
    };
    let position = share.clamp(0.0, 1.0) * (ramp.len() - 1) as f64;
    let stop = (position as usize).min(ramp.len() - 2);
    let channel = |index: usize| {
        (ramp[stop][index] + (position - stop as f64) * (ramp[stop + 1][index] - ramp[stop][index])) as u8
    };
    [channel(0), channel(1), channel(2), 255]
}
