//! `optimal` in the catalogue.

use crate::spanner::entry::{Builder, Entry};
use crate::spanner::info::{Basis, Group, Info, Module, Parameter};
use crate::spanner::{delaunay, promise};
use crate::{Objective, Promise};

pub(crate) const OPTIMAL: Entry = Entry {
    info: Info {
        title: "optimal",
        origin: "by few-crossings",
        about: "Searches all edges for the fewest crossings possible, and proves a lower bound.",
        group: Group::Main,
        module: Module::Optimal,
        parameters: &[Parameter::Eps, Parameter::Effort, Parameter::Objective],
        cones: None,
        numbers: &[],
        basis: Basis::Checked,
        bounds_crossings: false,
        is_anytime: true,
        arcs: None,
        shape: None,
        scenes: &[],
    },
    guarantee: |options| match options.objective {
        Objective::Total | Objective::PerEdge => promise::wanted(options),
        Objective::Plane => Ok(Promise { stretch: Some(delaunay::STRETCH), ..Promise::default() }),
    },
    build: Builder::Whole(super::build),
    region: None,
    trace: None,
};
