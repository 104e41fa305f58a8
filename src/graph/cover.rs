//! Accounts for all pairs at one source while searching paths for only a few.
//!
//! Suppose a known path from s to u has length d, and d + t·|uv| ≤ t·|sv|. Then |uv| < |sv|, so by
//! induction on distance the pair (u, v) has stretch at most t, and so has (s, v). Such a path is a
//! *witness path*, and it *covers* v. With s at the origin and δ = d/t, squaring |uv| ≤ |v| − δ gives
//!
//! ```text
//! v · u/δ − (|u|² − δ²)/(2δ) ≥ |v|,
//! ```
//!
//! the inside of a hyperbola's branch around u. It is convex, so four corners vouch for a whole
//! node of the search tree. Each pair is the business of its earlier point by x, then y, so a
//! source looks only at the half-plane on its right.

use super::{Graph, SharedPaths};
use crate::geometry::{LEAF_SIZE, Node, Point, Sites, Visitor, greater, lesser};
use crate::sort;
use std::ops::Range;

/// The most edges at a source for which paths of two edges are few enough to try.
const SPARSE: usize = 16;

/// The greatest stretch that a cover reckons with, since its margin for rounding grows with t. What
/// a path covers for a smaller t, it covers for a greater one.
const MAX_STRETCH: f64 = 1e6;

/// The region `v · normal − offset ≥ |v|`, which one witness path covers.
#[derive(Clone, Copy)]
struct Hyperbola {
    normal: Point,
    offset: f64,
}

impl Hyperbola {
    #[inline]
    fn covers(&self, at: Point, distance: f64) -> bool {
        self.normal.dot(at) - self.offset >= distance
    }
}

/// What the witness paths of one source cover.
#[derive(Default)]
pub(crate) struct Cover {
    source: u32,
    origin: Point,
    t: f64,
    /// 1/t, rounded up, and 1 less the margin for rounding, both for t at most [`MAX_STRETCH`].
    shrink: f64,
    margin: f64,
    regions: Vec<Hyperbola>,
    /// Unit vectors that cut the half-plane into sectors, from −y to +y.
    ray_x: Vec<f64>,
    ray_y: Vec<f64>,
    /// For each sector, one over a distance beyond which it is covered; 0 if there is none.
    inverse_radii: Vec<f64>,
    /// The work for all sources so far, as [`Work`](crate::job::Work) counts it.
    pub steps: u64,
}

impl Cover {
    /// Starts afresh at `source`, for stretch `t`.
    pub fn reset(&mut self, sites: &Sites, source: u32, t: f64) {
        (self.source, self.origin) = (source, sites.at(source));
        self.set_stretch(t);
        // An edge covers about √(2(t − 1)) radians to each side, which should span a few sectors.
        let wanted = (12.0 / (t - 1.0).sqrt()).min(256.0) as usize;
        let sectors = wanted.max(8).next_multiple_of(4);
        if self.inverse_radii.len() != sectors {
            let ray = |i: usize| {
                let y = 2.0 * i as f64 / sectors as f64 - 1.0;
                let ray = Point::new(1.0 - y.abs(), y);
                ray * (1.0 / ray.norm())
            };
            (self.ray_x, self.ray_y) = (0..=sectors).map(ray).map(|ray| (ray.x, ray.y)).unzip();
        }
        self.regions.clear();
        self.inverse_radii.clear();
        self.inverse_radii.resize(sectors, 0.0);
    }

    /// Raises t for later paths. Earlier ones stay true.
    pub fn set_stretch(&mut self, t: f64) {
        self.t = t;
        let t = lesser(t, MAX_STRETCH);
        self.shrink = (1.0 + 4.0 * f64::EPSILON) / t;
        self.margin = 1.0 - 16.0 * f64::EPSILON * t;
    }

    /// Adds the source's own edges.
    #[inline]
    pub fn add_edges(&mut self, sites: &Sites, graph: &Graph) {
        for link in graph.of(self.source) {
            self.add(sites.at(link.to), sites.distance(self.source, link.to));
        }
    }

    /// Covers open sectors with paths of two edges, in a sparse graph. A thin open sector would
    /// otherwise be followed far out, to the first site that happens to lie in it.
    pub fn add_two_hop_paths(&mut self, sites: &Sites, graph: &Graph) {
        let links = graph.of(self.source);
        let Some(first) = self.inverse_radii.iter().position(|&inverse| inverse == 0.0) else {
            return;
        };
        if links.len() > SPARSE {
            return;
        }
        let mut directions = [Point::default(); 4];
        let open = (first..self.inverse_radii.len()).filter(|&i| {
            self.inverse_radii[i] == 0.0
                && (i == first
                    || self.inverse_radii[i - 1] > 0.0
                    || self.inverse_radii.get(i + 1) != Some(&0.0))
        });
        let mut count = 0;
        for i in open.take(directions.len()) {
            let (x, y) = (self.ray_x[i] + self.ray_x[i + 1], self.ray_y[i] + self.ray_y[i + 1]);
            directions[count] = Point::new(x, y) * 0.5;
            count += 1;
        }
        for link in links {
            let first = sites.distance(self.source, link.to);
            for next in graph.of(link.to) {
                let (end, length) = (sites.at(next.to), first + sites.distance(link.to, next.to));
                let least = length * self.shrink;
                if directions[..count]
                    .iter()
                    .any(|direction| direction.dot(end - self.origin) > least)
                {
                    self.add(end, length);
                }
            }
        }
    }

    /// Adds the shared paths that serve the source.
    #[inline]
    pub fn add_shared(&mut self, sites: &Sites, shared: &SharedPaths) {
        shared.for_site(sites, self.source, self.t, |end, length| self.add(sites.at(end), length));
    }

    /// Adds a path of this length from the source to the point `end`.
    #[inline]
    pub fn add(&mut self, end: Point, length: f64) {
        let end = end - self.origin;
        let least = length * self.shrink;
        let excess = end.norm_squared() - least * least;
        if excess <= 0.0 {
            return;
        }
        // The margin for rounding goes on the whole inequality. On δ alone it would vanish near u,
        // where the two sides differ only in the second order.
        let scale = self.margin / least;
        let region = Hyperbola { normal: end * scale, offset: 0.5 * excess * scale };
        self.regions.push(region);
        // Along a unit ray e the path covers from distance offset / (e · normal − 1) on. Within a
        // sector that is greatest on one of its two rays.
        let (normal, weight) = (region.normal, 1.0 / region.offset);
        let count = self.inverse_radii.len();
        self.steps += count as u64 / 4;
        let (x, y) = (&self.ray_x[..=count], &self.ray_y[..=count]);
        for (i, inverse) in self.inverse_radii.iter_mut().enumerate() {
            let gain = lesser(
                normal.x * x[i] + normal.y * y[i],
                normal.x * x[i + 1] + normal.y * y[i + 1],
            );
            *inverse = greater(*inverse, (gain - 1.0 - 1e-9) * weight);
        }
    }

    /// The squared distance beyond which the whole half-plane is covered.
    fn radius_squared(&self) -> f64 {
        let least = self.inverse_radii.iter().fold(f64::INFINITY, |least, &x| lesser(least, x));
        1.0 / (least * least)
    }

    /// Whether a point on the source's right, given relative to it, is covered.
    #[inline]
    fn covers(&self, at: Point, distance: f64) -> bool {
        let count = self.inverse_radii.len();
        let sector = ((at.y / (at.x + at.y.abs()) + 1.0) * (count / 2) as f64) as usize;
        distance * self.inverse_radii[sector.min(count - 1)] >= 1.0
            || self.regions.iter().any(|region| region.covers(at, distance))
    }

    /// False only if every site of the node is on the source's left or covered.
    #[inline]
    fn may_miss(&self, node: &Node) -> bool {
        let mut bounds = node.bounds.relative_to(self.origin);
        if bounds.max.x < 0.0 {
            return false;
        }
        bounds.min.x = greater(bounds.min.x, 0.0);
        let corners = bounds.corners();
        let distances = corners.map(Point::norm);
        !self
            .regions
            .iter()
            .any(|region| (0..4).fold(true, |all, i| all & region.covers(corners[i], distances[i])))
    }

    /// Calls `found(cover, site, squared distance)` for the uncovered sites on the source's right,
    /// roughly nearest first. It may add paths, and returns the squared distance still of interest.
    #[inline]
    pub fn scan(&mut self, sites: &Sites, found: impl FnMut(&mut Self, u32, f64) -> f64) {
        let (source, origin, reach) = (self.source, self.origin, self.radius_squared());
        sites.tree.around(source, origin, &mut Scan { sites, cover: self, reach, found });
    }
}

struct Scan<'a, F> {
    sites: &'a Sites,
    cover: &'a mut Cover,
    reach: f64,
    found: F,
}

impl<F: FnMut(&mut Cover, u32, f64) -> f64> Visitor for Scan<'_, F> {
    #[inline]
    fn reach_squared(&self) -> f64 {
        self.reach
    }

    #[inline]
    fn enter(&mut self, node: &Node) -> bool {
        self.cover.steps += 4 + self.cover.regions.len() as u64 / 2;
        self.cover.may_miss(node)
    }

    #[inline]
    fn visit(&mut self, sites: Range<u32>) {
        // Nearer sites go first, because their paths cover farther ones.
        let mut open = [(0.0, 0u32); LEAF_SIZE];
        let mut count = 0;
        for site in sites {
            let at = self.sites.at(site) - self.cover.origin;
            let squared = at.norm_squared();
            open[count] = (squared, site);
            count += usize::from(Point::default().is_before(at) & (squared <= self.reach));
        }
        self.cover.steps += (LEAF_SIZE + count * (1 + self.cover.regions.len() / 8)) as u64;
        let mut kept = 0;
        for i in 0..count {
            let (squared, site) = open[i];
            if !self.cover.covers(self.sites.at(site) - self.cover.origin, squared.sqrt()) {
                sort::insert(&mut open[..=kept], (squared, site), |a, b| a.0 < b.0);
                kept += 1;
            }
        }
        let known = self.cover.regions.len();
        for &(squared, site) in &open[..kept] {
            let at = self.sites.at(site) - self.cover.origin;
            let is_covered = |region: &Hyperbola| region.covers(at, squared.sqrt());
            if squared <= self.reach && !self.cover.regions[known..].iter().any(is_covered) {
                self.reach = lesser(self.reach, (self.found)(self.cover, site, squared));
            }
        }
        if self.cover.regions.len() > known {
            self.reach = lesser(self.reach, self.cover.radius_squared());
        }
    }
}
