//! Checks the net, its tables and the search against plain code. In a whole run the mending and the
//! comparison with the thinned graph would hide their faults.

use super::net::Net;
use super::search::{Annealer, Candidate};
use super::window::Workspace;
use crate::geometry::{Sites, crosses};
use crate::job::Job;
use crate::random::Random;
use crate::spanner::lean::long_edges;
use crate::spanner::lean::task::{Input, Task};
use crate::spanner::lean::thin::thin;
use crate::{Edge, Point};
use std::f64::consts::TAU;

/// What single precision may be off by, in units of the window's first chord.
const TOLERANCE: f64 = 1e-4;

/// Runs a check on the thinned graphs of a circle, an ellipse, a noisy ring and two rings.
fn for_each_hole(check: impl Fn(Vec<Edge>, &mut Task)) {
    let mut random = Random::new(1);
    for (case, eps) in [0.25, 0.15, 0.3, 0.2].into_iter().enumerate() {
        let place = |i: u32| {
            let (noise, at) = (random.point(), Point::polar(1.0, TAU * f64::from(i) / 140.0));
            match case {
                0 => at,
                1 => Point::new(2.0 * at.x, at.y),
                2 => at + noise * 0.06,
                _ => at + Point::new(2.5 * f64::from(i % 2), 0.0),
            }
        };
        let sites = &Sites::new(&(0..140).map(place).collect::<Vec<_>>()).unwrap();
        let job = &mut Job::quiet();
        let thinned = thin(sites, eps, [30, 2002], job).unwrap();
        let (input, log) = (Input { sites, h2: &thinned.h2, eps, effort: 1.0 }, &mut Vec::new());
        let task = &mut Task::new(input, 2_000_000, [0.0, 1.0], job, Some(log));
        task.begin(1.0);
        check(thinned.run.edges, task);
    }
}

/// The window around the most crossed edge.
struct Window {
    /// The edges that stay, and those of them that join two sites of the region.
    rest: Vec<Edge>,
    inside: Vec<Edge>,
    /// The sites of the region, and of the net's points.
    members: Vec<u32>,
    points: Vec<u32>,
    unit: f64,
    net: Net,
    /// The first `chord_count` are the chords that were taken out.
    candidates: Vec<Candidate>,
    chord_count: usize,
}

impl Window {
    fn new(edges: Vec<Edge>, task: &mut Task) -> Self {
        let sites = task.input.sites;
        let is_long =
            long_edges::spans(task.input, &edges).iter().map(|&span| span > 1.0).collect();
        let seed = (0..edges.len()).max_by_key(|&i| crossers(sites, &edges, edges[i])).unwrap();
        let space = &mut Workspace::new(task.input, edges, is_long);
        let chords = space.gather(seed as u32, task);
        let chords = space.take_out(&chords, task);
        let net = space.net(45, u64::MAX, task).unwrap();
        let candidates = space.candidates(&net, &chords, task);
        let members = space.region.members.clone();
        let site_of =
            |point| members[net.ports.iter().position(|own| own[0] == (point, 0.0)).unwrap()];
        let points = (0..net.radii.len() as u32).map(site_of).collect();
        let (rest, unit) = (space.edges(), space.region.unit);
        let is_inside = |edge: &Edge| edge.iter().all(|end| members.contains(end));
        let inside = rest.iter().copied().filter(is_inside).collect();
        Self { rest, inside, members, points, unit, net, candidates, chord_count: chords.len() }
    }

    /// Each pair of the net's points, with their two sites.
    fn pairs(&self) -> impl Iterator<Item = ([u32; 2], [usize; 2])> {
        let count = self.points.len() as u32;
        let pairs = (0..count).flat_map(move |a| (0..count).map(move |b| [a, b]));
        pairs.map(|pair| (pair, pair.map(|point| self.points[point as usize] as usize)))
    }

    /// The routes between all sites, by Floyd and Warshall's method.
    fn routes(&self, sites: &Sites, edges: &[Edge]) -> Vec<Vec<f64>> {
        let n = sites.len();
        let mut routes = vec![vec![f64::INFINITY; n]; n];
        (0..n).for_each(|site| routes[site][site] = 0.0);
        for &[a, b] in edges {
            routes[a as usize][b as usize] = sites.distance(a, b) / self.unit;
            routes[b as usize][a as usize] = sites.distance(a, b) / self.unit;
        }
        for via in 0..n {
            let onward = routes[via].clone();
            for row in &mut routes {
                let way = row[via];
                row.iter_mut().zip(&onward).for_each(|(old, rest)| *old = old.min(way + rest));
            }
        }
        routes
    }
}

fn crossers(sites: &Sites, edges: &[Edge], edge: Edge) -> u64 {
    edges.iter().filter(|&&other| crosses(sites.ends(edge), sites.ends(other))).count() as u64
}

fn crossings(sites: &Sites, edges: &[Edge]) -> u64 {
    edges.iter().map(|&edge| crossers(sites, edges, edge)).sum::<u64>() / 2
}

fn sorted(edges: &[Edge]) -> Vec<Edge> {
    let mut edges: Vec<Edge> = edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    edges
}

#[track_caller]
fn assert_close(found: f32, expected: f64) {
    let found = f64::from(found);
    assert!(
        found == expected || (found - expected).abs() < TOLERANCE,
        "{found} against {expected}"
    );
}

#[test]
fn a_net_knows_the_routes_of_its_region() {
    for_each_hole(|edges, task| {
        let (sites, window) = (task.input.sites, Window::new(edges, task));
        let (net, routes) = (&window.net, window.routes(sites, &window.inside));
        for (pair, [a, b]) in window.pairs() {
            assert_close(net.routes.get(pair), routes[a][b]);
            assert_close(net.straight.get(pair), sites.distance(a as u32, b as u32) / window.unit);
        }
        let mut radii = vec![0.0f32; net.radii.len()];
        for (&site, &[near, far]) in window.members.iter().zip(&net.ports) {
            let ways = window.points.iter().map(|&point| routes[site as usize][point as usize]);
            let ways: Vec<f64> = ways.collect();
            assert_close(near.1, ways.iter().copied().fold(f64::INFINITY, f64::min));
            assert_close(near.1, ways[near.0 as usize]);
            if far.1.is_finite() {
                assert_close(far.1, ways[far.0 as usize]);
            }
            radii[near.0 as usize] = radii[near.0 as usize].max(near.1);
        }
        assert_eq!(net.radii, radii);
    });
}

#[test]
fn the_candidates_are_new_edges_of_h2_with_their_true_crossings() {
    for_each_hole(|edges, task| {
        let (Input { sites, h2, .. }, window) = (task.input, Window::new(edges, task));
        assert!(window.chord_count > 5 && window.candidates.len() > 5 * window.chord_count);
        let mut all = window.rest.clone();
        for candidate in &window.candidates {
            assert!(h2.contains(&sorted(&[candidate.edge])[0]));
            assert_eq!(
                crossers(sites, &window.rest, candidate.edge),
                u64::from(candidate.crossings)
            );
            all.push(candidate.edge);
        }
        assert!(sorted(&all).windows(2).all(|two| two[0] != two[1]));
    });
}

#[test]
fn a_chord_shortens_exactly_the_routes_that_gain_by_it() {
    for_each_hole(|edges, task| {
        let (sites, window) = (task.input.sites, Window::new(edges, task));
        let (mut table, mut graph) = (window.net.routes.clone(), window.inside.clone());
        for Candidate { chord, edge, .. } in window.candidates.iter().step_by(7).take(30) {
            let before = table.clone();
            table.insert(chord, &mut Default::default());
            graph.push(*edge);
            for (pair @ [a, b], _) in window.pairs() {
                let mut least = f32::INFINITY;
                for [near, far] in [chord.ports, [chord.ports[1], chord.ports[0]]] {
                    for (entry, exit) in near.iter().flat_map(|entry| far.map(|exit| (entry, exit)))
                    {
                        let ways = before.get([a, entry.0]) + before.get([exit.0, b]);
                        least = least.min(ways + entry.1 + chord.length + exit.1);
                    }
                }
                assert_close(before.over(chord, pair), least.into());
                assert_close(table.get(pair), least.min(before.get(pair)).into());
            }
        }
        // The table may miss a route, but it never makes one up.
        let routes = window.routes(sites, &graph);
        assert!(
            window
                .pairs()
                .all(|(pair, [a, b])| routes[a][b] <= f64::from(table.get(pair)) + TOLERANCE)
        );
    });
}

#[test]
fn every_move_keeps_the_score_true_and_the_pairs_of_the_net_served() {
    for_each_hole(|edges, task| {
        let (Input { sites, eps, .. }, window) = (task.input, Window::new(edges, task));
        let mut first = window.net.routes.clone();
        for Candidate { chord, .. } in &window.candidates[..window.chord_count] {
            first.insert(chord, &mut Default::default());
        }
        let mut annealer = Annealer::new(&window.net, &window.candidates, window.chord_count, eps);
        annealer.repair();
        let (fixed, mut last, mut changes) = (crossings(sites, &window.rest), Vec::new(), 0);
        for step in 0..150 {
            let chords = sorted(&annealer.edges());
            let graph = [&window.rest[..], &chords].concat();
            assert_eq!(annealer.score(), [crossings(sites, &graph) - fixed, chords.len() as u64]);
            if chords != last {
                assert!(chords.windows(2).all(|two| two[0] != two[1]));
                let routes = window.routes(sites, &graph);
                for (pair, [a, b]) in window.pairs() {
                    // A pair whose first route the net missed need only get no worse.
                    let allowed = (1.0 + eps) * f64::from(window.net.straight.get(pair));
                    assert!(routes[a][b] <= allowed.max(first.get(pair).into()) + TOLERANCE);
                }
                (last, changes) = (chords, changes + 1);
            }
            annealer.step(f64::from(step) / 150.0);
        }
        assert!(changes > 10, "{changes}");
    });
}

#[test]
fn a_run_lowers_the_crossings_inside_h2_and_its_log_leads_to_its_graph() {
    for_each_hole(|thinned, task| {
        let (Input { sites, h2, .. }, mut graph) = (task.input, sorted(&thinned));
        let (first, annealed) = (crossings(sites, &graph), super::run(thinned, task).unwrap());
        for change in task.log.as_deref().unwrap() {
            let before = crossings(sites, &graph);
            assert!(change.removed.iter().all(|edge| graph.contains(edge)));
            graph.retain(|edge| !change.removed.contains(edge));
            graph.extend(&change.added);
            assert!(change.annealed && crossings(sites, &graph) <= before);
        }
        let graph = sorted(&graph);
        assert_eq!(graph, sorted(&annealed));
        assert!(graph.windows(2).all(|two| two[0] != two[1]));
        assert!(graph.iter().all(|edge| h2.contains(edge)));
        let last = crossings(sites, &graph);
        assert!(4 * last < 3 * first, "from {first} to {last}");
    });
}
