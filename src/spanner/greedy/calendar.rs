//! Sites filed under the band of lengths in which their next pair falls.

use crate::geometry::{NONE, places};

/// The band of a squared length. There are two for each doubling, so a band's lengths are within 23%.
#[inline]
pub(super) fn band(gap: f64) -> usize {
    (gap.to_bits() >> 51) as usize
}

pub(super) struct Calendar {
    /// One linked list of sites for each band.
    heads: Vec<u32>,
    next: Vec<u32>,
    today: usize,
    /// A bit for each site, to put a list in order.
    marks: Vec<u64>,
}

impl Calendar {
    pub fn new(site_count: usize) -> Self {
        let (heads, next) = (vec![NONE; band(f64::INFINITY)], vec![NONE; site_count]);
        Self { heads, next, today: 0, marks: vec![0; site_count.div_ceil(64)] }
    }

    /// Files a site that is not filed, under a band that has not passed.
    #[inline]
    pub fn enter(&mut self, site: u32, gap: f64) {
        self.next[site as usize] = std::mem::replace(&mut self.heads[band(gap)], site);
    }

    /// Moves to the next band that has sites, and takes them out into `due` in rising order.
    pub fn next_band(&mut self, due: &mut Vec<u32>) -> Option<usize> {
        self.today += self.heads[self.today..].iter().position(|&head| head != NONE)?;
        let mut site = std::mem::replace(&mut self.heads[self.today], NONE);
        while site != NONE {
            self.marks[site as usize / 64] |= 1 << (site % 64);
            site = self.next[site as usize];
        }
        due.clear();
        for (word, bits) in self.marks.iter_mut().enumerate() {
            due.extend(places(64 * word, std::mem::take(bits)).map(|site| site as u32));
        }
        Some(self.today)
    }
}
