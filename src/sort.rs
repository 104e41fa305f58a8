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

/// Puts an entry into a short sorted list, after its equals, in place of the last entry.
#[inline]
pub(crate) fn insert<T: Copy>(list: &mut [T], entry: T, is_before: impl Fn(T, T) -> bool) {
    let mut place = list.len() - 1;
    while place > 0 && is_before(entry, list[place - 1]) {
        list[place] = list[place - 1];
        place -= 1;
    }
    list[place] = entry;
}
