//! Each site's few nearest neighbours, which answer most small range queries without the tree.

use super::{Rectangle, Sites, Visitor, places};
use crate::sort;
use std::ops::Range;

/// The neighbours in a halo.
pub(crate) const HALO_SIZE: usize = 6;

/// The sites that a query must still look at: a bit for each neighbour in a halo, or all sites.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Suspects(u8);

impl Suspects {
    pub const NONE: Self = Self(0);

    /// Those in `mask`, or all if the query `outgrows` the halo.
    #[inline]
    pub fn new(mask: u8, outgrows: bool) -> Self {
        Self(mask | u8::from(outgrows) << HALO_SIZE)
    }
}

pub(crate) struct Halos {
    /// Nearest first. Where there are too few sites, the site itself fills the list.
    pub members: Vec<[u32; HALO_SIZE]>,
    /// The distance within which there are no sites but the members. It may be infinite.
    pub radii: Vec<f64>,
}

impl Halos {
    pub fn new(sites: &Sites) -> Self {
        let halo = |site: u32| {
            let mut search = Nearest { sites, site, found: [(f64::INFINITY, site); HALO_SIZE + 1] };
            sites.tree.around(site, sites.at(site), &mut search);
            (std::array::from_fn(|i| search.found[i].1), search.reach_squared().sqrt())
        };
        let (members, radii) = sites.all().map(halo).unzip();
        Self { members, radii }
    }

    /// The other sites that may be in the rectangle, placed at `site`.
    #[inline]
    pub fn suspects(&self, sites: &Sites, site: u32, rectangle: &Rectangle) -> Suspects {
        let (centre, radius) = (sites.at(site), self.radii[site as usize]);
        let members = self.members[site as usize].iter().rev();
        let mask = members.fold(0, |mask, &other| {
            mask << 1 | u8::from(rectangle.holds(sites.at(other) - centre))
        });
        Suspects::new(mask, rectangle.reach_squared() >= 0.999 * radius * radius)
    }

    /// Shows the visitor the suspects around a site.
    #[inline]
    pub fn search(&self, sites: &Sites, site: u32, suspects: Suspects, visitor: &mut impl Visitor) {
        if suspects.0 >> HALO_SIZE != 0 {
            return sites.tree.around(site, sites.at(site), visitor);
        }
        for i in places(0, suspects.0.into()) {
            let member = self.members[site as usize][i % HALO_SIZE];
            visitor.visit(member..member + 1);
        }
    }
}

struct Nearest<'a> {
    sites: &'a Sites,
    site: u32,
    /// Squared distances, rising.
    found: [(f64, u32); HALO_SIZE + 1],
}

impl Visitor for Nearest<'_> {
    fn reach_squared(&self) -> f64 {
        self.found[HALO_SIZE].0
    }

    fn visit(&mut self, sites: Range<u32>) {
        let centre = self.sites.at(self.site);
        for other in sites {
            let gap = (self.sites.at(other) - centre).norm_squared();
            if gap < self.found[HALO_SIZE].0 && other != self.site {
                sort::insert(&mut self.found, (gap, other), |a, b| a.0 < b.0);
            }
        }
    }
}
