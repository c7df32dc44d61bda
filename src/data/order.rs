//! Sorting by a number.
//!
//! The standard library compiles a whole sort for each closure that it is given, which came to 140 kB of
//! the engine. These two are compiled once.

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

#[cfg(test)]
mod tests {
    use super::*;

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
