//! A fit's series, written for other programs.

use serde::Serialize;
use tsify::Tsify;

use crate::monthly::FitMethod;
use crate::verbs::fit::{Curve, Fit};

/// Each gives global, beam and diffuse radiation in Wh/m²/day, on day n of the year.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Formulas {
    /// Two rows to paste at A1, of which the second can be filled down.
    spreadsheet: String,
    python: String,
    latex: String,
    /// The furthest that the global series lies from the curve on any day, in Wh/m²/day.
    largest_gap: f64,
}

impl Formulas {
    pub fn new(fit: &Fit) -> Self {
        let (days, is_cosine) = (fit.ghi.daily.len(), fit.method == FitMethod::Cosine);
        let curves = [("ghi", &fit.ghi), ("beam", &fit.beam), ("dhi", &fit.diffuse)];
        let each = |write: &dyn Fn(&str, &Curve) -> String| curves.map(|(name, curve)| write(name, curve));

        let angle = if is_cosine { format!("PI()*A2/{days}") } else { format!("2*PI()*(A2-0.5)/{days}") };
        let cells = each(&|_, curve| {
            let wave = |function: &str, harmonic| format!("*{}({harmonic}*{angle})", function.to_uppercase());
            format!("={}", terms(fit, curve, &wave).concat().replace(' ', ""))
        });
        let spreadsheet = format!(
            "day\t{}\n1\t{}\n",
            each(&|name, _| format!("{name}_wh_m2")).join("\t"),
            cells.join("\t")
        );

        let angle =
            if is_cosine { format!("pi * n / {days}") } else { format!("2 * pi * (n - 0.5) / {days}") };
        let functions = each(&|name, curve| {
            let terms = terms(fit, curve, &|function, harmonic| format!(" * {function}({harmonic} * t)"));
            format!(
                "def {name}(n):\n    \"\"\"Wh/m² on day n of the year, from 1 to {days}.\"\"\"\n    \
                 t = {angle}\n    return (\n        {}\n    )\n",
                terms.join("\n        ")
            )
        });
        let imports = if is_cosine { "cos, pi" } else { "cos, pi, sin" };
        let python = format!("from math import {imports}\n\n\n{}", functions.join("\n\n"));

        let angle = if is_cosine { format!("\\pi n / {days}") } else { format!("2\\pi (n - 1/2) / {days}") };
        let equations = each(&|name, curve| {
            let terms = terms(fit, curve, &|function, harmonic| match harmonic {
                1 => format!(" \\{function}\\theta"),
                _ => format!(" \\{function} {harmonic}\\theta"),
            });
            let lines: Vec<String> = terms.chunks(4).map(|line| line.join(" ")).collect();
            format!("H_\\mathrm{{{name}}}(n) &= {}", lines.join(" \\\\\n  &\\quad "))
        });
        let latex = format!(
            "% In Wh/m^2 on day n of the year. It needs amsmath.\n\\begin{{align*}}\n\\theta &= {angle} \\\\\n{}\n\\end{{align*}}\n",
            equations.join(" \\\\\n")
        );

        let gaps = fit.ghi.daily.iter().enumerate().map(|(day, value)| {
            let series: f64 = (0..=fit.harmonics()).map(|harmonic| fit.wave(&fit.ghi, harmonic, day)).sum();
            (series - value).abs()
        });
        Self { spreadsheet, python, latex, largest_gap: gaps.fold(0.0, f64::max) }
    }
}

/// a0, then each other term with its sign. `wave` writes what follows a coefficient, from "cos" or "sin" and the harmonic.
fn terms(fit: &Fit, curve: &Curve, wave: &dyn Fn(&str, usize) -> String) -> Vec<String> {
    let term = |(place, value): (usize, &f64)| {
        let (function, harmonic) = match fit.method {
            FitMethod::Cosine => ("cos", place),
            _ => (if place % 2 == 1 { "cos" } else { "sin" }, place.div_ceil(2)),
        };
        match place {
            0 => format!("{value:.2}"),
            _ => format!(
                "{} {:.2}{}",
                if *value < 0.0 { '-' } else { '+' },
                value.abs(),
                wave(function, harmonic)
            ),
        }
    };
    curve.coefficients.iter().enumerate().map(term).collect()
}
