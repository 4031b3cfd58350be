//! Where a sorted item would land, and how its neighbours make room.
//!
//! Everything is decided from layout positions, which a drag does not change. So the same point always
//! gives the same place, and nothing can flicker.

pub mod lattice;
pub mod moves;
pub mod outline;
pub mod reach;
pub mod run;
pub mod shift;
pub mod spacing;
pub mod swap;
pub mod tree;
