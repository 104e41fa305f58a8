//! Tests of the readers and writers.
#![cfg(feature = "files")]

mod drawings;
mod geography;
mod json;
mod limits;
mod support;
mod tables;
mod tsplib;
