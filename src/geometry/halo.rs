//! Each site's few nearest neighbours, which answer most small range queries at once.

use super::{Rectangle, Sites, Visitor};
use std::ops::Range;

const SIZE: usize = 8;

/// Far above the error of `f32` on numbers up to 1.
const PAD: f32 = 1e-5;

/// Offsets to a site's nearest neighbours, in units of the distance within which there are no
/// others. They are `f32`, so that one test takes two SIMD registers.
#[derive(Clone)]
struct Halo {
    x: [f32; SIZE],
    y: [f32; SIZE],
    scale: f64,
}

pub(crate) struct Halos(Vec<Halo>);

impl Halos {
    pub fn new(sites: &Sites) -> Self {
        Self(sites.all().map(|site| Halo::new(sites, site)).collect())
    }

    /// False only if the rectangle, placed at `site`, holds no other site.
    #[inline]
    pub fn may_hold(&self, site: u32, rectangle: &Rectangle) -> bool {
        let halo = &self.0[site as usize];
        let scaled = |[low, high]: [f64; 2]| {
            [(low * halo.scale) as f32 - PAD, (high * halo.scale) as f32 + PAD]
        };
        let (along, across) = (scaled(rectangle.along), scaled(rectangle.across));
        let (cos, sin) = (rectangle.axis.x as f32, rectangle.axis.y as f32);
        let mut found = 0u32;
        for i in 0..SIZE {
            let x = cos * halo.x[i] + sin * halo.y[i];
            let y = cos * halo.y[i] - sin * halo.x[i];
            let inside = (along[0] <= x) & (x <= along[1]) & (across[0] <= y) & (y <= across[1]);
            found |= u32::from(inside);
        }
        (found != 0) | (rectangle.reach_squared() * halo.scale * halo.scale >= 0.999)
    }
}

impl Halo {
    fn new(sites: &Sites, site: u32) -> Self {
        let mut nearest = Nearest { sites, site, found: [(f64::INFINITY, site); SIZE + 1] };
        sites.tree.around(site, sites.at(site), &mut nearest);
        let scale = 1.0 / nearest.reach_squared().sqrt();
        let offset = |i: usize| (sites.at(nearest.found[i].1) - sites.at(site)) * scale;
        Self {
            x: std::array::from_fn(|i| offset(i).x as f32),
            y: std::array::from_fn(|i| offset(i).y as f32),
            scale,
        }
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
