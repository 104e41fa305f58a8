//! What travels with the points from a reader to a writer.

use super::{Backdrop, projection};
use serde::{Deserialize, Serialize};

/// What a file says of its points besides their place in the plane.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Annotations {
    /// A name for each point. An empty string stands for a point without one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub names: Option<Vec<String>>,
    /// The `[longitude, latitude]`, in degrees, that each point was projected from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lon_lat: Option<Vec<[f64; 2]>>,
    /// The `[longitude, latitude]` that the points were projected about. Older results leave it
    /// out, so ask [`Annotations::centre()`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centre: Option<[f64; 2]>,
    /// What to draw behind the points.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub backdrop: Option<Backdrop>,
}

impl Annotations {
    /// The centre of the map, if the points are projected: as stated, or else that of `lon_lat`.
    pub fn centre(&self) -> Option<[f64; 2]> {
        let places = self.lon_lat.as_ref()?;
        Some(self.centre.unwrap_or_else(|| projection::mean_direction(places)))
    }

    /// The name of point `index`, if it has one.
    pub(crate) fn name(&self, index: usize) -> Option<&str> {
        self.names.as_ref()?.get(index).map(String::as_str).filter(|name| !name.is_empty())
    }
}
