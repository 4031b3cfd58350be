//! Dragline's engine. An event comes in, `core` decides, `dom` applies, and the host is told.
//!
//! Imports go one way: `api` → `engine` → `dom` → `core`. Only `core` builds natively, for its tests.
//! The wasm build is `no_std`, which keeps formatting and panic machinery out of the download.

#![cfg_attr(target_arch = "wasm32", no_std)]

extern crate alloc;

pub mod core;

#[cfg(target_arch = "wasm32")]
mod api;
#[cfg(target_arch = "wasm32")]
mod dom;
#[cfg(target_arch = "wasm32")]
mod engine;
#[cfg(target_arch = "wasm32")]
mod runtime;
