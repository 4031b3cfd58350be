//! Making a drop: moving the elements or waiting for the host to render, telling the hosts, and undoing.

mod copy;
pub mod dropped;
mod elements;
mod host_animation;
mod notify;
pub mod pending_drop;
mod rendering;
mod undo;
