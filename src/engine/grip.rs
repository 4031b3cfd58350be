//! Which parts of an item can start a drag.

use super::manager::MANAGERS;
use crate::dom::node::Node;

/// Parts that need the pointer and the keys for themselves.
pub const FIELDS: &str = "input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio]),\
    textarea,select,audio[controls],video[controls],[contenteditable]:not([contenteditable=false]),[data-no-drag]";
/// Parts that act on a click or a key, and can still be dragged from.
pub const BUTTONS: &str = "button,a[href],input,label,summary,[role^=menu]";

/// The part of an item that was pressed or focused.
#[derive(Clone, Copy, PartialEq)]
pub enum Grip {
    Handle,
    Body,
    Button,
    Field,
}

impl Grip {
    /// The part of `item` that `target` belongs to.
    pub fn of(target: &Node, item: &Node) -> Self {
        let mut grip = Self::Body;
        for node in target.lineage() {
            if node.has_attribute("data-drag-handle") {
                return Self::Handle;
            }
            if node.matches(FIELDS) {
                return Self::Field;
            }
            if node.matches(BUTTONS) {
                grip = Self::Button;
            }
            if node == *item {
                break;
            }
        }
        grip
    }

    /// Whether a pointer that is down on this part may drag `item`.
    pub fn drags(self, item: &Node) -> bool {
        self == Self::Handle || (self != Self::Field && handle_of(item).is_none())
    }
}

/// The item's own handle: not that of an item inside it, whichever manager that one belongs to.
pub fn handle_of(item: &Node) -> Option<Node> {
    let mut handle = None;
    item.walk(&mut |node| {
        let is_own = handle.is_none() && !MANAGERS.any(|manager| manager.is_item(node));
        if is_own && node.has_attribute("data-drag-handle") {
            handle = Some(node.clone());
        }
        is_own
    });
    handle
}
