//! Geometric (1+ε)-spanners with few crossings.
//!
//! A (1+ε)-spanner joins points in the plane so that every route is at most 1 + ε times the straight
//! line. This crate builds the one of Luu and Tóth, in which each edge is crossed a bounded number
//! of times; `lean`, a sparse subgraph of it; and the usual rivals. It measures any of them exactly.
//!
//! ```
//! use few_crossings::presets::{Preset, PresetOptions, generate};
//! use few_crossings::{Algorithm, Options, build};
//!
//! let points = generate(Preset::Zigzag, &PresetOptions::default())?;
//! let crossings = |algorithm| {
//!     build(&points, &Options::new(algorithm, 0.5)).map(|graph| graph.stats.unwrap().crossings)
//! };
//! assert_eq!(crossings(Algorithm::Greedy)?, 57);
//! assert!(crossings(Algorithm::Lean)? <= 4);
//! # Ok::<(), few_crossings::Error>(())
//! ```
//!
//! Start with [`build`] and [`measure`]. [`inspect`] answers questions about a graph, and [`trace`]
//! shows how it was made. The [`catalogue`] describes every algorithm.
//!
//! The default features add file formats (`files`) and the binary (`cli`). With `mint` or
//! `geo-types` their points convert to and from [`Point`], and with `petgraph` a [`Spanner`] converts
//! to its `UnGraph`.

mod algorithm;
mod api;
pub mod catalogue;
mod convert;
mod error;
mod geometry;
mod graph;
pub mod inspect;
#[cfg(feature = "files")]
pub mod io;
mod job;
pub mod limits;
mod measure;
mod names;
mod options;
pub mod presets;
mod progress;
mod random;
mod result;
mod sort;
mod spanner;
pub mod split;
pub mod trace;

pub use algorithm::Algorithm;
pub use api::{build, build_in, build_with, build_with_formula, measure, measure_with};
pub use catalogue::checks::{guarantee, promise};
pub use error::Error;
pub use geometry::{Edge, Point};
pub use job::Monitor;
pub use options::{MeasureOptions, Objective, Options, Parameters, StatsMode};
pub use progress::{Flow, Progress, Stage};
pub use result::{FORMAT_VERSION, Optimum, Spanner, Stats, Witnesses};
pub use spanner::optimal::Formula;
pub use spanner::promise::Promise;

/// Runs the README's Rust example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
