//! Seeded random numbers that are the same on every platform and in every release.
//!
//! Share links store a preset's seed, so this sequence is part of a stored format.

use crate::Point;

/// Steele, Lea and Flood's SplitMix64.
pub(crate) struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Uniform in [0, 1).
    pub fn unit(&mut self) -> f64 {
        (self.next() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Uniform in the unit square.
    pub fn point(&mut self) -> Point {
        Point::new(self.unit(), self.unit())
    }

    /// Standard normal in each coordinate.
    pub fn gaussian(&mut self) -> Point {
        let radius = (-2.0 * libm::log(1.0 - self.unit())).sqrt();
        Point::polar(radius, std::f64::consts::TAU * self.unit())
    }
}
