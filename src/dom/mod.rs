//! Thin wrappers over web-sys and js-sys. They measure and change the page, and decide nothing about a drag.
//!
//! Values are cast unchecked, because `instanceof` fails across frames. Every exception is reported, unless a
//! comment at the call says why it is expected.

pub mod animation;
pub mod bindings;
pub mod effects;
pub mod element;
pub mod event;
pub mod focus;
pub mod frame_space;
mod frames;
mod handle;
pub mod label;
pub mod layer;
pub mod layout_copy;
pub mod listener;
pub mod live_region;
pub mod lookup;
pub mod marker;
pub mod matcher;
pub mod measure;
pub mod peer;
pub mod reading_order;
#[cfg(not(feature = "complete"))]
mod reduced;
pub mod relocate;
pub mod scroller;
#[cfg(feature = "complete")]
pub mod selector;
pub mod slides;
pub mod style;
pub mod surface;
pub mod tab_stop;
pub mod text;
#[cfg(feature = "complete")]
mod top_layer;
pub mod transforms;
pub mod tree;
pub mod value;

#[cfg(not(feature = "complete"))]
pub use reduced::*;

/// No drag leaves its document in the engine of `dragline/pointer`, which is spared the code for that.
const MAY_CROSS_FRAMES: bool = cfg!(feature = "complete");
