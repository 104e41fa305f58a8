//! GeoJSON (RFC 7946), and the `crs` member of its forerunner.
//!
//! A line whose `source` and `target` are the `index` of two points is an edge, as we write them.
//! Other lines and polygons are the backdrop.

use super::value::Value;
use crate::Point;
use crate::io::Polyline;
use crate::io::backdrop::is_vertex;
use crate::io::read::bytes::foreign::GIS;
use crate::io::read::context::Context;
use crate::io::read::edges::Edges;
use crate::io::read::error::{Result, invalid, quote, unsupported};
use crate::io::read::ledger::{EMPTY, THIRD};
use crate::io::read::point_file::FileKind;
use crate::io::read::points::Points;
use crate::io::read::record::Position;
use crate::io::read::roles::headings;
use crate::io::read::syntax::headers;
use crate::io::read::system::Declared;

const SHAPES: [&str; 4] = ["LineString", "MultiLineString", "Polygon", "MultiPolygon"];

pub(super) fn recognises(object: Value<'_>) -> Result<bool> {
    let [kind, coordinates] = object.fields(["type", "coordinates"])?;
    Ok(kind.map(Value::text).is_some_and(|kind| match &*kind {
        "FeatureCollection" | "Feature" | "GeometryCollection" | "Topology" => true,
        "Point" | "MultiPoint" => coordinates.is_some(),
        other => SHAPES.contains(&other),
    }))
}

/// Reads GeoJSON objects, of which the first says what the coordinates are.
pub(super) fn read<'a>(context: &mut Context<'a>, objects: &[Value<'a>]) -> Result<()> {
    context.refuse_columns("GeoJSON")?;
    context.file.kind = FileKind::GeoJson;
    let [crs, planar] = objects[0].fields(["crs", "planar"])?;
    let system =
        crs.and_then(|crs| crs.get("properties")).and_then(|it| it.get("name").or(it.get("code")));
    let declared = match system {
        _ if planar.is_some_and(|flag| flag.0 == "true") => Declared::Plane,
        Some(name) => Declared::Reference(name.text().into()),
        None => Declared::Degrees,
    };
    let all = || objects.iter().flat_map(|&object| positions(object));
    let mut features = Features {
        points: Points::new(context, declared.into(), all)?,
        last_properties: Default::default(),
        found_name: false,
        indices: Vec::new(),
        shapes: Vec::new(),
    };
    objects.iter().try_for_each(|&object| features.add(context, object))?;
    features.read_shapes(context)?;
    if context.system.is_projected {
        let centre = objects[0].get("projectionCentre");
        context.file.annotations.centre = centre.map(Value::place).transpose()?;
    }
    match context.options.name.as_deref() {
        _ if context.ledger.kept.is_empty() => Err(unsupported(
            "the GeoJSON has no Point or MultiPoint; lines and polygons are only a backdrop",
        )),
        Some(name) if !features.found_name => Err(invalid(format!(
            "the name option is {}, but no point has that property",
            quote(name)
        ))),
        _ => Ok(()),
    }
}

struct Features<'s, 'a> {
    points: Points<'s>,
    /// The keys of the last properties seen, and which of them holds the name.
    last_properties: (Vec<String>, Option<usize>),
    found_name: bool,
    /// The record of each point that has an `index`, with that index.
    indices: Vec<(usize, Value<'a>)>,
    shapes: Vec<Shape<'a>>,
}

/// A geometry of lines or polygons, and the properties of its feature.
struct Shape<'a> {
    geometry: Value<'a>,
    properties: Option<Value<'a>>,
}

impl<'a> Features<'_, 'a> {
    fn add(&mut self, context: &mut Context<'a>, object: Value<'a>) -> Result<()> {
        let keys =
            ["type", "features", "geometries", "geometry", "coordinates", "properties", "id"];
        let [kind, features, geometries, geometry, coordinates, properties, id] =
            object.fields(keys)?;
        let kind = kind.map(Value::text).unwrap_or_default();
        let (key, list) = match &*kind {
            "FeatureCollection" => ("features", features),
            "GeometryCollection" => ("geometries", geometries),
            _ => ("coordinates", coordinates),
        };
        match (&*kind, list.filter(|list| list.is_array())) {
            ("FeatureCollection" | "GeometryCollection", Some(list)) => {
                list.items().try_for_each(|item| self.add(context, item))?
            }
            ("MultiPoint", Some(list)) => list.items().try_for_each(|it| self.push(context, it))?,
            ("Point", Some(list)) => self.push(context, list)?,
            ("FeatureCollection" | "GeometryCollection" | "MultiPoint" | "Point", None) => {
                context.bad_row(object.0, format!("this {kind} needs an array under \"{key}\""))?;
            }
            ("Topology", _) => return Err(unsupported(format!("the file is TopoJSON; {GIS}"))),
            ("Feature", _) => {
                let first = context.file.points.len();
                let (record, shape) = (context.ledger.kept.len(), self.shapes.len());
                match geometry {
                    Some(geometry) => self.add(context, geometry)?,
                    None => context.tally(EMPTY, object.0),
                }
                self.name(context, first, properties, id)?;
                self.shapes[shape..].iter_mut().for_each(|shape| shape.properties = properties);
                if context.ledger.kept.len() == record + 1 {
                    let index = properties.and_then(|it| it.get("index"));
                    self.indices.extend(index.map(|index| (record, index)));
                }
            }
            (shape, _) if SHAPES.contains(&shape) => {
                self.shapes.push(Shape { geometry: object, properties: None })
            }
            _ => context.bad_row(object.0, format!("{} is not a GeoJSON type", quote(&kind)))?,
        }
        Ok(())
    }

    fn push(&mut self, context: &mut Context<'_>, list: Value<'_>) -> Result<()> {
        match position(list) {
            Some(position) => {
                list.items().skip(2).take(1).for_each(|z| context.tally(THIRD, z.0));
                self.points.push(context, position)?;
            }
            None if list.is_array() && list.items().next().is_none() => {
                context.tally(EMPTY, list.0)
            }
            None => context.mismatch(list.0, "[longitude, latitude]")?,
        }
        Ok(())
    }

    /// Sorts the shapes into edges and backdrop, once all points are known.
    fn read_shapes(&self, context: &mut Context<'a>) -> Result<()> {
        let mut edges = Edges::new(context);
        self.indices.iter().for_each(|(record, index)| edges.identify(*record, &index.label()));
        for &Shape { geometry, properties } in &self.shapes {
            let end = |key| edges.by_id(&properties?.get(key)?.label()).ok();
            if let (Some(from), Some(to)) = (end("source"), end("target")) {
                edges.add(context, [Ok(from), Ok(to)], geometry.0)?;
            } else if add_to_backdrop(context, geometry).is_some() {
                let reason =
                    "Kept a line or polygon as a backdrop, which the graph takes no notice of";
                context.tally(reason, geometry.0);
            } else {
                context.tally("Left out a line or polygon that is broken", geometry.0);
            }
        }
        context.file.edges = Some(edges.list).filter(|edges| !edges.is_empty());
        Ok(())
    }

    /// Gives a feature's name to its points, which are those from `first` on.
    fn name(
        &mut self,
        context: &mut Context<'_>,
        first: usize,
        properties: Option<Value<'_>>,
        id: Option<Value<'_>>,
    ) -> Result<()> {
        if context.file.points.len() == first {
            return Ok(());
        }
        let (keys, values) = properties.map_or(Ok(Default::default()), Value::columns)?;
        let wanted = context.options.name.as_deref();
        if keys != self.last_properties.0 {
            let texts: Vec<&str> = keys.iter().map(String::as_str).collect();
            let position = |wanted| headings::position(&texts, wanted);
            let column =
                wanted.map_or_else(|| headers::name_column(&texts).or(position("id")), position);
            self.last_properties = (keys, column);
        }
        let property = self.last_properties.1.map(|column| values[column]);
        if let Some(name) = property.or(id.filter(|_| wanted.is_none_or(|key| key == "id"))) {
            self.found_name = true;
            context.name_from(first, &name.text())?;
        }
        Ok(())
    }
}

fn position(list: Value<'_>) -> Option<Position<'_>> {
    let mut cells = list.is_array().then(|| list.items().map(Value::cell))?;
    Some(Position { cells: [cells.next()?, cells.next()?], at: list.0 })
}

/// The positions of the points in an object, or in a list of objects, passing over any fault.
fn positions<'s, 'a: 's>(value: Value<'a>) -> Box<dyn Iterator<Item = Position<'s>> + 's> {
    if value.is_array() {
        return Box::new(value.items().flat_map(positions));
    }
    let keys = ["type", "coordinates", "features", "geometries", "geometry"];
    let [kind, coordinates, inner @ ..] = value.fields(keys).unwrap_or_default();
    match (kind.map(Value::text).as_deref(), coordinates) {
        (Some("Point"), Some(list)) => Box::new(position(list).into_iter()),
        (Some("MultiPoint"), Some(list)) => Box::new(list.items().filter_map(position)),
        _ => Box::new(inner.into_iter().flatten().flat_map(positions)),
    }
}

/// Adds the lines or polygons of a geometry, unless something in it is no position.
fn add_to_backdrop(context: &mut Context<'_>, geometry: Value<'_>) -> Option<()> {
    let (kind, coordinates) = (geometry.get("type")?.text(), geometry.get("coordinates")?);
    let backdrop = context.file.annotations.backdrop.get_or_insert_default();
    match &*kind {
        "LineString" => backdrop.lines.push(polyline(coordinates)?),
        "MultiLineString" => backdrop.lines.extend(polylines(coordinates)?),
        "Polygon" => backdrop.polygons.push(polylines(coordinates)?),
        _ => backdrop.polygons.extend(each(coordinates, polylines)?),
    }
    Some(())
}

fn polylines(list: Value<'_>) -> Option<Vec<Polyline>> {
    each(list, polyline)
}

fn polyline(list: Value<'_>) -> Option<Polyline> {
    let vertex = |position: Value<'_>| {
        let mut numbers = position.items().map(Value::number);
        Some(Point::new(numbers.next()??, numbers.next()??)).filter(|&it| is_vertex(it))
    };
    each(list, vertex).map(Polyline)
}

/// All the items of an array that has some, if each can be read.
fn each<T>(list: Value<'_>, read: impl Fn(Value<'_>) -> Option<T>) -> Option<Vec<T>> {
    list.is_list_of_nested().then(|| list.items().map(read).collect())?
}
