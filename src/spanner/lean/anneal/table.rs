//! The route lengths between all pairs of a net's points.

/// A way from a site to a point of the net: that point's number, and the length of the way.
pub(super) type Port = (u32, f32);

/// Finding the rows that a chord shortens takes as long as updating this many.
const ROWS_PER_INSERT: usize = 8;

/// An edge as the net sees it. Each end is reached through two ports, such as the net's points on
/// either side of it along a curve.
#[derive(Clone, Copy)]
pub(super) struct Chord {
    pub ports: [[Port; 2]; 2],
    pub length: f32,
}

#[inline]
fn lesser(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// A symmetric square table. Single precision doubles the speed, and the mending catches its errors.
#[derive(Clone)]
pub(super) struct Table {
    pub size: usize,
    pub lengths: Vec<f32>,
}

impl Table {
    #[inline]
    pub fn row(&self, point: u32) -> &[f32] {
        &self.lengths[point as usize * self.size..][..self.size]
    }

    #[inline]
    pub fn get(&self, [a, b]: [u32; 2]) -> f32 {
        self.lengths[a as usize * self.size + b as usize]
    }

    pub fn set(&mut self, [a, b]: [u32; 2], length: f32) {
        self.lengths[a as usize * self.size + b as usize] = length;
        self.lengths[b as usize * self.size + a as usize] = length;
    }

    /// The length of a pair's shortest route over a chord.
    #[inline]
    pub fn over(&self, chord: &Chord, pair: [u32; 2]) -> f32 {
        let [from, to] = pair.map(|point| self.row(point));
        let reach = |row: &[f32], [a, b]: [Port; 2]| {
            lesser(row[a.0 as usize] + a.1, row[b.0 as usize] + b.1)
        };
        let [near, far] = chord.ports;
        chord.length
            + lesser(reach(from, near) + reach(to, far), reach(from, far) + reach(to, near))
    }

    /// Shortens the routes that gain by a new chord, and returns about how many entries that went through.
    /// `ends` is scratch space for the routes to its two ends.
    pub fn insert(&mut self, chord: &Chord, ends: &mut [Vec<f32>; 2]) -> usize {
        for (end, [a, b]) in ends.iter_mut().zip(chord.ports) {
            end.clear();
            end.extend(
                self.row(a.0).iter().zip(self.row(b.0)).map(|(x, y)| lesser(x + a.1, y + b.1)),
            );
        }
        let ([first, second], mut rows) = (&*ends, ROWS_PER_INSERT);
        for ((row, &x), &y) in self.lengths.chunks_exact_mut(self.size).zip(first).zip(second) {
            // A point gains only if the chord is its best way to the farther end.
            let (across, beyond) =
                (lesser(x, y) + chord.length, if x < y { second } else { first });
            if across < x || across < y {
                row.iter_mut()
                    .zip(beyond)
                    .for_each(|(old, rest)| *old = lesser(across + rest, *old));
                rows += 1;
            }
        }
        rows * self.size
    }
}
