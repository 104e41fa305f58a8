//! One move of the untangling: take out an edge, reroute its demands, and keep the result if it is better.
//!
//! The edges put in may cross others or make them needless, so the move goes on to take those out
//! in turn, as in an ejection chain.

use super::transaction::{NO_NEW_EDGES, Step, Transaction};
use crate::Edge;
use crate::spanner::lean::round::CROSSING_PRICE;

/// How far the price may rise in the middle of a move. More finds a few more gains, and far more dead ends.
const MAX_PRICE_RISE: i64 = 3 * CROSSING_PRICE as i64 + 1;

/// How many further crossed edges a move may replace. Each try is about as dear as the move itself.
const MAX_EJECTIONS: u32 = 10;

/// The most work in each half of a move. More lets a move finish on an edge that many routes use,
/// while the many cheap moves wait.
const MOVE_WORK: u64 = 50_000;

/// Tries to do without a chosen edge. If that is kept, `toggled` gets the edges put in or taken out.
pub(super) fn attempt(
    graph: &mut Transaction,
    edge: u32,
    accept_ties: bool,
    toggled: &mut Vec<u32>,
) {
    graph.deadline = graph.work() + MOVE_WORK;
    let (before, ceiling) = (graph.candidates.score, graph.price() + MAX_PRICE_RISE);
    if !graph.remove(edge, ceiling) {
        return;
    }
    eject_neighbours(graph);
    graph.deadline = graph.work() + MOVE_WORK;
    let is_better = |score| score < before || (accept_ties && score == before);
    let unserved = is_better(graph.candidates.score).then(|| graph.restore_covers(ceiling).err());
    if unserved == Some(None) && is_better(graph.candidates.score) {
        return graph.commit(toggled);
    }
    graph.roll_back(0);
    // As a demand, that pair will end the next such move early.
    if let Some(pair) = unserved.flatten() {
        graph.add_demand(pair, NO_NEW_EDGES);
    }
}

/// Replaces or drops the edges that cross a new edge or share an end with it, where that pays.
fn eject_neighbours(graph: &mut Transaction) {
    let (mut place, mut ejections, mut nearby) = (0, 0, Vec::new());
    while let Some(&step) = graph.log.get(place).filter(|_| graph.work() <= graph.deadline) {
        place += 1;
        let Step::Toggled(new) = step else { continue };
        nearby.clear();
        if graph.candidates.is_chosen(new) {
            graph.candidates.neighbours(new, &mut nearby);
        }
        for &edge in &nearby {
            if edge == new || !graph.candidates.is_removable(edge) {
                continue;
            }
            let is_crossed = graph.candidates.counts[edge as usize] > 0;
            if is_crossed && ejections < MAX_EJECTIONS {
                ejections += 1;
                graph.remove(edge, graph.price() - 1);
            } else if !is_crossed || may_serve(graph, new, edge) {
                // A crossed edge gets a move of its own, so only those that the new one may serve are tried.
                graph.remove(edge, NO_NEW_EDGES);
            }
        }
    }
}

/// Whether an edge lies within the ellipse of another, as it must to be on that one's route.
fn may_serve(
    Transaction { candidates, certificate, .. }: &Transaction,
    edge: u32,
    other: u32,
) -> bool {
    let [[a, b], ends] = [edge, other].map(|edge| candidates.ends[edge as usize]);
    let distance = |from, to| certificate.sites.distance(from, to);
    let through = |[u, v]: Edge| distance(ends[0], u) + distance(u, v) + distance(v, ends[1]);
    through([a, b]).min(through([b, a])) <= certificate.limit(ends)
}
