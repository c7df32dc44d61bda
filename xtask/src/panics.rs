//! Takes the wording of panics out of a module that is shipped. There a panic traps, and its message is never printed.
//!
//! The compiler can do the same, but only its nightly release.

use walrus::{ConstExpr, DataKind, Module, ir::Value};

/// Makes each panic trap before it words its message.
pub fn trap_at_once(module: &mut Module) {
    const PANICS: [&str; 6] = [
        "::panicking::panic",
        "::panicking::assert_failed",
        "::unwrap_failed",
        "::expect_failed",
        "::slice_index_fail",
        "::slice_error_fail",
    ];
    let is_panic = |name: &str| name.starts_with("core") && PANICS.iter().any(|panic| name.contains(panic));
    let panics = module.funcs.iter().filter(|function| function.name.as_deref().is_some_and(is_panic));
    for function in panics.map(|function| function.id()).collect::<Vec<_>>() {
        let mut body = module.funcs.get_mut(function).kind.unwrap_local_mut().builder_mut().func_body();
        body.instrs_mut().clear();
        body.unreachable();
    }
}

/// Zeroes each `Location` and its file's path, which also keeps the builder's folders out of the module.
pub fn blank_locations(module: &mut Module) {
    let segments = module.data.iter().filter_map(|segment| match segment.kind {
        DataKind::Active { offset: ConstExpr::Value(Value::I32(start)), .. } => {
            Some((segment.id(), start as usize))
        }
        _ => None,
    });
    for (segment, start) in segments.collect::<Vec<_>>() {
        blank(&mut module.data.get_mut(segment).value, start);
    }
}

/// A location is four words: the address and length of a path that a zero follows, a line and a column.
/// `start` is the address of `data`.
fn blank(data: &mut [u8], start: usize) {
    let word = |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| data[at + byte])) as usize;
    let location = |at: usize| {
        let (from, length) = (word(at).checked_sub(start)?, word(at + 4));
        let path = data.get(from..=from + length)?.strip_suffix(b".rs\0")?;
        let is_path = path.iter().all(|byte| *byte >= b' ') && path.iter().any(|byte| b"/\\".contains(byte));
        (is_path && word(at + 8) < 1 << 17 && word(at + 12) < 1 << 10)
            .then_some([at..at + 16, from..from + length])
    };
    let found: Vec<_> =
        (0..data.len().saturating_sub(15)).step_by(4).filter_map(location).flatten().collect();
    found.into_iter().for_each(|bytes| data[bytes].fill(0));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_location_and_its_path_are_blanked() {
        let words = |words: [u32; 4]| words.map(u32::to_le_bytes).concat();
        let other = [b"a/b.csv\0".to_vec(), words([1024, 7, 10, 5])].concat();
        let mut data = [b"a/bc.rs\0".to_vec(), words([1000, 7, 10, 5]), other.clone()].concat();
        blank(&mut data, 1000);
        assert_eq!(data, [vec![0; 24], other].concat());
    }
}
