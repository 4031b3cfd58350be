//! One drag, by any input and of any manager.
//!
//! A [`Driver`](driver::Driver) supplies the input, and the drag's source and receiver say what it carries and where that
//! may go. `state` has the [`Drag`](state::Drag), and each of `ending`, `aiming`, `frame_loop`, `steering` and `start` adds
//! methods that call only those before it.

mod aiming;
#[cfg(feature = "complete")]
pub mod announce;
mod attributes;
pub mod autoscroll;
#[cfg(feature = "complete")]
pub mod bins;
pub mod driver;
mod ending;
#[cfg(feature = "complete")]
pub mod expansion;
pub mod fence;
mod frame_loop;
#[cfg(feature = "complete")]
mod lift;
mod moment;
mod movement;
#[cfg(feature = "complete")]
mod offset;
#[cfg(feature = "complete")]
pub mod palette;
#[cfg(not(feature = "complete"))]
mod reduced;
mod snapshot;
mod start;
pub mod state;
mod steering;
#[cfg(feature = "complete")]
pub mod takers;
mod watcher;
#[cfg(feature = "complete")]
mod ways;

#[cfg(not(feature = "complete"))]
pub use reduced::*;
