//! The points sorted along fixed directions.

use super::{Bounds, Cones, Direction, NONE, Point};

/// The points sorted along one direction.
#[derive(Clone, Copy)]
pub(crate) struct Order<'a> {
    /// The points along the direction or, if `reversed`, along its opposite.
    pub sorted: &'a [u32],
    /// The inverse of `sorted`.
    pub ranks: &'a [u32],
    pub reversed: bool,
}

#[derive(Default)]
struct Slot {
    step: u32,
    sorted: Vec<u32>,
    ranks: Vec<u32>,
}

/// Sorts along the three axes of one cone at a time, and keeps what the next cone can reuse.
pub(crate) struct Orders<'a> {
    points: &'a [Point],
    bounds: Bounds,
    cones: Cones,
    slots: [Slot; 3],
    keys: Vec<u64>,
    spare: Vec<u64>,
    counts: Vec<u32>,
}

impl<'a> Orders<'a> {
    pub fn new(points: &'a [Point], cones: Cones) -> Self {
        Self {
            points,
            bounds: Bounds::of(points.iter().copied()),
            cones,
            slots: std::array::from_fn(|_| Slot { step: NONE, ..Slot::default() }),
            keys: Vec::new(),
            spare: vec![0; points.len()],
            counts: Vec::new(),
        }
    }

    /// The orders along the cone's two inward normals and its bisector.
    pub fn of_cone(&mut self, index: u32) -> [Order<'_>; 3] {
        let half = self.cones.steps() / 2;
        let axes = self.cones.axes(index);
        let lines = axes.map(|step| step % half);
        let places = lines.map(|line| {
            self.slots.iter().position(|slot| slot.step == line).unwrap_or_else(|| {
                let free = self.slots.iter().position(|slot| !lines.contains(&slot.step));
                let free = free.expect("three slots hold three lines");
                self.fill(free, line);
                free
            })
        });
        std::array::from_fn(|axis| {
            let slot = &self.slots[places[axis]];
            Order { sorted: &slot.sorted, ranks: &slot.ranks, reversed: axes[axis] >= half }
        })
    }

    /// Radix-sorts rounded projections, then settles runs of close ones exactly: O(n log n) at worst.
    fn fill(&mut self, place: usize, step: u32) {
        let direction = self.cones.direction(step);
        let n = self.points.len();
        let wanted = (n.max(1).ilog2() + 8).min(30);
        let passes = wanted.div_ceil(11);
        let digit = wanted.div_ceil(passes).min(30 / passes);
        self.quantise(direction, passes * digit);
        for pass in 0..passes {
            self.radix_pass(32 + pass * digit, digit);
        }
        let slot = &mut self.slots[place];
        slot.step = step;
        slot.sorted.clear();
        slot.sorted.extend(self.keys.iter().map(|&key| key as u32));
        let mut start = 0;
        for end in 1..=n {
            if end == n || (self.keys[end] >> 32) - (self.keys[end - 1] >> 32) > 1 {
                if end - start > 1 {
                    direction.sort(self.points, &mut slot.sorted[start..end]);
                }
                start = end;
            }
        }
        slot.ranks.resize(n, 0);
        for (rank, &site) in slot.sorted.iter().enumerate() {
            slot.ranks[site as usize] = rank as u32;
        }
    }

    /// Fills `keys` with (projection as a whole number of `bits` bits, index). Rounding moves a
    /// projection by far less than one unit, so keys two apart are in the right order.
    fn quantise(&mut self, Direction(axis): Direction, bits: u32) {
        let origin = self.bounds.min;
        let [low, high] = self.bounds.relative_to(origin).shadow(axis);
        let scale = if high > low { f64::from((1u32 << bits) - 1) / (high - low) } else { 0.0 };
        self.keys.clear();
        self.keys.extend(self.points.iter().zip(0u64..).map(|(&at, index)| {
            // Adding 2^52 leaves the nearest whole number in the low bits.
            let rounded = (axis.dot(at - origin) - low) * scale + 4_503_599_627_370_496.0;
            rounded.to_bits() << 32 | index
        }));
    }

    fn radix_pass(&mut self, shift: u32, bits: u32) {
        let bucket = |key: u64| (key >> shift) as usize & ((1 << bits) - 1);
        self.counts.clear();
        self.counts.resize(1 << bits, 0);
        for &key in &self.keys {
            self.counts[bucket(key)] += 1;
        }
        let mut total = 0;
        for count in &mut self.counts {
            total += std::mem::replace(count, total);
        }
        for &key in &self.keys {
            let next = &mut self.counts[bucket(key)];
            self.spare[*next as usize] = key;
            *next += 1;
        }
        std::mem::swap(&mut self.keys, &mut self.spare);
    }
}

impl Direction {
    /// Sorts indices of distinct points by rising projection.
    pub fn sort(self, points: &[Point], indices: &mut [u32]) {
        crate::sort::sort_by(indices, &|a, b| {
            self.precedes(points[a as usize], points[b as usize])
        });
    }
}
