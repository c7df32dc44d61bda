//! How well a method tells a month that it was not given.

use super::{Component, FitMethod, Fitting, HARMONICS, Months, cosine, harmonics, monthly_means, smooth};

/// Each month's mean in Wh/m²/day, as the fit to the other eleven gives it.
///
/// The smooth series runs on through the gap. The other two need a value there, and get the mean of the month's
/// neighbours: of their means for the cosine series, and of their clearness for the steps.
pub fn left_out_means(
    extraterrestrial: &[f64],
    means: &[f64; 12],
    months: &Months,
    fitting: Fitting,
) -> [f64; 12] {
    let most = monthly_means(extraterrestrial, months);
    let estimate = |month: usize| {
        let neighbours = [(month + 11) % 12, (month + 1) % 12];
        let mut others = *means;
        let daily = match fitting.method {
            FitMethod::Smooth => {
                others[month] = f64::NAN;
                let daily = smooth::through_gaps(extraterrestrial, &others, months);
                let whole = Component { monthly: others, daily, coefficients: None };
                match fitting.harmonics {
                    HARMONICS => whole.daily,
                    count => harmonics::stopped(&whole, extraterrestrial, months, count).0.daily,
                }
            }
            FitMethod::Cosine => {
                others[month] = neighbours.map(|month| means[month]).iter().sum::<f64>() / 2.0;
                let terms = cosine::coefficients(&others, months);
                let value = |(day, most): (usize, &f64)| {
                    cosine::evaluate(&terms[..=fitting.harmonics], day + 1, months[11].end).clamp(0.0, *most)
                };
                extraterrestrial.iter().enumerate().map(value).collect()
            }
            FitMethod::Step => {
                let sunlit = neighbours.into_iter().filter(|month| most[*month] > 0.0);
                return most[month]
                    * crate::data::aggregate::mean(sunlit.map(|month| means[month] / most[month]));
            }
        };
        monthly_means(&daily, months)[month]
    };
    std::array::from_fn(|month| if means[month].is_nan() { f64::NAN } else { estimate(month) })
}
