//! Each site's few nearest neighbours, which answer most small range queries at once.

use super::{Point, Rectangle, Sites, Visitor};
use std::ops::Range;

const SIZE: usize = 8;

/// Far above the error of `f32` on numbers up to 1.
pub(crate) const HALO_PAD: f32 = 1e-5;

/// Offsets to a site's nearest neighbours, in units of the distance within which there are no
/// others. They are `f32`, so that one test takes two SIMD registers.
#[derive(Clone)]
pub(crate) struct Halo {
    x: [f32; SIZE],
    y: [f32; SIZE],
    pub scale: f64,
}

pub(crate) struct Halos {
    halos: Vec<Halo>,
    nearest: Vec<f64>,
}

impl Halos {
    pub fn new(sites: &Sites) -> Self {
        let (halos, nearest) = sites.all().map(|site| Halo::new(sites, site)).unzip();
        Self { halos, nearest }
    }

    #[inline]
    pub fn of(&self, site: u32) -> &Halo {
        &self.halos[site as usize]
    }

    /// The distance to the nearest other site.
    #[inline]
    pub fn nearest(&self, site: u32) -> f64 {
        self.nearest[site as usize]
    }

    /// False only if the rectangle, placed at `site`, holds no other site.
    #[inline]
    pub fn may_hold(&self, site: u32, rectangle: &Rectangle) -> bool {
        let halo = self.of(site);
        let scaled = |[low, high]: [f64; 2]| {
            [(low * halo.scale) as f32 - HALO_PAD, (high * halo.scale) as f32 + HALO_PAD]
        };
        let (along, across) = (scaled(rectangle.along), scaled(rectangle.across));
        let found = halo.fold(rectangle.axis, |x, y| {
            u32::from((along[0] <= x) & (x <= along[1]) & (across[0] <= y) & (y <= across[1]))
        });
        (found != 0) | (rectangle.reach_squared() * halo.scale * halo.scale >= 0.999)
    }
}

impl Halo {
    /// The bitwise or of `test(x, y)` over the neighbours, in the frame whose +x is `axis`.
    #[inline]
    pub fn fold(&self, axis: Point, test: impl Fn(f32, f32) -> u32) -> u32 {
        let (cos, sin) = (axis.x as f32, axis.y as f32);
        let mut found = [0; SIZE];
        for (i, found) in found.iter_mut().enumerate() {
            *found = test(cos * self.x[i] + sin * self.y[i], cos * self.y[i] - sin * self.x[i]);
        }
        found.iter().fold(0, |all, bits| all | bits)
    }

    /// The halo, and the distance to the nearest other site.
    fn new(sites: &Sites, site: u32) -> (Self, f64) {
        let mut nearest = Nearest { sites, site, found: [(f64::INFINITY, site); SIZE + 1] };
        sites.tree.around(site, sites.at(site), &mut nearest);
        let scale = 1.0 / nearest.reach_squared().sqrt();
        let offset = |i: usize| (sites.at(nearest.found[i].1) - sites.at(site)) * scale;
        let halo = Self {
            x: std::array::from_fn(|i| offset(i).x as f32),
            y: std::array::from_fn(|i| offset(i).y as f32),
            scale,
        };
        (halo, nearest.found[0].0.sqrt())
    }
}

/// With too few sites the scale is 0, every offset is the origin, and every query says "may".
struct Nearest<'a> {
    sites: &'a Sites,
    site: u32,
    /// Squared distances, rising.
    found: [(f64, u32); SIZE + 1],
}

impl Visitor for Nearest<'_> {
    fn reach_squared(&self) -> f64 {
        self.found[SIZE].0
    }

    fn visit(&mut self, sites: Range<u32>) {
        let centre = self.sites.at(self.site);
        for other in sites {
            let gap = (self.sites.at(other) - centre).norm_squared();
            if gap < self.found[SIZE].0 && other != self.site {
                let mut place = SIZE;
                while place > 0 && self.found[place - 1].0 > gap {
                    self.found[place] = self.found[place - 1];
                    place -= 1;
                }
                self.found[place] = (gap, other);
            }
        }
    }
}
