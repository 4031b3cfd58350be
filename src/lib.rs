//! Dragline's engine. A pointer move flows from `input` to `drag`, then to a strategy, then to the host.
//!
//! Imports go down this list, and the four in brackets do not import each other: `api` → (`input`,
//! `targets`, `sort`, `grid`) → `drag` → `preview` → `dom` → `core`. Only `core` builds natively, for its tests.

// The engines of the grid and of `dragline/pointer` use only part of what the others share.
#![cfg_attr(not(all(feature = "targets", feature = "complete")), allow(dead_code))]

pub mod core;

#[cfg(target_arch = "wasm32")]
mod api;
#[cfg(target_arch = "wasm32")]
mod dom;
#[cfg(target_arch = "wasm32")]
mod drag;
#[cfg(all(target_arch = "wasm32", feature = "grid"))]
mod grid;
#[cfg(target_arch = "wasm32")]
mod input;
#[cfg(target_arch = "wasm32")]
mod preview;
#[cfg(target_arch = "wasm32")]
mod runtime;
#[cfg(all(target_arch = "wasm32", feature = "sort"))]
mod sort;
#[cfg(all(target_arch = "wasm32", feature = "targets"))]
mod targets;
