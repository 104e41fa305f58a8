//! The writers. Each keeps the points' names, as text that its format will not interpret.

mod clip;
mod csv;
mod escape;
mod exact;
mod geojson;
mod graph;
mod graphml;
mod ipe;
mod svg;
mod tex;
mod tikz;
mod viewport;

pub use csv::write_points;

use super::Annotations;
use crate::names::named_enum;
use crate::{Error, Spanner};
use exact::Exact;
use graph::Graph;
use std::fmt;

named_enum! {
    /// A kind of file to write.
    Format, "format" {
        /// The result JSON, which [`read`](super::read()) takes back.
        Json = "json",
        /// One edge a row.
        Csv = "csv",
        /// A picture for the web.
        Svg = "svg",
        /// A graph for networkx, Gephi or Cytoscape.
        GraphMl = "graphml",
        /// Points and lines for a map, in the original longitudes and latitudes.
        GeoJson = "geojson",
        /// A drawing for the Ipe editor.
        Ipe = "ipe",
        /// A `tikzpicture` for LaTeX.
        Tikz = "tikz",
    }
}

impl Format {
    /// The usual ending of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        if self == Self::Tikz { "tex" } else { self.name() }
    }

    /// The media type, for a download.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Csv => "text/csv",
            Self::Svg => "image/svg+xml",
            Self::GraphMl => "application/graphml+xml",
            Self::GeoJson => "application/geo+json",
            Self::Ipe => "application/xml",
            Self::Tikz => "application/x-tex",
        }
    }
}

/// The text of a file that holds `spanner`, with the names and places in `annotations`.
///
/// # Errors
///
/// If a list in `annotations` does not have one entry a point, an edge ends at no point, a
/// coordinate is not finite, or the backdrop is past its limit.
pub fn write(
    spanner: &Spanner,
    annotations: &Annotations,
    format: Format,
) -> Result<String, Error> {
    let graph = Graph { spanner, annotations };
    graph.check()?;
    let writer = match format {
        Format::Json => json,
        Format::Csv => csv::write,
        Format::Svg => svg::write,
        Format::GraphMl => graphml::write,
        Format::GeoJson => geojson::write,
        Format::Ipe => ipe::write,
        Format::Tikz => tikz::write,
    };
    let mut text = String::new();
    writer(&mut text, &graph).expect("writing to a string cannot fail");
    Ok(text)
}

/// What may go wrong when the file that [`write()`] gives is opened. Show it to the user.
pub fn warning(spanner: &Spanner, annotations: &Annotations, format: Format) -> Option<String> {
    match format {
        Format::GeoJson if annotations.lon_lat.is_none() => Some(
            "The points are not known to be longitude and latitude, so a map may misplace them."
                .into(),
        ),
        Format::Tikz => tikz::warning(&Graph { spanner, annotations }),
        _ => None,
    }
}

fn json(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    *out = serde_json::to_string(graph).map_err(|_| fmt::Error)?;
    out.push('\n');
    Ok(())
}
