//! A built or measured graph, in the shape of the result JSON.

use crate::{Algorithm, Edge, Objective, Parameters, Point};
use serde::{Deserialize, Serialize, Serializer};

/// The version of the result JSON that this library writes.
pub const FORMAT_VERSION: u32 = 1;

/// A graph on the input points. Serialised with serde, it is the result JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Spanner {
    /// [`FORMAT_VERSION`].
    pub version: u32,
    /// What chose the edges; `None` for a graph that was only measured.
    pub algorithm: Option<Algorithm>,
    /// The eps that was asked for, if any.
    pub eps: Option<f64>,
    /// The cone count k that was used, if any.
    pub cones: Option<u32>,
    /// The other options that shaped it.
    #[serde(flatten)]
    pub parameters: Parameters,
    /// The input, in its order.
    pub points: Vec<Point>,
    /// `[repeat, first]` for each repeated location. Only the first gets edges.
    pub duplicates: Vec<[u32; 2]>,
    /// Sorted, each edge once.
    pub edges: Vec<Edge>,
    /// What `optimal` proved.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub optimum: Option<Optimum>,
    /// Whether [`Flow::Finish`](crate::Flow::Finish) cut the search of `lean` or `optimal` short.
    /// It is not part of the JSON.
    #[serde(skip)]
    pub finished_early: bool,
    /// A checksum of what `optimum` was proved for: its objective and lower bound, eps and the
    /// points. A reader drops a saved bound that no longer fits it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fingerprint: Option<u32>,
    /// Whether the lower bound of `optimum`, and so `proved`, rests only on a file's word.
    #[serde(default, rename = "lowerFromFile", skip_serializing_if = "std::ops::Not::not")]
    pub lower_from_file: bool,
    /// Absent with [`StatsMode::None`](crate::StatsMode::None).
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stats: Option<Stats>,
    /// Where the statistics come from. Present with `stats`, and not part of the JSON.
    #[serde(skip)]
    pub witnesses: Option<Witnesses>,
}

/// Bounds on the least value of an objective, over all graphs on the points.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Optimum {
    /// What is bounded: a count of crossings, or for [`Objective::Plane`] a stretch.
    pub objective: Objective,
    /// No graph goes under it.
    #[serde(serialize_with = "whole_if_whole")]
    pub lower: f64,
    /// The returned graph's own figure.
    #[serde(serialize_with = "whole_if_whole")]
    pub upper: f64,
    /// Whether the two meet, so that the graph is the best possible.
    pub proved: bool,
}

impl Optimum {
    /// The 32-bit FNV-1a hash behind [`Spanner::fingerprint`]. Saved results hold it, so it must
    /// never change. It shows an edit, and is no defence against a forger.
    pub(crate) fn fingerprint(&self, eps: Option<f64>, points: &[Point]) -> u32 {
        const OFFSET_BASIS: u32 = 0x811C_9DC5;
        const PRIME: u32 = 0x0100_0193;
        let eps = eps.filter(|_| self.objective != Objective::Plane).unwrap_or(0.0);
        let coordinates = points.iter().flat_map(|point| [point.x, point.y]);
        // Adding 0 turns −0 into 0, as JavaScript's JSON does.
        let numbers = [self.lower, eps].into_iter().chain(coordinates).map(|number| number + 0.0);
        let bytes = self.objective.name().bytes().chain(numbers.flat_map(f64::to_le_bytes));
        bytes.fold(OFFSET_BASIS, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(PRIME))
    }
}

/// Writes a count as `10`, not `10.0`.
fn whole_if_whole<S: Serializer>(value: &f64, out: S) -> Result<S::Ok, S::Error> {
    let whole = *value as u32;
    if f64::from(whole) == *value { out.serialize_u32(whole) } else { out.serialize_f64(*value) }
}

/// Exact figures about a graph.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stats {
    /// The number of edges.
    pub edges: usize,
    /// The greatest route length over straight distance, among all pairs. It is 1 for under two
    /// distinct points, and `None` for a disconnected graph.
    pub stretch: Option<f64>,
    /// A pair with that stretch, or one that is not connected. `None` for under two points.
    pub stretch_pair: Option<[u32; 2]>,
    /// The number of pairs of edges whose interiors meet in exactly one point.
    pub crossings: u64,
    /// The most crossings on one edge.
    pub max_crossings_per_edge: u32,
    /// The greatest longer/shorter length over crossing pairs; `None` with no crossings.
    pub max_crossing_ratio: Option<f64>,
    /// The most edges at one point.
    pub max_degree: u32,
    /// Total length over that of the Euclidean minimum spanning tree; 1 for under two points.
    pub lightness: f64,
    /// Crossings among the edges that every (1+eps)-spanner has: a floor for any of them.
    /// Absent when no eps is known.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub forced_crossings: Option<u64>,
}

/// The parts of the graph behind its [`Stats`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Witnesses {
    /// The crossings on each edge, in the order of `edges`.
    pub edge_crossings: Vec<u32>,
    /// The position in `edges` of an edge with the most crossings, if any edge is crossed.
    pub most_crossed_edge: Option<u32>,
    /// The positions in `edges` of the longer and the shorter edge behind `max_crossing_ratio`.
    pub ratio_edges: Option<[u32; 2]>,
    /// A point with `max_degree` edges, if there are points.
    pub max_degree_point: Option<u32>,
}
