//! `DragDropManager`: an item is dropped on a target, or moves freely if there are none.

pub mod class;
#[cfg(feature = "complete")]
mod external;
#[cfg(feature = "complete")]
mod feedback;
#[cfg(feature = "complete")]
mod keys;
#[cfg(feature = "complete")]
mod multiple;
#[cfg(not(feature = "complete"))]
mod reduced;
mod search;
#[cfg(feature = "complete")]
mod spatial;
#[cfg(feature = "complete")]
mod target_cache;
mod target_drag;

#[cfg(not(feature = "complete"))]
use reduced::*;
