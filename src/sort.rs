//! Sorting through one shared copy of the standard sort.
//!
//! Each distinct comparison closure would add several kilobytes to the wasm download.

use std::cmp::Ordering;

/// Sorts indices by a strict total order.
pub(crate) fn sort_by(indices: &mut [u32], is_less: &dyn Fn(u32, u32) -> bool) {
    indices.sort_unstable_by(|&a, &b| {
        if is_less(a, b) {
            Ordering::Less
        } else if a == b {
            Ordering::Equal
        } else {
            Ordering::Greater
        }
    });
}

/// Sorts indices by a key that is not NaN, and equal keys by index.
pub(crate) fn sort_by_key(indices: &mut [u32], key: impl Fn(u32) -> f64) {
    sort_by(indices, &|a, b| (key(a), a) < (key(b), b));
}
