//! The edges of H2 that untangling may use, which of them are in the graph, and what each would cross.

use crate::Edge;
use crate::geometry::{Bounds, NONE, Point, Segment, Sites, crosses_quickly};
use crate::graph::{Graph, Lists, make_room};

/// Past this many remembered rivals, which take 4 bytes each, lists are recomputed when needed.
const MAX_REMEMBERED: usize = 24_000_000;

#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub ends: Edge,
    /// How many chosen edges cross it.
    pub crossings: u32,
    pub is_chosen: bool,
    /// Whether it must stay chosen.
    pub is_fixed: bool,
    has_rivals_listed: bool,
}

/// The figures that untangling lowers, in order of importance. Only their changes have meaning.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) struct Score {
    pub crossings: i64,
    /// The sum over edges of their crossings squared, which is least when no edge has many.
    pub squares: i64,
    pub edges: i64,
}

pub(super) struct Pool<'a> {
    sites: &'a Sites,
    pub candidates: Vec<Candidate>,
    /// All candidates, and the chosen ones.
    pub all: Graph,
    pub chosen: Graph,
    /// For each candidate, those that cross it.
    rivals: Lists<u32>,
    /// For each site, the second end and number of each candidate whose first end it is.
    spokes: Lists<(Point, u32)>,
    /// The box of the candidates whose first end is at each site, and in each node of the search tree.
    site_boxes: Vec<Bounds>,
    node_boxes: Vec<Bounds>,
    is_counting: bool,
    found: Vec<u32>,
    stack: Vec<u32>,
    pub score: Score,
    /// The candidates examined so far.
    pub work: u64,
}

impl<'a> Pool<'a> {
    /// A pool with these edges chosen. Crossings are not counted before [`Self::start_counting`].
    pub fn new(sites: &'a Sites, edges: &[Edge]) -> Self {
        let mut pool = Self {
            sites,
            candidates: Vec::new(),
            all: Graph::new(sites.len(), 24),
            chosen: Graph::new(sites.len(), 8),
            rivals: Lists::new(0, 0),
            spokes: Lists::new(sites.len(), 14),
            site_boxes: vec![Bounds::EMPTY; sites.len()],
            node_boxes: vec![Bounds::EMPTY; sites.tree.nodes.len()],
            is_counting: false,
            found: Vec::new(),
            stack: Vec::new(),
            score: Score::default(),
            work: 0,
        };
        for (edge, &[a, b]) in (0..).zip(edges) {
            pool.offer([a, b]);
            pool.candidates[edge as usize].is_chosen = true;
            pool.chosen.link([a, b], edge);
        }
        pool
    }

    /// Adds a candidate that is not in the pool yet.
    pub fn offer(&mut self, [a, b]: Edge) {
        let (edge, ends) = (self.candidates.len() as u32, [a.min(b), a.max(b)]);
        let mut crossings = 0;
        if self.is_counting {
            self.find_rivals(ends);
            for &rival in &self.found {
                let Candidate { is_chosen, has_rivals_listed, .. } =
                    self.candidates[rival as usize];
                crossings += u32::from(is_chosen);
                if has_rivals_listed {
                    self.rivals.push(rival, edge);
                }
            }
        }
        make_room(&mut self.candidates, 1);
        self.candidates.push(Candidate {
            ends,
            crossings,
            is_chosen: false,
            is_fixed: false,
            has_rivals_listed: false,
        });
        self.rivals.add_list();
        self.all.link(ends, edge);
        self.spokes.push(ends[0], (self.sites.at(ends[1]), edge));
        let bounds = Bounds::of(self.sites.ends(ends));
        self.site_boxes[ends[0] as usize] = self.site_boxes[ends[0] as usize].union(bounds);
        let mut node = self.sites.tree.leaf_of[ends[0] as usize];
        while node != NONE && !self.node_boxes[node as usize].holds(&bounds) {
            self.node_boxes[node as usize] = self.node_boxes[node as usize].union(bounds);
            node = self.sites.tree.nodes[node as usize].parent;
        }
    }

    /// Counts one of the edges given to [`Self::new`]. Each must be counted once, before any change.
    pub fn start_counting(&mut self, edge: u32) {
        self.is_counting = true;
        self.count(edge, true);
    }

    /// Puts a candidate into the graph, or takes it out.
    pub fn toggle(&mut self, edge: u32) {
        let Candidate { ends, is_chosen, .. } = self.candidates[edge as usize];
        if is_chosen {
            self.chosen.unlink(ends);
        } else {
            self.chosen.link(ends, edge);
        }
        self.count(edge, !is_chosen);
    }

    fn count(&mut self, edge: u32, is_chosen: bool) {
        let sign = if is_chosen { 1 } else { -1 };
        let own = i64::from(self.candidates[edge as usize].crossings);
        let is_listed = self.list_rivals(edge);
        let rivals = if is_listed { self.rivals.of(edge) } else { &self.found };
        let mut squares = own * own;
        for &rival in rivals {
            let rival = &mut self.candidates[rival as usize];
            let before = rival.crossings;
            rival.crossings = before.wrapping_add_signed(sign);
            squares += i64::from(u32::from(rival.is_chosen) * (before + rival.crossings));
        }
        self.work += rivals.len() as u64 / 4;
        self.candidates[edge as usize].is_chosen = is_chosen;
        self.score.crossings += i64::from(sign) * own;
        self.score.squares += i64::from(sign) * squares;
        self.score.edges += i64::from(sign);
    }

    pub fn chosen_edges(&self) -> Vec<Edge> {
        self.candidates.iter().filter(|edge| edge.is_chosen).map(|edge| edge.ends).collect()
    }

    /// Appends the chosen edges that cross a candidate, then those at its ends.
    pub fn neighbours(&mut self, edge: u32, out: &mut Vec<u32>) {
        if self.candidates[edge as usize].crossings > 0 {
            let rivals = if self.list_rivals(edge) { self.rivals.of(edge) } else { &self.found };
            out.extend(rivals.iter().filter(|&&rival| self.candidates[rival as usize].is_chosen));
        }
        for end in self.candidates[edge as usize].ends {
            out.extend(self.chosen.of(end).iter().map(|link| link.edge));
        }
    }

    /// Puts a candidate's rivals in `rivals` and returns true, or, when that is full, in `found`.
    #[inline]
    fn list_rivals(&mut self, edge: u32) -> bool {
        if !self.candidates[edge as usize].has_rivals_listed {
            self.find_rivals(self.candidates[edge as usize].ends);
            if self.rivals.footprint() > MAX_REMEMBERED {
                return false;
            }
            self.rivals.set(edge, &self.found);
            self.candidates[edge as usize].has_rivals_listed = true;
        }
        true
    }

    fn find_rivals(&mut self, ends: Edge) {
        let sites = self.sites;
        let segment = Segment { ends: sites.ends(ends) };
        let bounds = segment.bounds();
        let is_near = |other: &Bounds| {
            other.meets(&bounds) && {
                let [right, left] = segment.offsets(other);
                (right < 0.0) & (left > 0.0)
            }
        };
        self.found.clear();
        self.stack.push(0);
        while let Some(index) = self.stack.pop() {
            let node = &sites.tree.nodes[index as usize];
            self.work += 1;
            if !node.is_leaf() {
                let children = [index + 1, node.second].into_iter();
                self.stack
                    .extend(children.filter(|&child| is_near(&self.node_boxes[child as usize])));
                continue;
            }
            for site in node.sites() {
                if self.site_boxes[site as usize].meets(&bounds) & !ends.contains(&site) {
                    let (spokes, hub) = (self.spokes.of(site), sites.at(site));
                    self.work += spokes.len() as u64;
                    let mut count = self.found.len();
                    self.found.resize(count + spokes.len(), NONE);
                    for &(tip, edge) in spokes {
                        self.found[count] = edge;
                        count += usize::from(crosses_quickly(segment.ends, [hub, tip]));
                    }
                    self.found.truncate(count);
                }
            }
        }
    }
}
