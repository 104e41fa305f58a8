//! The whole graph, from which one window after another is cut out and put back.

use super::net::{Net, Region};
use super::search::Candidate;
use super::table::Chord;
use crate::geometry::{NONE, SegmentIndex};
use crate::graph::{Graph, Search};
use crate::spanner::lean::task::{Input, Task};
use crate::{Edge, Error};

/// A window's chords have their middles within this distance of the first one's, in units of its
/// length. A wider window takes in the neighbouring holes, and gets a coarser net.
const RADIUS: f64 = 0.5;

/// They are at least this long, in the same unit. The net is too coarse to judge shorter ones.
const LEAST_LENGTH: f64 = 0.15;

/// The most chords in a window. Every move goes through them all.
pub(super) const MAX_CHORDS: usize = 256;

/// The region reaches this far from the chords' ends, in the same unit. A wider one gets a coarser
/// net. Pairs outside it are left to the mending.
const MARGIN: f64 = 0.5;

pub(super) struct Workspace<'a> {
    input: Input<'a>,
    /// Every edge that the graph has had, with whether it still has it, and whether it is long.
    edges: Vec<Edge>,
    is_present: Vec<bool>,
    is_long: Vec<bool>,
    graph: Graph,
    index: SegmentIndex<'a>,
    search: Search,
    /// The sites around the chords that were last taken out.
    pub region: Region,
}

impl<'a> Workspace<'a> {
    pub fn new(input: Input<'a>, mut edges: Vec<Edge>, is_long: Vec<bool>) -> Self {
        // Edges are compared with those of H2, which have their lesser end first.
        edges.iter_mut().for_each(|edge| *edge = [edge[0].min(edge[1]), edge[0].max(edge[1])]);
        let sites = input.sites;
        Self {
            input,
            is_long,
            graph: Graph::from_edges(sites, &edges),
            is_present: vec![true; edges.len()],
            edges,
            index: SegmentIndex::new(sites),
            search: Search::new(sites.len()),
            region: Region { unit: 1.0, members: Vec::new(), places: vec![NONE; sites.len()] },
        }
    }

    pub fn edges(&self) -> Vec<Edge> {
        self.edges.iter().zip(&self.is_present).filter(|pair| *pair.1).map(|pair| *pair.0).collect()
    }

    /// The edges of the graph that cross this one.
    fn crossers(&mut self, edge: Edge, task: &mut Task) -> Vec<u32> {
        let mut found = Vec::new();
        task.spend(self.index.crossers(&self.edges, edge, &mut found));
        found.retain(|&other| self.is_present[other as usize]);
        found
    }

    /// How many long edges cross one of the graph.
    pub fn long_crossers(&mut self, edge: u32, task: &mut Task) -> u64 {
        let crossers = self.crossers(self.edges[edge as usize], task);
        crossers.iter().filter(|&&other| self.is_long[other as usize]).count() as u64
    }

    /// The seed, and the edges near it that a chain of crossings and of long edges' ends leads to.
    pub fn gather(&mut self, seed: u32, task: &mut Task) -> Vec<u32> {
        let sites = self.input.sites;
        let [a, b] = sites.ends(self.edges[seed as usize]);
        let (mut chords, mut next) = (vec![seed], 0);
        while let Some(&edge) = chords.get(next).filter(|_| chords.len() < MAX_CHORDS) {
            next += 1;
            let mut others = self.crossers(self.edges[edge as usize], task);
            let links = self.edges[edge as usize].into_iter().flat_map(|end| self.graph.of(end));
            others
                .extend(links.map(|link| link.edge).filter(|&other| self.is_long[other as usize]));
            for other in others {
                let [c, d] = sites.ends(self.edges[other as usize]);
                let is_near = (a + b).distance(c + d) < 2.0 * RADIUS * a.distance(b);
                let is_like = c.distance(d) >= LEAST_LENGTH * a.distance(b);
                if is_near && is_like && chords.len() < MAX_CHORDS && !chords.contains(&other) {
                    chords.push(other);
                }
            }
        }
        chords
    }

    /// Takes chords out of the graph, and makes the region of the sites near their ends.
    pub fn take_out(&mut self, chords: &[u32], task: &mut Task) -> Vec<Edge> {
        let edges: Vec<Edge> = chords.iter().map(|&edge| self.edges[edge as usize]).collect();
        for (&edge, &ends) in chords.iter().zip(&edges) {
            self.is_present[edge as usize] = false;
            self.graph.unlink(ends);
        }
        let (sites, Region { unit, members, places }) = (self.input.sites, &mut self.region);
        members.drain(..).for_each(|site| places[site as usize] = NONE);
        *unit = sites.distance(edges[0][0], edges[0][1]);
        // For each member, its distance from the nearest end so far.
        let mut distances = Vec::new();
        for &end in edges.as_flattened() {
            self.search.spread(sites, &self.graph, end, &mut |site, distance| {
                task.spend(1);
                let place = &mut places[site as usize];
                if *place == NONE && distance < MARGIN * *unit {
                    *place = members.len() as u32;
                    members.push(site);
                    distances.push(f64::INFINITY);
                }
                // The search stops at sites that are nearer to an earlier end.
                let known = distances.get_mut(*place as usize).filter(|known| distance < **known);
                known.map(|known| *known = distance).is_some()
            });
        }
        edges
    }

    /// Puts edges in, in place of the chords that were taken out.
    pub fn put_in(&mut self, edges: &[Edge], chords: &[u32]) {
        for &ends in edges {
            let old = chords.iter().copied().find(|&old| self.edges[old as usize] == ends);
            let edge = old.unwrap_or_else(|| {
                self.edges.push(ends);
                self.is_present.push(true);
                self.is_long.push(true);
                self.edges.len() as u32 - 1
            });
            self.is_present[edge as usize] = true;
            self.graph.link(ends, edge);
        }
    }

    /// A net on the region, with up to `size` points and for up to this much work.
    pub fn net(&mut self, size: usize, work: u64, task: &mut Task) -> Result<Net, Error> {
        let Self { input: Input { sites, .. }, graph, region, search, .. } = self;
        // Each point costs a search through the sites and edges of the region.
        let each: u64 =
            region.members.iter().map(|&site| 1 + graph.of(site).len() as u64 / 2).sum();
        let size = size.min(region.members.len()).min(1 + (work / each) as usize);
        Net::new(sites, graph, region, size, search, &mut || {
            task.spend(each);
            task.report(0.0)
        })
    }

    fn candidate(&mut self, net: &Net, edge: Edge, task: &mut Task) -> Candidate {
        let (sites, Region { unit, places, .. }) = (self.input.sites, &self.region);
        let ports = edge.map(|end| net.ports[places[end as usize] as usize]);
        let chord = Chord { ports, length: (sites.distance(edge[0], edge[1]) / unit) as f32 };
        let crossings = self.crossers(edge, task).len() as u32;
        Candidate { edge, ends: sites.ends(edge), chord, crossings }
    }

    /// These chords, and then one edge of H2 for each pair of the net's points: the least crossed of
    /// those that end in their two cells, and of equals the nearest.
    pub fn candidates(&mut self, net: &Net, chords: &[Edge], task: &mut Task) -> Vec<Candidate> {
        let mut all: Vec<_> = chords.iter().map(|&edge| self.candidate(net, edge, task)).collect();
        let mut best = vec![((u32::MAX, 0.0), NONE); net.routes.lengths.len()];
        for (place, near) in net.ports.iter().enumerate() {
            for &edge in self.input.h2_edges_from(self.region.members[place]) {
                task.spend(1);
                let far = net.ports.get(self.region.places[edge[1] as usize] as usize);
                let Some([(a, to_a), (b, to_b)]) = far.map(|far| [near[0], far[0]]) else {
                    continue;
                };
                let length =
                    (self.input.sites.distance(edge[0], edge[1]) / self.region.unit) as f32;
                let best = &mut best[a.min(b) as usize * net.routes.size + a.max(b) as usize];
                let is_shortcut = length + to_a + to_b < net.routes.get([a, b]);
                let is_new = || !chords.contains(&edge) && self.graph.find(edge).is_none();
                if is_shortcut && (0, to_a + to_b) < best.0 && is_new() {
                    let candidate = self.candidate(net, edge, task);
                    let rank = (candidate.crossings, to_a + to_b);
                    if best.1 == NONE {
                        *best = (rank, all.len() as u32);
                        all.push(candidate);
                    } else if rank < best.0 {
                        (best.0, all[best.1 as usize]) = (rank, candidate);
                    }
                }
            }
        }
        all
    }
}
