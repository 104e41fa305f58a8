//! Collecting, checking and sorting edges.

use crate::geometry::{NONE, Sites};
use crate::{Edge, Error};

/// Collects edges that arrive many times over, in memory proportional to the distinct ones.
pub(crate) struct EdgeSet {
    site_count: usize,
    edges: Vec<Edge>,
    /// Repeats are dropped when the list passes this length.
    next_compaction: usize,
}

impl EdgeSet {
    pub fn new(site_count: usize) -> Self {
        Self { site_count, edges: Vec::new(), next_compaction: 48 * site_count + 65_536 }
    }

    /// Adds a batch of edges.
    #[inline]
    pub fn extend(&mut self, edges: impl Iterator<Item = Edge>) -> Result<(), Error> {
        self.edges.extend(edges.map(|[a, b]| [a.min(b), a.max(b)]));
        if self.edges.len() > self.next_compaction {
            self.compact()?;
            self.next_compaction = self.next_compaction.max(2 * self.edges.len());
        }
        Ok(())
    }

    /// The distinct edges of several sets, lesser end first and in rising order of that end.
    pub fn union(sets: impl IntoIterator<Item = Self>) -> Result<Vec<Edge>, Error> {
        let joined = sets.into_iter().reduce(|mut all, set| {
            all.edges.extend(set.edges);
            all
        });
        let Some(mut all) = joined else { return Ok(Vec::new()) };
        all.compact()?;
        all.edges.shrink_to_fit();
        Ok(all.edges)
    }

    fn compact(&mut self) -> Result<(), Error> {
        let (ends, others) = group(self.site_count, &self.edges, 0);
        let mut seen_from = vec![NONE; self.site_count];
        let (mut start, mut kept) = (0, 0);
        for (site, end) in (0..).zip(ends) {
            for &other in &others[start..end as usize] {
                self.edges[kept] = [site, other];
                kept +=
                    usize::from(std::mem::replace(&mut seen_from[other as usize], site) != site);
            }
            start = end as usize;
        }
        self.edges.truncate(kept);
        Error::check_edge_count(kept as u64)
    }
}

/// A stable counting sort by one end: where each group stops, and the other ends.
fn group(count: usize, edges: &[Edge], by: usize) -> (Vec<u32>, Vec<u32>) {
    let mut next = vec![0u32; count];
    for edge in edges {
        next[edge[by] as usize] += 1;
    }
    let mut total = 0;
    for slot in &mut next {
        total += std::mem::replace(slot, total);
    }
    let mut others = vec![0; edges.len()];
    for edge in edges {
        let slot = &mut next[edge[by] as usize];
        others[*slot as usize] = edge[1 - by];
        *slot += 1;
    }
    (next, others)
}

/// Sorts edges among `count` points and drops repeats.
pub(crate) fn sort(count: usize, mut edges: Vec<Edge>) -> Vec<Edge> {
    for by in [1, 0] {
        let (ends, others) = group(count, &edges, by);
        let mut start = 0;
        for (key, end) in (0..).zip(ends) {
            for place in start..end as usize {
                edges[place][by] = key;
                edges[place][1 - by] = others[place];
            }
            start = end as usize;
        }
    }
    edges.dedup();
    edges
}

/// Edges between sites, as the sorted pairs of input positions that a result holds.
pub(crate) fn sorted_edges(sites: &Sites, mut edges: Vec<Edge>) -> Vec<Edge> {
    for edge in &mut edges {
        *edge = sites.input_pair(*edge);
    }
    sort(sites.site_of.len(), edges)
}

/// A caller's edges as edges between sites, in the same order. An end at a repeated location
/// counts as its first occurrence.
pub(crate) fn checked_edges(sites: &Sites, edges: &[Edge]) -> Result<Vec<Edge>, Error> {
    Error::check_edge_count(edges.len() as u64)?;
    let count = sites.site_of.len();
    let check = |(index, &[from, to]): (usize, &Edge)| {
        let cause = match [from, to].map(|end| sites.site_of.get(end as usize)) {
            [Some(&a), Some(&b)] if a != b => return Ok([a, b]),
            [Some(_), Some(_)] => "both ends are at the same location".to_owned(),
            _ => format!("there are only {count} points, and indices count from 0"),
        };
        Err(Error::Edge { index, from, to, cause })
    };
    edges.iter().enumerate().map(check).collect()
}
