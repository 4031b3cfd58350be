//! The life of a drag. Every input feeds one [`Drag`](drag::Drag), and a [`Strategy`](strategy::Strategy)
//! says what is under it.
//!
//! Host code may run inside any callback or DOM call, and may end the drag or destroy the manager. So state
//! lives in cells that lend nothing, and each step after such a call checks that its drag is still live.

mod announce;
mod autoscroll;
mod carry;
mod click_guard;
pub mod drag;
mod external;
mod focus;
mod grip;
pub mod host;
mod landing;
pub mod manager;
pub mod options;
mod pointer;
pub mod sort;
pub mod strategy;
pub mod targets;
mod tracking;
