//! The browser: measures and applies, and decides nothing about a drag.
//!
//! The bindings are written here rather than taken from web-sys, whose `instanceof` checks fail across
//! frames, whose coordinates are whole numbers, and whose `Result` at every call costs download.

pub mod effects;
pub mod event;
pub mod hook;
pub mod label;
pub mod layer;
pub mod live_region;
pub mod measure;
pub mod node;
pub mod preview;
pub mod relocate;
pub mod scroller;
pub mod slot;
pub mod tree;
pub mod value;
