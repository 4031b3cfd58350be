//! Pure logic with no browser types, which is tested natively.

pub mod action;
pub mod affine;
#[cfg(feature = "canvas")]
pub mod canvas;
pub mod cell;
pub mod constraint;
pub mod flow;
pub mod gather;
pub mod geometry;
pub mod gesture;
#[cfg(feature = "grid")]
pub mod grid;
pub mod key;
pub mod ledger;
pub mod projection;
pub mod roving;
pub mod scroll;
#[cfg(test)]
mod seeds;
#[cfg(feature = "sort")]
pub mod sort;
pub mod spatial;
#[cfg(any(test, feature = "development"))]
pub mod spelling;
