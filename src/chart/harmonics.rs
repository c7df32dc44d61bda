//! What each harmonic of a fit's global radiation does.

use super::fit::{by_day, months_of, over_year};
use super::{Axis, Figure, Mark, Series};
use crate::data::Hue;
use crate::monthly::monthly_means;
use crate::verbs::fit::Fit;

/// Those past the end of the series are marked as they are in the `whole` one.
pub fn amplitudes(fit: &Fit, whole: Option<&Fit>) -> Figure {
    let all = 1..=whole.unwrap_or(fit).harmonics();
    let of = |from: &Fit, is_used: bool| -> Vec<f64> {
        let amplitude = |harmonic| {
            let (cos, sin) = from.terms(&from.ghi, harmonic);
            if (harmonic <= fit.harmonics()) == is_used { cos.hypot(sin) } else { f64::NAN }
        };
        all.clone().map(amplitude).collect()
    };
    let used = Series::new("In the series", Mark::Bars, Hue::Global, of(fit, true));
    let rest = whole.map(|whole| Series::new("Left out", Mark::Points, Hue::Ink, of(whole, false)));
    Figure {
        y_axis: Axis::new("Amplitude", "Wh/m²"),
        series: std::iter::once(used).chain(rest).collect(),
        ..Figure::over_names(
            "Amplitude of each harmonic",
            "Harmonic",
            all.map(|each| each.to_string()).collect(),
        )
    }
}

/// The last harmonic, over what the fit `before` it missed. With no such fit, the first few harmonics.
pub fn added(fit: &Fit, whole: Option<&Fit>, before: Option<&Fit>) -> Figure {
    let wave = |fit: &Fit, harmonic: usize, hue| {
        let values = (0..fit.ghi.daily.len()).map(|day| fit.wave(&fit.ghi, harmonic, day));
        Series::new(format!("Harmonic {harmonic}"), Mark::Line, hue, values.collect())
    };
    let axis = Axis::new("Added to the daily total", "Wh/m²");
    let Some(before) = before else {
        let hues = [Hue::Global, Hue::Diffuse, Hue::Beam, Hue::Plane];
        let waves = (1..).zip(hues).map(|(harmonic, hue)| wave(whole.unwrap_or(fit), harmonic, hue));
        return over_year(fit, "The first four harmonics", axis, waves.collect());
    };
    let fitted = monthly_means(&before.ghi.daily, &months_of(fit));
    let missed: Vec<f64> = fit.ghi.monthly.iter().zip(fitted).map(|(given, fitted)| given - fitted).collect();
    let series = vec![
        Series::new("Missed without it", Mark::Steps, Hue::Ink, by_day(fit, &missed)),
        wave(fit, fit.harmonics(), Hue::Global),
    ];
    over_year(fit, format!("What harmonic {} adds", fit.harmonics()), axis, series)
}
