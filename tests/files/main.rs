//! Tests of the readers and writers.
#![cfg(feature = "files")]

mod drawings;
mod geography;
mod invariants;
mod json;
mod limits;
mod mutation;
mod support;
mod tables;
mod tsplib;
mod writers;
