//! The nodes and edges of GraphML. The attributes of its nodes are read like a table's columns.

use super::parser::{Element, Parser};
use crate::io::MAX_COLUMNS;
use crate::io::projection::is_place;
use crate::io::read::context::Context;
use crate::io::read::edges::Edges;
use crate::io::read::error::Result;
use crate::io::read::ledger::GROUP;
use crate::io::read::limit;
use crate::io::read::record::{Cell, Record};
use crate::io::read::roles::columns::Columns;
use crate::io::read::roles::reader::Reader;
use crate::io::read::roles::sample::Sample;
use crate::io::read::settings;
use crate::io::read::syntax::number;
use crate::io::read::system::Declared;
use std::collections::HashMap;

/// The most attributes whose defaults count. Each node gets a copy of them.
const MAX_DEFAULTS: usize = 64;

/// The attributes that the file declares.
#[derive(Default)]
struct Keys {
    /// The name of each, by its id.
    names: HashMap<String, String>,
    /// The names of those that nodes have, and the place of each among them.
    headers: Vec<String>,
    columns: HashMap<String, usize>,
    /// The values of those that a node leaves out.
    defaults: Vec<(usize, String)>,
}

struct Node<'a> {
    id: String,
    record: Record<'a>,
    /// Whether it is a box around other nodes, and no point itself.
    is_group: bool,
    /// Whether yEd has drawn it.
    has_box: bool,
}

pub(super) fn read<'a>(context: &mut Context<'a>, mut xml: Parser<'a>) -> Result<()> {
    let (mut keys, mut is_ours, mut declared) = (Keys::default(), false, Declared::Nothing);
    // A graph's own attributes may follow its nodes, and an edge may come before them.
    let mut first_pass = Parser::new(context.text);
    while let Some(element) = first_pass.next()? {
        match (element.parent, element.name) {
            ("graphml", "key") => keys.declare(&mut first_pass, element)?,
            ("graph", "data") if element.depth == 2 => {
                match (&*keys.name(element)?, first_pass.text(element)?.trim()) {
                    ("crs", name) => declared = declared.or(Declared::Reference(name.into())),
                    ("centre", value) if is_ours => {
                        let centre = serde_json::from_str(value).ok();
                        context.file.annotations.centre = centre.filter(|&it| is_place(it));
                    }
                    (name, value) => settings::read(context, name, value, element.tag, false)?,
                }
            }
            ("graphml", "graph") => {
                is_ours = element.attribute("id")?.as_deref() == Some("spanner")
            }
            ("graph", "hyperedge") => context.tally("Left out a hyperedge", element.tag),
            _ => {}
        }
    }
    let mut nodes = Vec::new();
    while let Some(element) = xml.next()? {
        if (element.parent, element.name) == ("graph", "node") {
            limit::RECORDS.check(nodes.len() + 1, element.tag)?;
            nodes.push(keys.node(&mut xml, element)?);
        }
    }
    let is_drawn = is_ours || nodes.iter().any(|node| node.has_box);
    let declared = declared.or(if is_drawn { Declared::Plane } else { Declared::Nothing });
    read_nodes(context, declared, &keys, &nodes, is_ours)?;
    let (mut xml, mut edges) = (Parser::new(context.text), Edges::new(context));
    nodes.iter().enumerate().for_each(|(record, node)| edges.identify(record, &node.id));
    while let Some(element) = xml.next()? {
        if (element.parent, element.name) == ("graph", "edge") {
            let end = |key| element.required(key).map(|id| edges.by_id(&id));
            edges.add(context, [end("source")?, end("target")?], element.tag)?;
        }
    }
    context.file.edges = Some(edges.list);
    Ok(())
}

/// In a file that we wrote, `lon` and `lat` are what `x` and `y` were projected from.
fn read_nodes(
    context: &mut Context<'_>,
    declared: Declared,
    keys: &Keys,
    nodes: &[Node<'_>],
    is_ours: bool,
) -> Result<()> {
    let Some(first) = nodes.first() else { return Ok(()) };
    let is_projected = is_ours && !context.options.says_degrees() && context.options.x.is_none();
    let is_degrees = |header: &str| is_projected && ["lon", "lat"].contains(&header);
    let headers: Vec<&str> =
        keys.headers.iter().map(|it| if is_degrees(it) { "" } else { it }).collect();
    let records =
        || Box::new(nodes.iter().filter(|it| !it.is_group).map(|it| keys.complete(it))) as _;
    let sample = Sample::new(&headers, None, &records, first.record.at);
    let columns = Columns::choose(context, &sample)?;
    let mut reader = Reader::new(context, &sample, &columns, declared.into())?;
    // Ids that only count the nodes say nothing that the order does not.
    let count =
        nodes.iter().zip(0..).all(|(node, it)| node.id.trim_start_matches('n').parse() == Ok(it));
    for node in nodes {
        let first = context.file.points.len();
        match node.is_group {
            true => context.leave_out(GROUP, node.record.at),
            false => reader.push(context, &keys.complete(node))?,
        }
        context.name_from(first, if count || columns.name.is_some() { "" } else { &node.id })?;
    }
    let place = |node: &Node<'_>| {
        let value = |key| node.record.cell(*keys.columns.get(key)?).value();
        let (lon, lat) = (value("lon")?, value("lat")?);
        (is_projected && is_place([lon, lat])).then_some([lon, lat])
    };
    context.file.annotations.lon_lat = context.of_points(nodes).into_iter().map(place).collect();
    Ok(())
}

impl Keys {
    fn declare<'a>(&mut self, xml: &mut Parser<'a>, key: Element<'a>) -> Result<()> {
        let id = key.required("id")?;
        let name: String =
            key.attribute("attr.name")?.unwrap_or(id.clone()).chars().take(80).collect();
        let is_for_nodes = key.attribute("for")?.is_none_or(|it| it == "node" || it == "all");
        while let Some(child) = xml.next_inside(key)? {
            if child.name == "default" && is_for_nodes && self.defaults.len() < MAX_DEFAULTS {
                let column = self.column(&name);
                self.defaults.push((column, xml.text(child)?.chars().take(256).collect()));
            }
        }
        self.names.insert(id.into_owned(), name);
        Ok(())
    }

    /// The name of the attribute that a `data` element gives.
    fn name(&self, data: Element<'_>) -> Result<String> {
        let id = data.required("key")?;
        Ok(self.names.get(&*id).map_or(&*id, String::as_str).to_owned())
    }

    fn column(&mut self, name: &str) -> usize {
        if self.headers.len() < MAX_COLUMNS && !self.columns.contains_key(name) {
            self.columns.insert(name.into(), self.headers.len());
            self.headers.push(name.into());
        }
        self.columns.get(name).copied().unwrap_or(MAX_COLUMNS)
    }

    /// The node's record, with the defaults.
    fn complete<'k>(&'k self, node: &Node<'k>) -> Record<'k> {
        let defaults = self.defaults.iter().map(|(column, text)| (*column, Cell::plain(&**text)));
        let own = node.record.cells.iter().cloned();
        Record::unordered(node.record.at, own.chain(defaults).collect())
    }

    /// Reads a node up to its end, or up to the graph inside it.
    fn node<'a>(&mut self, xml: &mut Parser<'a>, node: Element<'a>) -> Result<Node<'a>> {
        let id = node.required("id")?.into_owned();
        let mut is_group = node.attribute("yfiles.foldertype")?.is_some();
        let (mut cells, mut has_box) = (Vec::new(), false);
        let mut next = xml.next_inside(node)?;
        while let Some(element) = next.take() {
            limit::COLUMNS.check(cells.len() + 1, element.tag)?;
            match (element.parent, element.name) {
                (_, "graph") => {
                    let locates = |cell: &Cell<'_>| cell.value().is_some() || cell.form().is_some();
                    is_group |= !cells.iter().any(|(_, cell)| locates(cell));
                    break;
                }
                ("node", "data") | (_, "NodeLabel") => {
                    let name =
                        if element.name == "data" { self.name(element)? } else { "label".into() };
                    let (value, child) = xml.text_or_child(element)?;
                    cells.push((self.column(&name), Cell::plain(value)));
                    next = child;
                }
                // yEd gives the corner and the size of a node's box.
                (_, "Geometry") => {
                    for (axis, size) in [("x", "width"), ("y", "height")] {
                        let value = |key| element.attribute(key).map(|it| number::plain(&it?));
                        let half = value(size)?.unwrap_or(0.0) / 2.0;
                        if let Some(centre) = value(axis)?.map(|corner| corner + half) {
                            cells.push((
                                self.column(axis),
                                Cell::number(centre, centre.to_string()),
                            ));
                        }
                    }
                    has_box = true;
                }
                _ => {}
            }
            if next.is_none() {
                next = xml.next_inside(node)?;
            }
        }
        Ok(Node { id, record: Record::unordered(node.tag, cells), is_group, has_box })
    }
}
