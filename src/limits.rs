//! What the library accepts. Past a limit it returns an [`Error`](crate::Error) that names it.

/// The most points in one input. Indices then fit 32 bits with room for tags.
pub const MAX_POINTS: usize = 2_000_000;

/// The greatest magnitude of a coordinate. Products of two coordinates must not overflow.
pub const MAX_COORDINATE: f64 = 1e120;

/// The least magnitude of a coordinate other than 0.
///
/// The exact predicates multiply the last bits of two coordinates, which must not underflow.
/// Distinct points are therefore at least 1e-136 apart, and there is no other limit on separation.
pub const MIN_COORDINATE: f64 = 1e-120;

/// Whether a number is within the limits on coordinates.
pub(crate) fn is_coordinate(value: f64) -> bool {
    value == 0.0 || (MIN_COORDINATE..=MAX_COORDINATE).contains(&value.abs())
}

/// The least eps. A cone graph also needs the cone count for its eps to be within [`MAX_CONES`].
pub const MIN_EPS: f64 = 1e-6;

/// The greatest eps.
pub const MAX_EPS: f64 = 100.0;

/// The most cones. A side of the sliding polygon is then about 1e-11 of its edge's length, which
/// still leaves five digits above rounding.
pub const MAX_CONES: u32 = 200_002;

/// The greatest `effort`.
pub const MAX_EFFORT: f64 = 100.0;

/// The most (point, cone) pairs that one cone graph may examine.
///
/// With [`fit`](crate::Options::fit) it bounds the sum over all counts tried, in which a pair of
/// `ordered-theta`, `gap-greedy` or `approx-greedy` counts 4 times.
pub const MAX_ARCS: u64 = 400_000_000;

/// The most steps that `greedy` and `lean` may expect to take: n·d², where d = min(1.4/√eps, n/2)
/// is about the number of edges for each point.
pub const MAX_GREEDY_STEPS: u64 = 200_000_000;

/// The most edges that `lean` may expect to need across a hole, besides 50/eps.
pub const MAX_HOLE_EDGES: u64 = 500_000;

/// The most edges in one graph, which keeps it inside the 4 GiB of a wasm memory.
///
/// A graph with k cones on n points is refused beforehand when n·min(k, n/2) passes it.
pub const MAX_EDGES: u64 = 40_000_000;

/// The most steps that one of the graphs to compare with may expect to take. A step is a few
/// nanoseconds: about one test of a point against a cone.
pub const MAX_SEARCH_STEPS: u64 = 6_000_000_000;

/// The most steps that building a graph may take, and again measuring it. They are counted as the
/// job runs, and come to a few minutes. A step is about one look at an edge during a search.
///
/// The searches of `lean` and `optimal` are not counted: [`effort`](crate::Options::effort) bounds them.
pub const MAX_COUNTED_STEPS: u64 = 30_000_000_000;

/// The most pairs of edges that one count of crossings may examine.
pub const MAX_CROSSING_TESTS: u64 = 200_000_000_000;

/// The most distinct points for `optimal`.
pub const MAX_OPTIMAL_POINTS: usize = 20_000;

/// For its counts of crossings, `optimal` also takes at most eps times this many points, though
/// always 100. Past that, the graph that its search starts from could alone take a minute.
pub const MAX_OPTIMAL_POINTS_PER_EPS: f64 = 150_000.0;
