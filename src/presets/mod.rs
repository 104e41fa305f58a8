//! Point sets to try, the same on every platform.
//!
//! ```
//! use few_crossings::presets::{Preset, PresetOptions, generate};
//!
//! let mut options = PresetOptions::default();
//! options.n = Some(60);
//! assert_eq!(generate(Preset::Zigzag, &options)?.len(), 60);
//! # Ok::<(), few_crossings::Error>(())
//! ```

mod corridor;
mod koch;
mod lower_bounds;
mod shapes;
mod traps;

use crate::limits::{MAX_EPS, MAX_POINTS, MIN_EPS};
use crate::names::named_enum;
use crate::{Error, Point};
use serde::Serialize;
use std::fmt::Display;

named_enum! {
    /// A family of point sets.
    Preset, "preset" {
        /// Uniform in a square of side 1,000.
        Uniform = "uniform",
        /// Gaussian clusters of about 40 points, well apart.
        Clusters = "clusters",
        /// The first n points of a square grid with unit spacing.
        Grid = "grid",
        /// A regular polygon.
        Circle = "circle",
        /// Greedy joins the two ends across n − 3 edges.
        Zigzag = "zigzag",
        /// An edge of the Θ-graph is crossed about 4n times.
        Funnel = "funnel",
        /// Every spanner has Ω(n/eps³) crossings. `n` is rounded down to whole blocks, at least one.
        LowerTotal = "lower-total",
        /// Every spanner crosses the edge between points 0 and 1 Ω(eps^−2.5) times. eps sets the size.
        LowerEdge = "lower-edge",
        /// Four points on which every spanner has crossing edges with length ratio 1/(4·eps).
        LowerRatio = "lower-ratio",
        /// A Koch curve, on which the stretch of the β-skeleton for β ≥ 1 grows with n.
        Koch = "koch",
        /// A zigzag and a fan. The most crossings on one edge grow with n for greedy, Θ, Yao, H0
        /// and H1, and level off for H2.
        Traps = "traps",
        /// Two rows beside the edge between points 0 and 1. Its crossings grow with n for Θ, and
        /// level off for H2 at the most that we know, about 1.8·k³ for large k.
        Corridor = "corridor",
    }
}

/// A preset takes the values that it needs, and has its own default for each.
///
/// Start from [`PresetOptions::default`] and set fields.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PresetOptions {
    /// The number of points.
    pub n: Option<usize>,
    /// For the random presets. Default: 1.
    pub seed: Option<u64>,
    /// The eps that the zigzag, the traps or a lower bound is made for.
    pub eps: Option<f64>,
    /// The k that the funnel or the corridor is made for.
    pub cones: Option<u32>,
}

/// A preset's defaults, and the ranges in which it shows its point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PresetInfo {
    /// The number of points with all defaults.
    pub n: usize,
    /// The least n.
    pub min_n: usize,
    /// The greatest n. It equals `min_n` when the preset ignores n.
    pub max_n: usize,
    /// The default eps, or `None` if the points do not depend on eps.
    pub eps: Option<f64>,
    /// The least eps.
    pub min_eps: f64,
    /// The greatest eps.
    pub max_eps: f64,
    /// The default k, or `None` if the points do not depend on k.
    pub cones: Option<u32>,
    /// Whether the points depend on the seed.
    pub seeded: bool,
}

/// The defaults and ranges of a preset.
pub fn describe(preset: Preset) -> PresetInfo {
    let plain = PresetInfo {
        n: 100,
        min_n: 0,
        max_n: MAX_POINTS,
        eps: None,
        min_eps: MIN_EPS,
        max_eps: MAX_EPS,
        cones: None,
        seeded: false,
    };
    let lower = PresetInfo { eps: Some(0.04), min_eps: 0.002, max_eps: 0.0625, ..plain };
    let fixed = |n: usize| PresetInfo { n, min_n: n, max_n: n, ..lower };
    match preset {
        Preset::Uniform => PresetInfo { seeded: true, ..plain },
        Preset::Clusters => PresetInfo { n: 160, seeded: true, ..plain },
        Preset::Grid => plain,
        Preset::Circle => PresetInfo { n: 40, ..plain },
        // The margin by which the ends are too far apart, about eps/(16n²), must outweigh rounding.
        // Past eps = 0.63 an end is nearer to the second tooth than the teeth are to each other.
        Preset::Zigzag => PresetInfo {
            n: 60,
            min_n: 4,
            max_n: 20_000,
            eps: Some(0.5),
            min_eps: 0.01,
            max_eps: 0.6,
            ..plain
        },
        // The last radius is then 1e-95, which leaves room above the least coordinate.
        Preset::Funnel => PresetInfo { n: 50, min_n: 2, max_n: 3_000, cones: Some(14), ..plain },
        Preset::LowerTotal => PresetInfo { n: 10, ..lower },
        Preset::LowerEdge => fixed(66),
        Preset::LowerRatio => PresetInfo { min_eps: MIN_EPS, ..fixed(4) },
        Preset::Koch => PresetInfo { n: 129, min_n: 2, ..plain },
        // The zigzag in it has much the same limits as the plain one.
        Preset::Traps => PresetInfo {
            n: 120,
            min_n: 10,
            max_n: 20_000,
            eps: Some(0.25),
            min_eps: 0.01,
            max_eps: 0.5,
            ..plain
        },
        Preset::Corridor => PresetInfo { n: 120, min_n: 6, cones: Some(6), ..plain },
    }
}

/// The points of a preset.
///
/// # Errors
///
/// [`Error::OutOfRange`] for an option outside the range that [`describe`] gives.
pub fn generate(preset: Preset, options: &PresetOptions) -> Result<Vec<Point>, Error> {
    let info = describe(preset);
    let n = || within(preset, "n", options.n.unwrap_or(info.n), [info.min_n, info.max_n]);
    let eps = || {
        let value = options.eps.or(info.eps).unwrap_or_default();
        within(preset, "eps", value, [info.min_eps, info.max_eps])
    };
    let cones =
        || within(preset, "cones", options.cones.or(info.cones).unwrap_or_default(), [4, 10_000]);
    let seed = options.seed.unwrap_or(1);
    Ok(match preset {
        Preset::Uniform => shapes::uniform(n()?, seed),
        Preset::Clusters => shapes::clusters(n()?, seed),
        Preset::Grid => shapes::grid(n()?).collect(),
        Preset::Circle => shapes::circle(n()?),
        Preset::Zigzag => shapes::zigzag(n()?, eps()?),
        Preset::Funnel => shapes::funnel(n()?, cones()?),
        Preset::LowerTotal => lower_bounds::total(options.n.map_or(Ok(0), |_| n())?, eps()?),
        Preset::LowerEdge => lower_bounds::edge(eps()?),
        Preset::LowerRatio => lower_bounds::ratio(eps()?),
        Preset::Koch => koch::curve(n()?),
        Preset::Traps => traps::traps(n()?, eps()?),
        Preset::Corridor => corridor::corridor(n()?, cones()?),
    })
}

fn within<T: PartialOrd + Display>(
    preset: Preset,
    name: &'static str,
    value: T,
    [least, most]: [T; 2],
) -> Result<T, Error> {
    if least <= value && value <= most {
        return Ok(value);
    }
    let allowed = format!("from {least} to {most} for the {preset} preset");
    Err(Error::OutOfRange { name, value: value.to_string(), allowed })
}
