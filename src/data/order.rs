//! Sorting by a number, and quantiles.
//!
//! The standard library compiles a whole sort for each closure that it is given, which came to 140 kB of
//! the engine. These are compiled once.

/// From the least to the greatest.
pub fn sort(values: &mut [f64]) {
    values.sort_unstable_by(f64::total_cmp);
}

/// From the least `key` to the greatest. Items with equal keys keep their order.
pub fn sort_by<T>(items: &mut Vec<T>, key: impl FnMut(&T) -> f64) {
    let order = order_of(items.iter().map(key).collect());
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(order.into_iter().filter_map(|index| unsorted[index].take()));
}

/// The indices of `keys`, from that of the least to that of the greatest. Those of equal keys ascend.
pub fn order_of(keys: Vec<f64>) -> Vec<usize> {
    let mut numbered: Vec<(f64, usize)> = keys.into_iter().zip(0..).collect();
    numbered.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    numbered.into_iter().map(|(_, index)| index).collect()
}

/// The value at this `share` of the way through `sorted`, which is not empty. It lies on a line between its
/// neighbours, as in a spreadsheet.
pub fn quantile(sorted: &[f64], share: f64) -> f64 {
    let place = share * (sorted.len() - 1) as f64;
    let (before, after) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
    before + place.fract() * (after - before)
}

/// What a box plot shows of the values that are not gaps: the least, the three quartiles and the greatest.
pub fn five_numbers(values: impl IntoIterator<Item = f64>) -> Option<[f64; 5]> {
    let mut values: Vec<f64> = values.into_iter().filter(|value| !value.is_nan()).collect();
    sort(&mut values);
    (!values.is_empty()).then(|| [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| quantile(&values, share)))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected: a spreadsheet's QUARTILE.INC, from its own example.
    #[test]
    fn five_numbers_pass_over_gaps() {
        let values = [12.0, 1.0, 2.0, f64::NAN, 4.0, 7.0, 8.0, 9.0, 10.0];
        assert_eq!(five_numbers(values), Some([1.0, 3.5, 7.5, 9.25, 12.0]));
        assert_eq!(five_numbers([f64::NAN]), None);
    }

    /// Expected: the standard library's stable sort.
    #[test]
    fn equal_keys_keep_their_order() {
        let mut items: Vec<(i32, i32)> = (0..200).map(|index| (index * 7 % 5 - 2, index)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|(key, _)| *key);
        sort_by(&mut items, |(key, _)| f64::from(*key));
        assert_eq!(items, expected);
    }
}
