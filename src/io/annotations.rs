//! What travels with the points from a reader to a writer.

use serde::{Deserialize, Serialize};

/// What a file says of its points besides their place in the plane. Each list has one entry a point.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Annotations {
    /// The points' names. An empty string stands for a point without one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub names: Option<Vec<String>>,
    /// The `[longitude, latitude]`, in degrees, that each point was projected from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lon_lat: Option<Vec<[f64; 2]>>,
}

impl Annotations {
    /// The name of point `index`, if it has one.
    pub(crate) fn name(&self, index: usize) -> Option<&str> {
        self.names.as_ref()?.get(index).map(String::as_str).filter(|name| !name.is_empty())
    }
}
