//! One pointer, from down to up: it becomes a click, a drag or nothing.

mod actions;
mod begin;
mod browser_defaults;
pub mod device;
mod signals;
pub mod state;
