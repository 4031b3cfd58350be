//! Making a drop: moving the elements or waiting for the host to render, telling the hosts, and undoing.

pub mod dropped;
mod elements;
mod followers;
mod held;
pub mod host_animation;
mod notify;
mod rendering;
pub mod reorder;
mod undo;
