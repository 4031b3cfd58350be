//! What JavaScript calls: the classes, and checked reading of their arguments.
//!
//! Each class is a thin handle. wasm-bindgen frees a handle when its wrapper is collected, whereas a manager
//! lives until `destroy()` and a preview until `stop()`, so those are kept in registries.

mod config;
mod conflicts;
mod container;
#[cfg(feature = "complete")]
mod extras;
#[cfg(feature = "grid")]
mod grid;
mod instance;
mod managers;
mod preview;
mod reader;
#[cfg(not(feature = "complete"))]
mod reduced;
#[cfg(all(feature = "targets", feature = "complete"))]
mod warm_up;
#[cfg(feature = "development")]
mod warnings;

#[cfg(not(feature = "complete"))]
use reduced::*;
