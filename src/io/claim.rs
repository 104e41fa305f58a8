//! What a saved result claims to have proved, held against the graph that the file now has.
//!
//! The upper bound is measured again. Only the solver can prove a lower bound, so here it is
//! refuted if the file was edited or greedy does better, confirmed if the forced edges reach it, and
//! otherwise marked as the file's word.

use super::PointFile;
use crate::geometry::Sites;
use crate::graph::{Graph, checked_edges, sort};
use crate::job::Job;
use crate::limits::MAX_OPTIMAL_POINTS;
use crate::measure::{crossings, forced::is_forced, stretch::worst_pair};
use crate::spanner::greedy;
use crate::spanner::promise::check_eps;
use crate::{Algorithm, Edge, Error, Objective, Optimum, Parameters, Stage};

/// Stretches within this share of each other count as equal, as they do in the solver.
const TOLERANCE: f64 = 1e-11;

enum Verdict {
    Confirmed,
    /// Nothing speaks against the lower bound, and nothing but the file speaks for it.
    Unconfirmed,
    /// The cause.
    Refuted(String),
}

/// Takes a false claim out of the file, with the name `optimal`, and marks one that is not confirmed.
pub(super) fn checked(mut file: PointFile) -> PointFile {
    let Some(optimum) = file.optimum else { return PointFile { fingerprint: None, ..file } };
    let verdict = verdict(&optimum, &file)
        .unwrap_or_else(|error| Verdict::Refuted(format!("it cannot be checked ({error})")));
    match verdict {
        Verdict::Confirmed => {}
        Verdict::Unconfirmed => {
            file.lower_from_file = true;
            file.notes.push(format!(
                "The lower bound of {} is only the file's claim, and was not proved here. To check \
                 it, build the optimal graph again.",
                optimum.lower
            ));
        }
        Verdict::Refuted(cause) => {
            file.notes.push(format!("Left out the file's optimum, because {cause}."));
            (file.optimum, file.fingerprint) = (None, None);
            if file.algorithm == Some(Algorithm::Optimal) {
                (file.algorithm, file.parameters) = (None, Parameters::default());
            }
        }
    }
    file
}

fn verdict(optimum: &Optimum, file: &PointFile) -> Result<Verdict, Error> {
    if let Some(cause) = contradiction(optimum, file) {
        return Ok(Verdict::Refuted(cause));
    }
    let sites = Sites::new(&file.points)?;
    let edges = checked_edges(&sites, file.edges.as_deref().unwrap_or_default())?;
    let edges = sort(sites.len(), edges.into_iter().map(|[a, b]| [a.min(b), a.max(b)]).collect());
    let eps = file.eps.filter(|_| optimum.objective != Objective::Plane);
    if let Some(cause) = objection_to_upper(optimum, eps, &sites, &edges)? {
        return Ok(Verdict::Refuted(cause));
    } else if file.fingerprint.is_some_and(|it| it != optimum.fingerprint(eps, &file.points)) {
        let cause = "eps, the points or the lower bound have changed since it was proved";
        return Ok(Verdict::Refuted(cause.into()));
    }
    match eps {
        Some(eps) => verdict_on_lower(optimum, eps, &sites, edges),
        // No graph has a stretch under 1.
        None if optimum.lower == 1.0 => Ok(Verdict::Confirmed),
        None => Ok(Verdict::Unconfirmed),
    }
}

/// Why the solver cannot have written these bounds, whatever the graph.
fn contradiction(optimum: &Optimum, file: &PointFile) -> Option<String> {
    let Optimum { objective, lower, upper, proved } = *optimum;
    let is_plane = objective == Objective::Plane;
    let is_figure = if is_plane { lower >= 1.0 } else { lower >= 0.0 && lower.fract() == 0.0 };
    Some(match (&file.edges, file.eps) {
        _ if lower > upper => format!("its lower bound {lower} is above its upper bound {upper}"),
        _ if !is_figure => format!("no graph has a figure of {lower}"),
        _ if proved != (lower == upper) => {
            format!("proved is {proved} with the bounds {lower} and {upper}")
        }
        _ if file.parameters.objective.is_some_and(|asked| asked != objective) => {
            "it is for another objective than the file's".into()
        }
        (None, _) => "the file has no edges".into(),
        (_, None) if !is_plane => "the file has no eps".into(),
        _ => return None,
    })
}

/// The crossings that the objective counts.
fn figure(objective: Objective, sites: &Sites, edges: &[Edge]) -> Result<f64, Error> {
    let counts = crossings::count(sites, edges, Stage::Crossings, &mut Job::quiet())?;
    Ok(if objective == Objective::PerEdge { counts.most().into() } else { counts.total as f64 })
}

/// Why the graph does not show the upper bound. A plane graph has no `eps`.
fn objection_to_upper(
    &Optimum { objective, upper, .. }: &Optimum,
    eps: Option<f64>,
    sites: &Sites,
    edges: &[Edge],
) -> Result<Option<String>, Error> {
    if sites.len() > MAX_OPTIMAL_POINTS {
        return Ok(Some(format!("optimal takes at most {MAX_OPTIMAL_POINTS} points")));
    }
    let (name, claimed) = match objective {
        Objective::Total => ("crossings", upper),
        Objective::PerEdge => ("most crossings on one edge", upper),
        Objective::Plane => ("crossings", 0.0),
    };
    let figure = figure(objective, sites, edges)?;
    if figure != claimed {
        return Ok(Some(format!("the graph's {name} are {figure}, not {claimed}")));
    }
    let worst = worst_pair(sites, &Graph::from_edges(sites, edges), &mut Job::quiet())?;
    let stretch = worst.map_or(1.0, |worst| worst.stretch);
    Ok(match eps {
        _ if stretch.is_infinite() => Some("the graph is not connected".into()),
        Some(eps) => (stretch > (1.0 + eps) * (1.0 + TOLERANCE))
            .then(|| format!("the graph's stretch is {stretch}, which is above 1 + {eps}")),
        None => ((stretch - upper).abs() > TOLERANCE * stretch)
            .then(|| format!("the graph's stretch is {stretch}, not {upper}")),
    })
}

/// The `edges` are a (1+eps)-spanner, so all forced edges are among them.
fn verdict_on_lower(
    &Optimum { objective, lower, .. }: &Optimum,
    eps: f64,
    sites: &Sites,
    mut edges: Vec<Edge>,
) -> Result<Verdict, Error> {
    check_eps(eps)?;
    edges.retain(|&edge| is_forced(sites, edge, eps));
    if figure(objective, sites, &edges)? >= lower {
        return Ok(Verdict::Confirmed);
    }
    let rival = greedy::plain(sites, eps, Stage::Forced, &mut Job::quiet())?;
    let reached = figure(objective, sites, &rival)?;
    Ok(match reached < lower {
        true => Verdict::Refuted(format!(
            "the greedy spanner at eps {eps} reaches {reached}, under its lower bound {lower}"
        )),
        false => Verdict::Unconfirmed,
    })
}
