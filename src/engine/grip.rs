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
    /// A button in a handle, such as the one that closes a panel from its title bar.
    HandleButton,
    Field,
}

impl Grip {
    /// The part of `item` that `target` belongs to.
    pub fn of(target: &Node, item: &Node) -> Self {
        let mut grip = Self::Body;
        for node in target.lineage() {
            if node.has_attribute("data-drag-handle") && node.closest(&is_any_item).as_ref() == Some(item) {
                return if grip == Self::Body { Self::Handle } else { Self::HandleButton };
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
        // The editor may be around the item rather than in it.
        if target.has("isContentEditable") { Self::Field } else { grip }
    }

    /// Whether a pointer that is down on this part may drag `item`.
    pub fn drags(self, item: &Node) -> bool {
        match self {
            Self::Handle | Self::HandleButton => true,
            Self::Body | Self::Button => handle_of(item).is_none(),
            Self::Field => false,
        }
    }

    /// Whether a tap on this part picks `item` up, rather than clicking.
    pub fn takes_taps(self, item: &Node) -> bool {
        matches!(self, Self::Handle | Self::Body) && self.drags(item)
    }
}

fn is_any_item(node: &Node) -> bool {
    MANAGERS.any(|manager| manager.is_item(node))
}

/// The item's own handle: not that of an item inside it, whichever manager that one belongs to.
pub fn handle_of(item: &Node) -> Option<Node> {
    let mut handle = None;
    item.walk(&mut |node| {
        let is_own = handle.is_none() && !is_any_item(node);
        if is_own && node.has_attribute("data-drag-handle") {
            handle = Some(node.clone());
        }
        is_own
    });
    handle
}
