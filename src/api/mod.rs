//! What JavaScript calls, and checked reading of its arguments.
//!
//! What JavaScript holds is a thin handle. wasm-bindgen frees a handle when its wrapper is collected, whereas a manager
//! lives until `destroy()` and a preview until `stop()`, so those are kept in registries.

#[cfg(feature = "canvas")]
mod canvas;
mod config;
mod container;
#[cfg(feature = "targets")]
mod drag_drop;
#[cfg(feature = "complete")]
mod extras;
#[cfg(feature = "grid")]
mod grid;
mod handle;
mod instance;
#[cfg(not(feature = "development"))]
mod no_warnings;
mod preview;
#[cfg(not(feature = "complete"))]
mod reduced;
#[cfg(feature = "sort")]
mod sortable;
#[cfg(feature = "complete")]
mod warm_up;
#[cfg(feature = "development")]
mod warnings;

#[cfg(not(feature = "development"))]
use no_warnings::*;
#[cfg(not(feature = "complete"))]
use reduced::*;
