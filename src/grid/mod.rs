//! `GridManager`: widgets move and resize on the host's own CSS grid.

mod aim;
mod awaited;
mod board;
pub mod class;
mod display;
mod edit;
mod geometry;
mod items;
mod layout;
mod lift;
mod memory;
mod options;
mod page;
mod placeholder;
mod places;
mod roles;
mod rows;
pub mod set_layout;
pub mod stored;
mod template;
mod watch;
mod widget_drag;
