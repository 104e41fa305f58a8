//! Why a graph has an edge: the region that holds no point, or few enough.

use crate::catalogue::{Arcs, Module, Shape, checks::counts_to_fit};
use crate::geometry::{Cones, Sites};
use crate::spanner::region::Region;
use crate::trace::ArcSummary;
use crate::{Edge, Error, Options, Point, build, promise, trace};

/// The region that certifies an edge of the graph which these options give. It is `None` if the
/// graph lacks the edge, or if its entry in the [catalogue](crate::catalogue) names no shape.
///
/// `lean` is not run again. It needs `cones` set to the k of its result, and gives a region for
/// every edge of the H2 that it chose from. With `fit` the search for k is run again, so it is
/// quicker to give the `cones` of the result.
///
/// ```
/// use few_crossings::catalogue::Shape;
/// use few_crossings::{Algorithm, Options, Point, inspect};
///
/// let points = [[0.0, 0.0], [4.0, 0.0], [2.0, 1.0]].map(Point::from);
/// let mut options = Options::new(Algorithm::Gabriel, 0.25);
/// assert_eq!(inspect::empty_region(&points, &options, [0, 1])?, None);
/// options.order = Some(1);
/// let region = inspect::empty_region(&points, &options, [0, 1])?.expect("one point is allowed");
/// assert_eq!((region.shape, region.holds), (Shape::Disc, vec![2]));
/// # Ok::<(), few_crossings::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`build`](crate::build), and [`Error::OutOfRange`] if an end is no point or `lean` is
/// given no cone count.
pub fn empty_region(
    points: &[Point],
    options: &Options,
    edge: Edge,
) -> Result<Option<Region>, Error> {
    let mut options = options.clone();
    if counts_to_fit(&options).is_some() {
        options.cones = build(points, &options.clone().without_stats())?.cones;
        options.fit = false;
    }
    empty_region_in::<{ u8::MAX }>(points, &options, edge)
}

/// [`empty_region`], linking only the regions of the algorithms of `MODULES`. It builds no graph, so
/// it takes the `cones` that `fit` found in place of `fit`.
///
/// # Errors
///
/// Those of [`empty_region`], and [`Error::OutOfRange`] for an algorithm of another module.
#[doc(hidden)]
pub fn empty_region_in<const MODULES: u8>(
    points: &[Point],
    options: &Options,
    [a, b]: Edge,
) -> Result<Option<Region>, Error> {
    let algorithm = options.algorithm;
    let certifier = algorithm.certifier::<MODULES>().ok_or_else(|| algorithm.not_linked())?;
    let cones = promise(options)?.cones.or(options.cones);
    let options = Options { cones, fit: false, ..*options };
    let sites = Sites::new(points)?;
    let (a, b) = (sites.find("an end", a)?, sites.find("an end", b)?);
    let edge = if sites.at(a).is_before(sites.at(b)) { [a, b] } else { [b, a] };
    match (certifier, algorithm.info().arcs) {
        _ if a == b => Ok(None),
        (Some(certify), _) => certify(&sites, &options, edge),
        // The slide is known to the traces, so these algorithms share one certifier, here.
        (None, Some(Arcs::Slid { families, pruned })) if MODULES & Module::Core.bit() != 0 => {
            let k = options.cones.ok_or_else(|| Error::OutOfRange {
                name: "cones",
                value: "missing".into(),
                allowed: "the cone count of the result".into(),
            })?;
            blunt_hull(points, k, sites.input_pair(edge), families, pruned)
        }
        _ => Ok(None),
    }
}

/// The hull of the two stopped polygons of an arc that gives the edge. Of several arcs it takes
/// the one nearest to its cone's bisector, so that the edge runs down the middle of the hull. Ties
/// go by the cone and the source's coordinates, and so do not depend on the order of the input.
fn blunt_hull(
    points: &[Point],
    k: u32,
    edge: Edge,
    families: u32,
    pruned: bool,
) -> Result<Option<Region>, Error> {
    let arcs = trace::arcs_of_edge(points, k, edge)?;
    let kept =
        arcs.iter().filter(|arc| arc.cone % 3 < families && !(pruned && arc.pruned_by.is_some()));
    let key = |arc: &ArcSummary| {
        let [source, target] = [arc.source, arc.target].map(|end| points[end as usize]);
        let along = (target - source).into_frame(Cones { count: k }.cone(arc.cone).bisector.0);
        [along.y.abs() / along.x, f64::from(arc.cone), source.x, source.y]
    };
    let first = kept.reduce(|first, arc| if key(arc) < key(first) { arc } else { first });
    let Some(arc) = first else { return Ok(None) };
    Ok(trace::arc(points, k, arc.source, arc.cone)?.map(|trace| Region {
        shape: Shape::BluntHull,
        outline: trace.empty_region,
        holds: Vec::new(),
    }))
}
