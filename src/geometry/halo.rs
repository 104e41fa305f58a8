//! Each site's few nearest neighbours, which answer most small range queries without the tree.

use super::{Point, Rectangle, Sites, Visitor, places};
use std::ops::Range;

const SIZE: usize = 8;

/// Far above the error of `f32` on numbers up to 1.
pub(crate) const HALO_PAD: f32 = 1e-5;

/// Offsets to a site's nearest neighbours. They are `f32`, so that a test takes two SIMD registers.
pub(crate) struct Halo {
    x: [f32; SIZE],
    y: [f32; SIZE],
    /// One over the unit of the offsets, a distance within which there are no other sites.
    /// With too few sites it is 0, and every offset is the origin.
    pub scale: f64,
}

/// The sites that a query must still look at: a bit for each neighbour in a halo, or all sites.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Suspects(pub u16);

impl Suspects {
    pub const NONE: Self = Self(0);

    /// Those in `mask`, or all if the query `outgrows` the halo.
    #[inline]
    pub fn new(mask: u8, outgrows: bool) -> Self {
        Self(u16::from(mask) | u16::from(outgrows) << SIZE)
    }
}

pub(crate) struct Halos {
    halos: Vec<Halo>,
    members: Vec<[u32; SIZE]>,
    nearest: Vec<f64>,
}

impl Halos {
    pub fn new(sites: &Sites) -> Self {
        let n = sites.len();
        let mut all = Self {
            halos: Vec::with_capacity(n),
            members: Vec::with_capacity(n),
            nearest: Vec::with_capacity(n),
        };
        for site in sites.all() {
            let mut search = Nearest { sites, site, found: [(f64::INFINITY, site); SIZE + 1] };
            sites.tree.around(site, sites.at(site), &mut search);
            let scale = 1.0 / search.reach_squared().sqrt();
            let members: [u32; SIZE] = std::array::from_fn(|i| search.found[i].1);
            let offsets = members.map(|member| (sites.at(member) - sites.at(site)) * scale);
            all.halos.push(Halo {
                x: offsets.map(|at| at.x as f32),
                y: offsets.map(|at| at.y as f32),
                scale,
            });
            all.members.push(members);
            all.nearest.push(search.found[0].0.sqrt());
        }
        all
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

    /// The other sites that may be in the rectangle, placed at `site`.
    #[inline]
    pub fn suspects(&self, site: u32, rectangle: &Rectangle) -> Suspects {
        let halo = self.of(site);
        let scaled = |[low, high]: [f64; 2]| {
            [(low * halo.scale) as f32 - HALO_PAD, (high * halo.scale) as f32 + HALO_PAD]
        };
        let (along, across) = (scaled(rectangle.along), scaled(rectangle.across));
        let [mask, _] = halo.masks(rectangle.axis, |x, y| {
            [(along[0] <= x) & (x <= along[1]) & (across[0] <= y) & (y <= across[1]), false]
        });
        Suspects::new(mask, rectangle.reach_squared() * halo.scale * halo.scale >= 0.999)
    }

    /// Shows the visitor the suspects around a site.
    #[inline]
    pub fn search(&self, sites: &Sites, site: u32, suspects: Suspects, visitor: &mut impl Visitor) {
        if suspects.0 >> SIZE != 0 {
            return sites.tree.around(site, sites.at(site), visitor);
        }
        for i in places(0, suspects.0.into()) {
            let member = self.members[site as usize][i % SIZE];
            visitor.visit(member..member + 1);
        }
    }
}

impl Halo {
    /// The neighbours that pass each of two tests on (x, y), in the frame whose +x is `axis`.
    #[inline]
    pub fn masks(&self, axis: Point, test: impl Fn(f32, f32) -> [bool; 2]) -> [u8; 2] {
        const BITS: [u32; SIZE] = [1, 2, 4, 8, 16, 32, 64, 128];
        let (cos, sin) = (axis.x as f32, axis.y as f32);
        let mut found = [0; SIZE];
        for (i, found) in found.iter_mut().enumerate() {
            let [first, second] =
                test(cos * self.x[i] + sin * self.y[i], cos * self.y[i] - sin * self.x[i]);
            *found = if first { BITS[i] } else { 0 } | if second { BITS[i] << SIZE } else { 0 };
        }
        (found.iter().fold(0, |all, bits| all | bits) as u16).to_le_bytes()
    }
}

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
