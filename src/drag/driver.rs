//! What a drag needs to know of the input that drives it.

use super::Drag;
#[cfg(feature = "grid")]
use crate::dom::element::Element;
use std::rc::Rc;
use web_sys::Window;

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Mouse,
    Touch,
    Pen,
    Keyboard,
    Tap,
    /// The host called `pickUp`. Hosts see this input as `'tap'`.
    Code,
}

impl Input {
    /// Whether a pointer is held down throughout.
    pub fn is_pointer(self) -> bool {
        matches!(self, Self::Mouse | Self::Touch | Self::Pen)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Mouse => "mouse",
            Self::Touch => "touch",
            Self::Pen => "pen",
            Self::Keyboard => "keyboard",
            Self::Tap | Self::Code => "tap",
        }
    }
}

/// Moves, drops and cancels one drag. It lives as long as the drag does.
pub trait Driver {
    fn input(&self) -> Input;

    /// Adds this input's listeners to the drag. It is called for each window that the drag can reach.
    fn attach(self: Rc<Self>, drag: &Rc<Drag>, window: &Window);

    /// The part of the item that was pressed or focused.
    #[cfg(feature = "grid")]
    fn origin(&self) -> Option<Element> {
        None
    }

    /// The host has added or removed elements.
    fn on_page_change(&self) {}

    /// The drag has ended, and the host is about to be told.
    fn on_end(&self) {}
}
