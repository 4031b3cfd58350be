//! Each input turns events into the start, moves, steps and end of a drag.

pub mod click_guard;
#[cfg(feature = "sort")]
mod copy_key;
mod drag_keys;
pub mod focusable;
pub mod item_part;
pub mod key_guard;
pub mod keyboard;
pub mod native;
mod payload;
pub mod pointer;
mod press;
mod scrollbar;
pub mod tap_or_key;
