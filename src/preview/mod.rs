//! The drag preview: the picture of an element that follows the pointer.

mod appearance;
#[cfg(feature = "complete")]
mod background;
#[cfg(feature = "complete")]
mod companion;
#[cfg(feature = "complete")]
mod counters;
mod crop;
#[cfg(feature = "complete")]
mod inert_clone;
#[cfg(feature = "complete")]
pub mod landing;
#[cfg(feature = "complete")]
mod layout;
#[cfg(feature = "complete")]
mod look;
pub mod options;
pub mod picture;
#[cfg(feature = "complete")]
mod pseudo;
#[cfg(not(feature = "complete"))]
mod reduced;
pub mod runway;
#[cfg(feature = "complete")]
pub mod state;
#[cfg(feature = "complete")]
mod transform;
#[cfg(feature = "complete")]
mod visible_area;

#[cfg(not(feature = "complete"))]
pub use reduced::*;
