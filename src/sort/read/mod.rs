//! The page as data: its lists, their items and boxes, and which of the items are dragged.

pub mod companions;
pub mod descendants;
pub mod dragged_item;
pub mod group;
pub mod identity;
pub mod layout;
pub mod list;
pub mod lists;
pub mod page;
pub mod position;
pub mod selection;
pub mod spacing;
pub mod wrappers;
