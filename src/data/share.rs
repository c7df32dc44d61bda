//! Dividing a total among parts that each have an upper limit. Each step uses this to keep energy within physical bounds.

/// The sum of `values`. It keeps four running sums, so that no addition waits for the one before.
#[inline]
pub fn sum(values: &[f64]) -> f64 {
    let (fours, rest) = values.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for four in fours {
        sums = [sums[0] + four[0], sums[1] + four[1], sums[2] + four[2], sums[3] + four[3]];
    }
    (sums[0] + sums[2]) + (sums[1] + sums[3]) + rest.iter().sum::<f64>()
}

/// Turns `parts` from weights into amounts that add up to `total`, none above its cap.
///
/// Amounts follow the weights, and what a capped part cannot take goes to the others. Returns what
/// is left when every part is full.
pub fn distribute(total: f64, parts: &mut [f64], caps: &[f64]) -> f64 {
    // Also turns NaN into 0. `f64::max` would too, but is a call in wasm, and this runs for every day.
    parts.iter_mut().for_each(|weight| *weight = if *weight > 0.0 { *weight } else { 0.0 });
    let plain = total / sum(parts);
    if plain >= 0.0
        && parts.iter().zip(caps).fold(true, |fits, (weight, cap)| fits & (weight * plain <= *cap))
    {
        parts.iter_mut().for_each(|part| *part *= plain);
        return 0.0;
    }

    // Each round can only raise the scale and fill more parts, so this ends.
    let mut scale = 0.0;
    let unplaced = loop {
        let (mut held, mut open_weight) = (0.0, 0.0);
        for (weight, cap) in parts.iter().zip(caps) {
            if weight * scale >= *cap { held += cap } else { open_weight += weight }
        }
        let next = (total - held) / open_weight;
        if !next.is_finite() {
            break total - held - scale * open_weight;
        }
        if next <= scale {
            break 0.0;
        }
        scale = next;
    };
    for (part, cap) in parts.iter_mut().zip(caps) {
        *part = (*part * scale).min(*cap);
    }
    if unplaced <= 0.0 {
        return 0.0;
    }

    // Only parts with no weight still have room.
    let room: f64 = parts.iter().zip(caps).map(|(part, cap)| cap - part).sum();
    let filled = (unplaced / room).min(1.0);
    for (part, cap) in parts.iter_mut().zip(caps) {
        *part = (*part + filled * (cap - *part)).min(*cap);
    }
    (unplaced - room).max(0.0)
}

/// Turns `parts` from odds into amounts that add up to `total`, each `cap · s·odds / (1 + s·odds)`
/// for one common `s`.
///
/// Unlike in [`distribute`], parts near their cap barely grow and none reaches it: a larger total
/// makes more parts full, not the full ones fuller. `total` must not pass the sum of the caps.
pub fn saturate(total: f64, parts: &mut [f64], caps: &[f64]) {
    // The sum is concave in s, so Newton's method climbs to it from 0 without overshooting.
    let mut s = 0.0;
    for _ in 0..60 {
        let (mut sum, mut slope) = (0.0, 0.0);
        for (odds, cap) in parts.iter().zip(caps) {
            let rest = 1.0 / (1.0 + s * odds);
            (sum, slope) = (sum + cap * (1.0 - rest), slope + cap * odds * rest * rest);
        }
        if total - sum <= 1e-4 * total || slope <= 1e-200 {
            break;
        }
        s += (total - sum) / slope;
    }
    parts.iter_mut().zip(caps).for_each(|(part, cap)| *part = cap * (1.0 - 1.0 / (1.0 + s * *part)));
    distribute(total, parts, caps);
}

/// Raises `caps`, but none past its limit, until they add up to at least `total`.
pub fn make_room(total: f64, caps: &mut [f64], limits: &[f64]) {
    if total > caps.iter().sum() {
        distribute(total, caps, limits);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Closed form: at s = 3, odds of 1/3 and 1 become 1 and 3, which are a half and three quarters.
    #[test]
    fn saturating_multiplies_all_odds_alike() {
        let mut parts = [1.0 / 3.0, 1.0];
        saturate(10.0, &mut parts, &[8.0, 8.0]);
        assert!((parts[0] - 4.0).abs() < 1e-3 && (parts[0] + parts[1] - 10.0).abs() < 1e-12, "{parts:?}");
    }

    #[test]
    fn what_one_part_cannot_take_goes_to_the_others() {
        let cases = [
            (8.0, [1.0, 3.0, 0.0], [2.0, 6.0, 0.0], 0.0),
            (12.0, [1.0, 3.0, 0.0], [5.0, 7.0, 0.0], 0.0),
            (16.0, [1.0, 3.0, f64::NAN], [7.0, 7.0, 2.0], 0.0),
            (25.0, [1.0, 3.0, -1.0], [7.0, 7.0, 7.0], 4.0),
            (0.0, [1.0, 3.0, 0.0], [0.0, 0.0, 0.0], 0.0),
        ];
        for (total, mut parts, expected, left) in cases {
            assert_eq!(distribute(total, &mut parts, &[7.0; 3]), left);
            assert_eq!(parts, expected);
        }
    }
}
