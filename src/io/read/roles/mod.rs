//! Which cells of a record hold x, y and the name. What the user says beats the headers, which beat
//! the look of the values. What the headers say of the coordinate system is handed on as evidence.

mod angles;
pub mod columns;
mod declared;
mod guess;
pub mod headings;
mod names;
pub mod pairs;
pub mod reader;
pub mod sample;
pub mod tuple;
