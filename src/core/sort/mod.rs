//! Sorting as plain data: where a drop lands, what it does there, and how the neighbours make room.
//!
//! Everything is decided from layout positions, which a drag does not change. So the same point always
//! gives the same place, and nothing can flicker.

pub mod flat_tree;
pub mod gap;
pub mod insertion;
pub mod nested_tree;
pub mod plan;
pub mod position;
#[cfg(test)]
mod properties;
pub mod reach;
pub mod search;
pub mod spacing;
pub mod swap;
pub mod tile_grid;
pub mod transfer;
