//! What JavaScript calls.
//!
//! Objects are handed over as numbers rather than wasm-bindgen classes. A class is freed when its wrapper is
//! collected and cannot be freed during one of its own methods, whereas a manager must outlive its wrapper
//! and may be destroyed from any callback.

mod apply_move;
mod config;
mod manager;
mod preview;
mod reader;
