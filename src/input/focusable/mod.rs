//! The `focusable` option, a roving `tabindex`: each list has one tab stop, which moves with the focus and
//! survives the host's renders.

mod attach;
mod hint;
mod keys;
mod list;
mod stop;
mod stops;

pub use stops::Focusable;
