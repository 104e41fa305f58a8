//! Building and measuring: from a caller's points to a [`Spanner`].

use crate::catalogue::checks::counts_to_fit;
use crate::geometry::Sites;
use crate::graph::{checked_edges, sorted_edges};
use crate::job::{Job, Work};
use crate::measure::{crossings, forced::is_forced, statistics};
use crate::spanner::cone_graph::{self, Share};
use crate::spanner::entry::{Builder, Built};
use crate::spanner::info::Basis;
use crate::spanner::optimal;
use crate::spanner::{fit, greedy, promise::check_eps};
use crate::{
    Algorithm, Edge, Error, FORMAT_VERSION, Flow, Formula, MeasureOptions, Monitor, Options,
    Parameters, Point, Spanner, Stage, StatsMode, promise,
};

/// Builds a graph on the points and, unless the options say not to, measures it.
///
/// ```
/// use few_crossings::{Options, Point, build};
///
/// let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(Point::from);
/// let spanner = build(&square, &Options::default())?;
/// // Going round a corner has stretch √2, so stretch 1.25 needs both diagonals.
/// assert_eq!(spanner.edges.len(), 6);
/// assert_eq!(spanner.stats.map(|stats| stats.crossings), Some(1));
/// # Ok::<(), few_crossings::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`promise`] for the options, [`Error::Coordinate`] or [`Error::TooManyPoints`] for the
/// points, [`Error::OutOfRange`] for points that this algorithm cannot take, and
/// [`Error::TooMuchWork`] past one of the [`limits`](crate::limits).
pub fn build(points: &[Point], options: &Options) -> Result<Spanner, Error> {
    build_with(points, options, &mut |_| Flow::Continue)
}

/// [`build`], with progress reports that can stop it.
///
/// ```
/// use few_crossings::presets::{Preset, PresetOptions, generate};
/// use few_crossings::{Flow, Options, build_with};
///
/// let points = generate(Preset::Uniform, &PresetOptions::default())?;
/// let hasty = build_with(&points, &Options::default(), &mut |_| Flow::Finish)?;
/// assert!(hasty.finished_early);
/// assert!(hasty.stats.and_then(|stats| stats.stretch).is_some_and(|t| t <= 1.25));
/// # Ok::<(), few_crossings::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`build`], and [`Error::Cancelled`].
pub fn build_with(points: &[Point], options: &Options, monitor: Monitor) -> Result<Spanner, Error> {
    build_in::<{ u8::MAX }>(points, options, monitor)
}

/// [`build_with`], linking only the algorithms of `MODULES`, a union of
/// [`Module::bit`](crate::catalogue::Module::bit)s. The wasm modules are built with it.
///
/// # Errors
///
/// Those of [`build_with`], and [`Error::OutOfRange`] for an algorithm of another module.
#[doc(hidden)]
pub fn build_in<const MODULES: u8>(
    points: &[Point],
    options: &Options,
    monitor: Monitor,
) -> Result<Spanner, Error> {
    let algorithm = options.algorithm;
    let builder = algorithm.builder::<MODULES>().ok_or_else(|| algorithm.not_linked())?;
    build_by(builder, points, options, monitor)
}

/// [`build_with`] for [`Algorithm::Optimal`], with the formula that its lower bound rests on.
///
/// ```
/// use few_crossings::{Algorithm, Flow, Options, Point, build_with_formula};
///
/// let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(Point::from);
/// let options = Options::new(Algorithm::Optimal, 0.25);
/// let (graph, formula) = build_with_formula(&square, &options, &mut |_| Flow::Continue)?;
/// assert!(graph.optimum.is_some_and(|optimum| optimum.proved && optimum.lower == 1.0));
/// assert!(formula.to_string().contains("p wcnf 2 3 2"));
/// # Ok::<(), few_crossings::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`build_with`], and [`Error::OutOfRange`] for any other algorithm.
pub fn build_with_formula(
    points: &[Point],
    options: &Options,
    monitor: Monitor,
) -> Result<(Spanner, Formula), Error> {
    if options.algorithm != Algorithm::Optimal {
        let (value, allowed) = (options.algorithm.to_string(), "optimal, for a formula".to_owned());
        return Err(Error::OutOfRange { name: "algorithm", value, allowed });
    }
    promise(options)?;
    let sites = Sites::new(points)?;
    let job = &mut Job::new(monitor, options.threads);
    let (graph, formula) = optimal::build_with_formula(&sites, options, job)?;
    Ok((built(points, &sites, graph, options, job)?, formula))
}

fn build_by(
    builder: Builder,
    points: &[Point],
    options: &Options,
    monitor: Monitor,
) -> Result<Spanner, Error> {
    let cones = promise(options)?.cones;
    let sites = Sites::new(points)?;
    let job = &mut Job::new(monitor, options.threads);
    let graph = match (builder, counts_to_fit(options)) {
        (_, Some(rule)) => fit::build(builder, rule, &sites, options, job)?,
        (Builder::Whole(build), None) => build(&sites, options, job)?,
        (Builder::ByCone(arcs), None) => {
            let k = cones.expect("the guarantee of a cone graph gives its cone count");
            if options.stats == StatsMode::All {
                cone_graph::check_statistics(&sites, arcs, k, job)?;
            }
            Built { cones, ..cone_graph::build(&sites, arcs, k, Share::WHOLE, job)?.into() }
        }
    };
    built(points, &sites, graph, options, job)
}

/// Measures any graph on the points.
///
/// Edges may come in any order and repeat. An end at a repeated location counts as the first point
/// there. An end past the last point, or two ends at one location, is an error.
///
/// ```
/// use few_crossings::{MeasureOptions, Point, measure};
///
/// let corner = [[0.0, 0.0], [3.0, 0.0], [3.0, 4.0]].map(Point::from);
/// let stats = measure(&corner, &[[0, 1], [1, 2]], &MeasureOptions::default())?.stats.unwrap();
/// assert_eq!((stats.stretch, stats.stretch_pair), (Some(1.4), Some([0, 2])));
/// # Ok::<(), few_crossings::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Coordinate`] or [`Error::TooManyPoints`] for the points, [`Error::Edge`] for an edge,
/// [`Error::Eps`] for the options, and [`Error::TooMuchWork`] past one of the
/// [`limits`](crate::limits).
pub fn measure(
    points: &[Point],
    edges: &[Edge],
    options: &MeasureOptions,
) -> Result<Spanner, Error> {
    measure_with(points, edges, options, &mut |_| Flow::Continue)
}

/// [`measure`], with progress reports that can stop it.
///
/// # Errors
///
/// Those of [`measure`], and [`Error::Cancelled`].
pub fn measure_with(
    points: &[Point],
    edges: &[Edge],
    options: &MeasureOptions,
    monitor: Monitor,
) -> Result<Spanner, Error> {
    options.eps.map(check_eps).transpose()?;
    let sites = Sites::new(points)?;
    let mut result = unmeasured(points, &sites, checked_edges(&sites, edges)?, options.eps);
    if options.stats == StatsMode::All {
        add_stats(&mut result, &sites, false, &mut Job::new(monitor, options.threads))?;
    }
    Ok(result)
}

/// The result for the graph that these options gave.
pub(crate) fn built(
    points: &[Point],
    sites: &Sites,
    Built { edges, cones, optimum }: Built,
    options: &Options,
    job: &mut Job,
) -> Result<Spanner, Error> {
    let (algorithm, parameters) = (Some(options.algorithm), options.into());
    let mut result = Spanner {
        algorithm,
        cones,
        parameters,
        optimum,
        fingerprint: optimum.map(|optimum| optimum.fingerprint(Some(options.eps), points)),
        finished_early: job.finished_early,
        ..unmeasured(points, sites, edges, Some(options.eps))
    };
    if options.stats == StatsMode::All {
        let is_checked = options.algorithm.info().basis == Basis::Checked
            && promise(options)?.stretch.is_some_and(|stretch| stretch <= 1.0 + options.eps);
        add_stats(&mut result, sites, is_checked, job)?;
    }
    Ok(result)
}

fn unmeasured(points: &[Point], sites: &Sites, edges: Vec<Edge>, eps: Option<f64>) -> Spanner {
    Spanner {
        version: FORMAT_VERSION,
        algorithm: None,
        eps,
        cones: None,
        parameters: Parameters::default(),
        points: points.to_vec(),
        duplicates: sites.duplicates(),
        edges: sorted_edges(sites, edges),
        optimum: None,
        fingerprint: None,
        lower_from_file: false,
        finished_early: false,
        stats: None,
        witnesses: None,
    }
}

/// `is_checked` if the construction itself made sure of stretch 1 + eps.
fn add_stats(
    result: &mut Spanner,
    sites: &Sites,
    is_checked: bool,
    job: &mut Job,
) -> Result<(), Error> {
    let edges = checked_edges(sites, &result.edges)?;
    job.work = Work::for_statistics().into();
    let (mut stats, witnesses) = statistics(sites, &edges, job)?;
    if let Some(eps) = result.eps {
        // Any (1+eps)-spanner holds all forced edges. The margin covers the rounding of the stretch.
        let is_spanner =
            is_checked || stats.stretch.is_some_and(|stretch| stretch * (1.0 + 1e-11) <= 1.0 + eps);
        let candidates = if is_spanner {
            let crossed =
                edges.iter().zip(&witnesses.edge_crossings).filter(|(_, count)| **count > 0);
            Ok(crossed.map(|(edge, _)| *edge).collect())
        } else {
            greedy::plain(sites, eps, Stage::Forced, job)
        };
        stats.forced_crossings = match candidates.and_then(|edges| floor(sites, edges, eps, job)) {
            Err(Error::TooMuchWork { .. }) => None,
            floor => Some(floor?),
        };
    }
    (result.stats, result.witnesses) = (Some(stats), Some(witnesses));
    Ok(())
}

/// The crossings among those of the edges that are forced.
fn floor(sites: &Sites, mut edges: Vec<Edge>, eps: f64, job: &mut Job) -> Result<u64, Error> {
    job.report(Stage::Forced, 0.0)?;
    edges.retain(|&edge| is_forced(sites, edge, eps));
    Ok(crossings::count(sites, &edges, Stage::Forced, job)?.total)
}
