//! What is known of an algorithm without running it.

use crate::Options;
use crate::names::named_enum;
use serde::Serialize;

named_enum! {
    /// A WebAssembly module of the JavaScript package. Each is loaded on first use.
    Module, "module" {
        /// What a plain figure needs: the main graphs and the statistics.
        Core = "core",
        /// The readers and writers.
        Files = "files",
        /// Further graphs to compare with.
        Graphs = "graphs",
        /// The exact solver.
        Optimal = "optimal",
        /// The steps of the paper's construction, and the regions of the core's graphs.
        Traces = "traces",
    }
}

impl Module {
    /// This module as a member of a set.
    pub const fn bit(self) -> u8 {
        1 << self as u8
    }
}

named_enum! {
    /// A family of algorithms, for a menu.
    Group, "group" {
        /// The few that a newcomer needs.
        Main = "main",
        /// The paper's steps toward H2.
        Paper = "paper",
        /// Other graphs with stretch at most 1 + eps.
        Spanners = "spanners",
        /// Graphs that join near points, whatever the stretch.
        Proximity = "proximity",
    }
}

named_enum! {
    /// A field of [`Options`](crate::Options) that shapes some graphs.
    Parameter, "parameter" {
        /// The wanted stretch, less 1.
        Eps = "eps",
        /// The cone count k.
        Cones = "cones",
        /// The work allowed for a search.
        Effort = "effort",
        /// What a search makes least.
        Objective = "objective",
        /// The points that a region may hold, or the number of neighbours.
        Order = "order",
        /// How fat the region of the β-skeleton is.
        Beta = "beta",
        /// How small two groups of points are beside their distance.
        Separation = "separation",
    }
}

named_enum! {
    /// A kind of [region](crate::inspect::empty_region) that certifies an edge.
    Shape, "shape" {
        /// A disc through both ends, or about one and through the other.
        Disc = "disc",
        /// The overlap of two discs, with its corners at the ends.
        Lens = "lens",
        /// The overlap of two discs, with its corners to the sides of the edge.
        Lune = "lune",
        /// A cone at one end, cut off straight at the other.
        Triangle = "triangle",
        /// A cone at one end, cut off by a circle through the other.
        Sector = "sector",
        /// The paper's convex hull of two regular polygons, one at each end.
        BluntHull = "blunt hull",
    }
}

named_enum! {
    /// What the stretch in a [`Promise`](crate::Promise) rests on.
    Basis, "basis" {
        /// The algorithm accounts for every pair of points as it builds.
        Checked = "checked",
        /// A published proof, for parameters that follow from eps.
        Proved = "proved",
        /// A published bound, or the lack of one, that eps does not change.
        Fixed = "fixed",
    }
}

named_enum! {
    /// A step of a construction that can be [traced](crate::trace) and animated.
    Scene, "scene" {
        /// The graphs from Θ to `lean`, one after another.
        Walk = "walk",
        /// The cones around one point.
        Cones = "cones",
        /// The slide of one arc.
        Slide = "slide",
        /// The three families of cones.
        Families = "families",
        /// The pruning of one group.
        Prune = "prune",
        /// The main theorem's count of the edges that cross one edge.
        Crossers = "crossers",
        /// The route that the proof takes.
        Proof = "proof",
        /// `lean`'s choice of a first spanner.
        Thin = "thin",
        /// `lean`'s local search.
        Untangle = "untangle",
        /// The run of `greedy`.
        Greedy = "greedy",
    }
}

/// Which arc each cone gives, and what becomes of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Arcs {
    /// To the point with the least projection on the bisector.
    Theta,
    /// To the nearest point.
    Yao,
    /// A Θ-arc that the paper slides into an empty region.
    Slid {
        /// The rotated families of cones: 1 or 3.
        families: u32,
        /// Whether close, parallel arcs are pruned.
        pruned: bool,
    },
}

impl Arcs {
    pub(crate) const H2: Self = Self::Slid { families: 3, pruned: true };
}

/// The cone counts that an algorithm accepts: `least`, `least + step` and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ConeRule {
    /// The least count.
    pub least: u32,
    /// From one count to the next.
    pub step: u32,
    /// Whether a given count is only the first to try, so that the stretch stays promised.
    pub is_first_try: bool,
}

/// The values that an algorithm accepts for `order`, `beta` or `separation`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NumberRule {
    /// The option.
    pub parameter: Parameter,
    /// What it means to this algorithm, in a few words.
    pub label: &'static str,
    /// `None` if it follows from eps. The [`Promise`](crate::Promise) then has it, under its name.
    pub default: Option<f64>,
    /// Whether it must be a whole number.
    pub is_whole: bool,
    /// The least value.
    pub least: f64,
    /// The greatest value.
    pub most: f64,
    /// A few values for a menu.
    pub choices: &'static [f64],
}

impl NumberRule {
    /// The value that the options give, or else the default.
    pub(crate) fn value(&self, options: &Options) -> Option<f64> {
        let given = match self.parameter {
            Parameter::Order => options.order.map(f64::from),
            Parameter::Beta => Some(options.beta),
            Parameter::Separation => options.separation,
            _ => None,
        };
        given.or(self.default)
    }

    /// That value, for a rule of whole numbers.
    pub(crate) fn count(&self, options: &Options) -> usize {
        self.value(options).unwrap_or(0.0) as usize
    }
}

/// An algorithm's options, its guarantee and what can be shown of it.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Info {
    /// Its name in prose.
    pub title: &'static str,
    /// Whose it is or what it is made of, in a few words.
    pub origin: &'static str,
    /// What it does, in one sentence.
    pub about: &'static str,
    /// Where a menu lists it.
    pub group: Group,
    /// The wasm module that holds it.
    pub module: Module,
    /// The options that shape its graph. It ignores the others.
    pub parameters: &'static [Parameter],
    /// Present when it takes [`Parameter::Cones`].
    pub cones: Option<ConeRule>,
    /// A rule for each of `order`, `beta` and `separation` that it takes.
    pub numbers: &'static [NumberRule],
    /// What its promised stretch rests on.
    pub basis: Basis,
    /// Whether the paper's bounds on crossings hold for it, given at least 14 cones.
    pub bounds_crossings: bool,
    /// Whether it can be told to [finish](crate::Flow::Finish) early and still give a valid graph.
    pub is_anytime: bool,
    /// The arcs that its edges are chosen from, if they come from cones.
    pub arcs: Option<Arcs>,
    /// The kind of region that certifies each edge. The β-skeleton's lune is a disc at β = 1, and a
    /// lens below.
    pub shape: Option<Shape>,
    /// The steps of its construction that can be animated.
    pub scenes: &'static [Scene],
}

impl Info {
    /// Whether an option shapes the graph.
    pub fn takes(&self, parameter: Parameter) -> bool {
        self.parameters.contains(&parameter)
    }
}
