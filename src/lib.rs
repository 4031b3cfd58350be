//! Dragline's engine. A pointer move flows from `input` to `drag`, then to a receiver, then to the host.
//!
//! Imports go down this list, and those in brackets do not import each other: `api` → (`input`, `targets`, `sort`, `grid`,
//! `canvas`) → `drag` → `settle` → `protocol` → `preview` → `dom` → `core`. Only `core` builds natively, for its tests.

// Only the development engine uses all that the managers share.
#![cfg_attr(not(feature = "development"), allow(dead_code))]

pub mod core;

#[cfg(target_arch = "wasm32")]
mod allocator;
#[cfg(target_arch = "wasm32")]
mod api;
#[cfg(all(target_arch = "wasm32", feature = "canvas"))]
mod canvas;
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
mod protocol;
#[cfg(target_arch = "wasm32")]
mod settle;
#[cfg(all(target_arch = "wasm32", feature = "sort"))]
mod sort;
#[cfg(all(target_arch = "wasm32", feature = "targets"))]
mod targets;
