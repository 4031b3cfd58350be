//! Each input turns events into the start, moves, steps and end of a drag.

pub mod click_guard;
#[cfg(feature = "complete")]
mod control_keys;
mod drag_keys;
#[cfg(feature = "complete")]
mod exclusive;
#[cfg(feature = "complete")]
pub mod focusable;
pub mod item_part;
pub mod key_guard;
#[cfg(feature = "complete")]
pub mod keyboard;
#[cfg(feature = "complete")]
pub mod native;
#[cfg(feature = "complete")]
mod payload;
pub mod pointer;
mod press;
#[cfg(not(feature = "complete"))]
mod reduced;
#[cfg(feature = "complete")]
mod screen_reader;
mod scrollbar;
#[cfg(feature = "complete")]
pub mod tap_or_key;

#[cfg(not(feature = "complete"))]
use reduced::*;
