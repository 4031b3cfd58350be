//! Console warnings, in the development build only, for mistakes that would otherwise fail silently.
//!
//! They observe a manager from outside, as a host could, so the engine runs the same code in both builds.

mod console;
mod lists;
mod markup;
mod names;
mod panics;
mod setup;
mod unrendered;
mod watch;

pub use names::reading;
pub use watch::Warnings;
