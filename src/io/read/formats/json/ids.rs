//! What the ends of a graph's edges refer to: the nodes' ids under one key, or their positions.

use super::value::Value;
use crate::io::read::context::Context;
use crate::io::read::edges::Edges;
use crate::io::read::error::{Result, quote};
use crate::io::read::options::Ends;
use crate::io::read::record::Source;
use crate::io::read::syntax::headers::{self, LAT, LON, X, Y};

/// The keys by which an edge usually refers to a node, the likeliest first.
const USUAL_KEYS: [&str; 3] = ["id", "key", "name"];

/// If none of those fits, so many others are tried. Each takes a pass over the graph.
const MAX_OTHER_KEYS: usize = 8;

/// Cytoscape keeps the ids and the ends under `data`, and others under `properties`.
pub(super) fn fields<'a, const N: usize>(
    item: Value<'a>,
    keys: [&str; N],
) -> Result<[Option<Value<'a>>; N]> {
    let own = item.fields(keys)?;
    match item.fields(["data", "properties"])? {
        [Some(data), _] | [_, Some(data)] if own.iter().all(Option::is_none) => data.fields(keys),
        _ => Ok(own),
    }
}

/// A node's value under `key`. A node that is no object is its own id, or starts with it.
fn id_of<'a>(node: Value<'a>, key: &str) -> Result<Option<Value<'a>>> {
    Ok(match node.first(if node.is_array() { 3 } else { 0 })[..] {
        _ if node.is_object() => fields(node, [key])?[0],
        [first, _, _] if key.is_empty() => Some(first),
        _ => Some(node).filter(|_| !node.is_nested() && !node.is_null()),
    })
}

/// The nodes by their values under one key, and how the edges' ends fit those.
pub(super) struct Ids {
    pub edges: Edges,
    key: String,
    has_numbers: bool,
    /// Whether any end is an id, whether all are, and whether all are positions.
    some_fit: bool,
    all_fit: bool,
    pub positions_fit: bool,
    /// Whether the two readings give different edges.
    differ: bool,
}

impl Ids {
    /// Takes the usual key, unless only another fits all the `ends`.
    pub fn find<'a>(
        context: &Context<'_>,
        nodes: &[Value<'a>],
        ends: Source<'_, Value<'a>>,
    ) -> Result<Self> {
        let key_of =
            |&node| USUAL_KEYS.into_iter().find(|key| !matches!(id_of(node, key), Ok(None)));
        let usual = nodes.iter().find_map(key_of);
        let ids = Self::under(context, usual.unwrap_or(USUAL_KEYS[0]), nodes, ends)?;
        if ids.all_fit {
            return Ok(ids);
        }
        for key in other_keys(nodes.first().copied()).into_iter().filter(|key| *key != ids.key) {
            let other = Self::under(context, &key, nodes, ends)?;
            if other.all_fit {
                return Ok(other);
            }
        }
        Ok(ids)
    }

    fn under<'a>(
        context: &Context<'_>,
        key: &str,
        nodes: &[Value<'a>],
        ends: Source<'_, Value<'a>>,
    ) -> Result<Self> {
        let mut ids = Self {
            edges: Edges::new(context),
            key: key.into(),
            has_numbers: false,
            some_fit: false,
            all_fit: true,
            positions_fit: true,
            differ: false,
        };
        for (record, &node) in nodes.iter().take(context.ledger.kept.len()).enumerate() {
            if let Some(id) = id_of(node, key)? {
                ids.has_numbers |= id.number().is_some();
                ids.edges.identify(record, &id.label());
            }
        }
        for end in ends() {
            let [id, position] = [true, false].map(|by_id| ids.record(end, by_id).ok());
            ids.some_fit |= id.is_some();
            ids.all_fit &= id.is_some();
            ids.positions_fit &= position.is_some();
            ids.differ |= id != position;
        }
        Ok(ids)
    }

    /// The record of the node at this end. After a simulation, d3 has put the node itself there.
    pub fn record(&self, end: Value<'_>, by_id: bool) -> Result<usize, String> {
        let end = end.get(if by_id { &self.key } else { "index" }).unwrap_or(end);
        match by_id {
            true => self.edges.by_id(&end.label()),
            false => self.edges.by_position(&end.text(), end.number()),
        }
    }

    /// Whether to read the ends as ids. A doubt gets a note. `are_bare` edges are no objects.
    pub fn are_meant(&self, context: &mut Context<'_>, are_bare: bool) -> bool {
        let options = context.options;
        if options.ends != Ends::Auto {
            return options.ends == Ends::Ids;
        }
        // Under a key such as `size`, the values may fit by chance.
        let by_id = match is_declared(&self.key) {
            // Positions are meant where the ids cannot be: by old d3, and in a bare pair.
            true => {
                self.all_fit
                    || (self.has_numbers && !are_bare)
                    || (self.some_fit && !self.positions_fit)
            }
            false => !self.positions_fit,
        };
        let values = match &*self.key {
            "" => "the nodes' first values".into(),
            key => format!("the nodes' values of {}", quote(key)),
        };
        match (by_id, self.all_fit && self.positions_fit && self.differ) {
            (true, true) => context.file.offer(
                "Took the edges' ends as ids; if they count the nodes from 0, set the ends option to positions.",
                options.or_positions(),
            ),
            (false, true) => context.file.offer(
                format!("Took the edges' ends as positions from 0; if they are {values}, set the ends option to ids."),
                options.or("Take the ends as ids", |to| to.ends = Ends::Ids),
            ),
            (false, false) if self.has_numbers && !self.all_fit => {
                context.file.note("Took the edges' ends as positions from 0, since not all are ids.")
            }
            _ => {}
        }
        by_id
    }
}

fn is_declared(key: &str) -> bool {
    USUAL_KEYS.contains(&key) || headers::names_node(key)
}

/// The keys of a node that may hold its id, those that say so first. An array has the empty key.
fn other_keys(node: Option<Value<'_>>) -> Vec<String> {
    let Some(node) = node.filter(|node| node.is_object()) else { return vec![String::new()] };
    let members = node.members().chain(node.get("data").into_iter().flat_map(Value::members));
    let keys =
        members.filter(|(_, value)| !value.is_nested()).map(|(key, _)| key.text().into_owned());
    let is_axis = |key: &String| [X, Y, LON, LAT].iter().any(|axis| headers::contains(key, axis));
    let mut keys: Vec<_> = keys.filter(|key| !is_axis(key)).collect();
    keys.sort_by_cached_key(|key| !is_declared(key));
    keys.truncate(MAX_OTHER_KEYS);
    keys
}
