//! Which parts of an item can start a drag.

use crate::{
    dom::element::Element,
    drag::{
        Drag,
        manager::{handle_of, is_any_item},
    },
};

/// Parts that need the pointer and the keys for themselves.
pub const FIELDS: &str = "input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio]),\
    textarea,select,audio[controls],video[controls],[contenteditable]:not([contenteditable=false]),[data-no-drag]";
/// Parts that act on a click or a key, and can still be dragged from.
const BUTTONS: &str = "button,a[href],input,label,summary,[role^=menu]";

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
    pub fn of(target: &Element, item: &Element) -> Self {
        let mut grip = Self::Body;
        for part in target.lineage() {
            if part.has_attribute("data-drag-handle") && part.closest(&is_any_item).as_ref() == Some(item) {
                return if grip == Self::Body { Self::Handle } else { Self::HandleButton };
            }
            if part.matches(FIELDS) {
                return Self::Field;
            }
            if part.matches(BUTTONS) {
                grip = Self::Button;
            }
            if part == *item {
                break;
            }
        }
        // The editor may be around the item rather than in it.
        if target.members().is_content_editable() { Self::Field } else { grip }
    }

    /// Whether a pointer that is down on this part may drag `item`.
    pub fn drags(self, item: &Element) -> bool {
        match self {
            Self::Handle | Self::HandleButton => true,
            Self::Body | Self::Button => handle_of(item).is_none(),
            Self::Field => false,
        }
    }

    /// Whether a tap on this part picks `item` up, rather than clicking.
    pub fn takes_taps(self, item: &Element) -> bool {
        matches!(self, Self::Handle | Self::Body) && self.drags(item)
    }
}

/// Whether `target` is a control with business of its own, such as the menu that called `pickUp`.
pub fn is_other_control(drag: &Drag, target: &Element) -> bool {
    let control = target.closest(&|part| part.matches(BUTTONS) || part.matches(FIELDS));
    control.is_some_and(|control| control != drag.element() && !control.has_attribute("data-drag-handle"))
}
