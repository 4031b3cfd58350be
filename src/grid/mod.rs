//! `GridManager`: widgets move and resize on the host's own CSS grid.

mod aim;
mod awaited;
mod board;
mod change;
pub mod class;
mod display;
mod edit;
mod external;
mod geometry;
mod items;
mod layout;
mod lift;
mod memory;
mod options;
mod page;
mod placeholder;
mod places;
mod rows;
pub mod set_layout;
mod source;
pub mod stored;
mod taker;
mod template;
mod visit;
mod watch;
