//! The cone count that options imply, and the stretch that is proved for it.

use crate::limits::{MAX_CONES, MAX_EFFORT, MAX_EPS, MIN_EPS};
use crate::{Algorithm, Error, Options};
use serde::Serialize;
use std::f64::consts::{PI, TAU};

/// The crossing analysis needs α < 1/2.
pub(crate) const LEAST_LEAN_CONES: u32 = 14;

/// Xia's bound on the stretch of a Delaunay triangulation.
const DELAUNAY_STRETCH: f64 = 1.998;

/// What is known of a graph before it is built.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Promise {
    /// The stretch that the graph is sure to stay within. `None` when `cones` overrides eps.
    pub stretch: Option<f64>,
    /// The cone count that will be used. `None` without cones, and for `lean`, which finds its own.
    pub cones: Option<u32>,
    /// The cone count that eps implies; for `lean`, the most that it can need.
    pub proof_cones: Option<u32>,
    /// The stretch that the proof gives for `cones`, if it gives any.
    pub stretch_at_cones: Option<f64>,
}

/// Checks the options, and says what they promise on any points.
///
/// ```
/// use few_crossings::{Algorithm, Options, promise};
///
/// let promised = promise(&Options::new(Algorithm::H2, 0.5))?;
/// assert_eq!((promised.cones, promised.stretch), (Some(202), Some(1.5)));
/// # Ok::<(), few_crossings::Error>(())
/// ```
pub fn promise(options: &Options) -> Result<Promise, Error> {
    let Options { algorithm, eps, cones, effort, .. } = *options;
    check_eps(eps)?;
    if !(0.0..=MAX_EFFORT).contains(&effort) {
        return Err(Error::Effort { value: effort });
    }
    let wanted = Promise { stretch: Some(1.0 + eps), ..Promise::default() };
    let (implied, stretch_at): (u32, fn(u32) -> Option<f64>) = match algorithm {
        Algorithm::Greedy | Algorithm::Wspd => return Ok(wanted),
        Algorithm::Delaunay => return Ok(Promise { stretch: Some(DELAUNAY_STRETCH), ..wanted }),
        Algorithm::Theta | Algorithm::Yao => (theta_cones(eps), theta_stretch),
        Algorithm::Lean | Algorithm::H0 | Algorithm::H1 | Algorithm::H2 => {
            (proof_cones(eps), proof_stretch)
        }
    };
    cones.map(|k| check_cones(algorithm, k)).transpose()?;
    if algorithm == Algorithm::Lean {
        return Ok(Promise { proof_cones: Some(implied), ..wanted });
    }
    let k = cones.unwrap_or(implied);
    if k > MAX_CONES {
        return Err(Error::too_many_cones(k));
    }
    Ok(Promise {
        stretch: wanted.stretch.filter(|_| cones.is_none()),
        cones: Some(k),
        proof_cones: Some(implied),
        stretch_at_cones: stretch_at(k),
    })
}

pub(crate) fn check_eps(eps: f64) -> Result<(), Error> {
    if (MIN_EPS..=MAX_EPS).contains(&eps) { Ok(()) } else { Err(Error::Eps { value: eps }) }
}

pub(crate) fn check_cones(algorithm: Algorithm, value: u32) -> Result<(), Error> {
    let (nearest, rule) = if matches!(algorithm, Algorithm::Theta | Algorithm::Yao) {
        (value.clamp(4, MAX_CONES), format!("a whole number from 4 to {MAX_CONES}"))
    } else {
        let least = if algorithm == Algorithm::Lean { LEAST_LEAN_CONES } else { 6 };
        let nearest = value.clamp(least, MAX_CONES) / 4 * 4 + 2;
        (nearest, format!("a number of the form 4m + 2 from {least} to {MAX_CONES}"))
    };
    if nearest == value {
        return Ok(());
    }
    Err(Error::Cones { value, algorithm: algorithm.name(), rule, nearest })
}

/// The least 4m + 2 that is at least `count`.
pub(crate) fn round_up_cones(count: f64) -> u32 {
    4 * libm::ceil((count - 2.0) / 4.0) as u32 + 2
}

/// The least 4m + 2 with α ≤ min(eps, 1)/16.
pub(crate) fn proof_cones(eps: f64) -> u32 {
    round_up_cones(16.0 * TAU / eps.min(1.0))
}

fn proof_stretch(k: u32) -> Option<f64> {
    Some(1.0 + 16.0 * TAU / f64::from(k)).filter(|&stretch| stretch <= 2.0)
}

/// The least k ≥ 7 whose Θ-graph and Yao graph have stretch at most 1 + eps.
pub(crate) fn theta_cones(eps: f64) -> u32 {
    // sin(π/k) ≤ x needs k > π/x − 1.
    let first = (TAU * (1.0 + eps) / eps - 1.0).max(7.0) as u32;
    (first..).find(|&k| theta_stretch(k).is_some_and(|t| t <= 1.0 + eps)).unwrap_or(u32::MAX)
}

fn theta_stretch(k: u32) -> Option<f64> {
    (k >= 7).then(|| 1.0 / (1.0 - 2.0 * libm::sin(PI / f64::from(k))))
}
