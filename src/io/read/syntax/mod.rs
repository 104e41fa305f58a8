//! What a piece of text spells: a number, an angle, a pair or a header. Nothing here knows a file.

pub mod angle;
pub mod brackets;
pub mod geometry;
pub mod headers;
pub mod number;
pub mod pair;
pub mod text;
pub mod wkb;
