//! Counting crossings exactly.

use crate::geometry::{NONE, Point, SegmentTree, Sites, orientation, places};
use crate::job::Job;
use crate::limits::MAX_CROSSING_TESTS;
use crate::{Edge, Error, Stage};

/// Edges between two progress reports.
const STEP: usize = 128;

/// The crossing pair whose lengths differ most.
#[derive(Clone, Copy)]
pub(crate) struct LengthRatio {
    pub ratio: f64,
    /// The positions of the longer and the shorter edge.
    pub edges: [u32; 2],
}

pub(crate) struct Crossings {
    pub total: u64,
    pub per_edge: Vec<u32>,
    pub max_ratio: Option<LengthRatio>,
}

impl Crossings {
    /// The most crossings on one edge.
    pub fn most(&self) -> u32 {
        self.per_edge.iter().copied().max().unwrap_or(0)
    }
}

/// One thread's counts, by place in the tree.
struct Counts {
    counts: Vec<u32>,
    /// The greatest ratio and its two places. Of equal ratios the greatest places win, in any order.
    max_ratio: (f64, usize, usize),
}

pub(crate) fn count(
    sites: &Sites,
    edges: &[Edge],
    stage: Stage,
    job: &mut Job,
) -> Result<Crossings, Error> {
    count_within(sites, edges, MAX_CROSSING_TESTS, stage, job)
}

/// [`count`], which is refused at once if it would test more than `limit` pairs of edges.
pub(crate) fn count_within(
    sites: &Sites,
    edges: &[Edge],
    limit: u64,
    stage: Stage,
    job: &mut Job,
) -> Result<Crossings, Error> {
    let tree = SegmentTree::new(sites, edges);
    check_work(&tree, limit)?;
    let length = |[a, b]: Edge| sites.distance(a, b);
    let lengths: Vec<f64> = (0..tree.len()).map(|place| length(tree.edge(place))).collect();
    let steps = tree.len().div_ceil(STEP);
    let start = || Counts { counts: vec![0; tree.len()], max_ratio: (0.0, 0, 0) };
    let work = |part: &mut Counts, task: usize| {
        // Later places have more to examine, so tasks take them from both ends in turn.
        let step = if task.is_multiple_of(2) { task / 2 } else { steps - 1 - task / 2 };
        for place in step * STEP..tree.len().min((step + 1) * STEP) {
            part.add(&tree, &lengths, place);
        }
        Ok(())
    };
    let parts = job.run(stage, steps, 32, start, work)?;
    let mut per_edge = vec![0; edges.len()];
    for part in &parts {
        for (&position, count) in tree.positions.iter().zip(&part.counts) {
            if position != NONE {
                per_edge[position as usize] += count;
            }
        }
    }
    let max_ratio =
        parts.iter().map(|part| part.max_ratio).reduce(|a, b| if b > a { b } else { a });
    let max_ratio = max_ratio.filter(|max_ratio| max_ratio.0 > 0.0).map(|(ratio, a, b)| {
        let places = if lengths[a] >= lengths[b] { [a, b] } else { [b, a] };
        LengthRatio { ratio, edges: places.map(|place| tree.positions[place]) }
    });
    let total = per_edge.iter().map(|&count| u64::from(count)).sum::<u64>() / 2;
    Ok(Crossings { total, per_edge, max_ratio })
}

impl Counts {
    #[inline]
    fn add(&mut self, tree: &SegmentTree, lengths: &[f64], place: usize) {
        let (own, mut found) = (lengths[place], 0);
        // Only lengths outside this range can match the greatest ratio so far.
        let threshold = self.max_ratio.0 * (1.0 - 1e-9);
        let (short, long) = (own / threshold, own * threshold);
        tree.earlier_crossers(place, |start, mask| {
            found += mask.count_ones();
            for other in places(start, mask) {
                self.counts[other] += 1;
                let length = lengths[other];
                if (length <= short) | (length >= long) {
                    let pair = ((own / length).max(length / own), place, other);
                    self.max_ratio = if pair > self.max_ratio { pair } else { self.max_ratio };
                }
            }
        });
        self.counts[place] += found;
    }
}

/// Refuses at once a count that would pass the limit, judging by a few hundred edges.
fn check_work(tree: &SegmentTree, limit: u64) -> Result<(), Error> {
    let count = tree.len() as u64;
    if count * count / 2 <= limit {
        return Ok(());
    }
    // An odd stride meets every lane of the blocks equally often.
    let stride = (tree.len() / 256) | 1;
    let sample: u64 =
        (0..tree.len()).step_by(stride).map(|place| tree.earlier_crossers(place, |_, _| {})).sum();
    check_tests(sample * stride as u64, limit)
}

/// Refuses a count that would test this many pairs of edges, if that is past the limit.
pub(crate) fn check_tests(needed: u64, limit: u64) -> Result<(), Error> {
    if needed <= limit {
        return Ok(());
    }
    let advice = "only the statistics are too much, so set stats to none to get the graph \
                  without them, or use fewer points or cones";
    Err(Error::TooMuchWork { needed, unit: "pairs of edges to test", limit, advice })
}

/// Up to `limit` points where two edges cross, for drawing.
pub(crate) fn points(sites: &Sites, edges: &[Edge], limit: usize) -> Vec<Point> {
    let tree = SegmentTree::new(sites, edges);
    let mut found = Vec::new();
    for place in 0..tree.len() {
        if found.len() >= limit {
            break;
        }
        tree.earlier_crossers(place, |start, mask| {
            found.extend(places(start, mask).map(|other| {
                meeting_point(sites.ends(tree.edge(place)), sites.ends(tree.edge(other)))
            }));
        });
    }
    found.truncate(limit);
    found
}

/// Measured along the shorter segment, which keeps the point on it at any zoom.
fn meeting_point(first: [Point; 2], second: [Point; 2]) -> Point {
    let is_shorter = first[0].distance(first[1]) <= second[0].distance(second[1]);
    let ([a, b], [c, d]) = if is_shorter { (first, second) } else { (second, first) };
    let (from, to) = (orientation(c, d, a), orientation(c, d, b));
    a + (b - a) * (from / (from - to))
}
