//! What follows a release: the landing, saves that may fail, the wait for the host to render, and the focus.

#[cfg(feature = "complete")]
pub mod conclusion;
#[cfg(feature = "complete")]
pub mod copy;
#[cfg(feature = "complete")]
pub mod focus;
#[cfg(not(feature = "complete"))]
mod reduced;
#[cfg(feature = "complete")]
pub mod renders;
#[cfg(feature = "complete")]
pub mod saves;
#[cfg(feature = "complete")]
pub mod trade;

#[cfg(not(feature = "complete"))]
pub use reduced::*;
