//! A search tree for the segments that cross a given one.
//!
//! A segment is a point (x₀, y₀, x₁, y₁) of 4-space. Splitting there bundles segments of like place,
//! length and slope, so long edges do not blur the boxes of short ones.

use super::{Bounds, NONE, Point, crosses};

const LEAF_SIZE: usize = 32;

/// A segment with its ends in order by x, then y.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Segment {
    pub ends: [Point; 2],
}

impl Segment {
    #[inline]
    pub fn new([a, b]: [Point; 2]) -> Self {
        Self { ends: if a.is_before(b) { [a, b] } else { [b, a] } }
    }

    #[inline]
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.ends)
    }

    /// An interval that holds a positive multiple of the leftward offset from this segment's line,
    /// for every point of the box.
    #[inline]
    pub fn offsets(&self, bounds: &Bounds) -> [f64; 2] {
        bounds.relative_to(self.ends[0]).shadow((self.ends[1] - self.ends[0]).left())
    }
}

struct Bundle {
    /// The boxes of the first and of the second ends.
    ends: [Bounds; 2],
    start: u32,
    end: u32,
    /// The next node in preorder outside this one; the very next node in a leaf.
    skip: u32,
}

pub(crate) struct SegmentTree {
    bundles: Vec<Bundle>,
    /// x₀, y₀, x₁ and y₁, each by place in the tree.
    columns: [Vec<f64>; 4],
    /// The position in the caller's list of the segment at each place.
    pub positions: Vec<u32>,
}

impl SegmentTree {
    pub fn new(segments: impl Iterator<Item = [Point; 2]>) -> Self {
        let mut items: Vec<(Segment, u32)> = segments.map(Segment::new).zip(0..).collect();
        let mut bundles = Vec::new();
        if !items.is_empty() {
            split(&mut bundles, &mut items, 0);
        }
        let columns =
            [0, 1, 2, 3].map(|i| items.iter().map(|item| coordinate(item.0.ends, i)).collect());
        Self { bundles, columns, positions: items.iter().map(|item| item.1).collect() }
    }

    pub fn len(&self) -> usize {
        self.positions.len()
    }

    pub fn segment(&self, place: usize) -> Segment {
        let [x0, y0, x1, y1] = [0, 1, 2, 3].map(|i| self.columns[i][place]);
        Segment { ends: [Point::new(x0, y0), Point::new(x1, y1)] }
    }

    /// Finds the segments at earlier places that cross the one at `place`. Exact.
    ///
    /// It calls `found(start, mask)`, where bit i of the mask stands for place `start + i`, and
    /// returns the number of segments examined.
    #[inline]
    pub fn earlier_crossers(&self, place: usize, mut found: impl FnMut(usize, u32)) -> u64 {
        let segment = self.segment(place);
        let bounds = segment.bounds();
        let (mut index, mut examined) = (0, 0);
        while let Some(bundle) = self.bundles.get(index).filter(|b| (b.start as usize) < place) {
            index += 1;
            if !bundle.ends[0].union(bundle.ends[1]).meets(&bounds) || !bundle.straddles(&segment) {
                index = bundle.skip as usize;
            } else if bundle.skip as usize == index {
                let (start, end) = (bundle.start as usize, place.min(bundle.end as usize));
                examined += (end - start) as u64;
                found(start, self.crossers_in(&segment, start, end));
            }
        }
        examined
    }

    /// Tests a run of segments in floating point, without branches, and then the doubtful ones exactly.
    #[inline]
    fn crossers_in(&self, segment: &Segment, start: usize, end: usize) -> u32 {
        let [a, b] = segment.ends;
        let ab = b - a;
        let count = (end - start).min(LEAF_SIZE);
        let [x0, y0, x1, y1] = [0, 1, 2, 3].map(|i| &self.columns[i][start..start + count]);
        let mut verdicts = [0u64; LEAF_SIZE];
        for i in 0..count {
            let (c, d) = (Point::new(x0[i], y0[i]), Point::new(x1[i], y1[i]));
            let (ac, ad, bc, bd) = (c - a, d - a, c - b, d - b);
            // The sides of ab that c and d are on, and the sides of cd that a and b are on.
            let sides = [ab.cross(ac), ab.cross(ad), ac.cross(ad), bc.cross(bd)];
            let size = ab.x + ab.y.abs() + ac.x.abs() + ac.y.abs() + ad.x.abs() + ad.y.abs();
            let error = 1e-15 * size * size;
            // Positive when both pairs are on opposite sides, negative when either is on one side.
            let apart = |u: f64, v: f64| super::lesser(super::greater(u, v), -super::lesser(u, v));
            let margin = super::lesser(apart(sides[0], sides[1]), apart(sides[2], sides[3]));
            verdicts[i] = u64::from(margin > error) | u64::from(margin.abs() <= error) << 32;
        }
        let both = verdicts[..count].iter().rev().fold(0, |mask, verdict| mask << 1 | verdict);
        let (mut mask, mut doubtful) = (both as u32, (both >> 32) as u32);
        while doubtful != 0 {
            let i = doubtful.trailing_zeros();
            doubtful &= doubtful - 1;
            let [c, d] = self.segment(start + i as usize).ends;
            if a != c && a != d && b != c && b != d && crosses([a, b], [c, d]) {
                mask |= 1 << i;
            }
        }
        mask
    }
}

impl Bundle {
    /// False only if no segment here has its ends on opposite sides of the line.
    #[inline]
    fn straddles(&self, line: &Segment) -> bool {
        let (first, second) = (line.offsets(&self.ends[0]), line.offsets(&self.ends[1]));
        ((first[0] < 0.0) & (second[1] > 0.0)) | ((first[1] > 0.0) & (second[0] < 0.0))
    }
}

#[inline]
fn coordinate(ends: [Point; 2], axis: usize) -> f64 {
    [ends[0].x, ends[0].y, ends[1].x, ends[1].y][axis]
}

fn split(bundles: &mut Vec<Bundle>, items: &mut [(Segment, u32)], start: usize) {
    let ends = [0, 1].map(|end| Bounds::of(items.iter().map(|item| item.0.ends[end])));
    let index = bundles.len();
    bundles.push(Bundle {
        ends,
        start: start as u32,
        end: (start + items.len()) as u32,
        skip: NONE,
    });
    if items.len() > LEAF_SIZE {
        let (min, max) = ([ends[0].min, ends[1].min], [ends[0].max, ends[1].max]);
        let extent = |axis: usize| coordinate(max, axis) - coordinate(min, axis);
        let axis =
            (1..4).fold(0, |best, axis| if extent(axis) > extent(best) { axis } else { best });
        let (least, most) = (coordinate(min, axis), coordinate(max, axis));
        let middle = least.midpoint(most);
        let cut = if middle < most { middle } else { least };
        let mut low = 0;
        for i in 0..items.len() {
            let is_low = coordinate(items[i].0.ends, axis) <= cut;
            items.swap(low, i);
            low += usize::from(is_low);
        }
        // Only copies of one segment all fall on one side.
        let low = if low == items.len() { low / 2 } else { low };
        let (first, second) = items.split_at_mut(low);
        split(bundles, first, start);
        split(bundles, second, start + low);
    }
    bundles[index].skip = bundles.len() as u32;
}
