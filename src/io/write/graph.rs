//! The graph that is to be written, and the checks that it passes first.

use crate::io::projection::{check_places, check_points};
use crate::io::{Annotations, Backdrop};
use crate::{Edge, Error, Spanner};
use serde::Serialize;

/// All that a writer gets. Serialised, it is the result JSON.
#[derive(Serialize)]
pub(super) struct Graph<'a> {
    #[serde(flatten)]
    pub spanner: &'a Spanner,
    #[serde(flatten)]
    pub annotations: &'a Annotations,
}

impl Graph<'_> {
    pub fn check(&self) -> Result<(), Error> {
        let Annotations { names, lon_lat, centre, backdrop } = self.annotations;
        let count = self.spanner.points.len();
        let lengths = [
            ("the length of names", names.as_ref().map(Vec::len)),
            ("the length of lonLat", lon_lat.as_ref().map(Vec::len)),
        ];
        for (name, length) in lengths {
            if let Some(length) = length.filter(|&length| length != count) {
                let allowed = format!("{count}, the number of points");
                return Err(Error::OutOfRange { name, value: length.to_string(), allowed });
            }
        }
        check_points(&self.spanner.points)?;
        check_places("an entry of lonLat", lon_lat.as_deref().unwrap_or_default())?;
        check_places("centre", centre.as_slice())?;
        backdrop.iter().try_for_each(Backdrop::check)?;
        for (index, &[from, to]) in self.spanner.edges.iter().enumerate() {
            if from.max(to) as usize >= count {
                let cause = format!("there are only {count} points");
                return Err(Error::Edge { index, from, to, cause });
            }
        }
        Ok(())
    }

    pub fn length(&self, edge: Edge) -> f64 {
        let [from, to] = edge.map(|end| self.spanner.points[end as usize]);
        from.distance(to)
    }

    /// One line on what the graph is. It holds no text of the user's.
    pub fn title(&self) -> String {
        let Spanner { algorithm, eps, cones, points, edges, .. } = self.spanner;
        let parts = [
            algorithm.map(|algorithm| algorithm.to_string()),
            eps.map(|eps| format!("eps {eps}")),
            cones.map(|cones| format!("{cones} cones")),
            Some(format!("{} points, {} edges", points.len(), edges.len())),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}
