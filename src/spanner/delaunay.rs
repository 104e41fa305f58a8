//! The Delaunay triangulation, from the `spade` crate.

use crate::geometry::Sites;
use crate::{Edge, Error};
use spade::{DelaunayTriangulation, Point2, Triangulation};

/// The in-circle test multiplies four coordinates, so `spade` takes a narrower range than we do.
const WIDEST_RATIO: f64 = 1e100;

pub(crate) fn build(sites: &Sites) -> Result<Vec<Edge>, Error> {
    let largest =
        sites.points.iter().fold(1e-300_f64, |most, p| most.max(p.x.abs()).max(p.y.abs()));
    // A power of two scales exactly. This one puts the largest coordinate just under spade's limit.
    let shift = 198 - libm::ilogb(largest);
    let scaled = sites
        .points
        .iter()
        .map(|p| Point2::new(libm::scalbn(p.x, shift), libm::scalbn(p.y, shift)));
    let triangulation = DelaunayTriangulation::<Point2<f64>>::bulk_load_stable(scaled.collect())
        .map_err(|_| Error::OutOfRange {
            name: "the largest coordinate",
            value: format!("{largest:?}"),
            allowed: format!(
                "at most {WIDEST_RATIO:?} times any other that is not 0, for delaunay"
            ),
        })?;
    let edges = triangulation.undirected_edges();
    Ok(edges.map(|edge| edge.vertices().map(|end| end.fix().index() as u32)).collect())
}
