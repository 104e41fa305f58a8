//! Annealing: chooses the long edges across each hole afresh, all of them together.
//!
//! A *window* is a tangle of edges around one crossed long edge, and they are its *chords*. It takes
//! them out of the graph, lays a [`Net`](net::Net) over the sites around them, and lets the [`Annealer`] choose
//! others from H2 that serve the net's pairs. The crossings across a hole depend on its shape and not
//! on how many sites outline it, so 150 points or so can stand in for them all.

mod net;
mod search;
mod table;
#[cfg(test)]
mod tests;
mod window;

use super::long_edges;
use super::round::USUAL_EPS;
use super::task::Task;
use crate::{Edge, Error, sort};
use search::Annealer;
use window::{MAX_CHORDS, Workspace};

/// A window gets at most this much work for each crossing among its long edges, at effort 1 and the
/// [usual eps](USUAL_EPS). So the stray long edges of a cloud get none, where they would gain nothing.
const WORK_PER_CROSSING: f64 = 1e5;

/// It may have this much more for each unit of its first chord's span. The net is laid over all the
/// sites around a hole, so a wide one with few crossings could not pay for it otherwise.
const WORK_PER_SPAN: f64 = 5e3;

/// The work that pays for a net and a short search on it. If the budget is short, the heaviest
/// windows get this much and the others nothing.
const LEAST_WORK: f64 = 5e5;

/// A net has this many points times the fourth root of the window's work. A finer net leaves less
/// to mend, and makes every move dearer by its square.
const NET_SIZE: f64 = 2.8;

/// Laying the net may take this part of a window's work. In a large region that lowers its size.
const NET_SHARE: f64 = 0.5;

/// A net is of no use once its mean radius is this part of eps, in units of the first chord.
const MAX_RADIUS: f64 = 0.4;

/// A graph with no more crossings, that serves nearly the same pairs.
pub(super) fn run(edges: Vec<Edge>, task: &mut Task) -> Result<Vec<Edge>, Error> {
    let input = task.input;
    // A long edge weighs as much as its crossings with other long ones, until a window has had it.
    let (spans, mut weights) = (long_edges::spans(input, &edges), vec![0; edges.len()]);
    let is_long: Vec<bool> = spans.iter().map(|&span| span > 1.0).collect();
    let mut seeds: Vec<u32> =
        (0..edges.len() as u32).filter(|&edge| is_long[edge as usize]).collect();
    let space = &mut Workspace::new(input, edges, is_long);
    for &edge in &seeds {
        if task.work_left() > 0 {
            weights[edge as usize] = space.long_crossers(edge, task);
        }
    }
    sort::sort_by_key(&mut seeds, |edge| -(weights[edge as usize] as f64));
    let (total, mut done) = (weights.iter().sum::<u64>() as f64, 0.0);
    for seed in seeds {
        if weights[seed as usize] == 0 || task.work_left() == 0 {
            continue;
        }
        let chords = space.gather(seed, task);
        let own =
            chords.iter().filter_map(|&edge| weights.get_mut(edge as usize).map(std::mem::take));
        let (weight, left) = (own.sum::<u64>() as f64, task.work_left() as f64);
        let usual = WORK_PER_CROSSING * weight + WORK_PER_SPAN * spans[seed as usize];
        let worth = input.effort * usual / crossing_growth(input.eps);
        let work = (left * weight / (total - done)).max(LEAST_WORK).min(worth).min(left);
        if work >= LEAST_WORK {
            let mut edges = space.take_out(&chords, task);
            let progress = [done / total, weight / total];
            let was_searched = anneal(space, &mut edges, work, progress, task)?;
            space.put_in(&edges, &chords);
            // A full window is one piece of a larger tangle, and its lighter pieces would get coarser nets.
            if !was_searched && chords.len() == MAX_CHORDS {
                break;
            }
        }
        done += weight;
    }
    Ok(space.edges())
}

/// How many times as many crossings a hole has at this eps as at the usual one.
///
/// A chord serves the pairs whose ends are within about eps times its length of its own. So a hole
/// needs about 1/eps² chords, and a fixed part of all pairs of them cross.
fn crossing_growth(eps: f64) -> f64 {
    let chords = (USUAL_EPS / eps) * (USUAL_EPS / eps);
    chords * chords
}

/// Replaces a window's chords by the best that this much work finds. It reports `progress` from the
/// first number on, and by the second. False if that work buys no net that is fine enough.
fn anneal(
    space: &mut Workspace,
    chords: &mut Vec<Edge>,
    work: f64,
    progress: [f64; 2],
    task: &mut Task,
) -> Result<bool, Error> {
    let (start, eps) = (task.work_left(), task.input.eps);
    let size = (NET_SIZE * work.sqrt().sqrt()) as usize;
    let net = space.net(size, (NET_SHARE * work) as u64, task)?;
    let radii = f64::from(net.radii.iter().sum::<f32>());
    if radii >= MAX_RADIUS * eps * net.radii.len() as f64 {
        return Ok(false);
    }
    let candidates = space.candidates(&net, chords, task);
    let mut annealer = Annealer::new(&net, &candidates, chords.len(), eps);
    let mut best = annealer.score();
    annealer.repair();
    loop {
        if annealer.score() < best {
            let new = annealer.edges();
            let lacks = |graph: &[Edge], all: &[Edge]| {
                all.iter().copied().filter(|edge| !graph.contains(edge)).collect()
            };
            task.record(true, &|| [lacks(chords, &new), lacks(&new, chords)]);
            (best, *chords) = (annealer.score(), new);
        }
        task.spend(annealer.take_work());
        let done = (start - task.work_left()) as f64 / work;
        task.report(progress[0] + progress[1] * done.min(1.0))?;
        if done >= 1.0 || task.work_left() == 0 || best[0] == 0 {
            return Ok(true);
        }
        annealer.step(done);
    }
}
