//! Checks the invariants by brute force after every move.

use super::candidates::State;
use super::transaction::Transaction;
use super::{moves, set_up};
use crate::geometry::{Sites, crosses};
use crate::job::Job;
use crate::random::Random;
use crate::spanner::lean::round::Score;
use crate::spanner::lean::task::{Input, Task};
use crate::spanner::lean::thin::thin;
use crate::{Point, sort};

fn check(Transaction { candidates, certificate, log, .. }: &Transaction) {
    assert!(log.is_empty() && !candidates.states.contains(&State::Barred));
    let (sites, mut score) = (certificate.sites, Score::default());
    let mut users = vec![Vec::new(); candidates.ends.len()];
    for (index, demand) in (0..).zip(&certificate.demands) {
        let (mut at, mut length) = (demand.pair[1], 0.0);
        for &edge in certificate.routes.of(index) {
            let [a, b] = candidates.ends[edge as usize];
            assert!(candidates.is_chosen(edge) && (at == a || at == b));
            (at, length) = (a ^ b ^ at, length + sites.distance(a, b));
            users[edge as usize].push(index);
        }
        assert!(at == demand.pair[0] && length <= demand.length.min(demand.limit) * (1.0 + 1e-12));
    }
    let edges = (0..).zip(candidates.ends.iter().copied());
    let chosen: Vec<_> = edges.clone().filter(|pair| candidates.is_chosen(pair.0)).collect();
    for (edge, ends) in edges {
        let mut listed = certificate.users(edge).to_vec();
        sort::sort_by_key(&mut listed, f64::from);
        let count =
            chosen.iter().filter(|other| crosses(sites.ends(ends), sites.ends(other.1))).count()
                as i64;
        assert_eq!(
            (&listed, candidates.counts[edge as usize].into()),
            (&users[edge as usize], count)
        );
        assert_eq!(candidates.chosen.find(ends), candidates.is_chosen(edge).then_some(edge));
        score.crossings += count * i64::from(candidates.is_chosen(edge));
        score.squares += count * count * i64::from(candidates.is_chosen(edge));
    }
    (score.crossings, score.edges) = (score.crossings / 2, chosen.len() as i64);
    assert_eq!(candidates.score, score);
    for a in sites.all() {
        let own: Vec<_> = certificate.demands.iter().filter(|own| own.pair[0] == a).collect();
        for b in sites.all().filter(|&b| sites.at(a).is_before(sites.at(b))) {
            let ways = own.iter().map(|own| own.length + certificate.limit([own.pair[1], b]));
            let is_covered =
                ways.fold(f64::INFINITY, f64::min) <= certificate.limit([a, b]) * (1.0 + 1e-12);
            assert!(is_covered || sites.distance(a, b) >= certificate.horizons[a as usize]);
        }
    }
}

#[test]
fn every_move_keeps_the_invariants() {
    let (mut random, mut kept, mut horizons) = (Random::new(1), Vec::new(), 0);
    for case in 0..15 {
        let place = |at: Point| match case % 3 {
            0 => at,
            1 => Point::new((9.0 * at.x).floor(), (9.0 * at.y).floor()),
            _ => Point::polar(1.0 + at.x / 50.0, 6.3 * at.y),
        };
        let points: Vec<_> = (0..10 + 8 * case).map(|_| place(random.point())).collect();
        let (sites, eps, job) =
            (&Sites::new(&points).unwrap(), 0.06 + 0.02 * case as f64, &mut Job::quiet());
        let thinned = thin(sites, eps, [26, 2002], job).unwrap();
        let task = &mut Task::new(
            Input { sites, h2: &thinned.h2, eps, effort: 1.0 },
            12_000_000,
            [0.0, 1.0],
            job,
            None,
        );
        task.begin(1.0);
        let graph = &mut set_up(&thinned.run.edges, 0, task).unwrap().unwrap();
        horizons += graph.certificate.horizons.iter().filter(|far| far.is_finite()).count();
        for edge in (0..thinned.run.edges.len() as u32).step_by(2) {
            if graph.candidates.is_removable(edge) {
                moves::attempt(graph, edge, edge % 4 == 0, &mut kept);
                check(graph);
            }
        }
    }
    assert!(!kept.is_empty() && horizons > 0);
}
