//! Points, exact predicates, cones and spatial search.

mod point;

pub use point::Point;
