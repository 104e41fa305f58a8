//! `lean` in the catalogue.

use crate::Promise;
use crate::spanner::entry::{Builder, Built, Entry};
use crate::spanner::info::{Arcs, Basis, ConeRule, Group, Info, Module, Parameter, Scene, Shape};
use crate::spanner::promise::{self, LEAST_LEAN_CONES, proof_cones};

pub(crate) const LEAN: Entry = Entry {
    info: Info {
        title: "lean",
        origin: "by few-crossings",
        about: "Keeps only the edges of H2 that it needs, and swaps crossed ones away.",
        group: Group::Main,
        module: Module::Core,
        parameters: &[Parameter::Eps, Parameter::Cones, Parameter::Effort],
        cones: Some(ConeRule { least: LEAST_LEAN_CONES, step: 4, is_first_try: true }),
        numbers: &[],
        basis: Basis::Checked,
        bounds_crossings: true,
        is_anytime: true,
        arcs: Some(Arcs::H2),
        shape: Some(Shape::BluntHull),
        scenes: &[
            Scene::Cones,
            Scene::Slide,
            Scene::Families,
            Scene::Prune,
            Scene::Proof,
            Scene::Thin,
            Scene::Untangle,
        ],
    },
    guarantee: |options| {
        Ok(Promise { proof_cones: Some(proof_cones(options.eps)), ..promise::wanted(options)? })
    },
    build: Builder::Whole(|sites, options, job| {
        let (edges, k) = super::build(sites, options, job, None)?;
        Ok(Built { cones: Some(k), ..edges.into() })
    }),
    region: None,
    trace: Some(|sites, options, job, log| {
        let (edges, k) = super::build(sites, options, job, Some(log))?;
        Ok(Built { cones: Some(k), ..edges.into() })
    }),
};
