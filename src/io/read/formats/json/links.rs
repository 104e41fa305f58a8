//! The edges of a graph in JSON: pairs, one flat list, or objects as networkx, d3 and Cytoscape
//! write them. All their ends are ids, or else all are positions.

use super::ids::{Ids, fields};
use super::value::Value;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, quote};
use crate::io::read::record::Source;

const END_KEYS: [[&str; 2]; 5] =
    [["source", "target"], ["from", "to"], ["Source", "Target"], ["src", "dst"], ["u", "v"]];

/// The two ends of a link, which is an object or a pair.
pub(super) fn ends<'a>(link: Value<'a>) -> Option<[Value<'a>; 2]> {
    if link.is_array() {
        return link.first(2).try_into().ok();
    }
    END_KEYS.into_iter().find_map(|keys| {
        let [from, to] = fields(link, keys).ok()?;
        Some([from?, to?])
    })
}

/// Reads the `links` between `nodes`. A result has bare pairs, and keeps its loops.
pub(super) fn read<'a>(
    context: &mut Context<'a>,
    nodes: &[Value<'a>],
    links: Source<'_, Value<'a>>,
    is_result: bool,
) -> Result<()> {
    let first = links().next();
    let is_flat = !first.is_some_and(Value::is_nested);
    let is_bare = !first.is_some_and(Value::is_object);
    let keeps_loops = is_bare && is_result;
    // Each edge, with its ends if it has two.
    let all = || {
        let mut links = links();
        std::iter::from_fn(move || match links.next()? {
            from if is_flat => Some((from, Some([from, links.next()?]))),
            link if is_result && link.is_array() && link.items().nth(2).is_some() => {
                Some((link, None))
            }
            link => Some((link, ends(link))),
        })
    };
    if !nodes.is_empty() && nodes.len() != context.ledger.kept.len() && !keeps_loops {
        context.file.note("Left out the edges, since the nodes are not one point each.");
        return Ok(());
    }
    let mut ids =
        Ids::find(context, nodes, &|| Box::new(all().filter_map(|(_, ends)| ends).flatten()))?;
    ids.edges.keeps_loops = keeps_loops;
    let by_id = ids.are_meant(context, is_bare);
    let outcome = all().try_for_each(|(link, ends)| match ends {
        Some(ends) => {
            let records = ends.map(|end| ids.record(end, by_id));
            ids.edges.add(context, records, link.0)
        }
        None => {
            let cause =
                format!("the edge {} is not a pair, nor a source and a target", quote(link.0));
            context.bad_row(link.0, cause)
        }
    });
    context.file.edges = Some(ids.edges.list);
    let may_be_positions = by_id && ids.positions_fit;
    outcome.map_err(
        |error| if may_be_positions { error.or(context.options.or_positions()) } else { error },
    )
}
