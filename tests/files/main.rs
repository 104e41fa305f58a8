//! Tests of the readers and writers.
#![cfg(feature = "files")]

mod angles;
mod archive;
mod backdrop;
mod columns;
mod drawings;
mod encodings;
mod geography;
mod graphs;
mod invariants;
mod json;
mod limits;
mod maps;
mod misread;
mod mutation;
mod support;
mod systems;
mod tables;
mod tsplib;
mod unread;
mod workbooks;
mod writers;
